import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import { adaptClient, adaptOrm } from './orm-adapters.js';
import { hasSqlState, NO_ACTIVE_SQL_TRANSACTION } from './sql-state.js';

/** Runs SQL in the way that a `pg` client and a PGlite transaction do. */
export interface SqlClient {
  query<Row extends object = Record<string, unknown>>(
    text: string,
    values?: unknown[],
  ): Promise<{ rows: Row[] }>;
}

/**
 * What the `transaction` option takes: a `pg` client after `BEGIN`, a transaction of PGlite or
 * TypeORM, or another ORM's transaction wrapped by one of pg-boss's adapters, such as `fromDrizzle`.
 */
export type Transaction =
  | { query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> }
  | { executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> };

/**
 * A transaction of Kysely, Knex or Prisma, each by the members that we call. These are not part of
 * `Transaction`, because users' test doubles rely on that type having only its two forms.
 */
export type OrmTransaction =
  | { withoutPlugins(): { executeQuery(query: never): Promise<unknown> } }
  | { raw(text: string): PromiseLike<unknown>; queryBuilder(): unknown }
  | { $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown> };

/**
 * For each transaction that we manage, the `Db` that runs the queue's own statements in it. In a
 * delivery those have our role, type parsers and deadline, unlike a handler's queries.
 */
export const managedDbs = new WeakMap<object, Db>();

/**
 * Adapts a user's transaction for pg-boss. It refuses anything that is not an open transaction,
 * because the message would then stay stored even if the user rolled back.
 */
export function adaptUserTransaction(transaction: Transaction | undefined): Db {
  const given = Object(transaction);
  const managedDb = managedDbs.get(given);
  if (managedDb) return managedDb;
  const db = adaptUnchecked(transaction, '"transaction"');
  if (canSkipCheck(given)) return db;
  return {
    async executeSql(text, values) {
      if (await isInTransaction(db)) return db.executeSql(text, values);
      throw notATransaction('"transaction"', 'It is not in a transaction.');
    },
  };
}

/** Like `adaptUserTransaction`, but never asks the database. `subject` begins its errors. */
export function adaptUnchecked(transaction: unknown, subject: string): Db {
  const given = Object(transaction);
  if (isWholeDatabase(given)) throw notATransaction(subject, 'It is a pool or a whole database.');
  if (typeof given.executeSql === 'function') return given;
  const db = typeof given.query === 'function' ? adaptClient(given) : adaptOrm(given);
  if (!db) throw notATransaction(subject, 'It is none of these.');
  return db;
}

/**
 * Recognizes a `pg` pool, a TypeORM data source and a PGlite instance by their members. We cannot
 * test these with a query, because the next query may run on another connection or in another
 * caller's transaction.
 */
function isWholeDatabase(given: object): boolean {
  return ['idleCount', 'createQueryRunner', 'waitReady'].some((member) => member in given);
}

/**
 * Whether we can use a client without asking the database if it is in a transaction. A `pg` client
 * knows that itself. An adapter, an ORM's object and any other object that can connect or begin a
 * transaction may not be in one, so they are checked. What remains is the user's own wrapper. It may
 * mean "my transaction, if I am in one", so it is trusted.
 */
function canSkipCheck(given: Record<string, unknown>): boolean {
  if (typeof given.executeSql === 'function' || typeof given.query !== 'function') return false;
  if (typeof given.getTransactionStatus === 'function') return given.getTransactionStatus() === 'T';
  return typeof given.connect !== 'function' && typeof given.transaction !== 'function';
}

/**
 * PostgreSQL refuses `LOCK` outside a transaction. This lock blocks nobody, and takes no snapshot.
 */
export async function isInTransaction(db: Db): Promise<boolean> {
  try {
    await db.executeSql('LOCK TABLE pg_catalog.pg_am IN ACCESS SHARE MODE', []);
    return true;
  } catch (error) {
    if (hasSqlState(error, NO_ACTIVE_SQL_TRANSACTION)) return false;
    throw error;
  }
}

function notATransaction(subject: string, finding: string): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    `${subject} must be a pg client after BEGIN, a transaction of PGlite, TypeORM, Kysely, Knex or Prisma, MikroORM's em.getKysely(), or pg-boss's fromDrizzle(tx, sql). ${finding}`,
  );
}
