// Statements on the saga table, which has one row for each instance of a saga.
import { type QueueConnection, query, queryAsJson } from './connection.js';

/** An element of the column `timeouts`. This is a stored format. */
export interface StoredTimeout {
  readonly name: string;
  id: string;
  /** In milliseconds since 1970. */
  readonly dueAt: number;
  /** Whether the internal event that announces this timeout has been stored. */
  isQueued?: boolean;
  /** Whether the worker that stored that event had waited for the instance's postponed events. */
  hasWaited?: boolean;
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
  /** The stored names of the events whose `@StartedBy` step has run, and perhaps a mark. */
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

/**
 * An element of `started` that no event's name can equal. It marks a row whose `created_on` is no
 * later than the start of any of its steps' transactions. An earlier release did not ensure that.
 */
export const EXACT_CREATION_MARK = 'exact creation';

const COLUMNS = `saga, key, status, version, state, started, timeouts, in_line AS "inboxSize", ignored,
  created_on AS "createdAt", updated_on AS "updatedAt"`;
const NOW = `extract(epoch FROM clock_timestamp())::float8 * 1000 AS now`;
const IS_INSTANCE = 'queue = $1 AND saga = $2 AND key = $3';
const IS_SELECTED = `queue = $1 AND saga = $2 AND status = ANY($3::text[]) AND ($4::text IS NULL OR key = $4)`;

/** `now` is the database's time once the row's lock is held, in milliseconds. */
type LockedRow = InstanceRow & { readonly now: number };

/** Reads at most one instance, in a step's transaction. That can be an ORM's. */
async function queryLockedRow(
  connection: QueueConnection,
  text: string,
  values: unknown[],
): Promise<LockedRow | undefined> {
  const [row] = await queryAsJson<LockedRow>(connection, text, values);
  return row && { ...row, createdAt: new Date(row.createdAt), updatedAt: new Date(row.updatedAt) };
}

export function lockInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<LockedRow | undefined> {
  return queryLockedRow(
    connection,
    `SELECT *, ${NOW} FROM (SELECT ${COLUMNS} FROM pgboss.mediant_saga WHERE ${IS_INSTANCE} FOR UPDATE) AS locked`,
    [connection.queues.unordered, saga, key],
  );
}

/**
 * Inserts an unstarted instance. If another transaction has, this waits for it and gives
 * `undefined`.
 */
export function createInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<LockedRow | undefined> {
  return queryLockedRow(
    connection,
    `INSERT INTO pgboss.mediant_saga (queue, saga, key, started) VALUES ($1, $2, $3, ARRAY['${EXACT_CREATION_MARK}'])
     ON CONFLICT DO NOTHING RETURNING ${COLUMNS}, ${NOW}`,
    [connection.queues.unordered, saga, key],
  );
}

/**
 * Moves `created_on` back to the start of the transaction, if that is earlier. No message that the
 * instance sends is then older than the instance, which tells it from those of a purged one.
 */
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
       created_on = LEAST(created_on, now()), updated_on = clock_timestamp()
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
 * Resolves to those of these sagas that have a timeout due, with the database's time in
 * milliseconds. `OFFSET 0` forces the index on `next_due`.
 */
export function findSagasWithDueTimeouts(
  connection: QueueConnection,
  sagas: readonly string[],
): Promise<{ saga: string; now: number }[]> {
  return query(
    connection,
    `SELECT given.saga, floor(date_part('epoch', now()) * 1000) AS now FROM unnest($2::text[]) AS given (saga), LATERAL (
       SELECT FROM (SELECT queue, saga FROM pgboss.mediant_saga WHERE next_due <= now() OFFSET 0) AS due
       WHERE due.queue = $1 AND due.saga = given.saga LIMIT 1
     ) AS any_due`,
    [connection.queues.unordered, sagas],
  );
}

export interface DueInstance {
  readonly key: string;
  /** When its soonest timeout fell due, in milliseconds. */
  readonly dueAt: number;
  /** The same time as exact text, for paging. */
  readonly cursor: string;
}

/** Resolves to a page of the instances that have a timeout due by `until`, soonest first. */
export function listDueInstances(
  connection: QueueConnection,
  saga: string,
  { until, after, limit }: { until: number; after: DueInstance | undefined; limit: number },
): Promise<DueInstance[]> {
  // `|| ''` keeps the planner off the primary key, by which it would read all the saga's instances.
  return query(
    connection,
    `SELECT key, round(date_part('epoch', next_due) * 1000) AS "dueAt", to_json(next_due) #>> '{}' AS cursor
     FROM pgboss.mediant_saga
     WHERE next_due BETWEEN $4::text::timestamptz AND $3::timestamptz AND (next_due > $4::text::timestamptz OR key > $5)
       AND queue || '' = $1 AND saga || '' = $2
     ORDER BY next_due, key LIMIT $6`,
    [
      connection.queues.unordered,
      saga,
      new Date(until).toISOString(),
      after?.cursor ?? '-infinity',
      after?.key ?? '',
      limit,
    ],
  );
}

/**
 * Locks these instances. It skips an instance whose step is running, because that step may still
 * clear the timeout.
 */
export function lockInstancesIfIdle(
  connection: QueueConnection,
  saga: string,
  keys: readonly string[],
): Promise<InstanceRow[]> {
  return query(
    connection,
    `SELECT locked.* FROM unnest($3::text[]) AS given, LATERAL (
       SELECT ${COLUMNS} FROM pgboss.mediant_saga WHERE queue = $1 AND saga = $2 AND key = given FOR UPDATE SKIP LOCKED
     ) AS locked`,
    [connection.queues.unordered, saga, keys],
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

/** Locks the next page of selected instances that are unchanged for `idleSeconds`. */
export function lockUnchangedInstances(
  connection: QueueConnection,
  { saga, statuses, key }: InstanceFilter,
  { after, limit, idleSeconds }: { after: string; limit: number; idleSeconds: number },
): Promise<Pick<InstanceRow, 'saga' | 'key' | 'inboxSize'>[]> {
  return query(
    connection,
    `SELECT saga, key, in_line AS "inboxSize" FROM pgboss.mediant_saga
     WHERE ${IS_SELECTED} AND key > $5 AND updated_on <= clock_timestamp() - make_interval(secs => $7)
     ORDER BY key LIMIT $6 FOR UPDATE`,
    [connection.queues.unordered, saga, statuses, key ?? null, after, limit, idleSeconds],
  );
}

export async function deleteInstances(
  connection: QueueConnection,
  saga: string,
  keys: readonly string[],
): Promise<void> {
  await query(
    connection,
    'DELETE FROM pgboss.mediant_saga WHERE queue = $1 AND saga = $2 AND key = ANY($3::text[])',
    [connection.queues.unordered, saga, keys],
  );
}
