// Statements about the jobs that a worker has claimed: keeping them, and giving them back.
import { type QueueConnection, query } from './connection.js';
import { type Job, STILL_LEASED, stillLeasedValues } from './jobs.js';

/**
 * Renews the leases of jobs in one queue, and resolves to the ids of those that this worker still
 * holds.
 *
 * pg-boss's `touch` would only update the heartbeat. We also move `started_on` forward, so that
 * pg-boss's own timeout stays at least 30 seconds away, or one whole timeout if that is shorter. A
 * live worker times its deliveries itself, and after a timeout it may have to keep an ordered job
 * until the handler stops. Rows that are locked are skipped, because a delivery's transaction is
 * committing them.
 */
export async function renewLeases(
  connection: QueueConnection,
  jobs: readonly Job[],
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `WITH renewed AS (
       UPDATE pgboss.job SET heartbeat_on = pgboss.job_now(), started_on = GREATEST(
         started_on, pgboss.job_now() - GREATEST(expire_seconds - 30, 0) * interval '1 second'
       )
       WHERE name = $1 AND id = ANY(ARRAY(
         SELECT id FROM pgboss.job WHERE ${STILL_LEASED} FOR UPDATE SKIP LOCKED
       ))
     )
     SELECT id FROM pgboss.job WHERE ${STILL_LEASED}`,
    stillLeasedValues(jobs),
  );
  return rows.map(({ id }) => id);
}

/**
 * Changes the retry limit of a running job. pg-boss's `update` changes only jobs that are waiting.
 */
export async function setRetryLimit(
  connection: QueueConnection,
  job: Job,
  limit: number,
): Promise<void> {
  await query(connection, `UPDATE pgboss.job SET retry_limit = $4 WHERE ${STILL_LEASED}`, [
    ...stillLeasedValues([job]),
    limit,
  ]);
}

/** A claimed job that goes back to waiting, and how it is to wait. */
export interface JobRelease {
  readonly job: Job;
  /** Sets the job's group id, so that workers which cannot handle it skip it from now on. */
  readonly groupId?: string;
  /**
   * For an unordered job: hides it from every fetch until {@link unparkJobs} is called for its
   * group.
   */
  readonly isParkedInPlace?: boolean;
  /**
   * For an ordered job: moves it to this parking queue, so that the later jobs of its key can run.
   */
  readonly parkingQueue?: string;
  /** No worker takes the job for this long. */
  readonly delaySeconds?: number;
}

/**
 * Puts claimed jobs of one queue back to waiting without spending an attempt, which pg-boss's API
 * cannot do.
 *
 * pg-boss counts an attempt when it fetches a job that has a `started_on`, so we clear that column.
 * An ordered job that stays in its queue gets the state `retry`, in which it keeps blocking its
 * key. A job that is parked in place gets pg-boss's `blocked` flag, which hides it from fetches and
 * has nothing to do with order keys. Its group id is copied to `singleton_key`, because that column
 * has an index.
 */
export async function releaseJobs(
  connection: QueueConnection,
  releases: readonly JobRelease[],
): Promise<void> {
  const releasesById = Object.fromEntries(
    releases.map(({ job, ...options }) => [job.id, { ...options, retryLimit: job.retryLimit }]),
  );
  await query(
    connection,
    `UPDATE pgboss.job SET started_on = NULL, heartbeat_on = NULL,
       (name, state, retry_limit, group_id, blocked, singleton_key, start_after) = (
         SELECT COALESCE("parkingQueue", name),
           CASE WHEN singleton_key IS NOT NULL AND "parkingQueue" IS NULL THEN 'retry' ELSE 'created' END::pgboss.job_state,
           "retryLimit",
           COALESCE("groupId", group_id),
           "isParkedInPlace" IS TRUE,
           CASE WHEN "isParkedInPlace" THEN "groupId" ELSE singleton_key END,
           COALESCE(pgboss.job_now() + "delaySeconds" * interval '1 second', start_after)
         FROM jsonb_to_record($4::text::jsonb -> id::text) AS options (
           "retryLimit" int, "groupId" text, "isParkedInPlace" boolean, "parkingQueue" text, "delaySeconds" float8
         )
       )
     WHERE ${STILL_LEASED}`,
    [...stillLeasedValues(releases.map(({ job }) => job)), JSON.stringify(releasesById)],
  );
}

/**
 * Makes the parked unordered jobs of these groups visible to fetches again. Resolves to how many.
 */
export async function unparkJobs(
  connection: QueueConnection,
  groupIds: readonly string[],
  limit: number,
): Promise<number> {
  const rows = await query(
    connection,
    `UPDATE pgboss.job SET blocked = false, singleton_key = NULL
     WHERE name = $1 AND id = ANY(ARRAY(
       SELECT id FROM pgboss.job
       WHERE name = $1 AND state < 'active' AND singleton_key = ANY($2::text[])
       ORDER BY singleton_key, created_on LIMIT $3 FOR UPDATE SKIP LOCKED
     ))
     RETURNING 1`,
    [connection.queues.unordered, groupIds, limit],
  );
  return rows.length;
}
