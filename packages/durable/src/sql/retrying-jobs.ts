// pg-boss's `findJobs` reads one queue at a time, and cannot tell a failed job from a released one.
import { type QueueConnection, query } from './connection.js';
import { HAS_FAILED, JOB_STATUS, OWN_QUEUES } from './jobs.js';

/** Selects jobs. A member that is left out matches every job. */
export interface RetryingFilter {
  readonly name?: string | undefined;
  /** A saga's name also selects the commands that the saga sent. */
  readonly handler?: string | undefined;
  /** The message's id, or its first characters. */
  readonly messageIdPrefix?: string | undefined;
}

export interface RetryingJobRow {
  readonly data: unknown;
  readonly handler: string | null;
  /** The saga and the key of the instance whose step this is, or that sent this command. */
  readonly instance: { readonly saga: string; readonly key: string } | null;
  /** Describes the last failure. */
  readonly output: unknown;
  /** How many attempts have failed. */
  readonly attempts: number;
  readonly status: 'delayed' | 'waiting' | 'active';
  readonly startAfter: Date;
}

/**
 * Resolves to the unfinished jobs that have failed before, those with the most attempts first.
 *
 * pg-boss raises `retry_count` when it fetches a job that has a `started_on`. So the count lacks
 * the last failure only while such a job waits.
 */
export function findRetryingJobs(
  connection: QueueConnection,
  { name, handler, messageIdPrefix }: RetryingFilter,
  limit: number,
): Promise<RetryingJobRow[]> {
  const { unordered, dead, schedules } = connection.queues;
  const jobHandler = `COALESCE(data->>'handler', output->>'handler')`;
  return query(
    connection,
    `SELECT data, ${jobHandler} AS handler, output, ${JOB_STATUS} AS status, start_after AS "startAfter",
       CASE WHEN output->'sagaKey' IS NULL THEN data->'sentBy'
         ELSE jsonb_build_object('saga', ${jobHandler}, 'key', output->'sagaKey') END AS instance,
       retry_count + (state < 'active' AND started_on IS NOT NULL)::int AS attempts
     FROM pgboss.job
     WHERE name = ANY(${OWN_QUEUES}) AND name <> ALL($2::text[])
       AND state IN ('created', 'retry', 'active') AND ${HAS_FAILED}
       AND ($3::text IS NULL OR data->>'name' = $3)
       AND ($4::text IS NULL OR $4 IN (${jobHandler}, data->'sentBy'->>'saga'))
       AND ($5::text IS NULL OR starts_with(data->>'id', $5))
     ORDER BY attempts DESC, created_on, handler, id LIMIT $6`,
    [unordered, [dead, schedules], name ?? null, handler ?? null, messageIdPrefix ?? null, limit],
  );
}
