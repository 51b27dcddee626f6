import type { Next } from '../contracts/mediator.js';
import {
  type BehaviorAttempt,
  isAnyHelperCallOpen,
  type NextRequest,
  nextHelperCallNumber,
  runWithRequests,
  setIdle,
} from './helper-calls.js';

const NO_REQUESTS: readonly NextRequest[] = [];

/**
 * Makes the `next` of a behavior, which calls `runInner` to run the rest of the chain. A plain
 * `next()` passes it no requests. Only under `attempt()` or `itemsOf()` is there more to do, and
 * that is in helper-calls.ts.
 */
export function createNext<Attempt extends BehaviorAttempt>(
  behavior: Attempt,
  runInner: (behavior: Attempt, requests: readonly NextRequest[]) => Promise<unknown>,
): Next {
  const firstCallNumber = nextHelperCallNumber();
  setIdle(behavior, true);

  return function next() {
    behavior.nextCalls++;
    setIdle(behavior, false);
    return isAnyHelperCallOpen()
      ? runWithRequests(next, behavior, firstCallNumber, runInner)
      : runInner(behavior, NO_REQUESTS);
  };
}
