// With the `ambient` option, an AsyncLocalStorage holds the current attempt. The mediator can then
// tell which handler is calling it, even through a singleton and after an `await`.
import type { Attempt } from './attempt.js';
import { attemptObservers } from './attempt-observers.js';
import type { Dispatcher } from './dispatcher.js';

/**
 * Calls `work` in the async context of an attempt, as the attempt observers and the mediator's
 * ambient storage set it.
 *
 * @param previous The attempt that this one repeats.
 */
export function enterAttempt<Result>(
  attempt: Attempt,
  work: (attempt: Attempt) => Result,
  previous?: Attempt,
): Result {
  return attemptObservers.list.length > 0
    ? runInObservers(attempt, work, previous)
    : runInAmbient(attempt, work);
}

// This is a function of its own so that an unobserved attempt does not pay for its closures.
function runInObservers<Result>(
  attempt: Attempt,
  work: (attempt: Attempt) => Result,
  previous: Attempt | undefined,
): Result {
  const observed = attemptObservers.list.reduceRight(
    (proceed, observer) => () => observer.aroundAttempt(attempt, proceed, previous),
    () => runInAmbient(attempt, work),
  );
  return observed();
}

function runInAmbient<Result>(attempt: Attempt, work: (attempt: Attempt) => Result): Result {
  const { ambient } = attempt.dispatch.dispatcher;
  return ambient ? ambient.run(attempt, work.bind(undefined, attempt)) : work(attempt);
}

/** The attempt that started the code that is running now. Without `ambient` it is `undefined`. */
export function ambientAttemptOf({ ambient }: Dispatcher): Attempt | undefined {
  return ambient?.getStore() as Attempt | undefined;
}
