// Statements that choose which ordered jobs to promote to the ready queue. `BacklogPromoter`
// explains why jobs are promoted. The backlog can be huge, so each statement reads only a bounded
// part of an index, and must run with the `FORCE_INDEX_SCANS` settings.
import { type QueueConnection, query } from './connection.js';
import { oldestWaitingTime, STILL_WAITING } from './jobs.js';

/** A waiting job that could be promoted. */
export interface Candidate {
  readonly id: string;
  readonly orderKeyHash: string;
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
 * Resolves to the first due jobs of each of these keys that can be promoted, grouped by key and in
 * order. Those keys share `totalJobs` equally, but each gets at least one job and at most
 * `maxJobsPerKey`.
 *
 * A key can be promoted if it has no unfinished job in the ready queue. A worker of the first
 * release had no promotion, and fetches straight from the backlog. It may run beside us during an
 * upgrade (see docs/durable-deploys.md), so a key whose job is running there, or waits for a retry
 * there, cannot be promoted either.
 */
export function findCandidates(
  connection: QueueConnection,
  queue: string,
  orderKeyHashes: readonly string[],
  { totalJobs, maxJobsPerKey }: { totalJobs: number; maxJobsPerKey: number },
): Promise<Candidate[]> {
  const { ready, backlog } = connection.queues;
  // `$1` is the queue to promote from, `$2` is the ready queue, and `$3` is the backlog.
  //
  // `xmax` is zero for a row that no transaction has touched, which spares most rows the attempt to
  // lock.
  const isLockedByAnother = `xmax <> 0 AND NOT EXISTS (
    SELECT FROM pgboss.job AS same WHERE same.ctid = job.ctid AND same.name || '' = $1
    FOR UPDATE SKIP LOCKED
  )`;
  return query(
    connection,
    `WITH promotable AS MATERIALIZED (
       SELECT key FROM unnest($4::text[]) AS key WHERE ${oldestWaitingTime('$2', 'key')} IS NULL
       EXCEPT SELECT singleton_key FROM pgboss.job WHERE name IN ($2, $3) AND state = 'active'
       EXCEPT SELECT singleton_key FROM pgboss.job
         WHERE name = $3 AND state = 'retry' AND start_after > pgboss.job_now()
     )
     SELECT candidate.* FROM promotable, LATERAL (
       SELECT id, singleton_key AS "orderKeyHash", data || '{"payload": "", "headers": ""}' AS data,
         ${isLockedByAnother} AS "isBeingCancelled"
       FROM pgboss.job AS job
       WHERE name = $1 AND state < 'active' AND singleton_key BETWEEN promotable.key AND promotable.key
         AND start_after <= pgboss.job_now()
       ORDER BY singleton_key, created_on
       LIMIT (SELECT LEAST(GREATEST($5::int / NULLIF(count(*), 0), 1), $6::int) FROM promotable)
     ) AS candidate`,
    [queue, ready, backlog, orderKeyHashes, totalJobs, maxJobsPerKey],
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
