import { isPending } from '../awaitable.js';
import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';
import { type Pulled, StreamSource } from './stream-source.js';

/**
 * The consumer's end of a stream query. The pipeline runs as it does for any message; its main
 * stage calls `forward`, which hands over one item for each pull and settles when the items end.
 */
export class Stream implements AsyncIterableIterator<unknown> {
  readonly #start: (stream: Stream) => Promise<unknown>;
  /** Settles when the dispatch has ended. Never rejects. */
  #ended: Promise<unknown> | undefined;
  #dispatch: Dispatch | undefined;
  /** The call of `next` that is under way. */
  #pull: Promise<Pulled> | undefined;
  /** Answers that call, if it is waiting for `forward`. */
  #answer: ((answer: Pulled | Promise<Pulled>) => void) | undefined;
  /** Resumes a `forward` that is waiting for a pull. */
  #wake: (() => void) | undefined;
  /** The items of the one `forward` that may hand any over. */
  #source: StreamSource | undefined;
  /** Whether `next` may read the source without waking `forward`, which takes half the time. */
  #isDirect = false;
  #isClosed = false;
  #hasYielded = false;
  /** Counts the calls of `forward`, so that one that has been abandoned can tell. */
  #turn = 0;
  #handlerError: unknown;
  /** The dispatch's error, until the consumer has had it. */
  #untold: { readonly error: unknown } | undefined;

  constructor(start: (stream: Stream) => Promise<unknown>) {
    this.#start = start;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Pulled> {
    if (this.#pull) return this.#pull.then(this.#nextAgain, this.#nextAgain);
    if (this.#isClosed) return this.#lastAnswer();
    const source = this.#isDirect && this.#wake && this.#source;
    this.#pull = source ? source.next().then(this.#onPulled, this.#onFailed) : this.#askForward();
    return this.#pull;
  }

  async return(): Promise<Pulled> {
    this.#isClosed = true;
    if (this.#pull) await this.#pull.catch(() => {});
    this.#resume();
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
    this.#isDirect = isUnwrapped(dispatch);
    cancellation?.onAbort(() => {
      // During a direct read, that read's end does the waking.
      if (!this.#pull) this.#resume();
    });
    const isWanted = () => {
      if (!this.#source?.putBack) cancellation?.throwIfAborted();
      return turn === this.#turn && this.#answer !== undefined;
    };

    try {
      const source = new StreamSource(isPending(returned) ? await returned : returned, dispatch);
      // Items that replace a failed stream's can come between two pulls.
      if (turn === this.#turn && !this.#answer) await this.#nextPull();
      if (turn !== this.#turn || !this.#answer) return void (await source.return());
      this.#source = source;
      for await (const value of source) {
        if (!isWanted()) break;
        this.#hasYielded = true;
        this.#give({ value, done: false });
        await this.#nextPull();
        if (!isWanted()) break;
      }
    } catch (error) {
      this.#handlerError = error;
      throw error;
    }
  }

  /** Makes a `forward` that the pipeline no longer waits for close its items. */
  stopForwarding(): number {
    this.#source = undefined;
    this.#resume();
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

  readonly #nextAgain = () => this.next();

  // A direct read deals only with an ordinary item. Anything else is put back for `forward`.
  readonly #onPulled = (pulled: Pulled) => {
    if (pulled.done || this.#dispatch?.cancellation?.aborted)
      return this.#askForward(Promise.resolve(pulled));
    this.#pull = undefined;
    return pulled;
  };
  readonly #onFailed = (error: unknown) => this.#askForward(Promise.reject(error));

  #askForward(putBack?: Promise<Pulled>): Promise<Pulled> {
    if (this.#source) this.#source.putBack = putBack;
    return new Promise((answer) => {
      this.#answer = answer;
      this.#ended ??= this.#run();
      this.#resume();
    });
  }

  #run(): Promise<unknown> {
    const close = () => {
      this.#isClosed = true;
      if (this.#answer) this.#give(this.#lastAnswer());
    };
    return this.#start(this).then(close, (error) => {
      this.#untold = { error };
      close();
    });
  }

  #give(answer: Pulled | Promise<Pulled>): void {
    this.#answer?.(answer);
    this.#answer = this.#pull = undefined;
  }

  #resume(): void {
    this.#wake?.();
    this.#wake = undefined;
  }

  #nextPull(): Promise<void> | undefined {
    if (this.#isClosed) return undefined;
    return new Promise((wake) => {
      this.#wake = wake;
    });
  }

  async #lastAnswer(): Promise<Pulled> {
    const untold = this.#untold;
    this.#untold = undefined;
    if (untold) throw untold.error;
    return { value: undefined, done: true };
  }
}

/** What wraps a handler may stop waiting for it, or need it to run in its own async context. */
function isUnwrapped({ plan, settings, runtime }: Dispatch): boolean {
  return (
    plan.behavior.length + runtime.observers.length === 0 && !settings?.around && !runtime.ambient
  );
}
