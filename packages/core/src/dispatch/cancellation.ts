/**
 * The signals that cancel a dispatch: its own and its parents'. `AbortSignal.any` is avoided
 * because on Node 20 it leaves an entry on a long-lived signal for every use.
 */
export class Cancellation {
  readonly #signals: readonly AbortSignal[];
  #isOver = false;
  #combined: AbortSignal | undefined;
  #unlisten: (() => void)[] | undefined;

  static of(
    own: AbortSignal | undefined,
    parent: Cancellation | undefined,
  ): Cancellation | undefined {
    if (parent) return new Cancellation(own ? [...parent.#signals, own] : parent.#signals);
    return own && new Cancellation([own]);
  }

  private constructor(signals: readonly AbortSignal[]) {
    this.#signals = signals;
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    return this.#signals.find((signal) => signal.aborted);
  }

  /** One signal that stands for them all. */
  get signal(): AbortSignal {
    if (this.#signals.length === 1) return this.#signals[0] as AbortSignal;
    if (!this.#combined) {
      const controller = new AbortController();
      this.#combined = controller.signal;
      this.onAbort(() => controller.abort(this.aborted?.reason));
    }
    return this.#combined;
  }

  throwIfAborted(): void {
    this.aborted?.throwIfAborted();
  }

  /** Listens until the dispatch ends. */
  onAbort(listener: () => void): void {
    if (this.aborted) listener();
    for (const signal of this.#isOver ? [] : this.#signals) {
      signal.addEventListener('abort', listener);
      this.#unlisten ??= [];
      this.#unlisten.push(() => signal.removeEventListener('abort', listener));
    }
  }

  end(): void {
    this.#isOver = true;
    for (const unlisten of this.#unlisten ?? []) unlisten();
  }
}
