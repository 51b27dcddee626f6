import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';

const SHOWN_AT_EACH_END = 6;

/** The dispatches in a chain that went too deep. They may start no more children. */
const runaways = new WeakMap<Dispatch, MediatorError>();

/** Refuses a message if the chain of its callers is too long. */
export function checkDepth(caller: Dispatch, message: object): void {
  const isTooDeep = caller.depth >= caller.runtime.maxDepth;
  const error = runaways.get(caller) ?? (isTooDeep && tooDeep(caller, message));
  if (error) throw error;
}

function tooDeep(caller: Dispatch, refused: object): MediatorError {
  const chain: Dispatch[] = [];
  for (let link: Dispatch | undefined = caller; link; link = link.caller) chain.push(link);
  chain.reverse();
  const names = [...chain.map(({ message }) => message), refused].map(classNameOf);
  const hidden = names.length - 2 * SHOWN_AT_EACH_END;
  if (hidden > 1) names.splice(SHOWN_AT_EACH_END, hidden, `(${hidden} more)`);

  const error = new MediatorError(
    'MAX_DEPTH',
    `Dispatches nested more than ${caller.runtime.maxDepth} deep: ${names.join(' -> ')}. Break the cycle, or raise "maxDepth".`,
  );
  // Otherwise a cycle that branches at every level would take exponential time to fail.
  for (const link of chain.slice(1)) runaways.set(link, error);
  return error;
}
