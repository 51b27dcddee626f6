// A receipt proves that a delivery's transaction committed. It is a job in the receipts queue, with
// the same id as the delivered job. `JobLease.completeWithCommit` says when one is needed.
//
// The queue also holds a week of dead letters' tombstones, which no statement here may read past.
import { type QueueConnection, query } from './connection.js';

/**
 * Completes every job that has a receipt, or only those among `ids`, and deletes the receipts.
 * Resolves to the ids of those jobs.
 *
 * If the worker crashed just after its commit, pg-boss has since made the job wait for a retry, or
 * made a dead letter of it. This statement undoes either, which pg-boss's `complete` would not. A
 * retained job keeps its `completed_on`, by which `retention.ts` finds it.
 */
export async function completeJobsWithReceipts(
  connection: QueueConnection,
  ids?: readonly string[],
): Promise<string[]> {
  // Every caller locks receipts in the order of their ids, so that two cannot deadlock.
  const sortedIds = [...(ids ?? (await findReceiptIds(connection)))].sort();
  if (sortedIds.length === 0) return [];
  const rows = await query<{ id: string }>(
    connection,
    `WITH receipt AS MATERIALIZED (
       SELECT id, queue, row_id FROM unnest($3::uuid[]) AS given, LATERAL (
         SELECT id, data->>'queue' AS queue, ctid AS row_id FROM pgboss.job
         WHERE name = $1 AND id BETWEEN given AND given ORDER BY id LIMIT 1 FOR UPDATE
       ) AS found
     ), done AS (
       UPDATE pgboss.job SET state = 'completed', completed_on = GREATEST(completed_on, pgboss.job_now())
       WHERE name = ANY(ARRAY(SELECT DISTINCT queue FROM receipt))
         AND id = ANY(ARRAY(SELECT id FROM receipt)) AND (name, id) IN (SELECT queue, id FROM receipt)
       RETURNING id, COALESCE(source_root_id, id) AS root
     ), letters AS (
       DELETE FROM pgboss.job
       WHERE name || '' = $2 AND source_root_id = ANY(ARRAY(SELECT root FROM done))
         AND source_id IN (SELECT id FROM done)
     )
     DELETE FROM pgboss.job
     WHERE name || '' = $1 AND ctid = ANY(ARRAY(SELECT row_id FROM receipt JOIN done USING (id)))
     RETURNING id`,
    [connection.queues.receipts, connection.queues.dead, sortedIds],
  );
  return rows.map(({ id }) => id);
}

/**
 * Must run with the `FORCE_INDEX_SCANS` settings. The `ORDER BY` then leaves the planner only the
 * index of unfinished jobs, which has no tombstones.
 */
async function findReceiptIds(connection: QueueConnection): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `SELECT id FROM pgboss.job WHERE name = $1 AND state = 'created' ORDER BY blocked, start_after`,
    [connection.queues.receipts],
  );
  return rows.map(({ id }) => id);
}
