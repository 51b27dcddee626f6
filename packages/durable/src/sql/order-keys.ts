// Statements that keep an order key in order, and moving, when a handler is absent or a worker has
// crashed.
import { type QueueConnection, query } from './connection.js';
import { JOB_GROUP_ID, type Job, oldestWaitingTime, selectByPrimaryKey } from './jobs.js';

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
      jobs.map(({ job }) => job.orderKeyHash),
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
