// Stores the original jobs of many messages with one statement. pg-boss's `insert` takes one queue
// at a time, and gives all its jobs the same `created_on`, which would shuffle those of one key.
//
// These statements run in a user's transaction, through any ORM, so every parameter is text.
import { type QueueConnection, query, queryAsJson } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';
import { notifyChannelOf } from './notify.js';

/** The original job of one message. */
export interface NewJob {
  readonly queue: string;
  readonly id: string;
  readonly data: object;
  readonly groupId: string;
  /** As in pg-boss, the higher number goes first. */
  readonly priority: number;
  readonly orderKeyHash: string | undefined;
  /** In microseconds since 1970. */
  readonly createdOn: number;
  readonly delaySeconds: number;
  readonly deliverAt: Date | undefined;
}

/** Times in microseconds since 1970. */
export interface CreationTimes {
  readonly now: number;
  /** For each key that has a waiting job, the `created_on` of its last one. */
  readonly lastByKey: Readonly<Record<string, number>>;
}

/**
 * Reads the times that new jobs must come after. `createdInCallOrder`, in `pg-boss-patches.ts`,
 * does the same for one message, and explains it. Resolves to `undefined` if the queues are gone.
 */
export async function readCreationTimes(
  connection: QueueConnection,
  orderKeyHashes: readonly string[],
  isEmbedded: boolean,
): Promise<CreationTimes | undefined> {
  const { unordered, backlog } = connection.queues;
  const microseconds = (time: string) => `(extract(epoch FROM ${time}) * 1000000)::bigint`;
  const mayReadOtherJobs =
    isEmbedded || `current_setting('transaction_isolation') <> 'serializable'`;
  const [times] = await queryAsJson<CreationTimes>(
    connection,
    `SELECT ${microseconds('clock_timestamp()')} AS now, COALESCE((
       SELECT json_object_agg(key, ${microseconds('last.created_on')})
       FROM json_array_elements_text($3::text::json) AS key, LATERAL (
         SELECT created_on FROM pgboss.job
         WHERE name = $2 AND state < 'active' AND singleton_key BETWEEN key AND key
         ORDER BY singleton_key DESC, created_on DESC LIMIT 1
       ) AS last
       WHERE ${mayReadOtherJobs}
     ), '{}') AS "lastByKey"
     FROM pgboss.queue WHERE name IN ($1, $2) HAVING count(*) = 2`,
    [unordered, backlog, JSON.stringify(orderKeyHashes)],
  );
  return times;
}

/**
 * Inserts those of the jobs whose ids are not taken, in the order of their ids, and wakes the
 * workers if any is due. `jobs` is a JSON array of {@link NewJob}s.
 */
export async function insertNewJobs(connection: QueueConnection, jobs: string): Promise<void> {
  const insert = insertJobsSql({
    queue: 'given.queue',
    // `job_now()` is the start of the transaction, and a delay counts from the call.
    from: `json_to_recordset($1::text::json) AS given (
      queue text, id uuid, data jsonb, "groupId" text, priority int, "orderKeyHash" text,
      "createdOn" bigint, "delaySeconds" float8, "deliverAt" timestamptz
    ), LATERAL (
      SELECT CASE WHEN given."delaySeconds" > 0
        THEN pgboss.job_now() + (clock_timestamp() - now()) + given."delaySeconds" * interval '1 second'
        ELSE COALESCE(given."deliverAt", pgboss.job_now()) END AS due_on
    ) AS due`,
    columns: {
      id: 'given.id',
      data: 'given.data',
      group_id: 'given."groupId"',
      priority: 'given.priority',
      singleton_key: 'given."orderKeyHash"',
      created_on: `'epoch'::timestamptz + given."createdOn" * interval '1 microsecond'`,
      start_after: 'due_on',
      // As in pg-boss's `send`, the retention counts from the due time. `WAS_POSTPONED` needs that.
      keep_until: `due_on + queue.retention_seconds * interval '1 second'`,
    },
  });
  await query(
    connection,
    `WITH inserted AS (
       ${insert} ORDER BY given.id, given.queue ON CONFLICT DO NOTHING RETURNING name, start_after
     )
     SELECT count(pg_notify($2, name))::int
     FROM (SELECT DISTINCT name FROM inserted WHERE start_after <= pgboss.job_now()) AS due`,
    [jobs, notifyChannelOf(connection)],
  );
}

/**
 * Inserts no job, but fails as storing a message would: if the database is read-only, or if the
 * role may not write to the table. Resolves to whether the queues exist.
 */
export async function tryEmptyInsert(connection: QueueConnection): Promise<boolean> {
  const { unordered, backlog } = connection.queues;
  const queues = await query(
    connection,
    `WITH inserted AS (INSERT INTO pgboss.job (name) SELECT $1::text WHERE false)
     SELECT FROM pgboss.queue WHERE name IN ($1, $2)`,
    [unordered, backlog],
  );
  return queues.length === 2;
}
