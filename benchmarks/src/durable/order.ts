import { ours, withQueue } from './contenders.js';
import { deliveryRate, LONG_RUN_MESSAGES } from './delivery.js';
import { type Comparison, compare, inRounds } from './rounds.js';
import { copyJob, flushToDisk } from './stored-jobs.js';

/** A comparison for messages that have an order key each, and one for 100 keys in rotation. */
export interface ByKeys extends Record<'keyEach' | 'hundredKeys', Comparison> {
  readonly batchSize: number;
}

const [SHORT_BACKLOG, LONG_BACKLOG] = [1000, 100_000];

/** The delivery rate with order keys against the rate without. */
export async function measureOrderCost(batchSize: number): Promise<ByKeys> {
  const count = batchSize > 1 ? LONG_RUN_MESSAGES : SHORT_BACKLOG;
  const rateOf = (keys: number | undefined) =>
    withQueue(ours, { batchSize, handlers: 1 }, async (queue) => {
      await queue.storeMany(count, { keys });
      await flushToDisk();
      return deliveryRate(queue, count);
    });
  const rounds = await inRounds({
    unordered: () => rateOf(undefined),
    keyEach: () => rateOf(count),
    hundredKeys: () => rateOf(100),
  });
  return {
    batchSize,
    keyEach: compare(rounds.map((round) => [round.keyEach, round.unordered])),
    hundredKeys: compare(rounds.map((round) => [round.hundredKeys, round.unordered])),
  };
}

/** The delivery rate with 100,000 ordered messages waiting, against the rate with 1,000. */
export async function measureBacklog(batchSize: number): Promise<ByKeys> {
  const rounds = await inRounds({
    keyEach: () => firstRateOf(batchSize, SHORT_BACKLOG, SHORT_BACKLOG),
    keyEachLong: () => firstRateOf(batchSize, LONG_BACKLOG, LONG_BACKLOG),
    hundredKeys: () => firstRateOf(batchSize, SHORT_BACKLOG, 100),
    hundredKeysLong: () => firstRateOf(batchSize, LONG_BACKLOG, 100),
  });
  return {
    batchSize,
    keyEach: compare(rounds.map((round) => [round.keyEachLong, round.keyEach])),
    hundredKeys: compare(rounds.map((round) => [round.hundredKeysLong, round.hundredKeys])),
  };
}

/** Messages a second, from the worker starting to the thousandth being handled. */
function firstRateOf(batchSize: number, waiting: number, keys: number): Promise<number> {
  return withQueue(ours, { batchSize, handlers: 1 }, async (queue, schema) => {
    await queue.store(1, { orderKey: 'first' });
    await copyJob(schema, waiting, keys);
    let handled = 0;
    const start = performance.now();
    await new Promise<void>((done) => void queue.work(() => ++handled === SHORT_BACKLOG && done()));
    return SHORT_BACKLOG / ((performance.now() - start) / 1000);
  });
}
