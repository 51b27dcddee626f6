// Turns jobs into dead letters, in the same form as pg-boss does when retries run out. We cannot
// use its `fail`, which has no way to say "do not retry", and which leaves an ordered job blocking
// its key.
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';
import {
  JOB_GROUP_ID,
  type Job,
  OWN_QUEUES,
  STILL_LEASED,
  STILL_WAITING,
  stillLeasedValues,
} from './jobs.js';

/** `output` describes the error. Resolves to 1, or to 0 if this worker has lost the job. */
export function deadLetterClaimed(
  connection: QueueConnection,
  job: Job,
  output: object,
): Promise<number> {
  return deadLetter(connection, STILL_LEASED, stillLeasedValues([job]), output);
}

/** Resolves to 1, or to 0 if the job no longer waits in the backlog. */
export function deadLetterFromBacklog(
  connection: QueueConnection,
  id: string,
  output: object,
): Promise<number> {
  return deadLetter(connection, STILL_WAITING, [connection.queues.backlog, [id]], output);
}

/**
 * Makes a dead letter of every waiting job of these groups, in any of our queues, and resolves to
 * how many. If `handler` is given, an event that was not fanned out yet becomes that handler's dead
 * letter.
 */
export function deadLetterGroups(
  connection: QueueConnection,
  groupIds: readonly string[],
  output: object,
  handler: string | undefined,
): Promise<number> {
  const { unordered, dead } = connection.queues;
  const condition = `name = ANY(${OWN_QUEUES}) AND name <> $2 AND state < 'active' AND ${JOB_GROUP_ID} = ANY($3::text[])`;
  return deadLetter(connection, condition, [unordered, dead, groupIds], output, { handler });
}

/** Ends the jobs that match `condition`, and copies each to the dead-letter queue. */
async function deadLetter(
  connection: QueueConnection,
  condition: string,
  conditionValues: unknown[],
  output: object,
  envelopeDefaults?: object,
): Promise<number> {
  const { dead, backlog, unordered } = connection.queues;
  const [deadParameter = '', outputParameter, defaultsParameter] = [1, 2, 3].map(
    (offset) => `$${conditionValues.length + offset}`,
  );
  const insertDeadLetters = insertJobsSql({
    queue: deadParameter,
    from: 'ended',
    columns: {
      data: `COALESCE(${defaultsParameter}::text::jsonb || ended.data, ended.data)`,
      group_id: 'ended.group_id',
      priority: 'ended.priority',
      singleton_key: 'ended.singleton_key',
      source_name: 'ended.name',
      source_id: 'ended.id',
      source_created_on: 'ended.created_on',
      source_retry_count: 'ended.retry_count',
      source_output: 'ended.output',
      source_root_id: 'COALESCE(ended.source_root_id, ended.id)',
      // The letters keep their jobs' order. Jobs that were promoted come before those in the
      // backlog.
      created_on: `statement_timestamp() + interval '1 microsecond' * row_number()
        OVER (ORDER BY ended.name = '${backlog}', ended.created_on)`,
    },
  });
  // An ordered job ends as `cancelled`, because `failed` would block its key. An unordered job has
  // a `singleton_key` only while it is parked, and that value must not become its dead letter's
  // order key.
  const [row] = await query<{ count: number }>(
    connection,
    `WITH ended AS (
       UPDATE pgboss.job SET completed_on = pgboss.job_now(), output = ${outputParameter}::text::jsonb,
         state = CASE WHEN policy = 'key_strict_fifo' THEN 'cancelled' ELSE 'failed' END::pgboss.job_state,
         singleton_key = CASE WHEN name <> '${unordered}' THEN singleton_key END
       WHERE ${condition}
       RETURNING *
     ), letters AS (${insertDeadLetters})
     SELECT count(*)::int FROM ended`,
    [...conditionValues, dead, JSON.stringify(output), JSON.stringify(envelopeDefaults) ?? null],
  );
  return row?.count ?? 0;
}
