// Statements that choose which order keys to promote to the ready queue. `BacklogPromoter` explains
// why jobs are promoted. The backlog can be huge, so each statement reads only a bounded part of an
// index, and must run with the `FORCE_INDEX_SCANS` settings.
import { type QueueConnection, query } from './connection.js';
import { IN_QUEUE, jobsByDueTimeSql, nextDueJobsSql } from './due-jobs.js';
import { STILL_WAITING } from './jobs.js';

/** One statement may read all the due jobs of a queue if there are fewer than this. */
const MAX_DUE_JOBS_TO_READ = 50_000;
const DUE_JOBS = jobsByDueTimeSql({ condition: IN_QUEUE, limit: `${MAX_DUE_JOBS_TO_READ}` });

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

/**
 * Resolves to the order key of each of the due jobs that are first in line, or of those that fell due
 * last. A key can be repeated.
 */
export async function findKeysInLine(
  connection: QueueConnection,
  queue: string,
  end: 'first' | 'last',
  limit: number,
): Promise<string[]> {
  const jobs = { condition: IN_QUEUE, limit: '$2::int' };
  const rows = await query<{ key: string }>(
    connection,
    `SELECT singleton_key AS key
     FROM (${end === 'first' ? nextDueJobsSql(jobs) : jobsByDueTimeSql(jobs, 'DESC')}) AS job`,
    [queue, limit],
  );
  return rows.map(({ key }) => key);
}

/**
 * Resolves to the next page of distinct order keys, sorted by their hashes. It is a loose index
 * scan, which reads one row for each key however many jobs the key has.
 *
 * That scan also meets the keys that have only delayed messages. Where those are most of a page, we
 * take the page from the due jobs instead, so that the other keys are reached without waiting.
 */
export async function findKeysAfter(
  connection: QueueConnection,
  queue: string,
  after: string,
  limit: number,
): Promise<string[]> {
  const page = await query<{ key: string; isDelayed: boolean }>(
    connection,
    `WITH RECURSIVE walk (key, "isDelayed") AS (
       SELECT $2::text, false
       UNION ALL
       SELECT next.singleton_key, next.start_after > pgboss.job_now() FROM walk, LATERAL (
         SELECT singleton_key, start_after FROM pgboss.job
         WHERE name = $1 AND state < 'active' AND singleton_key > walk.key
         ORDER BY singleton_key, created_on LIMIT 1
       ) AS next
     )
     SELECT * FROM walk OFFSET 1 LIMIT $3`,
    [queue, after, limit],
  );
  const isMostlyDelayed =
    queue === connection.queues.backlog &&
    page.filter(({ isDelayed }) => isDelayed).length > limit / 2;
  if (!isMostlyDelayed || !(await hasFewDueJobs(connection, queue)))
    return page.map(({ key }) => key);

  const duePage = await query<{ key: string }>(
    connection,
    `SELECT DISTINCT singleton_key AS key FROM (${DUE_JOBS}) AS job
     WHERE singleton_key > $2 ORDER BY key LIMIT $3`,
    [queue, after, limit],
  );
  return duePage.map(({ key }) => key);
}

/** Whether a statement can afford to read all the due jobs of this queue. */
export async function hasFewDueJobs(connection: QueueConnection, queue: string): Promise<boolean> {
  const rows = await query(
    connection,
    `SELECT FROM (${DUE_JOBS}) AS job HAVING count(*) < ${MAX_DUE_JOBS_TO_READ}`,
    [queue],
  );
  return rows.length > 0;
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
 * Moves jobs from a parking queue back to the ready queue. They keep their age, so they run first. A
 * job that waits for a retry keeps its time, and blocks its key again until then. The jobs that were
 * parked behind it had been given that time too, and no longer need it.
 */
export async function promoteParkedJobs(
  connection: QueueConnection,
  parkingQueue: string,
  ids: readonly string[],
): Promise<void> {
  await query(
    connection,
    `UPDATE pgboss.job SET name = $3,
       start_after = CASE WHEN state = 'retry' THEN start_after ELSE LEAST(start_after, pgboss.job_now()) END
     WHERE ${STILL_WAITING}`,
    [parkingQueue, ids, connection.queues.ready],
  );
}
