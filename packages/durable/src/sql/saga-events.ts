// Statements that find the events which a saga has yet to receive, and which its timeouts wait for.
import { type QueueConnection, query } from './connection.js';
import { JOB_GROUP_ID, MAX_POSTPONE_SECONDS, selectByPrimaryKey, WAS_POSTPONED } from './jobs.js';

export interface UndeliveredEvent {
  readonly messageId: string;
  readonly groupId: string;
  /** In milliseconds. */
  readonly storedAt: number;
}

/** The queues in which an event for the saga can wait or run, as `$1` to `$4`. */
function eventQueues({ queues }: QueueConnection, saga: string): string[] {
  return [queues.unordered, queues.backlog, queues.ready, queues.parkingQueueFor(saga)];
}

/**
 * Resolves to the oldest undelivered events of a saga that have one of these names, in any version,
 * before or after fan-out. It is one statement, so that it sees an event even while that moves
 * between queues. It leaves the envelopes out, to keep the result small.
 *
 * A stuck job does not count, and nor do the jobs behind it in its order key, since a timeout may
 * be what deals with that. A job is stuck if it waits for a retry, or has run for over five
 * seconds. A postponed job is not stuck, and counts although it is not due.
 */
export function listUndeliveredEvents(
  connection: QueueConnection,
  saga: string,
  names: readonly string[],
  limit: number,
): Promise<UndeliveredEvent[]> {
  // A job keeps its `started_on` when it fails, and loses it when it is postponed.
  const waitsForRetry = `state IN ('created', 'retry') AND NOT blocked AND start_after > now() AND started_on IS NOT NULL`;
  const isStuck = `(${waitsForRetry} OR state = 'active' AND started_on < now() - interval '5 seconds')`;
  // The subqueries hide the queues' names from the planner, which with stale statistics would read
  // all their finished jobs.
  const stuckKeys = `SELECT singleton_key FROM pgboss.job WHERE name = (SELECT $3::text) AND ${isStuck}
    UNION ALL SELECT singleton_key FROM pgboss.job WHERE name = (SELECT $4::text) AND ${waitsForRetry}`;
  // Promotion gives a job a new `created_on`, so for those we read the time of the message's
  // original job.
  const storedOn = `LEAST(created_on,
    CASE WHEN name IN ($3, $4) THEN ${selectByPrimaryKey('created_on', '$2', 'job.source_root_id')} END)`;
  // Naming both values of `blocked` lets the index on states pass over the delayed jobs. The bound
  // on the due time has a margin for a job that is postponed just as the statement begins.
  return query(
    connection,
    `SELECT COALESCE(source_root_id, id) AS "messageId", ${JOB_GROUP_ID} AS "groupId",
       date_part('epoch', ${storedOn}) * 1000 AS "storedAt"
     FROM pgboss.job AS job
     WHERE name IN ($1, $2, $3, $4) AND state IN ('created', 'retry', 'active')
       AND blocked IN (false, true) AND start_after <= statement_timestamp() + interval '${2 * MAX_POSTPONE_SECONDS} seconds'
       AND (start_after <= now() OR ${WAS_POSTPONED})
       AND split_part(${JOB_GROUP_ID}, ' ', 1) = ANY($6::text[]) AND split_part(${JOB_GROUP_ID}, ' ', 3) IN ('', $5)
       AND NOT ${isStuck}
       AND COALESCE(singleton_key, '') NOT IN (${stuckKeys})
     ORDER BY "storedAt" LIMIT $7`,
    [...eventQueues(connection, saga), saga, names, limit],
  );
}

/**
 * Resolves to the envelopes of these messages, by id, wherever their jobs have moved to since they
 * were listed. A message is missing if it no longer has an unfinished job.
 */
export async function readUndeliveredEvents(
  connection: QueueConnection,
  saga: string,
  messageIds: readonly string[],
): Promise<Map<string, unknown>> {
  // `OFFSET 0` and the ranges keep the planner from reading a whole queue for each message.
  const rows = await query<{ id: string; data: unknown }>(
    connection,
    `SELECT given.id, found.data FROM unnest($5::uuid[]) AS given (id), LATERAL (
       SELECT data FROM (
         ${originalJobIn('$1')} UNION ALL ${originalJobIn('$2')} UNION ALL
         (SELECT name, state, data FROM pgboss.job WHERE source_root_id = given.id OFFSET 0)
       ) AS job
       WHERE name IN ($1, $2, $3, $4) AND state <= 'active' LIMIT 1
     ) AS found`,
    [...eventQueues(connection, saga), messageIds],
  );
  return new Map(rows.map(({ id, data }) => [id, data]));
}

function originalJobIn(queue: string): string {
  return `(SELECT name, state, data FROM pgboss.job
    WHERE name = ${queue} AND id BETWEEN given.id AND given.id ORDER BY id LIMIT 1)`;
}
