// This folder holds all the SQL that we run on pg-boss's tables ourselves. pg-boss stores,
// completes, retries and expires the jobs. A statement is here only where its API cannot do what we
// need, and the comment on it or on its file says why.
//
// Every function takes a `QueueConnection`, which is defined below. `jobs.ts` has the SQL fragments
// that statements share, `insert-jobs.ts` builds every insert, and `pg-boss-patches.ts` has every
// change that we make to pg-boss's own statements. Each of the other files covers one feature.
//
// A statement that can run in the application's transaction goes through its ORM, which converts
// values in its own way and may have its own type parsers. Such a statement must read only text,
// or count its rows, or use `queryAsJson`. Prisma also refuses a column of the type `void`.
// tests/orms runs these statements through every ORM.
//
// pg-boss's states are an ordered enum: created < retry < active < completed < cancelled < failed.
// So `state < 'active'` means that a job is waiting, and `state > 'active'` that it has finished.
//
// docs/durable-storage.md lists what this SQL assumes about pg-boss, and each assumption has a
// test.
import { createHash } from 'node:crypto';
import type { Db } from 'pg-boss';
import type { Database } from '../database/database.js';

/**
 * The pg-boss queues behind one durable mediator. Workers fetch only from `unordered` and `ready`.
 */
export interface QueueNames {
  /** Jobs without an order key. Its name is the user's `queue` option. */
  readonly unordered: string;
  /**
   * Messages with an order key, until a worker promotes them to `ready`. It can be of any length.
   */
  readonly backlog: string;
  /** The next few jobs of some order keys. A fetch passes over each job there that has to wait. */
  readonly ready: string;
  readonly dead: string;
  /**
   * Commit receipts (see `receipts.ts`), and a tombstone for each replayed or discarded dead
   * letter.
   */
  readonly receipts: string;
  /** One job for each schedule. */
  readonly schedules: string;
  /** Events that arrived before their saga instance had started. */
  readonly early: string;
  /**
   * Ordered jobs for one handler that no running worker has. They wait here, so that their keys go
   * on.
   */
  parkingQueueFor(handler: string): string;
}

/** These names are stored, so they never change. */
export function queueNames(name: string): QueueNames {
  return {
    unordered: name,
    backlog: `${name}/ordered`,
    ready: `${name}/ordered-deliveries`,
    dead: `${name}/dead`,
    receipts: `${name}/receipts`,
    schedules: `${name}/schedules`,
    early: `${name}/early`,
    // The name is hashed because pg-boss allows fewer characters in a queue's name than we do in a
    // handler's.
    parkingQueueFor: (handler) =>
      `${name}/aside/${createHash('sha256').update(handler).digest('hex').slice(0, 32)}`,
  };
}

/** Where a statement runs, which is the pool or a transaction, and which queues it is about. */
export interface QueueConnection {
  readonly db: Db;
  /** pg-boss has checked that this is an SQL identifier, so it is safe to put in a statement. */
  readonly schema: string;
  readonly queues: QueueNames;
}

/**
 * Our statements are written for the schema `pgboss`. This puts the configured schema in its place.
 */
export function withSchema({ schema }: Pick<QueueConnection, 'schema'>, text: string): string {
  return text.replaceAll('pgboss.', () => `${schema}.`);
}

/** A queue whose database is open, in a durable mediator or in the command line. */
export interface OpenQueue {
  readonly connection: QueueConnection;
  readonly database: Database;
}

/** Runs a few of our own statements in one transaction. `setup` statements run first. */
export function inTransaction<T>(
  { connection, database }: OpenQueue,
  work: (transaction: QueueConnection) => Promise<T>,
  setup: readonly string[] = [],
): Promise<T> {
  return database.inTransaction((db) => work({ ...connection, db }), setup);
}

export async function query<Row>(
  connection: QueueConnection,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  return (await connection.db.executeSql(withSchema(connection, text), values)).rows;
}

/**
 * Like `query`, but each row travels as JSON text, so no driver converts its values. A time arrives
 * as an ISO string. The statement cannot have a `WITH` clause that changes rows.
 */
export async function queryAsJson<Row>(
  connection: QueueConnection,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  // The space keeps Kysely's `ParseJSONResultsPlugin` from parsing the text and the strings in it.
  const rows = await query<{ json: string }>(
    connection,
    `WITH result AS (${text}) SELECT ' ' || row_to_json(result) AS json FROM result`,
    values,
  );
  return rows.map(({ json }) => JSON.parse(json));
}

/**
 * Settings that make a transaction's statements walk the index that gives their order, and stop at
 * their limit. A queue fills and empties faster than PostgreSQL updates its statistics, so left to
 * itself the planner often chooses to read the whole queue.
 */
export const FORCE_INDEX_SCANS = ['enable_seqscan', 'enable_bitmapscan', 'enable_sort', 'jit'].map(
  (setting) => `SET LOCAL ${setting} = off`,
);
