// A message is first stored as one job, its original job, which has the message's id. Fan-out and
// replay make further jobs, whose `source_root_id` holds that id. The original job stays in the
// table after it has finished, and that is what enforces an idempotency key: the same key gives the
// same id, and the primary key refuses a second job with it.
import { type QueueConnection, query } from './connection.js';
import { isOwnQueue, MESSAGE_ID, OWN_QUEUES } from './jobs.js';

/**
 * Deletes a message's waiting jobs, and resolves to whether it had any. pg-boss's `cancel` would
 * also cancel a job that is running, and would miss the jobs that fan-out has made.
 */
export async function cancelMessage(
  connection: QueueConnection,
  messageId: string,
): Promise<boolean> {
  const { unordered, backlog, dead, receipts } = connection.queues;
  const originals = await query(
    connection,
    `DELETE FROM pgboss.job WHERE name IN ($1, $2) AND id = $3::uuid AND state < 'active' RETURNING 1`,
    [unordered, backlog, messageId],
  );
  if (originals.length > 0) return true;

  // The first statement may have waited for a fan-out. Only a second statement sees the jobs that
  // it made.
  const isFromMessage = `source_root_id = $2::uuid AND ${isOwnQueue('name', '$1')}`;
  const handlerJobs = await query(
    connection,
    `DELETE FROM pgboss.job WHERE ${isFromMessage} AND name NOT IN ($3, $4) AND state < 'active' RETURNING 1`,
    [unordered, messageId, dead, receipts],
  );
  if (handlerJobs.length === 0) return false;

  // If no handler has had the message, we delete its original job too, to free its idempotency key.
  await query(
    connection,
    `DELETE FROM pgboss.job WHERE name IN ($1, $3) AND id = $2::uuid AND state > 'active'
       AND NOT EXISTS (SELECT FROM pgboss.job WHERE ${isFromMessage})`,
    [unordered, messageId, backlog],
  );
  return true;
}

/**
 * pg-boss deletes a job a week after it finished. This restarts that week for the original job of
 * every message that still has a waiting job, a running job or a dead letter. The message's
 * idempotency key then stays taken, and a replay can still read when the message was first stored.
 */
export async function retainOriginalJobs(connection: QueueConnection): Promise<void> {
  const { unordered, backlog } = connection.queues;
  // The new time is a day ahead, so that each row is rewritten at most once a day.
  await query(
    connection,
    `UPDATE pgboss.job SET completed_on = pgboss.job_now() + interval '1 day'
     WHERE name IN ($1, $2) AND state > 'active' AND completed_on < pgboss.job_now() AND id = ANY(ARRAY(
       SELECT ${MESSAGE_ID} FROM pgboss.job
       WHERE name = ANY(${OWN_QUEUES}) AND state <= 'active' AND source_root_id IS NOT NULL
         AND created_on < pgboss.job_now() - interval '1 hour'
     ))`,
    [unordered, backlog],
  );
}
