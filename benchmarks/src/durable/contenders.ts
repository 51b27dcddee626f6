import { createMediator, EventHandler } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { times } from '../work.js';

export interface Settings {
  readonly batchSize: number;
  readonly handlers: number;
}
interface StoreOptions {
  readonly transaction?: pg.PoolClient;
  readonly orderKey?: string | undefined;
  readonly delaySeconds?: number;
}
interface BulkOptions {
  readonly transaction?: pg.PoolClient;
  readonly keys?: number | undefined;
}
export interface Queue {
  store(n: number, options?: StoreOptions): Promise<unknown>;
  /** Stores the messages from 1 to `count` in bulk, with `keys` order keys in rotation. */
  storeMany(count: number, options?: BulkOptions): Promise<unknown>;
  work(handle: (n: number) => void): Promise<unknown>;
  stop(): Promise<void>;
}
export type Contender = (schema: string, settings: Settings) => Promise<Queue>;

const CONCURRENCY = 4;
export const database = process.env.TEST_DATABASE_URL as string;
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
    storeMany(count, { keys, ...options } = {}) {
      const entries = times(count, (index) => ({
        message: new Placed(index + 1),
        orderKey: keys ? `key ${(index + 1) % keys}` : undefined,
      }));
      return durable.storeAll(entries, options);
    },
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
    storeMany(count) {
      const jobs = times(count * handlers, (index) => ({
        data: { sku: 'A-1', n: Math.floor(index / handlers) + 1 },
      }));
      return boss.insert('jobs', jobs);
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

/** Calls `use` with the name of a new schema, which it must create. Drops the schema afterwards. */
export async function withSchema<T>(use: (schema: string) => Promise<T>): Promise<T> {
  const schema = `bench_${schemas++}`;
  const result = await use(schema);
  await pool.query(`DROP SCHEMA ${schema} CASCADE`);
  return result;
}

export function withQueue<T>(
  contender: Contender,
  settings: Settings,
  use: (queue: Queue, schema: string) => Promise<T>,
): Promise<T> {
  return withSchema(async (schema) => {
    const queue = await contender(schema, settings);
    return use(queue, schema).finally(queue.stop);
  });
}
