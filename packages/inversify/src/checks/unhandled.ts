import {
  type Class,
  Command,
  MediatorError,
  Query,
  type StartUp,
  StreamQuery,
} from '@mediant/core';
import { tokenName } from '../names.js';

const DECORATORS = [
  [Command, '@CommandHandler'],
  [Query, '@QueryHandler'],
  [StreamQuery, '@StreamQueryHandler'],
] as const;

/** Finds the commands and queries among the loaded modules that no main handler serves. */
export function* checkUnhandled(
  { mediator, found }: StartUp,
  allowed: readonly Class[],
): Iterable<MediatorError> {
  const handlers = mediator.describe();
  const served = new Set(
    handlers.filter(({ stage }) => stage === 'main').map(({ target }) => target),
  );
  const suspects = [...found].filter((type) => !served.has(type) && decoratorFor(type));
  if (suspects.length === 0) return;

  // `abstract` is erased by the compiler, so a class that another extends is taken for a base.
  const bases = new Set([...found, ...handlers.map(({ target }) => target)].flatMap(ancestorsOf));
  for (const type of suspects) {
    if (bases.has(type) || allowed.includes(type)) continue;
    if (mediator.describe(type).some(({ stage }) => stage === 'main')) continue;
    const name = tokenName(type);
    yield new MediatorError(
      'NO_HANDLER',
      `${name} has no handler. Export a class with ${decoratorFor(type)}(${name}) from a discovered file. If it is abstract or handled elsewhere, list it in "allowUnhandled".`,
    );
  }
}

function decoratorFor(type: Class): string | undefined {
  return DECORATORS.find(([base]) => type.prototype instanceof base)?.[1];
}

function ancestorsOf(type: unknown): unknown[] {
  if (typeof type !== 'function') return [];
  const base = Object.getPrototypeOf(type);
  return [base, ...ancestorsOf(base)];
}
