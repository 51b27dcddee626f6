import { Command, CommandHandler, ConfigurationError } from '@mediant/core';
import { addMediator } from '@mediant/inversify';
import { decorate, inject } from 'inversify';
import { expect } from 'vitest';
import { failureOf } from '../../../tests/support.ts';

export class Run extends Command<unknown> {
  constructor(readonly value?: unknown) {
    super();
  }
}

/** Makes a class that injects these tokens, and keeps their services in `got`. */
export function needing(name: string, ...tokens: unknown[]) {
  const type = class {
    got: unknown[];
    constructor(...got) {
      this.got = got;
    }
  };
  for (const [index, token] of tokens.entries()) decorate(inject(token), type, index);
  return Object.defineProperty(type, 'name', { value: name });
}

/** Makes a command handler that injects these tokens. By default it returns their services. */
export function handling(tokens: unknown[], run = (got) => got, message = Run, name = 'Handler') {
  const type = needing(name, ...tokens);
  type.prototype.handle = function handle(command, context) {
    return run(this.got, command, context);
  };
  CommandHandler(message)(type);
  return type;
}

/** Expects `addMediator` to refuse this configuration, and resolves to the individual errors. */
export async function faultsOf(container, options) {
  const error = await failureOf(addMediator(container, options));
  expect(error).toBeInstanceOf(ConfigurationError);
  return error.errors;
}
