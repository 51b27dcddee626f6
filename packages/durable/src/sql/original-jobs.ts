// A message is first stored as one job, its original job, which has the message's id. Fan-out and
// replay make further jobs, whose `source_root_id` holds that id. The original job stays in the
// table after it has finished, and that is what enforces an idempotency key: the same key gives the
// same id, and the primary key refuses a second job with it. `retention.ts` decides how long it
// stays.
import { type QueueConnection, query } from './connection.js';
import { isOwnQueue } from './jobs.js';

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
