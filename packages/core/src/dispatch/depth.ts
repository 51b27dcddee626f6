import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';

const SHOWN_AT_EACH_END = 6;

/** Records who called a dispatch, and refuses it if the chain of callers is too long. */
export function linkToCaller(dispatch: Dispatch, caller: Dispatch | undefined): void {
  if (!caller) return;
  if (caller.runaway) throw caller.runaway;
  dispatch.caller = caller;
  dispatch.depth = caller.depth + 1;
  if (dispatch.depth > dispatch.runtime.maxDepth) throw tooDeep(dispatch);
}

function tooDeep(refused: Dispatch): MediatorError {
  const chain: Dispatch[] = [];
  for (let link: Dispatch | undefined = refused; link; link = link.caller) chain.unshift(link);
  const names = chain.map(({ message }) => classNameOf(message));
  const hidden = names.length - 2 * SHOWN_AT_EACH_END;
  if (hidden > 1) names.splice(SHOWN_AT_EACH_END, hidden, `(${hidden} more)`);

  const error = new MediatorError(
    'MAX_DEPTH',
    `Dispatches nested more than ${refused.runtime.maxDepth} deep: ${names.join(' -> ')}. Break the cycle, or raise "maxDepth".`,
  );
  // Otherwise a cycle that branches at every level would take exponential time to fail.
  for (const link of chain.slice(1)) link.runaway = error;
  return error;
}
