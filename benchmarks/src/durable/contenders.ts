import { createMediator, EventHandler } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { times } from '../work.js';

export interface Settings {
  readonly batchSize: number;
  readonly handlers: number;
}
export interface Queue {
  store(n: number, options?: { transaction?: pg.PoolClient; orderKey?: string }): Promise<unknown>;
  work(handle: (n: number) => void): Promise<unknown>;
  stop(): Promise<void>;
}
export type Contender = (schema: string, settings: Settings) => Promise<Queue>;

const CONCURRENCY = 4;
const database = process.env.TEST_DATABASE_URL as string;
export const pool = new pg.Pool({ connectionString: database });

@Durable('bench.placed')
class Placed {
  readonly sku = 'A-1';
  constructor(readonly n: number) {}
}

/** Mediant's durable mediator. */
export const ours: Contender = async (schema, { batchSize, handlers }) => {
  const durable = await createDurableMediator({ database, pgBoss: { schema } });
  return {
    store: (n, options) => durable.publish(new Placed(n), options),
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

/**
 * pg-boss without Mediant. For several handlers it inserts one job each, so its publisher has to
 * know them all.
 */
export const bare: Contender = async (schema, { batchSize, handlers }) => {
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
    store(n, { transaction } = {}) {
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
      for (let worker = 0; worker < CONCURRENCY; worker++) {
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
export async function withQueue<T>(
  contender: Contender,
  settings: Settings,
  use: (queue: Queue, schema: string) => Promise<T>,
): Promise<T> {
  const schema = `bench_${schemas++}`;
  const queue = await contender(schema, settings);
  const result = await use(queue, schema);
  await queue.stop();
  await pool.query(`DROP SCHEMA ${schema} CASCADE`);
  return result;
}
