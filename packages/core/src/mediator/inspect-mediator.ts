// Functions that read the state behind any mediator. They are not methods, because users implement
// the mediator interfaces in their test doubles.
import { describeValue } from '../classes.js';
import {
  type ICommandMediator,
  type IEventMediator,
  IMediator,
  type IQueryMediator,
  type MediatorContext,
} from '../contracts/mediator.js';
import { ambientAttemptOf } from '../dispatch/ambient.js';
import type { Dispatcher } from '../dispatch/dispatcher.js';
import { MediatorError } from '../errors.js';

type AnyMediator = ICommandMediator | IQueryMediator | IEventMediator;

/**
 * Extension point for a mediator that forwards its calls to another. If it has that other mediator
 * under this key, `whenIdle` and `currentContext` work through it.
 */
export const wrappedMediator: unique symbol = Symbol.for('@mediant/core wrappedMediator');

/** Options for {@link whenIdle}. */
export interface WhenIdleOptions {
  /**
   * Waits only for the events that are in the background now, and those that they lead to. Use it
   * while requests are still arriving, because a busy mediator may never be idle.
   */
  readonly ignoreNew?: boolean | undefined;
}

/**
 * Resolves when a mediator with `deferredEvents: 'background'` has no background events left,
 * whether they succeed or fail. For any other mediator, or a test double, it resolves at once.
 * Do not await it in the handler of a background event, which would then wait for itself.
 *
 * @example
 * ```ts
 * await server.close();
 * await whenIdle(mediator);
 * await pool.end();
 * ```
 */
export async function whenIdle(mediator: AnyMediator, options?: WhenIdleOptions): Promise<void> {
  if (Object(mediator) !== mediator) {
    throw new MediatorError(
      'INVALID_OPTION',
      `whenIdle() was given ${describeValue(mediator)}. Pass the mediator.`,
    );
  }
  const background = dispatcherOf(mediator)?.backgroundEvents;
  await (options?.ignoreNew ? background?.settled() : background?.idle());
}

/**
 * Returns the context of the dispatch that the calling code runs in, for a logger. The mediator
 * needs the `ambient` option. The result is `undefined` without that option, outside a dispatch,
 * and in work that has outlived its dispatch.
 *
 * @example
 * ```ts
 * function log(text: string): void {
 *   console.log(currentContext(mediator)?.correlationId ?? '-', text);
 * }
 * ```
 */
export function currentContext(mediator: AnyMediator): MediatorContext | undefined {
  const dispatcher = dispatcherOf(mediator);
  const attempt = dispatcher && ambientAttemptOf(dispatcher);
  // A timer or a pooled connection keeps the async context of the dispatch that created it, and
  // may be serving another request by now.
  return attempt?.acceptsChildren ? attempt.context : undefined;
}

/** Reads ordinary properties, so that it works through a `Proxy` and across copies of core. */
function dispatcherOf(mediator: unknown): Dispatcher | undefined {
  const { [wrappedMediator]: wrapped, dispatcher } = Object(mediator);
  // The types are checked because an automatic mock answers every property with a function.
  if (wrapped instanceof IMediator) return dispatcherOf(wrapped);
  return typeof dispatcher === 'object' ? (dispatcher ?? undefined) : undefined;
}
