import { createMediator, PreHandler } from '@mediant/core';
import { ValidationError } from '@mediant/validation';
import { expect } from 'vitest';
import { failureOf } from '../../../tests/support.ts';

@PreHandler()
export class Echo {
  preHandle(message, context) {
    context.respond(message);
  }
}

const mediator = createMediator({ handlers: [Echo] });

/** The command as the stages after the schema see it. */
export const parsed = (command) => mediator.send(command);

export async function refusalOf(command) {
  const error = await failureOf(parsed(command));
  expect(error).toBeInstanceOf(ValidationError);
  return error;
}

export const pathsOf = ({ issues }) => issues.map(({ path }) => path.join('.'));
