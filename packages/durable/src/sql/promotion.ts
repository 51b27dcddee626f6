// Statements that choose which ordered jobs to promote to the ready queue. `BacklogPromoter`
// explains why jobs are promoted. The backlog can be huge, so each statement reads only a bounded
// part of an index, and must run with the `FORCE_INDEX_SCANS` settings.
import { type QueueConnection, query } from './connection.js';
import { JOB_GROUP_ID, type Job, STILL_WAITING, selectByPrimaryKey } from './jobs.js';

/** A waiting job that could be promoted. */
export interface Candidate {
  readonly id: string;
  readonly orderKey: string;
  /** The job's envelope, with an empty payload and empty headers to keep the result small. */
  readonly data: unknown;
  /**
   * Whether an open transaction has cancelled the job, so that we cannot know yet if it will stay.
   */
  readonly isBeingCancelled: boolean;
}

/** Statements to begin a promotion's transaction with. */
export function promotionSetup({ queues }: QueueConnection): string[] {
  return [
    // Only one worker promotes at a time. A queue's name has no characters that need escaping.
    `SELECT pg_advisory_xact_lock(hashtext('mediant'), hashtext('${queues.ready}'))`,
    // A user may cancel a job just as we promote it, and keep that transaction open. We do not wait
    // for it.
    'SET LOCAL lock_timeout = 100',
  ];
}

/** Resolves to the order key of each of the oldest, or newest, due jobs. A key can be repeated. */
export async function findKeysByAge(
  connection: QueueConnection,
  queue: string,
  age: 'oldest' | 'newest',
  limit: number,
): Promise<string[]> {
  const order = age === 'oldest' ? 'priority DESC, created_on' : 'priority, created_on DESC';
  const rows = await query<{ key: string }>(
    connection,
    `SELECT singleton_key AS key FROM pgboss.job
     WHERE name = $1 AND state < 'active' AND NOT blocked AND start_after <= pgboss.job_now()
     ORDER BY ${order} LIMIT $2`,
    [queue, limit],
  );
  return rows.map(({ key }) => key);
}

/**
 * Resolves to the next page of distinct order keys, sorted by their hashes. It is a loose index
 * scan, which reads one row for each key however many jobs the key has.
 */
export async function findKeysAfter(
  connection: QueueConnection,
  queue: string,
  after: string,
  limit: number,
): Promise<string[]> {
  const rows = await query<{ key: string }>(
    connection,
    `WITH RECURSIVE walk (key) AS (
       SELECT $2::text
       UNION ALL
       SELECT next.singleton_key FROM walk, LATERAL (
         SELECT singleton_key FROM pgboss.job
         WHERE name = $1 AND state < 'active' AND singleton_key > walk.key
         ORDER BY singleton_key, created_on LIMIT 1
       ) AS next
     )
     SELECT key FROM walk OFFSET 1 LIMIT $3`,
    [queue, after, limit],
  );
  return rows.map(({ key }) => key);
}

/**
 * Resolves to the first due jobs of each of these keys that is free, grouped by key and in order.
 * The free keys share `totalJobs` equally, but each gets at least one job and at most
 * `maxJobsPerKey`.
 *
 * A key is free if it has no job in the ready queue. A worker of the first release had no
 * promotion, and fetches straight from the backlog. It may run beside us during an upgrade (see
 * docs/durable-deploys.md), so a key whose job is running there, or waits for a retry there, is not
 * free either.
 */
export function findCandidates(
  connection: QueueConnection,
  queue: string,
  orderKeys: readonly string[],
  { totalJobs, maxJobsPerKey }: { totalJobs: number; maxJobsPerKey: number },
): Promise<Candidate[]> {
  const { ready, backlog } = connection.queues;
  // `xmax` is zero for a row that no transaction has touched, which spares most rows the attempt to
  // lock.
  const isLockedByAnother = `xmax <> 0 AND NOT EXISTS (
    SELECT FROM pgboss.job AS same WHERE same.ctid = job.ctid AND same.name || '' = $1
    FOR UPDATE SKIP LOCKED
  )`;
  return query(
    connection,
    `WITH free AS MATERIALIZED (
       SELECT key FROM unnest($4::text[]) AS key WHERE ${oldestWaitingTime('$2', 'key')} IS NULL
       EXCEPT SELECT singleton_key FROM pgboss.job WHERE name IN ($2, $3) AND state = 'active'
       EXCEPT SELECT singleton_key FROM pgboss.job
         WHERE name = $3 AND state = 'retry' AND start_after > pgboss.job_now()
     )
     SELECT candidate.* FROM free, LATERAL (
       SELECT id, singleton_key AS "orderKey", data || '{"payload": "", "headers": ""}' AS data,
         ${isLockedByAnother} AS "isBeingCancelled"
       FROM pgboss.job AS job
       WHERE name = $1 AND state < 'active' AND singleton_key BETWEEN free.key AND free.key
         AND start_after <= pgboss.job_now()
       ORDER BY singleton_key, created_on
       LIMIT (SELECT LEAST(GREATEST($5::int / NULLIF(count(*), 0), 1), $6::int) FROM free)
     ) AS candidate`,
    [queue, ready, backlog, orderKeys, totalJobs, maxJobsPerKey],
  );
}

/** Counts the keys in the ready queue whose next job is due and belongs to one of these groups. */
export async function countKeysWaitingFor(
  connection: QueueConnection,
  groupIds: readonly string[],
): Promise<number> {
  const [row] = await query<{ count: number }>(
    connection,
    `SELECT count(*)::int FROM (
       SELECT DISTINCT ON (singleton_key) state, start_after, group_id FROM pgboss.job
       WHERE name = $1 AND state IN ('created', 'retry', 'active')
       ORDER BY singleton_key, state DESC, created_on
     ) AS head
     WHERE state < 'active' AND start_after <= pgboss.job_now() AND group_id = ANY($2::text[])`,
    [connection.queues.ready, groupIds],
  );
  return row?.count ?? 0;
}

/** Resolves to those of these queues in which at least one ordered job is waiting. */
export async function findNonEmptyQueues(
  connection: QueueConnection,
  queues: readonly string[],
): Promise<string[]> {
  const rows = await query<{ queue: string }>(
    connection,
    `SELECT queue FROM unnest($1::text[]) AS queue, LATERAL (
       SELECT FROM pgboss.job WHERE name = queue AND state < 'active' AND singleton_key IS NOT NULL
       ORDER BY singleton_key, created_on LIMIT 1
     ) AS any_job`,
    [queues],
  );
  return rows.map(({ queue }) => queue);
}

/**
 * Moves jobs from a parking queue back to the ready queue. They keep their age, so they run first.
 */
export async function promoteParkedJobs(
  connection: QueueConnection,
  parkingQueue: string,
  jobs: readonly Candidate[],
): Promise<void> {
  await query(connection, `UPDATE pgboss.job SET name = $3 WHERE ${STILL_WAITING}`, [
    parkingQueue,
    jobs.map(({ id }) => id),
    connection.queues.ready,
  ]);
}

/**
 * Resolves to the ids of those ready jobs that would overtake an older job of their key that is
 * parked.
 */
export async function findJobsBehindParked(
  connection: QueueConnection,
  jobs: readonly { job: Job; parkingQueue: string }[],
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `SELECT given.id FROM unnest($2::uuid[], $3::text[], $4::text[]) AS given (id, key, parking_queue)
     WHERE ${oldestWaitingTime('given.parking_queue', 'given.key')} < ${selectByPrimaryKey('created_on', '$1', 'given.id')}`,
    [
      connection.queues.ready,
      jobs.map(({ job }) => job.id),
      jobs.map(({ job }) => job.orderKey),
      jobs.map(({ parkingQueue }) => parkingQueue),
    ],
  );
  return rows.map(({ id }) => id);
}

/** Makes the ready jobs of these groups that wait for a retry due now. Resolves to how many. */
export async function makeRetriesDue(
  connection: QueueConnection,
  groupIds: readonly string[],
): Promise<number> {
  if (groupIds.length === 0) return 0;
  const rows = await query(
    connection,
    `UPDATE pgboss.job SET start_after = pgboss.job_now() WHERE name = $1 AND id = ANY(ARRAY(
       SELECT id FROM pgboss.job
       WHERE name = $1 AND state = 'retry' AND start_after > pgboss.job_now() AND ${JOB_GROUP_ID} = ANY($2::text[])
       FOR UPDATE SKIP LOCKED
     ))
     RETURNING 1`,
    [connection.queues.ready, groupIds],
  );
  return rows.length;
}

/**
 * Frees the order keys of jobs that pg-boss itself has failed, as it does after a crash, and
 * resolves to how many. A job in the state `failed` blocks its key for good. Its dead letter is a
 * separate copy, so changing the state loses nothing.
 */
export async function freeKeysOfFailedJobs(connection: QueueConnection): Promise<number> {
  const rows = await query(
    connection,
    `UPDATE pgboss.job SET state = 'cancelled'
     WHERE name IN ($1, $2) AND state = 'failed' AND policy = 'key_strict_fifo' RETURNING 1`,
    [connection.queues.backlog, connection.queues.ready],
  );
  return rows.length;
}

/**
 * A subquery for when a key's oldest waiting job was created. The range makes it use the index on
 * keys.
 */
function oldestWaitingTime(queue: string, key: string): string {
  return `(SELECT created_on FROM pgboss.job
    WHERE name = ${queue} AND state < 'active' AND singleton_key BETWEEN ${key} AND ${key}
    ORDER BY singleton_key, created_on LIMIT 1)`;
}
