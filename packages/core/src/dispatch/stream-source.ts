import { classNameOf, describeValue } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Dispatch } from './dispatch.js';

export type Pulled = IteratorResult<unknown>;

/** A handler's items, with a way to put back a step that was read early. */
export class StreamSource implements AsyncIterableIterator<unknown> {
  readonly #iterator: AsyncIterator<unknown>;
  /** What `next` gives before it reads any further. */
  putBack: Promise<Pulled> | undefined;

  constructor(items: unknown, { message }: Dispatch) {
    const iterable = Object(items);
    if (iterable !== items || !(Symbol.asyncIterator in iterable || Symbol.iterator in iterable)) {
      throw new MediatorError(
        'INVALID_RESULT',
        `The stream ${classNameOf(message)} got ${describeValue(items)} for its items. Give it an iterable.`,
      );
    }
    this.#iterator = iterable[Symbol.asyncIterator]?.() ?? toAsync(iterable);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Pulled> {
    const step = this.putBack;
    this.putBack = undefined;
    try {
      return step ?? Promise.resolve(this.#iterator.next());
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async return(): Promise<Pulled> {
    await this.#iterator.return?.();
    return { value: undefined, done: true };
  }
}

async function* toAsync(items: Iterable<unknown>): AsyncIterator<unknown> {
  for (const item of items) yield item;
}
