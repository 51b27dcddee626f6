// Statements that keep an order key in order, and moving, when a handler is absent or a worker has
// crashed.
import { type QueueConnection, query } from './connection.js';
import { IN_QUEUE } from './due-jobs.js';
import { JOB_GROUP_ID, type Job, oldestWaitingTime, selectByPrimaryKey } from './jobs.js';

/** A ready job that would overtake an older job of its key that is parked. */
export interface JobBehindParked {
  readonly id: string;
  /** How long the first parked job still waits for its retry, or `null` if it does not. */
  readonly delaySeconds: number | null;
}

/**
 * Finds those of these ready jobs that have an older job of their key in the given parking queue.
 */
export function findJobsBehindParked(
  connection: QueueConnection,
  jobs: readonly { job: Job; parkingQueue: string }[],
): Promise<JobBehindParked[]> {
  return query(
    connection,
    `SELECT given.id, CASE WHEN parked.start_after > pgboss.job_now()
         THEN extract(epoch FROM parked.start_after - pgboss.job_now())::float8 END AS "delaySeconds"
     FROM unnest($2::uuid[], $3::text[], $4::text[]) AS given (id, key, parking_queue), LATERAL (
       SELECT created_on, start_after FROM pgboss.job
       WHERE name = given.parking_queue AND state < 'active' AND singleton_key BETWEEN given.key AND given.key
       ORDER BY singleton_key, created_on LIMIT 1
     ) AS parked
     WHERE parked.created_on < ${selectByPrimaryKey('created_on', '(SELECT $1::text)', 'given.id')}`,
    [
      connection.queues.ready,
      jobs.map(({ job }) => job.id),
      jobs.map(({ job }) => job.orderKeyHash),
      jobs.map(({ parkingQueue }) => parkingQueue),
    ],
  );
}

/** A condition for the jobs in the ready queue, `$1`, whose retry is not due yet. */
const WAITS_FOR_RETRY = `${IN_QUEUE} AND state = 'retry' AND NOT blocked AND start_after > pgboss.job_now()`;

/** Resolves to those of these groups that have a ready job whose retry is not due yet. */
export async function findGroupsWaitingForRetry(
  connection: QueueConnection,
  groupIds: readonly string[],
): Promise<string[]> {
  if (groupIds.length === 0) return [];
  const rows = await query<{ groupId: string }>(
    connection,
    `SELECT DISTINCT ${JOB_GROUP_ID} AS "groupId" FROM pgboss.job AS j
     WHERE ${WAITS_FOR_RETRY} AND ${JOB_GROUP_ID} = ANY($2::text[])`,
    [connection.queues.ready, groupIds],
  );
  return rows.map(({ groupId }) => groupId);
}

/**
 * Moves a group's ready jobs whose retry is not due yet to a parking queue. They keep their time
 * and their count of attempts.
 *
 * A job in the state `retry` goes before the rest of its key, so it keeps that state only if no
 * older job of its key is parked. There can be one if a worker crashed just after fetching the job.
 */
export async function parkRetries(
  connection: QueueConnection,
  groupId: string,
  parkingQueue: string,
): Promise<void> {
  await query(
    connection,
    `UPDATE pgboss.job AS moved SET name = $3, state = CASE
       WHEN ${oldestWaitingTime('(SELECT $3::text)', 'moved.singleton_key')} < created_on THEN 'created' ELSE state
     END
     WHERE name = $1 AND id = ANY(ARRAY(
       SELECT id FROM pgboss.job AS j WHERE ${WAITS_FOR_RETRY} AND ${JOB_GROUP_ID} = $2 FOR UPDATE SKIP LOCKED
     ))`,
    [connection.queues.ready, groupId, parkingQueue],
  );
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
     WHERE name = ANY(ARRAY(SELECT unnest($1::text[]))) AND state = 'failed' RETURNING 1`,
    [[connection.queues.backlog, connection.queues.ready]],
  );
  return rows.length;
}
