// The loops that the benchmarks time. Every contender uses the same ones, and each loop checks its
// results.
import { z } from 'zod';

/** Performs `count` operations one after another, and throws if any result is wrong. */
export type Work = (count: number) => Promise<void>;

/** Sets up one case for one contender. `size` is how many message types are registered. */
export type Scenario = (size: number) => Promise<Work>;

export interface Numbered {
  readonly n: number;
}
export type MessageClass<Message> = new (n: number) => Message;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/**
 * The types that a scenario dispatches: all of them with `rotate`, and otherwise only the middle
 * one.
 */
export function inUse<T>(types: T[], rotate = false): T[] {
  return rotate ? types : types.slice(types.length >> 1).slice(0, 1);
}

/** Sends a new message each time. Every handler answers `n + 1`. */
export function sending<Message>(
  types: MessageClass<Message>[],
  send: (message: Message) => Promise<unknown>,
): Work {
  return async (count) => {
    for (let n = 0; n < count; n++) {
      const Type = types[n % types.length] as MessageClass<Message>;
      if ((await send(new Type(n))) !== n + 1) throw new Error('Wrong result');
    }
  };
}

export const HANDLERS_PER_EVENT = 3;

/** Publishes a new event each time. Every handler adds one to `handled`. */
export function publishing<Event extends { handled: number }>(
  [Type]: (new () => Event)[],
  publish: (event: Event) => unknown,
): Work {
  return async (count) => {
    for (let n = 0; n < count; n++) {
      const event = new (Type as new () => Event)();
      await publish(event);
      if (event.handled !== HANDLERS_PER_EVENT) throw new Error('A handler was missed');
    }
  };
}

/** Reads one stream of `count` items. */
export function reading(open: (count: number) => AsyncIterable<number>): Work {
  return async (count) => {
    let expected = 0;
    for await (const item of open(count)) if (item !== expected++) throw new Error('Wrong item');
    if (expected !== count) throw new Error('An item was missed');
  };
}

export async function* countTo(count: number): AsyncGenerator<number> {
  for (let n = 0; n < count; n++) yield n;
}

export const fiveFields = z.object({
  n: z.int().nonnegative(),
  sku: z.string().min(1),
  price: z.number().positive(),
  gift: z.boolean(),
  currency: z.enum(['EUR', 'USD']),
});

/** Sends a new input for `fiveFields` each time. */
export function validating(send: (input: z.input<typeof fiveFields>) => Promise<unknown>): Work {
  return async (count) => {
    for (let n = 0; n < count; n++) {
      const result = await send({ n, sku: 'A-1', price: 9.5, gift: false, currency: 'EUR' });
      if (result !== n + 1) throw new Error('Wrong result');
    }
  };
}
