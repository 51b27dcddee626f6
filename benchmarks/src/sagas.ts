// Measures the throughput of a saga's steps, and the time that `status()` takes, on PostgreSQL.
import {
  Command,
  createMediator,
  EventHandler,
  Implements,
  type MediatorContext,
} from '@mediant/core';
import {
  ContinuedBy,
  createDurableMediator,
  Durable,
  type DurableRuntime,
  deliveryOf,
  ITransactional,
  outboxOf,
  Saga,
  type SagaContext,
  StartedBy,
} from '@mediant/durable';
import { pool } from './durable/contenders.js';
import { type Comparison, compare, inRounds } from './durable/rounds.js';
import { type Summary, save, summarize } from './results.js';
import { times } from './work.js';

export interface SagaResults {
  /** A step's rate against that of a transactional handler. */
  readonly step: Comparison;
  /** A step's rate with 100,000 open instances against that with 1,000. */
  readonly instances: Comparison;
  /**
   * The time of `status()` with a million jobs in the table, of which `unfinished` are still
   * waiting.
   */
  readonly status: { readonly unfinished: number; readonly ms: Summary }[];
}

const [STEPS, FEW, MANY, JOBS] = [1000, 1000, 100_000, 1_000_000];
const database = process.env.TEST_DATABASE_URL as string;
const schema = 'bench_sagas';

@Durable('bench.opened')
class Opened {
  constructor(readonly key: string) {}
}
@Durable('bench.counted')
class Counted {
  constructor(readonly key: string) {}
}
@Durable('bench.report')
class Report extends Command {}

@Saga('tally', { initial: () => ({ count: 0 }) })
class Tally {
  @StartedBy(Opened, ({ key }) => key)
  open(): void {}

  @ContinuedBy(Counted, ({ key }) => key)
  count(_: Counted, saga: SagaContext<{ count: number }>): void {
    saga.state.count++;
    saga.send(new Report(), { delaySeconds: 3600 });
  }
}

@EventHandler(Counted, { name: 'by-hand' })
@Implements(ITransactional)
class ByHand {
  async handle({ key }: Counted, context: MediatorContext): Promise<void> {
    const update = `UPDATE ${schema}.tallies SET count = count + 1 WHERE key = $1`;
    await deliveryOf(context)?.transaction?.query(update, [key]);
    await outboxOf(context).send(new Report(), { delaySeconds: 3600 });
  }
}

async function withDurable<T>(use: (durable: DurableRuntime) => Promise<T>): Promise<T> {
  const durable = await createDurableMediator({ database, pgBoss: { schema } });
  const result = await use(durable);
  await durable.stop();
  await pool.query(`DROP SCHEMA ${schema} CASCADE`);
  return result;
}

/**
 * Deliveries a second. Both handlers send a command, which is delayed so that its delivery is not
 * timed.
 */
function rateOf(handler: object, instances: number): Promise<number> {
  return withDurable(async (durable) => {
    await durable.sagas.list(Tally);
    // Each open instance has a timeout pending, as most real ones do.
    await pool.query(
      `INSERT INTO ${schema}.mediant_saga (queue, saga, key, status, state, timeouts, next_due)
       SELECT 'mediant', 'tally', n, 'running', '[{"count":1},0]', jsonb_build_array(jsonb_build_object(
         'name', 'idle', 'id', gen_random_uuid(), 'dueAt', 4102444800000, 'headers', '[{}]', 'format', 1
       )), '2100-01-01Z' FROM generate_series(1, ${instances}) AS n;
       CREATE TABLE ${schema}.tallies (key text PRIMARY KEY, count int);
       INSERT INTO ${schema}.tallies SELECT n, 0 FROM generate_series(1, ${instances}) AS n`,
    );
    await Promise.all(
      times(STEPS, (n) => durable.publish(new Counted(String(1 + (n * instances) / STEPS)))),
    );
    await pool.query('CHECKPOINT');

    let delivered = 0;
    const start = performance.now();
    await new Promise<void>((done, fail) => {
      durable.observe({
        aroundDelivery: (_, proceed) =>
          proceed().then(() => void (++delivered === STEPS && done()), fail),
      });
      durable.work(createMediator({ handlers: [handler] })).catch(fail);
    });
    const rate = STEPS / ((performance.now() - start) / 1000);
    if ((await durable.status()).delayed !== STEPS) throw new Error('A message was not stored');
    return rate;
  });
}

function statusTimes(): Promise<SagaResults['status']> {
  return withDurable(async (durable) => {
    await durable.publish(new Counted('1'));
    await pool.query(
      `WITH first AS (DELETE FROM ${schema}.job RETURNING job)
       INSERT INTO ${schema}.job SELECT copy.* FROM first, generate_series(1, ${JOBS}) AS n,
         jsonb_populate_record(first.job, jsonb_build_object(
           'id', lpad(to_hex(n), 32, '0')::uuid, 'group_id', 'bench.' || n % 20 || ' 1'
         )) AS copy`,
    );
    const results: SagaResults['status'] = [];
    for (const unfinished of [JOBS, 10_000]) {
      await pool.query(
        `UPDATE ${schema}.job SET state = 'completed', completed_on = now() WHERE id > lpad(to_hex(${unfinished}), 32, '0')::uuid`,
      );
      await pool.query(`VACUUM ANALYZE ${schema}.job`);
      const samples: number[] = [];
      while (samples.length < 9) {
        const start = performance.now();
        if ((await durable.status()).waiting !== unfinished) throw new Error('Wrong count');
        samples.push(performance.now() - start);
      }
      results.push({ unfinished, ms: summarize(samples) });
    }
    return results;
  });
}

const rounds = await inRounds({
  byHand: () => rateOf(ByHand, FEW),
  few: () => rateOf(Tally, FEW),
  many: () => rateOf(Tally, MANY),
});
const results: SagaResults = {
  step: compare(rounds.map(({ few, byHand }) => [few, byHand])),
  instances: compare(rounds.map(({ many, few }) => [many, few])),
  status: await statusTimes(),
};
console.dir(results, { depth: null });
save('sagas', results);
await pool.end();
