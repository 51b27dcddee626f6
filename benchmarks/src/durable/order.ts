import { ours, pool, withQueue } from './contenders.js';
import { type Comparison, compare, inRounds } from './rounds.js';

export interface Order {
  readonly batchSize: number;
  /** The delivery rate with 100,000 messages waiting, against the rate with 1,000. */
  readonly backlog: Record<'keyEach' | 'hundredKeys', Comparison>;
  /** The delivery rate with order keys against the rate without, with 1,000 messages waiting. */
  readonly cost: Record<'keyEach' | 'hundredKeys', Comparison>;
}

const [TIMED_MESSAGES, LONG_BACKLOG] = [1000, 100_000];

export async function measureOrder(batchSize: number): Promise<Order> {
  const rounds = await inRounds({
    unordered: () => rateOf(batchSize, TIMED_MESSAGES, undefined),
    keyEach: () => rateOf(batchSize, TIMED_MESSAGES, TIMED_MESSAGES),
    keyEachLong: () => rateOf(batchSize, LONG_BACKLOG, LONG_BACKLOG),
    hundredKeys: () => rateOf(batchSize, TIMED_MESSAGES, 100),
    hundredKeysLong: () => rateOf(batchSize, LONG_BACKLOG, 100),
  });
  type Name = keyof (typeof rounds)[number];
  const of = (rate: Name, base: Name) => compare(rounds.map((round) => [round[rate], round[base]]));
  return {
    batchSize,
    backlog: {
      keyEach: of('keyEachLong', 'keyEach'),
      hundredKeys: of('hundredKeysLong', 'hundredKeys'),
    },
    cost: { keyEach: of('keyEach', 'unordered'), hundredKeys: of('hundredKeys', 'unordered') },
  };
}

/** Messages a second, from the worker starting to the thousandth being handled. */
function rateOf(batchSize: number, waiting: number, keys: number | undefined): Promise<number> {
  return withQueue(ours, { batchSize, handlers: 1 }, async (queue, schema) => {
    await queue.store(1, keys === undefined ? {} : { orderKey: 'first' });
    await copyJob(schema, waiting, keys);
    let handled = 0;
    const start = performance.now();
    await new Promise<void>(
      (done) => void queue.work(() => ++handled === TIMED_MESSAGES && done()),
    );
    return TIMED_MESSAGES / ((performance.now() - start) / 1000);
  });
}

/**
 * Replaces the one stored job with `count` copies, because storing them one by one would take most
 * of the run.
 */
async function copyJob(schema: string, count: number, keys: number | undefined): Promise<void> {
  await pool.query(
    `WITH first AS (DELETE FROM ${schema}.job RETURNING job)
     INSERT INTO ${schema}.job
     SELECT copy.* FROM first, generate_series(1, $1) AS n,
       jsonb_populate_record(first.job, jsonb_build_object(
         'id', md5('id' || n)::uuid,
         'singleton_key', md5('key' || n % $2)::uuid,
         'created_on', (first.job).created_on - ($1 - n) * interval '1 millisecond'
       )) AS copy`,
    [count, keys],
  );
  // Flush the copies to disk now, so that writing them does not slow the measurement.
  await pool.query('CHECKPOINT');
}
