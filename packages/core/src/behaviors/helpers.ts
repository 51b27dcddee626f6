// This folder has the two helpers that behaviors call, `attempt` and `itemsOf`. Both change what
// one call of `next` does. next.ts makes that function. helper-calls.ts carries the helpers'
// requests to it, and uses handler-stack.ts to tell which behavior made them. The code that runs
// behaviors is in dispatch/behaviors.ts.
import type { Awaitable } from '../awaitable.js';
import { validateSignal } from '../cancellation.js';
import { invalidOption, type MediatorError } from '../errors.js';
import { Channel } from '../streams/channel.js';
import { StreamWriter } from '../streams/stream-writer.js';
import { type AttemptOptions, callWithRequest } from './helper-calls.js';

/**
 * Calls a behavior's `next` with a context of its own and, if asked, with its own cancellation and
 * scoped services. To test a behavior alone, pass any function for `next`.
 *
 * @example
 * ```ts
 * @Behavior(Query)
 * class Timeout {
 *   around(_: object, next: Next) {
 *     return attempt(next, { signal: AbortSignal.timeout(2000), newScope: true });
 *   }
 * }
 * ```
 */
export function attempt<Result>(
  next: () => Awaitable<Result>,
  options: AttemptOptions = {},
): Promise<Result> {
  const invalid = validateArguments(next, options);
  if (invalid) return Promise.reject(invalid);
  if (options.signal?.aborted) return Promise.reject(options.signal.reason);
  return callWithRequest({ options }, next);
}

function validateArguments(next: unknown, options: AttemptOptions): MediatorError | undefined {
  if (typeof next !== 'function') return invalidOption('next', 'the function, not its result');
  if (Object(options) !== options) return invalidOption('options', 'an object');
  const { newScope = false } = options;
  if (typeof newScope !== 'boolean') return invalidOption('newScope', 'true or false');
  return validateSignal(options, 'options');
}

/**
 * Lets a behavior read the items that a stream's inner behaviors and handler yield. They reach the
 * consumer only if the behavior yields them. Each iteration calls `next` once, and reads nothing
 * ahead. To test a behavior alone, pass a function that returns the items.
 *
 * @example
 * ```ts
 * @Behavior(ListOrders)
 * class HideDrafts {
 *   async *around(_: ListOrders, next: Next<ResultOf<ListOrders>>) {
 *     for await (const order of itemsOf(next)) if (!order.isDraft) yield order;
 *   }
 * }
 * ```
 */
export function itemsOf<Item>(
  // biome-ignore lint/suspicious/noConfusingVoidType: as in a stream's `ResultOf`
  next: () => Awaitable<Iterable<Item> | AsyncIterable<Item> | void>,
): AsyncIterable<Item>;
/** Reads the inner items in a behavior that serves streams of any item type. */
export function itemsOf(next: () => unknown): AsyncIterable<unknown>;
export function itemsOf(next: () => unknown): AsyncIterable<unknown> {
  if (typeof next !== 'function') throw invalidOption('next', 'the function, not its result');
  const produce = async (channel: Channel) => {
    // A real `next` writes to the channel itself. A function in its place returns the items.
    const result = await callWithRequest({ channel }, next);
    return new StreamWriter(channel, 'itemsOf()').writeResult(result, undefined);
  };
  return { [Symbol.asyncIterator]: () => new Channel(produce) };
}
