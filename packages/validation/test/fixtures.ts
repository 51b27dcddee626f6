import { createMediator, PreHandler } from '@mediant/core';
import { ValidationError } from '@mediant/validation';
import { expect, onTestFinished, vi } from 'vitest';
import { failureOf } from '../../../tests/support.ts';

/** Answers every message with the message itself. */
@PreHandler()
export class Echo {
  preHandle(message, context) {
    context.respond(message);
  }
}

const mediator = createMediator({ handlers: [Echo] });

/** Sends a command, and resolves to the parsed command that its handlers would receive. */
export const parsed = (command) => mediator.send(command);

/** Expects a command to fail validation, and resolves to the ValidationError. */
export async function refusalOf(command) {
  const error = await failureOf(parsed(command));
  expect(error).toBeInstanceOf(ValidationError);
  return error;
}

export const pathsOf = ({ issues }) => issues.map(({ path }) => path.join('.'));

/** Returns an array that collects the text of each `console.warn` until the test ends. */
export function warnings() {
  const printed = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => printed.push(text));
  onTestFinished(() => spy.mockRestore());
  return printed;
}
