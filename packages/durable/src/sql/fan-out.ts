// Fan-out replaces a message's job with one job for each of its handlers, so that each handler is
// retried by itself. pg-boss's `complete` and `insert` would need a transaction for that, would
// send the payload back to the database once for each handler, and would lose the order of a key.
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';
import { type Job, STILL_LEASED, STILL_WAITING, stillLeasedValues } from './jobs.js';

/** One of the jobs that replace a message's job. */
export interface HandlerJob {
  readonly id: string;
  /** `undefined` for a command, and for an event that has no handlers. */
  readonly handler: string | undefined;
  readonly groupId: string;
  /**
   * The job's position among those being promoted for its key. Without one, it keeps the message's
   * age.
   */
  readonly position?: number;
  /** Whether the job is inserted as already claimed by this worker, which saves a fetch. */
  readonly isClaimed?: boolean;
}

/** The new jobs, by the id of the job that they replace. */
export type FanOutPlan = Record<string, HandlerJob[]>;

export interface FanOutResult
  extends Pick<Job, 'retryLimit' | 'expireInSeconds' | 'heartbeatSeconds'> {
  /** The jobs that were replaced. One is missing if it was cancelled, or if its lease was lost. */
  readonly replacedIds: string[];
}

/** Fans out jobs that this worker has claimed in one queue. The new jobs go to the same queue. */
export function fanOutClaimed(
  connection: QueueConnection,
  jobs: readonly Job[],
  plan: FanOutPlan,
): Promise<FanOutResult> {
  return fanOut(connection, STILL_LEASED, stillLeasedValues(jobs), jobs[0]?.name as string, plan);
}

/** Fans out messages that wait in the backlog. The new jobs go to the ready queue. */
export function fanOutFromBacklog(
  connection: QueueConnection,
  plan: FanOutPlan,
): Promise<FanOutResult> {
  const { backlog, ready } = connection.queues;
  return fanOut(connection, STILL_WAITING, [backlog, Object.keys(plan)], ready, plan);
}

/** Completes the jobs that match `condition` and inserts their replacements, in one statement. */
async function fanOut(
  connection: QueueConnection,
  condition: string,
  conditionValues: unknown[],
  targetQueue: string,
  plan: FanOutPlan,
): Promise<FanOutResult> {
  const targetParameter = `$${conditionValues.length + 1}`;
  const planParameter = `$${conditionValues.length + 2}`;
  const insertHandlerJobs = insertJobsSql({
    queue: targetParameter,
    from: `message, jsonb_to_recordset(${planParameter}::text::jsonb -> message.id::text)
      AS planned (id uuid, handler text, "groupId" text, position int, "isClaimed" boolean)`,
    columns: {
      id: 'planned.id',
      data: `message.data || jsonb_strip_nulls(jsonb_build_object('handler', planned.handler))`,
      group_id: 'planned."groupId"',
      priority: 'message.priority',
      singleton_key: 'message.singleton_key',
      source_root_id: 'COALESCE(message.source_root_id, message.id)',
      created_on: `COALESCE(statement_timestamp() + planned.position * interval '1 microsecond', message.created_on)`,
      // Unordered jobs are fetched by their due time, so this keeps the message's place.
      start_after:
        'CASE WHEN message.singleton_key IS NULL THEN message.start_after ELSE pgboss.job_now() END',
      state: `CASE WHEN planned."isClaimed" THEN 'active' ELSE 'created' END::pgboss.job_state`,
      started_on: 'CASE WHEN planned."isClaimed" THEN pgboss.job_now() END',
      heartbeat_on: 'CASE WHEN planned."isClaimed" THEN pgboss.job_now() END',
      // A claimed job gets the spare attempt that a fetch would give it. See `claim-jobs.ts`.
      retry_limit: 'GREATEST(queue.retry_limit, planned."isClaimed"::int)',
    },
  });
  const [result] = await query<FanOutResult>(
    connection,
    `WITH message AS (
       UPDATE pgboss.job SET state = 'completed', completed_on = pgboss.job_now()
       WHERE ${condition}
       RETURNING id, data, priority, singleton_key, created_on, start_after, source_root_id
     ), handler_jobs AS (${insertHandlerJobs})
     SELECT ARRAY(SELECT id::text FROM message) AS "replacedIds", retry_limit AS "retryLimit",
       expire_seconds AS "expireInSeconds", heartbeat_seconds AS "heartbeatSeconds"
     FROM pgboss.queue WHERE name = ${targetParameter}`,
    [...conditionValues, targetQueue, JSON.stringify(plan)],
  );
  return result as FanOutResult;
}
