import { isPending } from '../awaitable.js';
import type { Cancellation } from '../cancellation.js';
import { describeValue } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Channel } from './channel.js';

/** One attempt's way into a channel. Several may write to one channel, each taking a pull in turn. */
export class Outlet {
  /** The items that have passed, those of inner outlets included. */
  count = 0;
  #cut: { readonly error: MediatorError | undefined } | undefined;

  constructor(
    readonly channel: Channel,
    /** Says what is being read, for errors. */
    readonly subject: string,
    private readonly outer?: Outlet,
  ) {}

  /** Hands over one item for each pull. Settles when the items end, or have been closed. */
  async forward(items: unknown, cancellation: Cancellation | undefined): Promise<undefined> {
    const { channel } = this;
    const iterator = iteratorOf(isPending(items) ? await items : items, this.subject);
    const unlisten = cancellation?.onAbort(() => channel.wake());
    let read: IteratorResult<unknown> | undefined;
    let mustClose = true;
    try {
      while (this.#isWanted(cancellation)) {
        if (!channel.isPulled) await channel.change();
        else if (read) {
          // The pull is checked again after reading, since an inner outlet may have answered it.
          this.#give(read.value);
          read = undefined;
        } else {
          mustClose = false;
          read = await iterator.next();
          if (read.done) break;
          mustClose = true;
        }
      }
    } finally {
      unlisten?.();
      if (mustClose) await iterator.return?.();
    }
  }

  /** The same for a stream's result, which is more items or nothing. */
  async forwardResult(result: unknown, cancellation: Cancellation | undefined): Promise<undefined> {
    if (result !== undefined && result !== null) await this.forward(result, cancellation);
  }

  /** Lets no more items through. Their writers end as after a `break`, or with the error. */
  cutOff(error?: MediatorError): void {
    this.#cut ??= { error };
    this.channel.wake();
  }

  #isWanted(cancellation: Cancellation | undefined): boolean {
    cancellation?.throwIfAborted();
    for (let outlet: Outlet | undefined = this; outlet; outlet = outlet.outer) {
      if (outlet.#cut?.error) throw outlet.#cut.error;
      if (outlet.#cut) return false;
    }
    return !this.channel.isClosed;
  }

  #give(value: unknown): void {
    for (let outlet: Outlet | undefined = this; outlet; outlet = outlet.outer) outlet.count++;
    this.channel.give(value);
  }
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value);
}

function iteratorOf(items: unknown, subject: string): AsyncIterator<unknown> {
  if (isAsyncIterable(items)) return items[Symbol.asyncIterator]();
  if (typeof items !== 'string' && Symbol.iterator in Object(items)) {
    return toAsync(items as Iterable<unknown>);
  }
  throw new MediatorError(
    'INVALID_RESULT',
    `${subject} got ${describeValue(items)} for its items. Give it an iterable.`,
  );
}

async function* toAsync(items: Iterable<unknown>): AsyncIterator<unknown> {
  for (const item of items) yield item;
}
