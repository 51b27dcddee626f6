import { setImmediate } from 'node:timers/promises';
import { MediatorError } from '@mediant/core';
import { type ConstructorOptions, type Db, fromPglite } from 'pg-boss';

/** Anything that runs SQL as a `pg` client and a PGlite transaction do. */
export interface SqlClient {
  query<Row extends object = Record<string, unknown>>(
    text: string,
    values?: unknown[],
  ): Promise<{ rows: Row[] }>;
}

/** A `pg` client, a PGlite transaction, or what one of pg-boss's adapters returns. */
export type Transaction =
  | { query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> }
  | { executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> };

/** The part of a PGlite instance that is used. */
export interface EmbeddedDatabase {
  query(text: string, values?: unknown[]): Promise<unknown>;
  exec(text: string): Promise<unknown>;
  transaction(run: (transaction: Transaction) => Promise<void>): Promise<unknown>;
}

export type OpenTransaction = Awaited<ReturnType<NonNullable<Db['beginTransaction']>>>;

export function connectionOptions(database: string | EmbeddedDatabase): ConstructorOptions {
  if (typeof database === 'string' && database !== '') return { connectionString: database };
  if (typeof (database as EmbeddedDatabase)?.transaction !== 'function') {
    throw new MediatorError(
      'INVALID_OPTION',
      '"database" must be a PostgreSQL connection string or a PGlite instance.',
    );
  }
  return { db: embeddedDb(database as EmbeddedDatabase), backend: 'pglite' };
}

export function toDb(transaction: Transaction | undefined): Db {
  const { executeSql, query } = Object(transaction);
  if (typeof executeSql === 'function') return transaction as Db;
  if (typeof query === 'function')
    return { executeSql: (text, values) => query.call(transaction, text, values) };
  throw new MediatorError(
    'INVALID_OPTION',
    `"transaction" must be a pg client, a PGlite transaction, or an ORM's transaction wrapped by pg-boss's adapter, such as fromDrizzle.`,
  );
}

/** pg-boss's own adapter, with the transactions that it lacks. */
function embeddedDb(pglite: EmbeddedDatabase): Db {
  const db = fromPglite(pglite as Parameters<typeof fromPglite>[0]);
  return {
    ...db,
    // PGlite never yields to the event loop, so a backlog would otherwise starve timers and sockets.
    executeSql: (text, values) => setImmediate().then(() => db.executeSql(text, values)),
    beginTransaction: () => beginOn(pglite),
  };
}

/** `transaction()` keeps other queries off PGlite's one connection, which a bare BEGIN would not. */
function beginOn(pglite: EmbeddedDatabase): Promise<OpenTransaction> {
  return new Promise((opened, failed) => {
    const ended = pglite.transaction(
      (transaction) =>
        new Promise((commit, rollback) => {
          opened({
            db: toDb(transaction),
            async commit() {
              commit();
              await ended;
            },
            async rollback() {
              rollback(new Error('Rolled back'));
              await ended.catch(() => {});
            },
          });
        }),
    );
    ended.catch(failed);
  });
}
