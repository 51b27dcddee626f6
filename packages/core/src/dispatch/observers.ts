// Wraps a dispatch, or one handler, in the observers that `mediator.observe()` added. The first
// observer is the outermost.
import type { HandlerInfo } from '../contracts/handlers.js';
import type { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';

type Proceed = () => Promise<unknown>;

export async function observeDispatch(
  attempt: Attempt,
  run: (attempt: Attempt) => Promise<unknown>,
): Promise<unknown> {
  const { dispatch } = attempt;
  let hasStarted = false;
  const observed = dispatch.dispatcher.observers.reduceRight<Proceed>(
    (proceed, observer) => () => observer.aroundDispatch?.(dispatch, proceed) ?? proceed(),
    () => {
      hasStarted = true;
      return run(attempt);
    },
  );
  try {
    return await observed();
  } finally {
    // If an observer threw before it called `proceed`, nothing else will release the scope.
    if (!hasStarted) await attempt.end(false);
  }
}

export function observeHandler(
  dispatch: Dispatch,
  handler: HandlerInfo,
  run: () => unknown,
): Promise<unknown> {
  const observed = dispatch.dispatcher.observers.reduceRight<Proceed>(
    (proceed, observer) => () => observer.aroundHandler?.(dispatch, handler, proceed) ?? proceed(),
    async () => run(),
  );
  return observed();
}
