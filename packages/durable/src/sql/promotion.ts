// Statements that choose which order keys to promote to the ready queue. `BacklogPromoter` explains
// why jobs are promoted. The backlog can be huge, so each statement reads only a bounded part of an
// index, and must run with the `FORCE_INDEX_SCANS` settings.
import { type QueueConnection, query } from './connection.js';
import { IN_QUEUE, jobsByDueTimeSql, nextDueJobsSql } from './due-jobs.js';
import { oldestWaitingTime, STILL_WAITING } from './jobs.js';

/** One page of a scan through the keys passes over at most this many that are held up. */
const MAX_KEYS_TO_PASS = 1000;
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

export interface JobInLine {
  readonly key: string;
  readonly groupId: string | null;
}

/** Resolves to the due jobs that are first in line, or to those that fell due last. */
export function findJobsInLine(
  connection: QueueConnection,
  queue: string,
  end: 'first' | 'last',
  limit: number,
): Promise<JobInLine[]> {
  const search = { condition: IN_QUEUE, limit: '$2::int' };
  return query(
    connection,
    `SELECT singleton_key AS key, group_id AS "groupId"
     FROM (${end === 'first' ? nextDueJobsSql(search) : jobsByDueTimeSql(search, 'DESC')}) AS job`,
    [queue, limit],
  );
}

/** Where a scan through the keys of a queue goes on, and what it looks for. */
export interface KeyScan {
  /** The scan is in the order of the keys' hashes, and begins after this one. */
  readonly after: string;
  readonly limit: number;
  /** A key is passed over if its first job is due and in one of these groups. */
  readonly heldGroupIds: readonly string[];
}

export interface KeyPage {
  readonly keys: string[];
  /** The `after` for the next page, or `undefined` if the scan has reached the end. */
  readonly next: string | undefined;
}

/** A loose index scan, which reads one row for each key however many jobs the key has. */
const FIRST_JOBS_BY_KEY = `WITH RECURSIVE walk (key, group_id, "isDelayed") AS (
  SELECT $2::text, NULL::text, false
  UNION ALL
  SELECT next.* FROM walk, LATERAL (
    SELECT singleton_key, group_id, start_after > pgboss.job_now() FROM pgboss.job
    WHERE name = $1 AND state < 'active' AND singleton_key > walk.key
    ORDER BY singleton_key, created_on LIMIT 1
  ) AS next
) SELECT * FROM walk OFFSET 1`;

const FIRST_DUE_JOBS_BY_KEY = `SELECT DISTINCT ON (singleton_key) singleton_key AS key, group_id, false AS "isDelayed"
  FROM (${DUE_JOBS}) AS job WHERE singleton_key > $2 ORDER BY singleton_key, created_on`;

/**
 * Resolves to the next page of order keys that are worth trying to promote.
 *
 * The index on keys also has the keys with only delayed messages. Where those are most of a page,
 * we take the page from the due jobs instead, so that the other keys are reached without waiting.
 */
export async function scanKeys(
  connection: QueueConnection,
  queue: string,
  { after, limit, heldGroupIds }: KeyScan,
): Promise<KeyPage> {
  // The last key that we may read is returned in any case, as the place to go on from.
  const readPage = (firstJobs: string) =>
    query<{ key: string; isDelayed: boolean; isLast: boolean }>(
      connection,
      `SELECT key, "isDelayed", "isLast" FROM (
         SELECT *, row_number() OVER (ROWS UNBOUNDED PRECEDING) = $3::int + ${MAX_KEYS_TO_PASS} AS "isLast"
         FROM (${firstJobs}) AS first_job LIMIT $3::int + ${MAX_KEYS_TO_PASS}
       ) AS scanned
       WHERE "isLast" OR ("isDelayed" OR group_id IS NULL OR group_id <> ALL($4::text[]))
         AND ${oldestWaitingTime('$5', 'scanned.key')} IS NULL
       LIMIT $3::int`,
      [queue, after, limit, heldGroupIds, connection.queues.ready],
    );

  let rows = await readPage(FIRST_JOBS_BY_KEY);
  const isMostlyDelayed =
    queue === connection.queues.backlog &&
    rows.filter(({ isDelayed }) => isDelayed).length > limit / 2;
  if (isMostlyDelayed && (await hasFewDueJobs(connection, queue)))
    rows = await readPage(FIRST_DUE_JOBS_BY_KEY);

  const last = rows.at(-1);
  const next = rows.length === limit || last?.isLast ? last?.key : undefined;
  return { keys: rows.map(({ key }) => key), next };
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
 * Moves jobs from a parking queue back to the ready queue. They keep their age, so they run first.
 * A job that waits for a retry keeps its time, and blocks its key again until then. The jobs that
 * were parked behind it had been given that time too, and no longer need it.
 */
export async function promoteParkedJobs(
  connection: QueueConnection,
  parkingQueue: string,
  jobs: readonly { id: string }[],
): Promise<void> {
  await query(
    connection,
    `UPDATE pgboss.job SET name = $3,
       start_after = CASE WHEN state = 'retry' THEN start_after ELSE LEAST(start_after, pgboss.job_now()) END
     WHERE ${STILL_WAITING}`,
    [parkingQueue, jobs.map(({ id }) => id), connection.queues.ready],
  );
}
