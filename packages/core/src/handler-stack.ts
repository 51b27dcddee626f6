import { shared } from './shared-state.js';

/**
 * One entry for each handler that is on JavaScript's call stack right now, outermost first. The
 * entry is the attempt that the handler runs in. A handler leaves the stack at its first `await`.
 */
export const handlerStack = shared('handlerStack', [] as object[]);
