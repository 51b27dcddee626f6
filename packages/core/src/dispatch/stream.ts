import { isPending } from '../awaitable.js';
import { classNameOf, describeValue } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';

type Answer = IteratorResult<unknown> | Promise<IteratorResult<unknown>>;

/**
 * The consumer's end of a stream query. The pipeline runs as it does for any message; its main
 * stage calls `forward`, which hands over one item for each pull and settles when the items end.
 */
export class Stream implements AsyncIterableIterator<unknown> {
  readonly #start: (stream: Stream) => Promise<unknown>;
  /** Settles when the dispatch has ended. Never rejects. */
  #ended: Promise<unknown> | undefined;
  /** The calls of `next` that await an answer, oldest first. */
  readonly #pulls: ((answer: Answer) => void)[] = [];
  /** Resumes a `forward` that is waiting for a pull. */
  #wake: (() => void) | undefined;
  /** Counts the calls of `forward`. Only the latest may hand over items. */
  #turn = 0;
  #isClosed = false;
  #hasYielded = false;
  #dispatch: Dispatch | undefined;
  #handlerError: unknown;
  /** The dispatch's error, until the consumer has had it. */
  #untold: { readonly error: unknown } | undefined;

  constructor(start: (stream: Stream) => Promise<unknown>) {
    this.#start = start;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.#isClosed) return this.#lastAnswer();
    return new Promise((resolve) => {
      this.#pulls.push(resolve);
      this.#ended ??= this.#run();
      this.#wake?.();
    });
  }

  async return(): Promise<IteratorResult<unknown>> {
    this.#isClosed = true;
    this.#wake?.();
    await this.#ended;
    // A consumer that cancels and then leaves has no need to hear of its own cancellation.
    const aborted = this.#dispatch?.cancellation?.aborted;
    if (aborted && this.#untold?.error === aborted.reason) this.#untold = undefined;
    return this.#lastAnswer();
  }

  async forward(dispatch: Dispatch, returned: unknown): Promise<void> {
    const turn = this.stopForwarding();
    const { cancellation } = dispatch;
    this.#dispatch = dispatch;
    cancellation?.onAbort(() => this.#wake?.());
    const isWanted = () => turn === this.#turn && this.#pulls.length > 0;

    try {
      const items = requireIterable(isPending(returned) ? await returned : returned, dispatch);
      if (this.#pulls.length === 0) await this.#nextPull();
      cancellation?.throwIfAborted();
      if (!isWanted()) return;
      for await (const value of items) {
        cancellation?.throwIfAborted();
        if (!isWanted()) break;
        this.#hasYielded = true;
        this.#pulls.shift()?.({ value, done: false });
        if (this.#pulls.length === 0) await this.#nextPull();
        cancellation?.throwIfAborted();
        if (!isWanted()) break;
      }
    } catch (error) {
      this.#handlerError = error;
      throw error;
    }
  }

  /** Makes a `forward` that the pipeline no longer waits for close its items. */
  stopForwarding(): number {
    this.#wake?.();
    return ++this.#turn;
  }

  refuseRetry({ message }: Dispatch): void {
    if (!this.#hasYielded) return;
    throw new MediatorError(
      'STREAM_RETRY',
      `${classNameOf(message)} has yielded an item, so it cannot run again. Do not retry this error.`,
      { cause: this.#handlerError },
    );
  }

  #run(): Promise<unknown> {
    const close = () => {
      this.#isClosed = true;
      for (const answer of this.#pulls.splice(0)) answer(this.#lastAnswer());
    };
    return this.#start(this).then(close, (error) => {
      this.#untold = { error };
      close();
    });
  }

  #nextPull(): Promise<void> | undefined {
    if (this.#isClosed) return undefined;
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  async #lastAnswer(): Promise<IteratorResult<unknown>> {
    const untold = this.#untold;
    this.#untold = undefined;
    if (untold) throw untold.error;
    return { value: undefined, done: true };
  }
}

function requireIterable(items: unknown, { message }: Dispatch): AsyncIterable<unknown> {
  if (
    typeof items === 'object' &&
    items &&
    (Symbol.asyncIterator in items || Symbol.iterator in items)
  ) {
    return items as AsyncIterable<unknown>;
  }
  throw new MediatorError(
    'INVALID_RESULT',
    `The stream ${classNameOf(message)} got ${describeValue(items)} for its items. Give it an iterable.`,
  );
}
