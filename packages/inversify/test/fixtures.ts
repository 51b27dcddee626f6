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

/** A class that keeps the services injected into it as `got`. */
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

/** A handler that calls `run` with its services, or else returns them. */
export function handling(tokens: unknown[], run = (got) => got, message = Run, name = 'Handler') {
  const type = needing(name, ...tokens);
  type.prototype.handle = function handle(command, context) {
    return run(this.got, command, context);
  };
  CommandHandler(message)(type);
  return type;
}

export async function faultsOf(container, options) {
  const error = await failureOf(addMediator(container, options));
  expect(error).toBeInstanceOf(ConfigurationError);
  return error.errors;
}
