import {
  type Class,
  Command,
  MediatorError,
  Query,
  type StartUp,
  StreamQuery,
} from '@mediant/core';
import { tokenName } from '../diagnostics.js';

const HANDLER_DECORATORS = [
  [Command, '@CommandHandler'],
  [Query, '@QueryHandler'],
  [StreamQuery, '@StreamQueryHandler'],
] as const;

/** Finds the commands and queries that the loaded modules export, but that have no main handler. */
export function* checkUnhandledMessages(
  { mediator, found }: StartUp,
  allowed: readonly Class[],
): Iterable<MediatorError> {
  const handlers = mediator.describe();
  const handled = new Set(
    handlers.filter(({ stage }) => stage === 'main').map(({ target }) => target),
  );
  const candidates = [...found].filter((type) => !handled.has(type) && decoratorFor(type));
  if (candidates.length === 0) return;

  // The compiler erases `abstract`, so we assume that any class with a subclass is an abstract
  // base.
  const bases = new Set([...found, ...handlers.map(({ target }) => target)].flatMap(ancestorsOf));
  for (const type of candidates) {
    if (bases.has(type) || allowed.includes(type)) continue;
    // The class may still be handled through a base class or a marker.
    if (mediator.describe(type).some(({ stage }) => stage === 'main')) continue;
    const name = tokenName(type);
    yield new MediatorError(
      'NO_HANDLER',
      `${name} has no handler. Export a class with ${decoratorFor(type)}(${name}) from a discovered file. If it is abstract or handled elsewhere, list it in "allowUnhandled".`,
    );
  }
}

/** The decorator for this kind of message, or `undefined` if the class needs no handler. */
function decoratorFor(type: Class): string | undefined {
  return HANDLER_DECORATORS.find(([base]) => type.prototype instanceof base)?.[1];
}

function ancestorsOf(type: unknown): unknown[] {
  if (typeof type !== 'function') return [];
  const base = Object.getPrototypeOf(type);
  return [base, ...ancestorsOf(base)];
}
