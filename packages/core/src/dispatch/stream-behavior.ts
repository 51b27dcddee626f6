import type { NextRequest } from '../behaviors/helper-calls.js';
import { createNext } from '../behaviors/next.js';
import { classNameOf } from '../classes.js';
import type { Next } from '../contracts/mediator.js';
import { MediatorError } from '../errors.js';
import type { Channel } from '../streams/channel.js';
import { isAsyncIterable, StreamWriter } from '../streams/stream-writer.js';
import type { Attempt } from './attempt.js';
import { runInnerAttempt } from './inner-attempt.js';
import type { Chain, OnReturn } from './run-handler.js';

/**
 * One run of a behavior on a stream query. It makes sure that no item is lost or sent twice.
 *
 * A behavior can call `next` in two ways. With a plain `next()` the items pass through to the
 * reader without the behavior seeing them, and the promise settles after the last one. With
 * `itemsOf(next)` they go to a separate channel, which the behavior reads.
 */
export class StreamBehaviorRun {
  readonly #attempt: Attempt;
  /** Takes the items that leave this behavior. */
  readonly #writer: StreamWriter;
  readonly #inner: Chain;
  /** For each running call of `next`, a check of whether its items have left this behavior. */
  readonly #runningCalls = new Set<() => boolean>();
  /** Whether the items of a call that has ended have left this behavior. */
  #hasEmittedItems = false;
  /** The error of the last call that failed. It becomes the `cause` if a retry is refused. */
  #lastError: unknown;
  /** The promise of the last plain `next()`. */
  #passThrough: WatchedPromise<unknown> | undefined;
  /** The writer of the last plain `next()`, while that call runs. */
  #passThroughWriter: StreamWriter | undefined;
  /**
   * The items that a plain `next()` resolved to, such as those of an inner cache. They are the
   * result if the behavior returns nothing.
   */
  #resolvedItems: unknown;
  #hasBehaviorReturned = false;

  constructor(attempt: Attempt, writer: StreamWriter, inner: Chain) {
    this.#attempt = attempt;
    this.#writer = writer;
    this.#inner = inner;
  }

  async run(behavior: (next: Next, onReturn: OnReturn) => unknown): Promise<unknown> {
    const next = createNext(this.#attempt, (_, requests) => this.#next(requests));
    try {
      const result = await behavior(next, this.#onReturn);
      this.#hasBehaviorReturned = true;
      // A behavior that never awaited `next` has forgotten to, so we wait for it. One that awaited
      // it and returned early, as a timeout does, has abandoned the call.
      if (this.#passThrough?.wasAwaited === false) await this.#passThrough;
      return result ?? this.#resolvedItems;
    } finally {
      this.#passThroughWriter?.close();
    }
  }

  /**
   * Reads an async iterable that the behavior returns here, so that a generator runs inside the
   * outer behaviors. Any other value is the behavior's result.
   */
  readonly #onReturn: OnReturn = (returned) => {
    if (!isAsyncIterable(returned)) return returned;
    this.#hasBehaviorReturned = true;
    return this.#writer.writeAll(returned, this.#attempt.cancellation);
  };

  #next(requests: readonly NextRequest[]): Promise<unknown> {
    // Once the reader has had an item, running the handler again would repeat that item.
    if (this.#hasEmittedItems || [...this.#runningCalls].some((hasEmitted) => hasEmitted())) {
      return Promise.reject(this.#retryRefusedError());
    }
    this.#passThroughWriter?.close(this.#supersededError());
    this.#passThrough = this.#passThroughWriter = this.#resolvedItems = undefined;

    const { channel, label } = this.#writer;
    const itemsOfChannel = requests.findLast((request) => request.channel)?.channel;
    if (itemsOfChannel) {
      this.#closeWhenStreamEnds(itemsOfChannel);
      return this.#runInner(new StreamWriter(itemsOfChannel, label), requests);
    }
    this.#passThroughWriter = new StreamWriter(channel, label, this.#writer);
    const outcome = this.#runInner(this.#passThroughWriter, requests);
    this.#passThrough = new WatchedPromise((resolve) => resolve(outcome));
    return this.#passThrough;
  }

  async #runInner(innerWriter: StreamWriter, requests: readonly NextRequest[]): Promise<unknown> {
    const countBefore = this.#writer.itemCount;
    const hasEmitted = () => innerWriter.itemCount > 0 && this.#writer.itemCount > countBefore;
    this.#runningCalls.add(hasEmitted);
    try {
      const result = await runInnerAttempt(this.#attempt, this.#inner, requests, innerWriter);
      // The result may be more items. They are written here if the behavior cannot return them,
      // because it has returned already or is reading through `itemsOf`.
      if (this.#hasBehaviorReturned || innerWriter.channel !== this.#writer.channel) {
        return await innerWriter.writeResult(result, this.#attempt.cancellation);
      }
      if (this.#passThroughWriter === innerWriter) this.#resolvedItems = result;
      return result;
    } catch (error) {
      this.#lastError = error;
      throw error;
    } finally {
      this.#runningCalls.delete(hasEmitted);
      this.#hasEmittedItems ||= hasEmitted();
      if (this.#passThroughWriter === innerWriter) this.#passThroughWriter = undefined;
    }
  }

  /**
   * A behavior may stop reading `itemsOf` without closing it, which would leave the handler open.
   */
  #closeWhenStreamEnds(channel: Channel): void {
    const { dispatcher, message } = this.#attempt.dispatch;
    channel.report = (error) => dispatcher.reportUnhandled(error, message);
    const removeListener = this.#writer.channel.onEnd(() => channel.return().catch(channel.report));
    // A behavior may call `itemsOf` any number of times, so the listeners must not pile up.
    channel.onDrained = removeListener;
  }

  #retryRefusedError(): MediatorError {
    const cause = this.#lastError;
    if (cause instanceof MediatorError && cause.code === 'STREAM_RETRY') return cause;
    return new MediatorError(
      'STREAM_RETRY',
      `${classNameOf(this.#attempt.dispatch.message)} has yielded an item, so it cannot run again. Do not retry this error.`,
      { cause },
    );
  }

  #supersededError(): MediatorError {
    return new MediatorError(
      'STREAM_RETRY',
      `A later call of next() has taken over ${classNameOf(this.#attempt.dispatch.message)}. To read two at once, use itemsOf(next).`,
    );
  }
}

/**
 * A promise that records whether anyone has waited for it. It is a subclass because `await` calls
 * the `then` method of a subclass, but bypasses that of a plain promise.
 */
class WatchedPromise<T> extends Promise<T> {
  wasAwaited = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.wasAwaited = true;
    return super.then(onValue, onError);
  }
}
