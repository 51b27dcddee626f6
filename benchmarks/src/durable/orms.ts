// The database libraries that the benchmark of `transactions` saves its rows with.
import type { Transaction } from '@mediant/durable';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgSchema, serial } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { fromDrizzle } from 'pg-boss';
import { DataSource, type EntityManager, EntitySchema } from 'typeorm';
import { database } from './contenders.js';

/** A connected library. `Handle` is the object that it has for an open transaction. */
export interface Orm<Handle> {
  begin(work: (handle: Handle) => Promise<void>): Promise<unknown>;
  sql(handle: Handle): Transaction;
  /** Inserts a row into the table `orders`. */
  save(handle: Handle, n: number): Promise<unknown>;
  close(): Promise<void>;
}

/** Connects a library to the tables in `schema`. */
export type Connect<Handle> = (schema: string) => Promise<Orm<Handle>>;

export const connectTypeOrm: Connect<EntityManager> = async (schema) => {
  const Order = new EntitySchema<{ id: number; n: number }>({
    name: 'orders',
    columns: { id: { type: 'int', primary: true, generated: true }, n: { type: 'int' } },
  });
  const dataSource = await new DataSource({
    type: 'postgres',
    url: database,
    schema,
    entities: [Order],
  }).initialize();
  return {
    begin: (work) => dataSource.transaction(work),
    sql: (manager) => manager,
    save: (manager, n) => manager.getRepository(Order).save({ n }),
    close: () => dataSource.destroy(),
  };
};

type DrizzleTransaction = Parameters<Parameters<ReturnType<typeof drizzle>['transaction']>[0]>[0];

export const connectDrizzle: Connect<DrizzleTransaction> = async (schema) => {
  const orders = pgSchema(schema).table('orders', { id: serial().primaryKey(), n: integer() });
  const pool = new pg.Pool({ connectionString: database });
  const db = drizzle(pool);
  return {
    begin: (work) => db.transaction(work),
    sql: (transaction) => fromDrizzle(transaction, sql),
    save: (transaction, n) => transaction.insert(orders).values({ n }),
    close: () => pool.end(),
  };
};

export const connectPg: Connect<pg.PoolClient> = async (schema) => {
  const pool = new pg.Pool({ connectionString: database });
  return {
    async begin(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await work(client);
        await client.query('COMMIT');
      } catch (error) {
        await client.query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    },
    sql: (client) => client,
    save: (client, n) => client.query(`INSERT INTO ${schema}.orders (n) VALUES ($1)`, [n]),
    close: () => pool.end(),
  };
};
