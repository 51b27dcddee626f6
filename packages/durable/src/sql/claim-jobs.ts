// The statement with which a worker claims jobs. It changes a job as pg-boss's `fetch` does, so
// pg-boss still completes, retries and expires it. We cannot use `fetch` itself, whose cost grows
// with the queue in three ways: it passes over every delayed job, it reads all of an ordered queue,
// and with stale statistics it joins the jobs that it has chosen to every job of their queue.
import { catalogRevisionSql } from './catalog.js';
import { type QueueConnection, query } from './connection.js';
import { IN_QUEUE, jobsByPrioritySql, nextDueJobsSql } from './due-jobs.js';
import type { Job } from './jobs.js';

const UNIQUE_VIOLATION = '23505';

/** A job that has just been claimed. */
export interface FetchedJob extends Job {
  /** The catalog's revision at the moment of the fetch. */
  readonly catalogRevision: string;
}

/** `$2` is how many jobs to claim, and `$3` has the groups to skip. */
const CLAIMABLE = {
  condition: `${IN_QUEUE} AND (j.group_id IS NULL OR j.group_id <> ALL($3::text[]))`,
  limit: '$2::int',
  lock: 'FOR UPDATE SKIP LOCKED',
};

/**
 * A key's turn belongs to its job that is running, waits for a retry or has failed, and otherwise
 * to its oldest job. The keys of the first kind are read once for the whole statement. If they were
 * looked up for each job, the planner might choose to read all of them each time.
 */
const HAS_ITS_TURN = `CASE WHEN j.state = 'retry' THEN true
  WHEN j.singleton_key IN (
    SELECT singleton_key FROM pgboss.job
    WHERE name = (SELECT $1::text) AND state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'
  ) THEN false
  ELSE (
    SELECT id = j.id FROM pgboss.job
    WHERE name = j.name AND state < 'active' AND singleton_key BETWEEN j.singleton_key AND j.singleton_key
    ORDER BY singleton_key, created_on LIMIT 1
  ) END`;

/** The queries that can choose the jobs. Each takes the most urgent first. */
const SEARCHES = {
  byAge: jobsByPrioritySql(CLAIMABLE),
  byDueTime: nextDueJobsSql(CLAIMABLE),
  // Delayed messages stay in the backlog, so the ready queue can always be searched by age.
  ordered: jobsByPrioritySql({
    ...CLAIMABLE,
    condition: `${CLAIMABLE.condition} AND ${HAS_ITS_TURN}`,
  }),
};

export type ClaimSearch = keyof typeof SEARCHES;

/** A job that was released has no `started_on`, so claiming it again counts no attempt. */
const NEW_RETRY_COUNT = 'retry_count + (started_on IS NOT NULL)::int';

/**
 * When a worker crashes, pg-boss charges an attempt to every job that it was running. A job on its
 * last attempt would become a dead letter just for running beside the one that caused the crash. So
 * claiming a last attempt raises the job's stored `retry_limit` by one. `PoisonMessageIsolator`
 * takes this spare attempt away again from a job that runs alone. The job's `retryLimit` leaves the
 * spare attempt out, because a handler that throws on its last attempt gets no other.
 *
 * With a retry limit of 2, a job that is caught in one crash on its last attempt goes through this:
 *
 * | moment                   | retry_count | retry_limit in the row | `job.retryLimit` |
 * | ------------------------ | ----------- | ---------------------- | ---------------- |
 * | fetched, last attempt    | 2           | 3                      | 2                |
 * | crash: pg-boss retries   | 2           | 3                      |                  |
 * | fetched again            | 3           | 4                      | 3                |
 * | runs alone, as a suspect | 3           | 3                      | 3                |
 */
const LIMIT_WITH_SPARE_ATTEMPT = `GREATEST(retry_limit, ${NEW_RETRY_COUNT} + 1)`;

/**
 * Claims at most `limit` due jobs of the unordered or the ready queue, and none of the groups in
 * `skippedGroupIds`. It claims none while the queue is paused, as from pg-boss's dashboard.
 */
export async function claimJobs(
  connection: QueueConnection,
  queue: string,
  limit: number,
  skippedGroupIds: readonly string[],
  search: ClaimSearch,
): Promise<FetchedJob[]> {
  const { unordered } = connection.queues;
  // `output` describes the previous attempt's failure. pg-boss puts it under `value` when it
  // expires a job itself, and our own `toJobOutput` never does. That is how we know that a worker
  // was lost.
  const statement = `WITH next AS MATERIALIZED (${SEARCHES[search]})
    UPDATE pgboss.job AS job SET state = 'active', started_on = pgboss.job_now(), heartbeat_on = pgboss.job_now(),
      retry_count = ${NEW_RETRY_COUNT}, retry_limit = ${LIMIT_WITH_SPARE_ATTEMPT}
    WHERE name || '' = $1 AND ctid = ANY(ARRAY(SELECT ctid FROM next))
      AND (SELECT paused_on FROM pgboss.queue WHERE name = $1) IS NULL
    RETURNING id, name, data, singleton_key AS "orderKeyHash", retry_count AS "retryCount",
      CASE WHEN retry_limit > retry_count + 1 THEN retry_limit
        ELSE (SELECT retry_limit FROM next WHERE next.id = job.id) END AS "retryLimit",
      expire_seconds AS "expireInSeconds", heartbeat_seconds AS "heartbeatSeconds",
      output->'value' IS NOT NULL AS "wasPreviousWorkerLost",
      ${catalogRevisionSql('$4')} AS "catalogRevision"`;
  try {
    return await query(connection, statement, [queue, limit, skippedGroupIds, unordered]);
  } catch (error) {
    // Another worker has just claimed a different job of one of the keys. A unique index of
    // pg-boss's lets only one of them run.
    if (Object(error).code === UNIQUE_VIOLATION) return [];
    throw error;
  }
}
