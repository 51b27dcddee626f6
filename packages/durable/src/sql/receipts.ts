// A receipt proves that a delivery's transaction committed. It is a job in the receipts queue, with
// the same id as the delivered job. `JobLease.completeWithCommit` says when one is needed.
import { type QueueConnection, query } from './connection.js';

/**
 * Completes every job that has a receipt, or only those among `ids`, and deletes the receipts.
 * Resolves to the ids of those jobs.
 *
 * If the worker crashed just after its commit, pg-boss has since made the job wait for a retry, or
 * made a dead letter of it. This statement undoes either, which pg-boss's `complete` would not.
 */
export async function completeJobsWithReceipts(
  connection: QueueConnection,
  ids?: readonly string[],
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `WITH receipt AS MATERIALIZED (
       SELECT id, data->>'queue' AS queue FROM pgboss.job
       WHERE name = $1 AND state = 'created' AND ($3::uuid[] IS NULL OR id = ANY($3::uuid[]))
       ORDER BY id FOR UPDATE
     ), done AS (
       UPDATE pgboss.job SET state = 'completed', completed_on = pgboss.job_now()
       WHERE name = ANY(ARRAY(SELECT DISTINCT queue FROM receipt))
         AND id = ANY(ARRAY(SELECT id FROM receipt)) AND (name, id) IN (SELECT queue, id FROM receipt)
       RETURNING id, COALESCE(source_root_id, id) AS root
     ), letters AS (
       DELETE FROM pgboss.job
       WHERE name = $2 AND source_root_id = ANY(ARRAY(SELECT root FROM done))
         AND source_id IN (SELECT id FROM done)
     )
     DELETE FROM pgboss.job WHERE name = $1 AND id = ANY(ARRAY(SELECT id FROM done)) RETURNING id`,
    [connection.queues.receipts, connection.queues.dead, ids ?? null],
  );
  return rows.map(({ id }) => id);
}
