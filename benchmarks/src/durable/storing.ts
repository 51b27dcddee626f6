import type pg from 'pg';
import { ours, pool, type Queue, withQueue } from './contenders.js';
import { type Comparison, compare, inRounds } from './rounds.js';

/** The rate of `storeAll` against that of `publish`, with everything in one transaction. */
export type Storing = Record<'unordered' | 'hundredKeys', Comparison>;

const MESSAGES = 1000;

export async function measureStoring(): Promise<Storing> {
  return { unordered: await measureWith(undefined), hundredKeys: await measureWith(100) };
}

async function measureWith(keys: number | undefined): Promise<Comparison> {
  const rounds = await inRounds({
    together: () =>
      rateOf((queue, transaction) => queue.storeMany(MESSAGES, { transaction, keys })),
    oneByOne: () =>
      rateOf(async (queue, transaction) => {
        for (let n = 1; n <= MESSAGES; n++)
          await queue.store(n, { transaction, orderKey: keys ? `key ${n % keys}` : undefined });
      }),
  });
  return compare(rounds.map(({ together, oneByOne }) => [together, oneByOne]));
}

/** Messages a second, from `BEGIN` to the end of `COMMIT`. */
function rateOf(store: (queue: Queue, client: pg.PoolClient) => Promise<unknown>): Promise<number> {
  return withQueue(ours, { batchSize: 1, handlers: 1 }, async (queue) => {
    const client = await pool.connect();
    const start = performance.now();
    await client.query('BEGIN');
    await store(queue, client);
    await client.query('COMMIT');
    const seconds = (performance.now() - start) / 1000;
    client.release();
    return MESSAGES / seconds;
  });
}
