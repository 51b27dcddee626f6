// Mediant's durable messages beside bare pg-boss, with the same queue and worker settings.
import { setTimeout as sleep } from 'node:timers/promises';
import { createMediator, EventHandler } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { quantile, type Summary, save, summarize } from './results.js';
import { times } from './work.js';

export interface DurableResults {
  readonly postgres: string;
  readonly throughput: (Settings & Record<Phase, Record<'bare' | 'ours' | 'ratio', Summary>>)[];
  readonly latency: Record<'bare' | 'ours', { median: number; p99: number }>;
}

/** From the first message being stored, or from the worker starting, to the last being handled. */
type Phase = 'whole' | 'delivery';

interface Settings {
  readonly batchSize: number;
  readonly handlers: number;
}
interface Queue {
  store(n: number, transaction?: pg.PoolClient): Promise<unknown>;
  work(handle: (n: number) => void): Promise<unknown>;
  stop(): Promise<void>;
}
type Contender = (schema: string, settings: Settings) => Promise<Queue>;

const [MESSAGES, PRODUCERS, CONCURRENCY, ROUNDS] = [2000, 8, 4, 5];
const database = process.env.TEST_DATABASE_URL as string;
const pool = new pg.Pool({ connectionString: database });

@Durable('bench.placed')
class Placed {
  readonly sku = 'A-1';
  constructor(readonly n: number) {}
}

const ours: Contender = async (schema, { batchSize, handlers }) => {
  const durable = await createDurableMediator({ database, pgBoss: { schema } });
  return {
    store: (n, transaction) => durable.publish(new Placed(n), transaction && { transaction }),
    work(handle) {
      const types = times(handlers, (index) => {
        @EventHandler(Placed, { name: `handler-${index}` })
        class Handler {
          async handle({ n }: Placed): Promise<void> {
            handle(n);
          }
        }
        return Handler;
      });
      return durable.work(createMediator({ handlers: types }), {
        batchSize,
        concurrency: CONCURRENCY,
      });
    },
    stop: () => durable.stop(),
  };
};

/** For several handlers it inserts a job for each, which takes a publisher that knows them all. */
const bare: Contender = async (schema, { batchSize, handlers }) => {
  const boss = await new PgBoss({
    connectionString: database,
    schema,
    useListenNotify: true,
    schedule: false,
    openTelemetry: { enabled: false },
  }).start();
  await boss.createQueue('dead');
  await boss.createQueue('jobs', {
    notify: true,
    retryLimit: 10,
    retryBackoff: true,
    heartbeatSeconds: 30,
    deadLetter: 'dead',
  });
  return {
    store(n, transaction) {
      const db = transaction && {
        executeSql: (text: string, values?: unknown[]) => transaction.query(text, values),
      };
      const data = { sku: 'A-1', n };
      return handlers === 1
        ? boss.send('jobs', data, { db })
        : boss.insert(
            'jobs',
            times(handlers, () => ({ data })),
            { db },
          );
    },
    async work(handle) {
      for (let lane = 0; lane < CONCURRENCY; lane++) {
        const options = { batchSize, pollingIntervalSeconds: 1, notifyPollingIntervalSeconds: 1 };
        const id: Promise<string> = boss.work<Placed>('jobs', options, async (jobs) => {
          for (const { data } of jobs) handle(data.n);
          boss.notifyWorker(await id);
        });
        await id;
      }
    },
    stop: () => boss.stop(),
  };
};

let schemas = 0;
async function withQueue<T>(
  contender: Contender,
  settings: Settings,
  use: (queue: Queue) => Promise<T>,
): Promise<T> {
  const schema = `bench_${schemas++}`;
  const queue = await contender(schema, settings);
  const result = await use(queue);
  await queue.stop();
  await pool.query(`DROP SCHEMA ${schema} CASCADE`);
  return result;
}

/** Messages a second. */
function throughputOf(contender: Contender, settings: Settings): Promise<Record<Phase, number>> {
  return withQueue(contender, settings, async (queue) => {
    let [stored, handled, sum] = [0, 0, 0];
    const start = performance.now();
    await Promise.all(
      times(PRODUCERS, async () => {
        while (stored < MESSAGES) await queue.store(++stored);
      }),
    );
    const allStored = performance.now();
    await new Promise<void>(
      (done) =>
        void queue.work((n) => {
          sum += n;
          if (++handled === MESSAGES * settings.handlers) done();
        }),
    );
    if (sum !== (settings.handlers * MESSAGES * (MESSAGES + 1)) / 2)
      throw new Error('Wrong messages');
    const rateSince = (time: number) => MESSAGES / ((performance.now() - time) / 1000);
    return { whole: rateSince(start), delivery: rateSince(allStored) };
  });
}

/** Milliseconds from sending COMMIT to the handler starting, on an idle worker. */
function latencyOf(contender: Contender): Promise<{ median: number; p99: number }> {
  return withQueue(contender, { batchSize: 1, handlers: 1 }, async (queue) => {
    let onHandled: (at: number) => void = () => {};
    await queue.work(() => onHandled(performance.now()));
    const client = await pool.connect();
    const latencies: number[] = [];
    while (latencies.length < 300) {
      await sleep(20);
      const handledAt = new Promise<number>((resolve) => {
        onHandled = resolve;
      });
      await client.query('BEGIN');
      await queue.store(1, client);
      const committedAt = performance.now();
      await client.query('COMMIT');
      latencies.push((await handledAt) - committedAt);
    }
    client.release();
    return { median: quantile(latencies, 0.5), p99: quantile(latencies, 0.99) };
  });
}

const throughput: DurableResults['throughput'] = [];
for (const settings of [
  { batchSize: 1, handlers: 1 },
  { batchSize: 50, handlers: 1 },
  { batchSize: 50, handlers: 3 },
]) {
  const rates = new Map<Contender, Record<Phase, number>[]>([
    [bare, []],
    [ours, []],
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of round % 2 ? [ours, bare] : [bare, ours])
      rates.get(contender)?.push(await throughputOf(contender, settings));
  }
  const [ofBare = [], ofOurs = []] = rates.values();
  const compare = (phase: Phase) => ({
    bare: summarize(ofBare.map((rate) => rate[phase])),
    ours: summarize(ofOurs.map((rate) => rate[phase])),
    ratio: summarize(ofOurs.map((rate, round) => rate[phase] / (ofBare[round]?.[phase] as number))),
  });
  throughput.push({ ...settings, whole: compare('whole'), delivery: compare('delivery') });
  console.log(throughput.at(-1));
}

const latency = { bare: await latencyOf(bare), ours: await latencyOf(ours) };
const postgres = (await pool.query('SHOW server_version')).rows[0].server_version.split(' ')[0];
console.log(latency);
save('durable', { postgres, throughput, latency } satisfies DurableResults);
await pool.end();
