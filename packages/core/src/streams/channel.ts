// This folder moves the items of a stream query from its handler to its reader, one at a time and
// with no reading ahead. The reader iterates a `Channel`, and each attempt writes to it through a
// `StreamWriter`, which takes an item from the handler only when the reader has asked for one. That
// request is called a pull.
import type { Cancellation } from '../cancellation.js';

type PullResult = IteratorResult<unknown>;

/**
 * The reading end of a stream. The first pull starts the producer, which writes one item for each
 * pull. When the producer's promise settles, the stream ends or fails.
 *
 * `itemsOf` from one copy of core can hand its channel to a mediator from another. So every public
 * member of this class must keep its name and meaning.
 */
export class Channel implements AsyncIterableIterator<unknown> {
  /** The signals with which the reader can cancel the stream. */
  cancellation: Cancellation | undefined;
  /** Receives an error of the stream that can no longer reach the reader. */
  report: (error: unknown) => unknown = (error) => console.error(error);
  /** Called when the reader is given the end of the stream, or its error. */
  onDrained: (() => void) | undefined;
  readonly #produce: (channel: Channel) => Promise<unknown>;
  /** Resolves once the producer has settled. It never rejects. */
  #finished: Promise<void> | undefined;
  #hasFinished = false;
  #hasReaderLeft = false;
  readonly #pendingPulls: ((result: PullResult | Promise<PullResult>) => void)[] = [];
  readonly #endListeners = new Set<() => void>();
  #nextChange: Promise<void> | undefined;
  #resolveNextChange: (() => void) | undefined;
  /** The producer's error, until the reader has been given it. */
  #undeliveredError: { readonly error: unknown } | undefined;

  constructor(produce: (channel: Channel) => Promise<unknown>) {
    this.#produce = produce;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<PullResult> {
    if (this.#hasFinished) return this.#finalResult();
    if (this.#hasReaderLeft) return this.return();
    const pull = new Promise<PullResult>((resolve) => this.#pendingPulls.push(resolve));
    this.#finished ??= this.#runProducer();
    this.wake();
    return pull;
  }

  /** Closes the stream, and waits for the producer to stop. Earlier pulls are still answered. */
  async return(): Promise<PullResult> {
    this.#hasReaderLeft = true;
    this.wake();
    await this.#finished;
    // A reader that aborts its signal and then leaves does not need that abort thrown back at it.
    const aborted = this.cancellation?.aborted;
    if (aborted && this.#undeliveredError?.error === aborted.reason)
      this.#undeliveredError = undefined;
    return this.#finalResult();
  }

  /**
   * `yield*` calls this when its generator is thrown into. It closes the stream, as `break` does.
   */
  async throw(error: unknown): Promise<never> {
    await this.return().catch(this.report);
    throw error;
  }

  /** Whether the reader is waiting for an item. */
  get isPulled(): boolean {
    return this.#pendingPulls.length > 0;
  }

  /** Whether the reader will take no more items. */
  get isClosed(): boolean {
    return this.#hasFinished || (this.#hasReaderLeft && !this.isPulled);
  }

  /** Answers the oldest pending pull with an item. */
  give(value: unknown): void {
    this.#pendingPulls.shift()?.({ value, done: false });
    if (this.isClosed) this.wake();
  }

  /**
   * Waits for a change: the promise resolves at the next call of `wake`. It changes nothing itself.
   */
  change(): Promise<void> {
    this.#nextChange ??= new Promise((resolve) => {
      this.#resolveNextChange = resolve;
    });
    return this.#nextChange;
  }

  /** Tells waiting writers to look again, because there is a new pull or a reason to stop. */
  wake(): void {
    this.#resolveNextChange?.();
    this.#nextChange = this.#resolveNextChange = undefined;
  }

  /** Calls the listener when the producer has settled. Returns a function that removes it. */
  onEnd(listener: () => void): () => void {
    this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  async #runProducer(): Promise<void> {
    try {
      await this.#produce(this);
    } catch (error) {
      this.#undeliveredError = { error };
    }
    this.#hasFinished = true;
    this.wake();
    for (const listener of this.#endListeners) listener();
    for (const resolve of this.#pendingPulls.splice(0)) resolve(this.#finalResult());
  }

  async #finalResult(): Promise<PullResult> {
    this.onDrained?.();
    const undelivered = this.#undeliveredError;
    this.#undeliveredError = undefined;
    if (undelivered) throw undelivered.error;
    return { value: undefined, done: true };
  }
}
