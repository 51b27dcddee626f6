import { setImmediate } from 'node:timers/promises';
import { type Db, fromPglite } from 'pg-boss';
import { openCallbackTransaction } from './callback-transaction.js';
import { type HandlerQuery, isHandlerQuery } from './handler-query.js';
import { DEFAULT_PARSERS } from './type-parsers.js';
import type { SqlClient, Transaction } from './user-transaction.js';

/** A PGlite instance. Only the methods that Mediant calls are listed, so PGlite stays optional. */
export interface EmbeddedDatabase {
  query(text: string, values?: unknown[]): Promise<unknown>;
  exec(text: string): Promise<unknown>;
  transaction(run: (transaction: Transaction) => Promise<void>): Promise<unknown>;
}

/** A transaction that has begun: its `db`, `commit` and `rollback`. */
export type OpenTransaction = Awaited<ReturnType<NonNullable<Db['beginTransaction']>>>;

type Pglite = Parameters<typeof fromPglite>[0];

/** Adapts PGlite for pg-boss. pg-boss's own adapter has no `beginTransaction`, so this adds one. */
export function adaptPglite(pglite: EmbeddedDatabase): Db {
  const forHandlers = fromPglite(pglite as Pglite);
  const forQueue = fromPglite(withDefaultParsers(pglite));
  // PGlite never yields to the event loop. Without `setImmediate`, a worker with many waiting jobs
  // would keep timers and sockets from running.
  return {
    ...forHandlers,
    async executeSql(query: string | HandlerQuery, values) {
      await setImmediate();
      return isHandlerQuery(query)
        ? forHandlers.executeSql(query.text, values)
        : forQueue.executeSql(query, values);
    },
    beginTransaction: () => setImmediate().then(() => beginTransaction(pglite)),
  };
}

function withDefaultParsers(pglite: object): Pglite {
  const call = (method: string, ...args: unknown[]) =>
    Reflect.get(pglite, method).call(pglite, ...args, { parsers: DEFAULT_PARSERS });
  return {
    query: (text, values) => call('query', text, values),
    exec: (text) => call('exec', text),
  };
}

/**
 * Holds PGlite's `transaction()` callback open until `commit` or `rollback` is called. A bare
 * `BEGIN` would not do, because other queries would then run inside it, on PGlite's only
 * connection.
 */
async function beginTransaction(pglite: EmbeddedDatabase): Promise<OpenTransaction> {
  const { handle, commit, rollback } = await openCallbackTransaction((work) =>
    pglite.transaction(work),
  );
  const transaction = handle as SqlClient;
  return {
    db: {
      executeSql: (query: string | HandlerQuery, values) =>
        isHandlerQuery(query)
          ? transaction.query(query.text, values)
          : withDefaultParsers(transaction).query(query, values),
    },
    commit,
    rollback: () => rollback(undefined),
  };
}
