import { inspect } from 'node:util';
import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';

/** Runs SQL in the way that a `pg` client and a PGlite transaction do. */
export interface SqlClient {
  query<Row extends object = Record<string, unknown>>(
    text: string,
    values?: unknown[],
  ): Promise<{ rows: Row[] }>;
}

/**
 * What the `transaction` option takes: a `pg` client after `BEGIN`, a PGlite transaction, or an
 * ORM's transaction wrapped by one of pg-boss's adapters, such as `fromDrizzle`.
 */
export type Transaction =
  | { query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> }
  | { executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> };

/** PostgreSQL's SQLSTATE for a statement that is allowed only inside a transaction. */
const NO_ACTIVE_SQL_TRANSACTION = '25P01';

/**
 * For the `transaction` of each delivery, the `Db` that runs the queue's own statements in it.
 * Unlike a handler's queries, those have our role, type parsers and deadline.
 */
export const deliveryDbs = new WeakMap<object, Db>();

/**
 * Adapts a user's transaction for pg-boss. It refuses anything that is not an open transaction,
 * because the message would then stay stored even if the user rolled back.
 */
export function adaptUserTransaction(transaction: Transaction | undefined): Db {
  const given = Object(transaction);
  const deliveryDb = deliveryDbs.get(given);
  if (deliveryDb) return deliveryDb;
  const isAdapter = typeof given.executeSql === 'function';
  if (!isAdapter && typeof given.query !== 'function')
    throw notATransaction('It is none of these.');
  if (isWholeDatabase(given)) throw notATransaction('It is a pool or a whole database.');

  const db = isAdapter ? (given as Db) : adaptClient(given);
  if (!isAdapter && canSkipCheck(given)) return db;
  return {
    executeSql: (text, values) =>
      requireOpenTransaction(db).then(() => db.executeSql(text, values)),
  };
}

function adaptClient(client: SqlClient): Db {
  return {
    async executeSql(text, values) {
      const result = await client.query(text, values);
      // TypeORM resolves to the array of rows, not to an object that holds it.
      return Array.isArray(result) ? { rows: result } : result;
    },
  };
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
 * knows that itself. Any other object that can connect or begin a transaction may not be in one, so
 * it is checked. An object that can do neither is the user's own wrapper. It may mean "my
 * transaction, if I am in one", so it is trusted.
 */
function canSkipCheck(given: Record<string, unknown>): boolean {
  if (typeof given.getTransactionStatus === 'function') return given.getTransactionStatus() === 'T';
  return typeof given.connect !== 'function' && typeof given.transaction !== 'function';
}

/**
 * PostgreSQL refuses `LOCK` outside a transaction. This lock blocks nobody, and takes no snapshot.
 */
async function requireOpenTransaction(db: Db): Promise<void> {
  try {
    await db.executeSql('LOCK TABLE pg_catalog.pg_am IN ACCESS SHARE MODE', []);
  } catch (error) {
    // Each ORM keeps the SQLSTATE in a different property, so we search the whole error.
    const isOutside = inspect(error, { depth: 4 }).includes(NO_ACTIVE_SQL_TRANSACTION);
    throw isOutside ? notATransaction('It is not in a transaction.') : error;
  }
}

function notATransaction(finding: string): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    `"transaction" must be a pg client after BEGIN, a PGlite transaction, or an ORM's transaction wrapped by pg-boss's adapter, such as fromDrizzle. ${finding}`,
  );
}
