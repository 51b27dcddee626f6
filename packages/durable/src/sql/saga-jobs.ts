// Statements on pg-boss's jobs that sagas need. An event that arrives before its instance has
// started is kept as a job in the `early` queue, under the order key of the instance's inbox.
// pg-boss's API cannot move jobs between queues, or find and delete them by many keys at once.

import type { Envelope } from '../messages/envelope.js';
import { groupIdOf } from '../messages/job-type.js';
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql, moveToQueueSql } from './insert-jobs.js';
import { JOB_GROUP_ID, selectByPrimaryKey } from './jobs.js';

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
 * Resolves to the time, in milliseconds, up to which a saga has received all its events. That is
 * just before its oldest undelivered event was stored, or now if there is none. `groupIds` are the
 * groups of the saga's events.
 *
 * A stuck job does not count, and nor do the jobs behind it in its order key. Otherwise one stuck
 * event would hold up every timeout. A job is stuck if it waits for a retry, or has run for over
 * five seconds.
 */
export async function eventsDeliveredUntil(
  connection: QueueConnection,
  saga: string,
  groupIds: readonly string[],
): Promise<number> {
  const { unordered, backlog, ready, parkingQueueFor } = connection.queues;
  const isStuck = `(state = 'retry' AND start_after > now() OR state = 'active' AND started_on < now() - interval '5 seconds')`;
  // Promotion gives a job a new `created_on`, so for those we read the time of the message's
  // original job.
  const storedOn = `LEAST(created_on,
    CASE WHEN name IN ($3, $4) THEN ${selectByPrimaryKey('created_on', '$2', 'job.source_root_id')} END)`;
  const [row] = await query<{ until: number }>(
    connection,
    `SELECT extract(epoch FROM LEAST(now(), min(${storedOn}) - interval '1 millisecond'))::float8 * 1000 AS until
     FROM pgboss.job AS job
     WHERE name IN ($1, $2, $3, $4) AND state IN ('created', 'retry', 'active') AND start_after <= now()
       AND ${JOB_GROUP_ID} = ANY($5::text[]) AND NOT ${isStuck}
       AND COALESCE(singleton_key, '') <> ALL(ARRAY(
         SELECT singleton_key FROM pgboss.job WHERE name = $3 AND ${isStuck}
       ))`,
    [unordered, backlog, ready, parkingQueueFor(saga), groupIds],
  );
  return Math.floor(row?.until ?? 0);
}

/** The dead letter of a command that a saga sent. */
export interface FailedCommand {
  readonly id: string;
  readonly data: Envelope & Required<Pick<Envelope, 'sentBy'>>;
  readonly output: unknown;
}

/**
 * Resolves to the dead letters whose sagas have not been notified yet, and marks them as notified.
 * Each of `sagaCommands` is a saga's name and a command's stored name, with a space between them.
 */
export function takeFailedCommands(
  connection: QueueConnection,
  sagaCommands: readonly string[],
  withinSeconds: number,
  limit: number,
): Promise<FailedCommand[]> {
  return query(
    connection,
    `WITH told AS (
       UPDATE pgboss.job SET output = '{"toldSaga": true}' WHERE name = $1 AND id = ANY(ARRAY(
         SELECT id FROM pgboss.job
         WHERE name = $1 AND created_on > now() - make_interval(secs => $3) AND state < 'active'
           AND output->'toldSaga' IS NULL
           AND (data->'sentBy'->>'saga') || ' ' || (data->>'name') = ANY($2::text[])
         ORDER BY created_on LIMIT $4 FOR UPDATE SKIP LOCKED
       ))
       RETURNING id, data, source_output, created_on
     )
     SELECT id, data, source_output AS output FROM told ORDER BY created_on`,
    [connection.queues.dead, sagaCommands, withinSeconds, limit],
  );
}

/**
 * Whether a dead letter has been replayed. If the letter still exists, this locks it, so that
 * nobody can replay it until the transaction ends. If it has gone, it was either discarded or
 * replayed, and only a replay leaves a job for the same message that is newer than the letter's
 * tombstone.
 */
export async function wasReplayed(
  connection: QueueConnection,
  letterId: string,
  messageId: string,
): Promise<boolean> {
  const { dead, receipts } = connection.queues;
  const lock = 'SELECT FROM pgboss.job WHERE name = $1 AND id = $2::uuid FOR UPDATE';
  if ((await query(connection, lock, [dead, letterId])).length > 0) return false;
  const replays = await query(
    connection,
    `SELECT FROM pgboss.job WHERE source_root_id = $3::uuid
       AND created_on > (SELECT created_on FROM pgboss.job WHERE name = $1 AND id = $2::uuid)`,
    [receipts, letterId, messageId],
  );
  return replays.length > 0;
}
