// With the `ambient` option, an AsyncLocalStorage holds the current attempt. The mediator can then
// tell which handler is calling it, even through a singleton and after an `await`.
import type { Attempt } from './attempt.js';
import type { Dispatcher } from './dispatcher.js';

/** Calls `work` with the attempt in the ambient storage, if the mediator has one. */
export function runInAmbient<Result>(attempt: Attempt, work: (attempt: Attempt) => Result): Result {
  const { ambient } = attempt.dispatch.dispatcher;
  return ambient ? ambient.run(attempt, work.bind(undefined, attempt)) : work(attempt);
}

/** The attempt that started the code that is running now. Without `ambient` it is `undefined`. */
export function ambientAttemptOf({ ambient }: Dispatcher): Attempt | undefined {
  return ambient?.getStore() as Attempt | undefined;
}
