import { createDurableMediator } from '@mediant/durable';
import { database, ours, pool, withSchema } from './contenders.js';
import { deliveryRate, LONG_RUN_MESSAGES } from './delivery.js';
import { type Comparison, compare, inRounds } from './rounds.js';
import { copyJob, flushToDisk, vacuum } from './stored-jobs.js';

/** The delivery rate beside many jobs that are not due, against the rate in an empty queue. */
export type FullTable = Record<'delayed' | 'delayedOrdered' | 'replayed', Comparison>;

const [DELAYED, REPLAYED, REPLAY_PAGE] = [200_000, 100_000, 10_000];
const SETTINGS = { batchSize: 50, handlers: 1 };
const NEXT_MONTH = { delaySeconds: 30 * 24 * 3600 };

export async function measureFullTable(): Promise<FullTable> {
  return {
    delayed: await compareWithEmpty(false, async (schema) => {
      await storeOne(schema, NEXT_MONTH);
      await copyJob(schema, DELAYED);
    }),
    delayedOrdered: await compareWithEmpty(true, async (schema) => {
      await storeOne(schema, { ...NEXT_MONTH, orderKey: 'first' });
      await copyJob(schema, DELAYED, DELAYED);
    }),
    replayed: await compareWithEmpty(false, replayDeadLetters),
  };
}

/** The table is filled once, and each round stores and delivers new messages in it. */
function compareWithEmpty(
  isOrdered: boolean,
  fill: (schema: string) => Promise<void>,
): Promise<Comparison> {
  const count = isOrdered ? LONG_RUN_MESSAGES / 2 : LONG_RUN_MESSAGES;
  return withSchema(async (fullSchema) => {
    await fill(fullSchema);
    await vacuum(fullSchema);
    const rateIn = async (schema: string) => {
      const queue = await ours(schema, SETTINGS);
      await queue.storeMany(count, { keys: isOrdered ? count : undefined });
      await flushToDisk();
      return deliveryRate(queue, count).finally(queue.stop);
    };
    const rounds = await inRounds({
      full: () => rateIn(fullSchema),
      empty: () => withSchema(rateIn),
    });
    return compare(rounds.map(({ full, empty }) => [full, empty]));
  });
}

async function storeOne(schema: string, options = {}): Promise<void> {
  const queue = await ours(schema, SETTINGS);
  await queue.store(1, options);
  await queue.stop();
}

/** The letters are really replayed. Their new jobs are then completed in SQL, which is quicker. */
async function replayDeadLetters(schema: string): Promise<void> {
  await storeOne(schema);
  await pool.query(`UPDATE ${schema}.job SET name = name || '/dead'`);
  await copyJob(schema, REPLAYED);
  const ids = (await pool.query(`SELECT id FROM ${schema}.job`)).rows.map(({ id }) => id);
  // pg-boss's supervisor would warn of the long queues.
  const durable = await createDurableMediator({ database, pgBoss: { schema, supervise: false } });
  let replayed = 0;
  while (ids.length > 0) replayed += await durable.replay(ids.splice(0, REPLAY_PAGE));
  await durable.stop();
  if (replayed !== REPLAYED) throw new Error(`Only ${replayed} letters were replayed`);
  await pool.query(
    `UPDATE ${schema}.job SET state = 'completed', completed_on = now() WHERE state = 'created'`,
  );
}
