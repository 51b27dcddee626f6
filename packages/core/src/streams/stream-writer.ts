import { isThenable } from '../awaitable.js';
import type { Cancellation } from '../cancellation.js';
import { describeValue } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Channel } from './channel.js';

/**
 * Writes the items of one attempt to a channel. Several writers may share a channel, and then take
 * turns to answer its pulls.
 */
export class StreamWriter {
  /** How many items this writer and its inner writers have written. */
  itemCount = 0;
  #closed: { readonly error: MediatorError | undefined } | undefined;

  constructor(
    readonly channel: Channel,
    /** Names the stream in error messages. */
    readonly label: string,
    /** The writer of the enclosing behavior. Closing that writer also stops this one. */
    private readonly outer?: StreamWriter,
  ) {}

  /** Writes one item for each pull. It settles when the items end, or their iterator is closed. */
  async writeAll(items: unknown, cancellation: Cancellation | undefined): Promise<undefined> {
    const { channel } = this;
    const iterator = iteratorOf(isThenable(items) ? await items : items, this.label);
    const stopListening = cancellation?.onAbort(() => channel.wake());
    let unwritten: IteratorResult<unknown> | undefined;
    // An iterator that has ended or thrown is not closed, just as with `for await`.
    let mustClose = true;
    try {
      while (this.#isOpen(cancellation)) {
        if (!channel.isPulled) await channel.change();
        else if (unwritten) {
          // An item waits here for one more turn of the loop, because an inner writer may have
          // answered the pull while the item was being read.
          this.#write(unwritten.value);
          unwritten = undefined;
        } else {
          mustClose = false;
          unwritten = await iterator.next();
          if (unwritten.done) break;
          mustClose = true;
        }
      }
    } finally {
      stopListening?.();
      if (mustClose) await iterator.return?.();
    }
  }

  /** Writes the result of a stream's pipeline, which is either more items or nothing. */
  async writeResult(result: unknown, cancellation: Cancellation | undefined): Promise<undefined> {
    if (result !== undefined && result !== null) await this.writeAll(result, cancellation);
  }

  /**
   * Stops this writer and its inner writers. `writeAll` then resolves, or rejects with the error.
   */
  close(error?: MediatorError): void {
    this.#closed ??= { error };
    this.channel.wake();
  }

  /** Whether to go on writing. It throws if the attempt was cancelled, or closed with an error. */
  #isOpen(cancellation: Cancellation | undefined): boolean {
    cancellation?.throwIfAborted();
    for (let writer: StreamWriter | undefined = this; writer; writer = writer.outer) {
      if (writer.#closed?.error) throw writer.#closed.error;
      if (writer.#closed) return false;
    }
    return !this.channel.isClosed;
  }

  #write(value: unknown): void {
    for (let writer: StreamWriter | undefined = this; writer; writer = writer.outer) {
      writer.itemCount++;
    }
    this.channel.give(value);
  }
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value);
}

function iteratorOf(items: unknown, label: string): AsyncIterator<unknown> {
  if (isAsyncIterable(items)) return items[Symbol.asyncIterator]();
  if (typeof items !== 'string' && Symbol.iterator in Object(items)) {
    return toAsync(items as Iterable<unknown>);
  }
  throw new MediatorError(
    'INVALID_RESULT',
    `${label} got ${describeValue(items)} for its items. Give it an iterable.`,
  );
}

async function* toAsync(items: Iterable<unknown>): AsyncIterator<unknown> {
  for (const item of items) yield item;
}
