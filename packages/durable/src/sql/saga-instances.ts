// Statements on the saga table, which has one row for each instance of a saga.
import { type QueueConnection, query } from './connection.js';

/** An element of the column `timeouts`. This is a stored format. */
export interface StoredTimeout {
  readonly name: string;
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly dueAt: number;
  /** Whether the internal event that announces this timeout has been stored. */
  isQueued?: boolean;
  /** The serialized headers for that event's envelope. `format` is for the envelope too. */
  readonly headers: string;
  readonly format: 1 | 2;
}

/** A row of the saga table. */
export interface InstanceRow {
  readonly saga: string;
  readonly key: string;
  status: 'unstarted' | 'running' | 'completed';
  version: number;
  /** The state, serialized as a message's fields are. It is `null` until the instance starts. */
  state: string | null;
  /** The stored names of the events whose `@StartedBy` step has run. */
  readonly started: string[];
  timeouts: StoredTimeout[];
  /** How many events are waiting in the instance's inbox. */
  inboxSize: number;
  /** How many events were ignored, as repeated starts or because the instance had completed. */
  ignored: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

/** Selects instances of one saga. */
export interface InstanceFilter {
  readonly saga: string;
  readonly statuses: readonly string[];
  readonly key?: string | undefined;
}

const COLUMNS = `saga, key, status, version, state, started, timeouts, in_line AS "inboxSize", ignored,
  created_on AS "createdAt", updated_on AS "updatedAt"`;
const NOW = `extract(epoch FROM clock_timestamp())::float8 * 1000 AS now`;
const IS_INSTANCE = 'queue = $1 AND saga = $2 AND key = $3';
const IS_SELECTED = `queue = $1 AND saga = $2 AND status = ANY($3::text[]) AND ($4::text IS NULL OR key = $4)`;

/** Locks an instance's row. `now` is the database's time once the lock is held, in milliseconds. */
export async function lockInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<(InstanceRow & { now: number }) | undefined> {
  const [row] = await query<InstanceRow & { now: number }>(
    connection,
    `SELECT *, ${NOW} FROM (SELECT ${COLUMNS} FROM pgboss.mediant_saga WHERE ${IS_INSTANCE} FOR UPDATE) AS locked`,
    [connection.queues.unordered, saga, key],
  );
  return row;
}

/**
 * Inserts an unstarted instance. If another transaction has, this waits for it and gives
 * `undefined`.
 */
export async function createInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<(InstanceRow & { now: number }) | undefined> {
  const [row] = await query<InstanceRow & { now: number }>(
    connection,
    `INSERT INTO pgboss.mediant_saga (queue, saga, key) VALUES ($1, $2, $3)
     ON CONFLICT DO NOTHING RETURNING ${COLUMNS}, ${NOW}`,
    [connection.queues.unordered, saga, key],
  );
  return row;
}

export async function saveInstance(
  connection: QueueConnection,
  instance: InstanceRow,
): Promise<void> {
  const { saga, key, status, version, state, started, timeouts, inboxSize, ignored } = instance;
  const pending = timeouts.filter(({ isQueued }) => !isQueued).map(({ dueAt }) => dueAt);
  const nextDue = pending.length > 0 ? new Date(Math.min(...pending)).toISOString() : null;
  await query(
    connection,
    `UPDATE pgboss.mediant_saga SET status = $4, version = $5, state = $6, started = $7::text[],
       timeouts = $8::text::jsonb, next_due = $9::timestamptz, in_line = $10, ignored = $11,
       updated_on = clock_timestamp()
     WHERE ${IS_INSTANCE}`,
    [
      connection.queues.unordered,
      saga,
      key,
      status,
      version,
      state,
      started,
      JSON.stringify(timeouts),
      nextDue,
      inboxSize,
      ignored,
    ],
  );
}

/** Completes an instance and clears its timeouts, if it is running. Resolves to whether it was. */
export async function completeInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<boolean> {
  const rows = await query(
    connection,
    `UPDATE pgboss.mediant_saga
     SET status = 'completed', timeouts = '[]', next_due = NULL, updated_on = clock_timestamp()
     WHERE ${IS_INSTANCE} AND status = 'running' RETURNING 1`,
    [connection.queues.unordered, saga, key],
  );
  return rows.length > 0;
}

/**
 * Resolves to those of these sagas that have a timeout due. `OFFSET 0` forces the index on
 * `next_due`.
 */
export async function findSagasWithDueTimeouts(
  connection: QueueConnection,
  sagas: readonly string[],
): Promise<string[]> {
  const rows = await query<{ saga: string }>(
    connection,
    `SELECT given.saga FROM unnest($2::text[]) AS given (saga), LATERAL (
       SELECT FROM (SELECT queue, saga FROM pgboss.mediant_saga WHERE next_due <= now() OFFSET 0) AS due
       WHERE due.queue = $1 AND due.saga = given.saga LIMIT 1
     ) AS any_due`,
    [connection.queues.unordered, sagas],
  );
  return rows.map(({ saga }) => saga);
}

/**
 * Locks the instances that have a timeout due by `until`. It skips an instance whose step is
 * running, because that step may still clear the timeout.
 */
export function lockInstancesWithDueTimeouts(
  connection: QueueConnection,
  saga: string,
  until: number,
  limit: number,
): Promise<InstanceRow[]> {
  return query(
    connection,
    `SELECT ${COLUMNS} FROM pgboss.mediant_saga
     WHERE next_due <= $3::timestamptz AND queue = $1 AND saga = $2
     ORDER BY next_due LIMIT $4 FOR UPDATE SKIP LOCKED`,
    [connection.queues.unordered, saga, new Date(until).toISOString(), limit],
  );
}

export function listInstances(
  connection: QueueConnection,
  { saga, statuses, key }: InstanceFilter,
  { after, limit }: { after: string; limit: number },
): Promise<InstanceRow[]> {
  return query(
    connection,
    `SELECT ${COLUMNS} FROM pgboss.mediant_saga WHERE ${IS_SELECTED} AND key > $5 ORDER BY key LIMIT $6`,
    [connection.queues.unordered, saga, statuses, key ?? null, after, limit],
  );
}

/**
 * Deletes the next page of selected instances that are unchanged for `idleSeconds`. Resolves to
 * their keys.
 */
export async function deleteInstances(
  connection: QueueConnection,
  { saga, statuses, key }: InstanceFilter,
  { after, limit, idleSeconds }: { after: string; limit: number; idleSeconds: number },
): Promise<string[]> {
  const rows = await query<{ key: string }>(
    connection,
    `WITH deleted AS (
       DELETE FROM pgboss.mediant_saga WHERE queue = $1 AND saga = $2 AND key = ANY(ARRAY(
         SELECT key FROM pgboss.mediant_saga
         WHERE ${IS_SELECTED} AND key > $5 AND updated_on <= clock_timestamp() - make_interval(secs => $7)
         ORDER BY key LIMIT $6 FOR UPDATE
       ))
       RETURNING key
     )
     SELECT key FROM deleted ORDER BY key`,
    [connection.queues.unordered, saga, statuses, key ?? null, after, limit, idleSeconds],
  );
  return rows.map((row) => row.key);
}
