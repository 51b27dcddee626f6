import type { Cancellation } from '../cancellation.js';

type Pulled = IteratorResult<unknown>;

/**
 * The reading end of a stream. Its first pull starts the work, which hands over one item for each
 * pull through an `Outlet`. When that work settles, the stream ends or fails.
 */
export class Channel implements AsyncIterableIterator<unknown> {
  /** What the reader can cancel with. */
  cancellation: Cancellation | undefined;
  /** Gets an error of the stream that its reader can no longer be given. */
  report: (error: unknown) => unknown = (error) => console.error(error);
  /** Called when the reader has had the end of the stream, or its error. */
  onDrained: (() => void) | undefined;
  readonly #work: (channel: Channel) => Promise<unknown>;
  /** Settles after the work has. Never rejects. */
  #ended: Promise<void> | undefined;
  #hasEnded = false;
  #hasReaderLeft = false;
  readonly #pulls: ((answer: Pulled | Promise<Pulled>) => void)[] = [];
  readonly #endListeners = new Set<() => void>();
  #change: Promise<void> | undefined;
  #wake: (() => void) | undefined;
  /** The work's error, until the reader has had it. */
  #untold: { readonly error: unknown } | undefined;

  constructor(work: (channel: Channel) => Promise<unknown>) {
    this.#work = work;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Pulled> {
    if (this.#hasEnded) return this.#lastAnswer();
    if (this.#hasReaderLeft) return this.return();
    const pull = new Promise<Pulled>((answer) => this.#pulls.push(answer));
    this.#ended ??= this.#run();
    this.wake();
    return pull;
  }

  /** Pulls that were made before are still answered. */
  async return(): Promise<Pulled> {
    this.#hasReaderLeft = true;
    this.wake();
    await this.#ended;
    // A reader that cancels and then leaves has no need to hear of its own cancellation.
    const aborted = this.cancellation?.aborted;
    if (aborted && this.#untold?.error === aborted.reason) this.#untold = undefined;
    return this.#lastAnswer();
  }

  /** `yield*` calls this when its generator is thrown into. It closes the stream, as `break` does. */
  async throw(error: unknown): Promise<never> {
    await this.return().catch(this.report);
    throw error;
  }

  get isPulled(): boolean {
    return this.#pulls.length > 0;
  }

  get isClosed(): boolean {
    return this.#hasEnded || (this.#hasReaderLeft && !this.isPulled);
  }

  give(value: unknown): void {
    this.#pulls.shift()?.({ value, done: false });
    if (this.isClosed) this.wake();
  }

  /** Resolves at the next `wake`: when there is a pull, or a reason to stop. */
  change(): Promise<void> {
    this.#change ??= new Promise((wake) => {
      this.#wake = wake;
    });
    return this.#change;
  }

  wake(): void {
    this.#wake?.();
    this.#change = this.#wake = undefined;
  }

  /** Returns the way to remove the listener. */
  onEnd(listener: () => void): () => void {
    this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  async #run(): Promise<void> {
    try {
      await this.#work(this);
    } catch (error) {
      this.#untold = { error };
    }
    this.#hasEnded = true;
    this.wake();
    for (const listener of this.#endListeners) listener();
    for (const answer of this.#pulls.splice(0)) answer(this.#lastAnswer());
  }

  async #lastAnswer(): Promise<Pulled> {
    this.onDrained?.();
    const untold = this.#untold;
    this.#untold = undefined;
    if (untold) throw untold.error;
    return { value: undefined, done: true };
  }
}
