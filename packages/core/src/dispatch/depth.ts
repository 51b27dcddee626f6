import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';

const SHOWN_AT_EACH_END = 6;

/** The dispatches in a chain that went too deep. They may start no more children. */
const runaways = new WeakMap<Dispatch, MediatorError>();

/** Records who called a dispatch, and refuses it if the chain of callers is too long. */
export function linkToCaller(dispatch: Dispatch, caller: Dispatch): void {
  dispatch.caller = caller;
  let depth = 0;
  for (let link = dispatch; link.caller; link = link.caller) depth++;
  const error = runaways.get(caller) ?? (depth > dispatch.runtime.maxDepth && tooDeep(dispatch));
  if (error) throw error;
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
  for (const link of chain.slice(1)) runaways.set(link, error);
  return error;
}
