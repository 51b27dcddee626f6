// Runs a behavior, and gives it a `next` that runs the rest of the chain in an inner attempt.
import { popHandler, pushHandler } from '../behaviors/handler-stack.js';
import type { NextRequest } from '../behaviors/helper-calls.js';
import { createNext } from '../behaviors/next.js';
import type { Next } from '../contracts/mediator.js';
import type { Step } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import { runInnerAttempt } from './inner-attempt.js';
import { applies, type Chain, runHandler } from './run-handler.js';
import { StreamBehaviorRun } from './stream-behavior.js';

export function withBehavior(inner: Chain, step: Step): Chain {
  const runInner = innerRunnerFor(inner);
  return function runBehavior(attempt) {
    if (!applies(step, attempt)) return inner(attempt);
    if (!attempt.writer) return runHandler(step, attempt, createNext(attempt, runInner));
    const stream = new StreamBehaviorRun(attempt, attempt.writer, inner);
    return stream.run(runHandler.bind(undefined, step, attempt));
  };
}

/** Runs the `around` function of a dispatch's settings, as a behavior outside all the others. */
export function runAroundSetting(
  around: (next: Next) => Promise<unknown>,
  attempt: Attempt,
  inner: Chain,
): unknown {
  const previousTop = pushHandler(attempt);
  try {
    if (!attempt.writer) return around(createNext(attempt, innerRunnerFor(inner)));
    const stream = new StreamBehaviorRun(attempt, attempt.writer, inner);
    return stream.run((next, onReturn) => onReturn(around(next)));
  } finally {
    popHandler(previousTop);
  }
}

/** Makes the function that `next` calls. All the dispatches of a plan can share it. */
function innerRunnerFor(inner: Chain) {
  return (outer: Attempt, requests: readonly NextRequest[]) =>
    runInnerAttempt(outer, inner, requests);
}
