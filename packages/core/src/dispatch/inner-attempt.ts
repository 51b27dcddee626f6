// What one call of a behavior's `next` does: it runs the rest of the chain in a new attempt.
import { resolveAfter } from '../awaitable.js';
import type { NextRequest } from '../behaviors/helper-calls.js';
import { Cancellation } from '../cancellation.js';
import type { StreamWriter } from '../streams/stream-writer.js';
import { enterAttempt } from './ambient.js';
import { Attempt } from './attempt.js';
import { reportUnlessAbortError } from './error-stage.js';
import type { Chain } from './run-handler.js';
import { Scope } from './scope.js';

/** @param requests The options from any `attempt()` calls around this call of `next`. */
export function runInnerAttempt(
  outer: Attempt,
  inner: Chain,
  requests: readonly NextRequest[],
  writer?: StreamWriter,
): Promise<unknown> {
  const attempt = requests.some(hasOptions)
    ? createIsolatedAttempt(outer, requests)
    : new Attempt(outer.dispatch, outer, outer.scope.retain(), outer);
  attempt.stage = 'main';
  attempt.writer = writer;
  attempt.cancellation ??= outer.cancellation;
  attempt.attemptSignals ??= outer.attemptSignals;
  const previous = outer.latestInner;
  outer.latestInner = attempt;

  let outcome: unknown;
  try {
    outcome = enterAttempt(attempt, inner, previous);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return Promise.resolve(outcome).then(
    (result) => completeAttempt(attempt, result),
    (error) => failAttempt(attempt, error),
  );
}

function hasOptions({ options }: NextRequest): boolean {
  return options !== undefined;
}

/** Creates the attempt for `attempt(next, options)`. It always has a context object of its own. */
function createIsolatedAttempt(outer: Attempt, requests: readonly NextRequest[]): Attempt {
  const newScope = requests.some(({ options }) => options?.newScope);
  const scope = newScope ? new Scope(outer.scope.provided, outer.scope) : outer.scope.retain();
  const attempt = new Attempt(outer.dispatch, outer, scope);
  if (newScope) scope.latestOutermost = attempt;

  const signals = requests.flatMap(({ options }) => options?.signal ?? []);
  if (signals.length > 0) {
    attempt.cancellation = new Cancellation(signals, outer.cancellation);
    attempt.attemptSignals = new Cancellation(signals, outer.attemptSignals);
  }
  return attempt;
}

function completeAttempt(attempt: Attempt, result: unknown): unknown {
  // Every inner attempt checks this, so that a transaction behavior inside a timeout behavior sees
  // the failure and rolls back.
  const aborted = attempt.attemptSignals?.aborted;
  return aborted ? failAttempt(attempt, aborted.reason) : resolveAfter(attempt.end(true), result);
}

/** Ends an attempt with an error or, if the attempt was cancelled, with the signal's reason. */
function failAttempt(attempt: Attempt, error: unknown): Promise<never> {
  const aborted = attempt.ownCancellation?.aborted;
  const reporting = aborted && reportUnlessAbortError(error, aborted.reason, attempt.dispatch);
  const ending = attempt.end(false);
  const failure = aborted ? aborted.reason : error;
  if (!reporting && !ending) throw failure;
  return Promise.all([reporting, ending]).then(() => Promise.reject(failure));
}
