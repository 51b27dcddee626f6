import { shared } from './shared-state.js';

/** The handlers that are on JavaScript's call stack right now. Each leaves it at its first `await`. */
export const handlerStack = shared('handlerStack', {
  height: 0,
  /** The attempt that the innermost handler runs in. */
  top: undefined as object | undefined,
});

/** Returns what to give `popHandler`. */
export function pushHandler(attempt: object): object | undefined {
  const below = handlerStack.top;
  handlerStack.top = attempt;
  handlerStack.height++;
  return below;
}

export function popHandler(below: object | undefined): void {
  handlerStack.top = below;
  handlerStack.height--;
}
