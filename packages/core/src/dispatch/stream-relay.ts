import { createNext, type NextRequest } from '../behaviors/next-request.js';
import { classNameOf } from '../classes.js';
import type { Next } from '../contracts/next.js';
import { MediatorError } from '../errors.js';
import type { Channel } from '../streams/channel.js';
import { isAsyncIterable, Outlet } from '../streams/outlet.js';
import type { Attempt } from './attempt.js';
import { runInnerAttempt } from './inner-attempt.js';
import type { Chain, Receiver } from './step.js';

/** One run of a behavior on a stream. It sees that no item from inside is lost or sent twice. */
export class StreamRelay {
  readonly #attempt: Attempt;
  readonly #outlet: Outlet;
  readonly #inner: Chain;
  /** For each call of `next` that is running: whether its items have gone on past this behavior. */
  readonly #runningCalls = new Set<() => boolean>();
  /** Whether the items of any call that has ended have gone on past this behavior. */
  #hasPassedItems = false;
  #failure: unknown;
  /** The last call of `next` without `itemsOf`, and its outlet while it runs. */
  #passing: WatchedPromise<unknown> | undefined;
  #passingOutlet: Outlet | undefined;
  /** Items that `next` resolved to, such as an inner cache's. The behavior should return them. */
  #resolvedItems: unknown;
  #hasReturned = false;

  constructor(attempt: Attempt, outlet: Outlet, inner: Chain) {
    this.#attempt = attempt;
    this.#outlet = outlet;
    this.#inner = inner;
  }

  async run(behavior: (next: Next, receive: Receiver) => unknown): Promise<unknown> {
    const next = createNext(this.#attempt, (requests) => this.#next(requests));
    try {
      const result = await behavior(next, this.#receive);
      this.#hasReturned = true;
      // A behavior that forgot to await `next` has not given up on it, as a timeout has.
      if (this.#passing?.isWatched === false) await this.#passing;
      return result ?? this.#resolvedItems;
    } finally {
      this.#passingOutlet?.cutOff();
    }
  }

  /** A generator runs at its place in the pipeline. Anything else is the behavior's result. */
  readonly #receive: Receiver = (returned) => {
    if (!isAsyncIterable(returned)) return returned;
    this.#hasReturned = true;
    return this.#outlet.forward(returned, this.#attempt.cancellation);
  };

  #next(requests: readonly NextRequest[]): Promise<unknown> {
    if (this.#hasPassedItems || [...this.#runningCalls].some((hasPassed) => hasPassed())) {
      return Promise.reject(this.#refusal());
    }
    this.#passingOutlet?.cutOff(this.#superseded());
    this.#passing = this.#passingOutlet = this.#resolvedItems = undefined;

    const own = this.#outlet;
    const channel = requests.findLast((request) => request.channel)?.channel;
    const outlet = new Outlet(channel ?? own.channel, own.subject, channel ? undefined : own);
    if (channel) this.#closeAtEnd(channel);
    else this.#passingOutlet = outlet;
    const outcome = this.#call(outlet, requests);
    if (channel) return outcome;
    this.#passing = new WatchedPromise((resolve) => resolve(outcome));
    return this.#passing;
  }

  async #call(outlet: Outlet, requests: readonly NextRequest[]): Promise<unknown> {
    const own = this.#outlet;
    const countBefore = own.count;
    const hasPassedItems = () => outlet.count > 0 && own.count > countBefore;
    this.#runningCalls.add(hasPassedItems);
    try {
      const result = await runInnerAttempt(this.#attempt, this.#inner, requests, outlet);
      if (this.#hasReturned || outlet.channel !== own.channel) {
        return await outlet.forwardResult(result, this.#attempt.cancellation);
      }
      if (this.#passingOutlet === outlet) this.#resolvedItems = result;
      return result;
    } catch (error) {
      this.#failure = error;
      throw error;
    } finally {
      this.#runningCalls.delete(hasPassedItems);
      this.#hasPassedItems ||= hasPassedItems();
      if (this.#passingOutlet === outlet) this.#passingOutlet = undefined;
    }
  }

  /** For a behavior that stops reading `itemsOf` without `break`. */
  #closeAtEnd(channel: Channel): void {
    const { runtime, message } = this.#attempt.dispatch;
    channel.report = (error) => runtime.report(error, message);
    // A behavior may reconnect any number of times, so the listener must not outlast its channel.
    channel.onDrained = this.#outlet.channel.onEnd(() => channel.return().catch(channel.report));
  }

  #refusal(): MediatorError {
    const failure = this.#failure;
    if (failure instanceof MediatorError && failure.code === 'STREAM_RETRY') return failure;
    return new MediatorError(
      'STREAM_RETRY',
      `${classNameOf(this.#attempt.dispatch.message)} has yielded an item, so it cannot run again. Do not retry this error.`,
      { cause: failure },
    );
  }

  #superseded(): MediatorError {
    return new MediatorError(
      'STREAM_RETRY',
      `A later call of next() has taken over ${classNameOf(this.#attempt.dispatch.message)}. To read two at once, use itemsOf(next).`,
    );
  }
}

/** `await` calls the `then` of a subclass, as it does not that of a plain promise. */
class WatchedPromise<T> extends Promise<T> {
  isWatched = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isWatched = true;
    return super.then(onValue, onError);
  }
}
