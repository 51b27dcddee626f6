import { shared } from '../shared-state.js';

/**
 * Tracks the handlers that are on JavaScript's call stack right now. A handler leaves the stack at
 * its first `await`. `attempt()` uses this to learn which behavior is calling it, and the pipeline
 * to avoid a stack overflow. All copies of core share the object, so its fields keep their names.
 */
export const handlerStack = shared('handlerStack', {
  height: 0,
  /** The attempt that the innermost handler runs in. */
  top: undefined as object | undefined,
});

/** Returns the previous top, which the caller must pass to `popHandler`. */
export function pushHandler(attempt: object): object | undefined {
  const previousTop = handlerStack.top;
  handlerStack.top = attempt;
  handlerStack.height++;
  return previousTop;
}

export function popHandler(previousTop: object | undefined): void {
  handlerStack.top = previousTop;
  handlerStack.height--;
}
