// The parts of placing an order, which each contender puts together in its own way: validate,
// authorize, write in a transaction on a connection of its own, and then publish an event.
import type { z } from 'zod';
import { type fiveFields, validating, type Work } from './work.js';

export type Order = z.output<typeof fiveFields>;

const done = { authorized: 0, announced: 0 };

export async function authorize({ price }: Order): Promise<void> {
  if (price > 100) throw new Error('Not allowed');
  done.authorized++;
}

export class Session {
  state: 'new' | 'open' | 'committed' = 'new';

  async inTransaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.state !== 'new') throw new Error('A session was shared');
    this.state = 'open';
    const result = await work();
    this.state = 'committed';
    return result;
  }

  async insert({ n }: Order): Promise<number> {
    if (this.state !== 'open') throw new Error('A write was outside the transaction');
    return n + 1;
  }
}

export class OrderPlaced {
  constructor(private readonly session: Session) {}

  async announce(): Promise<void> {
    if (this.session.state !== 'committed') throw new Error('An event came before the commit');
    done.announced++;
  }
}

export function placingOrders(place: (input: Order) => Promise<unknown>): Work {
  const work = validating(place);
  return async (count) => {
    done.authorized = done.announced = 0;
    await work(count);
    if (done.authorized !== count || done.announced !== count) throw new Error('A step was missed');
  };
}
