import type { ResolutionScope } from '@mediant/core';
import type { Bind, Container, ServiceIdentifier } from 'inversify';

// How a binding learns which dispatch it is being resolved for, with no child container and no
// AsyncLocalStorage. A variable alone would not do: behind an asynchronous constructor argument,
// Inversify injects properties after the variable has moved on. So every `get` of ours goes through
// an entry binding that first reads the variable into Inversify's request scope, which lasts as
// long as that one `get`.

/** One `get` on behalf of a dispatch. */
export interface Resolution {
  readonly container: Container;
  readonly scope: ResolutionScope;
  /** Set as soon as the result exists, which for most graphs is before `getAsync` returns. */
  result: unknown;
}

/** Resolves to the {@link Resolution} under way, or to `undefined` outside a dispatch. */
export const RESOLUTION = Symbol('the current dispatch');

let current: Resolution | undefined;

export function currentResolution(): Resolution | undefined {
  return current;
}

/** Binds an entry for a token, and returns the entry's token for {@link resolveEntry}. */
export function bindEntry(bind: Bind, token: ServiceIdentifier): symbol {
  const entry = Symbol('mediator');
  bind(entry).toResolvedValue(noteResult, [RESOLUTION, token]).inTransientScope();
  return entry;
}

/** The entry's instance, or a promise of it if it is asynchronous or fails. */
export function resolveEntry(container: Container, entry: symbol, scope: ResolutionScope): unknown {
  const outer = current;
  const resolution: Resolution = { container, scope, result: undefined };
  current = resolution;
  // `get` would start an asynchronous binding and then throw, losing its outcome.
  const pending = container.getAsync(entry);
  current = outer;
  return resolution.result ?? pending;
}

export function outsideAnyDispatch<T>(action: () => T): T {
  const outer = current;
  current = undefined;
  try {
    return action();
  } finally {
    current = outer;
  }
}

function noteResult(resolution: Resolution | undefined, result: unknown): unknown {
  if (resolution) resolution.result = result;
  return result;
}
