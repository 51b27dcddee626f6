import { bare, type Contender, ours, type Queue, type Settings, withQueue } from './contenders.js';
import { type Comparison, compare, inRounds } from './rounds.js';
import { flushToDisk, vacuum } from './stored-jobs.js';

interface Conditions extends Settings {
  /** Whether the planner has statistics of the stored jobs. */
  readonly hasStatistics: boolean;
}

/** Mediant's rate against bare pg-boss's. */
export type Delivery = Conditions & Comparison;

/** With this many, starting the worker takes only a few percent of a run. */
export const LONG_RUN_MESSAGES = 10_000;

export async function measureDelivery(conditions: Conditions): Promise<Delivery> {
  const count = conditions.handlers > 1 ? LONG_RUN_MESSAGES / 2 : LONG_RUN_MESSAGES;
  const rateOf = (contender: Contender) =>
    withQueue(contender, conditions, async (queue, schema) => {
      await queue.storeMany(count);
      if (conditions.hasStatistics) await vacuum(schema);
      await flushToDisk();
      return deliveryRate(queue, count, conditions.handlers);
    });
  const rounds = await inRounds({ bare: () => rateOf(bare), ours: () => rateOf(ours) });
  return { ...conditions, ...compare(rounds.map((round) => [round.ours, round.bare])) };
}

/**
 * Starts a worker, and resolves to the messages a second until it has handled the last. The queue
 * must hold the messages with the numbers from 1 to `count`.
 */
export async function deliveryRate(queue: Queue, count: number, handlers = 1): Promise<number> {
  let [handled, sum] = [0, 0];
  const start = performance.now();
  await new Promise<void>((done, fail) => {
    const working = queue.work((n) => {
      sum += n;
      if (++handled === count * handlers) done();
    });
    working.catch(fail);
  });
  if (sum !== (handlers * count * (count + 1)) / 2) throw new Error('Wrong messages');
  return count / ((performance.now() - start) / 1000);
}
