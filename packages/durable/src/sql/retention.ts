// Statements that decide how long a finished job, and the message in it, stay in the database.
// pg-boss deletes a job `deletion_seconds` after its `completed_on`, or never if that is zero.
//
// Both statements must find a few finished jobs among a week of them, and the only index that can
// help is the one on `completed_on`. So that column also says what we have done with a job:
//
// | job      | completed_on              | deletion_seconds    |
// | -------- | ------------------------- | ------------------- |
// | finished | when it finished          | the queue's: a week |
// | retained | 100 years ahead           | zero                |
// | erased   | a year before it finished | a year and a week   |
//
// They must run with the `FORCE_INDEX_SCANS` settings. They skip locked rows, and so never wait for
// a user's transaction or for each other.
import { type QueueConnection, query } from './connection.js';
import { MESSAGE_ID, OWN_QUEUES, selectByPrimaryKey } from './jobs.js';

const YEAR_SECONDS = 365 * 24 * 3600;
const RETAINED_OFFSET = `interval '100 years'`;
const QUEUE_DELETION_SECONDS =
  '(SELECT deletion_seconds FROM pgboss.queue WHERE queue.name = job.name)';

/**
 * A query for the ids of the messages that have an unfinished job besides their original one. A job
 * that was stored for later, in the unordered queue `$1` or the backlog `$2`, is always an original
 * job, so we do not read those. Each part's `ORDER BY` leaves the planner only the index on states.
 * The first release made handlers' jobs with neither a `source_root_id` nor a group.
 */
const UNFINISHED_MESSAGES = [
  `name IN ($1, $2) AND state = 'created' AND NOT blocked
    AND start_after <= pgboss.job_now() + interval '1 hour'`,
  `name = $1 AND state = 'created' AND blocked`,
  `name = ANY(array_remove(array_remove(${OWN_QUEUES}, $1), $2)) AND state = 'created'`,
  `name = ANY(${OWN_QUEUES}) AND state = 'retry'`,
  `name = ANY(${OWN_QUEUES}) AND state = 'active'`,
]
  .map(
    (condition) => `(SELECT ${MESSAGE_ID} AS id FROM pgboss.job
      WHERE ${condition} AND (source_root_id IS NOT NULL OR group_id IS NULL)
      ORDER BY name, state, blocked, start_after)`,
  )
  .join(' UNION ');

/**
 * Keeps pg-boss from deleting the original job of each message that still has a waiting job, a
 * running job or a dead letter. The message's idempotency key then stays taken, and a replay can
 * still read when the message was first stored. Once no such job is left, the original job gets the
 * usual week from the end of the last one.
 *
 * It changes at most `limit` jobs in each way, and resolves to whether there may be more.
 */
export async function updateRetainedJobs(
  connection: QueueConnection,
  limit: number,
): Promise<boolean> {
  const { unordered, backlog } = connection.queues;
  const lastDeletion = `(
    SELECT max(later.completed_on + later.deletion_seconds * interval '1 second')
    FROM pgboss.job AS later WHERE later.source_root_id = job.id
  )`;
  const [row] = await query<{ count: number }>(
    connection,
    `WITH needed AS MATERIALIZED (
       SELECT name, id FROM (${UNFINISHED_MESSAGES}) AS message, unnest(ARRAY[$1, $2]) AS name
     ), retained AS MATERIALIZED (
       SELECT name, id FROM pgboss.job
       WHERE name IN ($1, $2) AND completed_on > pgboss.job_now() + ${RETAINED_OFFSET} / 2
       ORDER BY name, completed_on
     ), added AS (
       UPDATE pgboss.job SET deletion_seconds = 0, completed_on = pgboss.job_now() + ${RETAINED_OFFSET}
       WHERE ${finishedOriginalsAmong('TABLE needed EXCEPT TABLE retained', '$3')}
       RETURNING 1
     ), removed AS (
       UPDATE pgboss.job SET deletion_seconds = ${QUEUE_DELETION_SECONDS}, completed_on = GREATEST(
         completed_on - ${RETAINED_OFFSET}, ${lastDeletion} - ${QUEUE_DELETION_SECONDS} * interval '1 second'
       )
       WHERE ${finishedOriginalsAmong('TABLE retained EXCEPT TABLE needed', '$3')}
       RETURNING 1
     )
     SELECT GREATEST((SELECT count(*) FROM added), (SELECT count(*) FROM removed))::int AS count`,
    [unordered, backlog, limit],
  );
  return row?.count === limit;
}

/**
 * Erases the message and the error from at most `limit` jobs that finished over `seconds` ago, and
 * resolves to whether there may be more. The rows stay, because an original job holds its message's
 * idempotency key. No undelivered message is lost, since each job and dead letter has a copy.
 *
 * A retained original job does not seem to have finished yet, so it is erased with any other job of
 * its message.
 */
export async function eraseFinishedJobs(
  connection: QueueConnection,
  seconds: number,
  limit: number,
): Promise<boolean> {
  const { unordered, backlog } = connection.queues;
  const year = `interval '${YEAR_SECONDS} seconds'`;
  const originals = 'SELECT name, message_id FROM due, unnest(ARRAY[$1, $2]) AS name';
  const erased = await query(
    connection,
    `WITH due AS MATERIALIZED (
       SELECT ctid AS row_id, ${MESSAGE_ID} AS message_id FROM pgboss.job
       WHERE name = ANY(${OWN_QUEUES}) AND state > 'active'
         AND completed_on BETWEEN pgboss.job_now() - ${year} + interval '1 day'
           AND pgboss.job_now() - $4::int * interval '1 second'
       ORDER BY name, completed_on LIMIT $3 FOR UPDATE SKIP LOCKED
     ), originals AS (
       UPDATE pgboss.job SET data = NULL, output = NULL
       WHERE ${finishedOriginalsAmong(originals, 'ALL')}
         AND completed_on > pgboss.job_now() AND data IS NOT NULL
     )
     UPDATE pgboss.job SET data = NULL, output = NULL, completed_on = completed_on - ${year},
       deletion_seconds = ${QUEUE_DELETION_SECONDS} + ${YEAR_SECONDS}
     WHERE ctid = ANY(ARRAY(SELECT row_id FROM due)) AND name || '' = ANY(${OWN_QUEUES})
     RETURNING 1`,
    [unordered, backlog, limit, seconds],
  );
  return erased.length === limit;
}

/**
 * A condition that locks and matches the finished jobs among `keys`, a query for names and ids in
 * the queues `$1` and `$2`. As in `STILL_WAITING`, the `|| ''` and the cast leave the planner only
 * the primary key.
 */
function finishedOriginalsAmong(keys: string, limit: string): string {
  const isOriginal = `name || '' IN ($1, $2)`;
  return `${isOriginal} AND ctid = ANY(ARRAY(
    SELECT ctid FROM pgboss.job
    WHERE ${isOriginal} AND state::text IN ('completed', 'cancelled', 'failed') AND ctid = ANY(ARRAY(
      SELECT ${selectByPrimaryKey('ctid', 'given.name', 'given.id')} FROM (${keys}) AS given (name, id)
    ))
    LIMIT ${limit} FOR UPDATE SKIP LOCKED
  ))`;
}
