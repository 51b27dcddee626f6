import { after } from '../awaitable.js';
import type { NextRequest } from '../behaviors/next-request.js';
import { Cancellation } from '../cancellation.js';
import type { Outlet } from '../streams/outlet.js';
import { Attempt } from './attempt.js';
import { reportUnlessEcho } from './cancelled.js';
import { Scope } from './scope.js';
import type { Chain } from './step.js';
import { inAmbient } from './surroundings.js';

/** One call of `next`: runs what is inside in an attempt of its own, as `attempt()` has asked. */
export function runInnerAttempt(
  outer: Attempt,
  inner: Chain,
  requests: readonly NextRequest[],
  outlet?: Outlet,
): Promise<unknown> {
  const attempt = requests.some(hasOptions)
    ? isolatedAttempt(outer, requests)
    : new Attempt(outer.dispatch, outer, outer.scope.join(), outer);
  attempt.stage = 'main';
  attempt.outlet = outlet;
  attempt.cancellation ??= outer.cancellation;
  attempt.deadline ??= outer.deadline;
  outer.latest = attempt;

  let outcome: unknown;
  try {
    outcome = inAmbient(attempt, inner);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return Promise.resolve(outcome).then(
    (result) => succeed(attempt, result),
    (error) => fail(attempt, error),
  );
}

function succeed(attempt: Attempt, result: unknown): unknown {
  // Checked at every level, so that a transaction inside an attempt that is over rolls back.
  const aborted = attempt.deadline?.aborted;
  return aborted ? fail(attempt, aborted.reason) : after(attempt.end(true), result);
}

function fail(attempt: Attempt, error: unknown): Promise<never> {
  const aborted = attempt.ownCancellation?.aborted;
  const reporting = aborted && reportUnlessEcho(error, aborted.reason, attempt.dispatch);
  const ending = attempt.end(false);
  const failure = aborted ? aborted.reason : error;
  if (!reporting && !ending) throw failure;
  return Promise.all([reporting, ending]).then(() => Promise.reject(failure));
}

function hasOptions({ options }: NextRequest): boolean {
  return options !== undefined;
}

function isolatedAttempt(outer: Attempt, requests: readonly NextRequest[]): Attempt {
  const newScope = requests.some(({ options }) => options?.newScope);
  const scope = newScope ? new Scope(outer.scope.provided, outer.scope) : outer.scope.join();
  const attempt = new Attempt(outer.dispatch, outer, scope);
  if (newScope) scope.latest = attempt;

  const signals = requests.flatMap(({ options }) => options?.signal ?? []);
  if (signals.length > 0) {
    attempt.cancellation = new Cancellation(signals, outer.cancellation);
    attempt.deadline = new Cancellation(signals, outer.deadline);
  }
  return attempt;
}
