import { createNext } from '../behaviors/next-request.js';
import type { Next } from '../contracts/next.js';
import { popHandler, pushHandler } from '../handler-stack.js';
import type { Step } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import { runInnerAttempt } from './inner-attempt.js';
import { applies, type Chain, runStep } from './step.js';
import { StreamRelay } from './stream-relay.js';

export function withBehavior(inner: Chain, step: Step): Chain {
  return (attempt) => {
    if (!applies(step, attempt)) return inner(attempt);
    if (!attempt.outlet) return runStep(step, attempt, nextFor(attempt, inner));
    const relay = new StreamRelay(attempt, attempt.outlet, inner);
    return relay.run(runStep.bind(undefined, step, attempt));
  };
}

/** Starts the main stage, inside the `around` of the dispatch's settings if it has one. */
export function withOwnBehavior(inner: Chain): Chain {
  return (attempt) => {
    attempt.stage = 'main';
    const around = attempt.dispatch.settings?.around;
    if (!around) return inner(attempt);
    const below = pushHandler(attempt);
    try {
      if (!attempt.outlet) return around(nextFor(attempt, inner));
      const relay = new StreamRelay(attempt, attempt.outlet, inner);
      return relay.run((next, receive) => receive(around(next)));
    } finally {
      popHandler(below);
    }
  };
}

function nextFor(outer: Attempt, inner: Chain): Next {
  return createNext(outer, (requests) => runInnerAttempt(outer, inner, requests));
}
