// Zod can start a promise for an asynchronous check and never await it (async-validator.ts lists
// the ways). If that promise rejects, Node ends the process. This file wraps the nodes of a schema
// so that every promise of a parse is recorded, and is awaited before the parse ends.

/** A function through which Zod runs one node of a schema. */
type RunNode = (payload: unknown, context?: ParseContext) => unknown;

/**
 * Zod 4 passes one context to every node during a parse. Within `z.property` it passes an empty
 * one.
 */
interface ParseContext {
  /**
   * Zod's flag. Unless it is set, Zod throws when it meets a promise, and abandons that promise.
   */
  async?: boolean;
  /** Our list of the promises that the nodes of this parse have returned. */
  trackedPromises?: unknown[];
}

// A real stack overflow could strike after a promise is made and before its rejection handler is
// added. So we never let one happen: very deep input continues on a fresh stack, a limited number
// of times.
const MAX_NODES_PER_STACK = 500;
const MAX_STACKS = 20;
/** How many tracked nodes are on the current call stack. */
let nodesOnStack = 0;
/** How many stacks the parse has used to reach the node that is running. */
let stacksUsed = 1;

/**
 * The list for the parse that is starting. Zod creates the context itself, so the list waits here
 * until the first tracked node puts it on the context.
 */
let promisesOfStartingParse: unknown[] | undefined;

/**
 * Runs a parse, and also waits for every promise that its tracked nodes return. Any rejection fails
 * it.
 */
export async function awaitTrackedPromises(parse: () => Promise<object>): Promise<object> {
  const promises: unknown[] = [];
  // A refinement can start another parse while its own is still starting.
  const promisesOfOuterParse = promisesOfStartingParse;
  promisesOfStartingParse = promises;
  const parsing = parse();
  promisesOfStartingParse = promisesOfOuterParse;
  const result = await parsing;
  if (promises.length > 0) await Promise.all(promises);
  return result;
}

/**
 * Wraps a node's function, so that a promise that it returns can never become an unhandled
 * rejection.
 *
 * @param mayRecurse Whether deep input can lead from the node back to itself.
 */
export function withPromiseTracking(run: RunNode, mayRecurse = false): RunNode {
  return (payload, context) => {
    if (context) context.async ??= true;
    if (context && promisesOfStartingParse) context.trackedPromises ??= promisesOfStartingParse;
    let result: unknown;
    try {
      const needsFreshStack = ++nodesOnStack > MAX_NODES_PER_STACK && mayRecurse;
      result = needsFreshStack ? runOnFreshStack(run, payload, context) : run(payload, context);
    } catch (error) {
      // Throwing would make the parent node abandon the promises that it already has from other
      // children.
      result = Promise.reject(error);
    } finally {
      nodesOnStack--;
    }
    if (result instanceof Promise) {
      result.catch(() => {});
      context?.trackedPromises?.push(result);
    }
    return result;
  };
}

async function runOnFreshStack(run: RunNode, ...args: Parameters<RunNode>): Promise<unknown> {
  const stackNumber = stacksUsed + 1;
  // `isStackOverflow` matches this message, so the input is reported as too deeply nested.
  if (stackNumber > MAX_STACKS) throw new RangeError('The call stack would overflow');
  await undefined;
  stacksUsed = stackNumber;
  try {
    return run(...args);
  } finally {
    stacksUsed = 1;
  }
}
