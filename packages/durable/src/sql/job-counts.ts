// pg-boss has counts of its own, but they are up to a minute old, and are by queue, not by message.
import { type QueueConnection, query } from './connection.js';
import { HAS_FAILED, JOB_GROUP_ID, JOB_STATUS, OWN_QUEUES, WAS_POSTPONED } from './jobs.js';

export interface JobCountRow {
  readonly groupId: string;
  readonly status: 'waiting' | 'delayed' | 'active' | 'dead';
  readonly count: number;
  /** How many of these jobs have had an attempt that failed. */
  readonly failedCount?: number;
  /** How many of these jobs a worker has left to one with a newer version of their saga. */
  readonly postponedCount?: number;
  /** How long ago the oldest of these jobs became due. */
  readonly oldestSeconds: number;
}

/** Counts the unfinished jobs and the dead letters, by group and status. */
export function countJobs(connection: QueueConnection): Promise<JobCountRow[]> {
  const { unordered, ready, dead, receipts, schedules, early } = connection.queues;
  // A job that is parked behind a retry is released with a delay too, but in the state `created`.
  const isPostponed = `${WAS_POSTPONED} AND (name = $1 OR name = $4 AND state = 'retry')
    AND (started_on IS NULL OR state = 'active' AND NOT ${HAS_FAILED})`;
  // Listing the states lets a partial index leave out the finished jobs, which are most of the
  // table.
  return query(
    connection,
    `SELECT ${JOB_GROUP_ID} AS "groupId",
       CASE WHEN name = $2 THEN 'dead' ELSE ${JOB_STATUS} END AS status,
       count(*)::int, count(*) FILTER (WHERE ${HAS_FAILED})::int AS "failedCount",
       count(*) FILTER (WHERE ${isPostponed})::int AS "postponedCount",
       extract(epoch FROM statement_timestamp() - min(GREATEST(created_on, start_after)))::float8 AS "oldestSeconds"
     FROM pgboss.job
     WHERE name = ANY(${OWN_QUEUES}) AND name <> ALL($3::text[]) AND state IN ('created', 'retry', 'active')
     GROUP BY 1, 2 ORDER BY 1`,
    [unordered, dead, [receipts, schedules, early], ready],
  );
}

/**
 * Counts the waiting jobs of each of these groups, due or not. A group that has none is left out.
 */
export function countWaitingJobs(
  connection: QueueConnection,
  groupIds: readonly string[],
): Promise<{ groupId: string; count: number }[]> {
  return query(
    connection,
    `SELECT ${JOB_GROUP_ID} AS "groupId", count(*)::int FROM pgboss.job
     WHERE name = ANY(${OWN_QUEUES}) AND name <> $2 AND state < 'active' AND ${JOB_GROUP_ID} = ANY($3::text[])
     GROUP BY 1`,
    [connection.queues.unordered, connection.queues.dead, groupIds],
  );
}
