// Statements on the jobs of saga instances' inboxes. An event that arrives before its instance has
// started is kept as a job in the `early` queue, under the order key of the instance's inbox.
// pg-boss's API cannot move jobs between queues, or find and delete them by many keys at once.

import type { Envelope } from '../messages/envelope.js';
import { groupIdOf } from '../messages/job-type.js';
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql, moveToQueueSql } from './insert-jobs.js';
import { oldestWaitingTime, selectByPrimaryKey } from './jobs.js';

/**
 * Stores a copy of a message for one saga instance, after the other jobs of `orderKey`. pg-boss's
 * `send` cannot set `source_root_id`, by which `cancel` finds the copy. The caller holds the
 * instance's lock, so nothing else is adding to this key.
 */
export async function storeCopy(
  connection: QueueConnection,
  queue: string,
  orderKey: string,
  envelope: Envelope,
): Promise<void> {
  await query(
    connection,
    insertJobsSql({
      queue: '$1',
      columns: {
        singleton_key: '$2',
        data: '$3::text::jsonb',
        group_id: '$4',
        source_root_id: '$5::uuid',
        created_on: `GREATEST(clock_timestamp(), (
          SELECT max(created_on) + interval '1 microsecond' FROM pgboss.job
          WHERE name = $1 AND state < 'active' AND singleton_key = $2
        ))`,
      },
    }),
    [queue, orderKey, JSON.stringify(envelope), groupIdOf(envelope), envelope.id],
  );
}

/** Moves an instance's early events to the backlog, in their order. Resolves to how many. */
export async function releaseEarlyEvents(
  connection: QueueConnection,
  orderKey: string,
): Promise<number> {
  const rows = await query(
    connection,
    `UPDATE pgboss.job SET ${moveToQueueSql('$3')}
     WHERE name = $1 AND state < 'active' AND singleton_key = $2 RETURNING 1`,
    [connection.queues.early, orderKey, connection.queues.backlog],
  );
  return rows.length;
}

export function listEarlyEvents(
  connection: QueueConnection,
  orderKeys: readonly string[],
): Promise<{ orderKey: string; name: string; messageId: string }[]> {
  return query(
    connection,
    `SELECT singleton_key AS "orderKey", data->>'name' AS name, data->>'id' AS "messageId" FROM pgboss.job
     WHERE name = $1 AND state < 'active' AND singleton_key = ANY($2::text[]) ORDER BY created_on`,
    [connection.queues.early, orderKeys],
  );
}

export async function deleteEarlyEvents(
  connection: QueueConnection,
  orderKeys: readonly string[],
): Promise<void> {
  await query(
    connection,
    `DELETE FROM pgboss.job WHERE name = $1 AND state < 'active' AND singleton_key = ANY($2::text[])`,
    [connection.queues.early, orderKeys],
  );
}

/**
 * Resolves to those of these internal events' ids that have no job left. An event's original job is
 * kept while the event is undelivered or a dead letter, and discarding the letter deletes that job.
 */
export async function findDiscardedEvents(
  connection: QueueConnection,
  messageIds: readonly string[],
): Promise<string[]> {
  if (messageIds.length === 0) return [];
  const rows = await query<{ id: string }>(
    connection,
    `SELECT given.id FROM unnest($3::uuid[]) AS given (id)
     WHERE COALESCE(${selectByPrimaryKey('id', '$1', 'given.id')}, ${selectByPrimaryKey('id', '$2', 'given.id')}) IS NULL
       AND NOT EXISTS (
         SELECT FROM (SELECT state FROM pgboss.job WHERE source_root_id = given.id OFFSET 0) AS copy
         WHERE state <= 'active'
       )`,
    [connection.queues.backlog, connection.queues.unordered, messageIds],
  );
  return rows.map(({ id }) => id);
}

/** The queues in which the jobs of an inbox can be, as `$1` to `$3`. */
function inboxQueues({ queues }: QueueConnection, saga: string): string[] {
  return [queues.backlog, queues.ready, queues.parkingQueueFor(saga)];
}

/** Resolves to those of these inboxes' order keys that have a job waiting or running. */
export async function findBusyInboxes(
  connection: QueueConnection,
  saga: string,
  orderKeys: readonly string[],
): Promise<string[]> {
  const rows = await query<{ key: string }>(
    connection,
    `SELECT key FROM unnest($4::text[]) AS key
     WHERE COALESCE(${['$1', '$2', '$3'].map((queue) => oldestWaitingTime(queue, 'key')).join(', ')}) IS NOT NULL
       OR key IN (SELECT singleton_key FROM pgboss.job WHERE name = $2 AND state = 'active')`,
    [...inboxQueues(connection, saga), orderKeys],
  );
  return rows.map(({ key }) => key);
}

/**
 * Moves a saga's internal events from their inboxes to the unordered queue, if no running worker
 * has their own step, or the step for a user's event in the same inbox. In that queue each waits
 * only for its own step. The user's events stay, so that they keep their order. Resolves to how
 * many.
 */
export async function moveBlockedInternalEvents(
  connection: QueueConnection,
  saga: string,
  events: { absentGroupIds: readonly string[]; internalPrefixes: readonly string[] },
  limit: number,
): Promise<number> {
  const rows = await query(
    connection,
    `WITH waiting AS MATERIALIZED (
       SELECT id, singleton_key, group_id = ANY($6::text[]) AS is_absent, group_id ^@ ANY($7::text[]) AS is_internal
       FROM pgboss.job
       WHERE split_part(group_id, ' ', 3) = $5 AND state IN ('created', 'retry') AND NOT blocked
         AND (name = $1 AND start_after <= now() OR name IN ($2, $3))
     )
     UPDATE pgboss.job SET ${moveToQueueSql('$4')}, singleton_key = NULL
     WHERE name IN ($1, $2, $3) AND id = ANY(ARRAY(
       SELECT id FROM pgboss.job WHERE name IN ($1, $2, $3) AND state::text IN ('created', 'retry') AND id = ANY(ARRAY(
         SELECT id FROM waiting WHERE is_internal
           AND (is_absent OR singleton_key IN (SELECT singleton_key FROM waiting WHERE is_absent AND NOT is_internal))
         LIMIT $8
       ))
       FOR UPDATE SKIP LOCKED
     ))
     RETURNING 1`,
    [
      ...inboxQueues(connection, saga),
      connection.queues.unordered,
      saga,
      events.absentGroupIds,
      events.internalPrefixes,
      limit,
    ],
  );
  return rows.length;
}
