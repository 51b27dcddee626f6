// The job as a worker sees it, and SQL fragments about jobs that several statements share.
import { queueNames } from './connection.js';

/** A job that this worker has claimed. */
export interface Job {
  readonly id: string;
  /** The name of the job's queue. pg-boss's methods expect it under this property. */
  readonly name: string;
  /** An `Envelope`, unless something else wrote to our queue. */
  readonly data: unknown;
  /** The hash of the message's order key, or `null` if it has none. */
  readonly orderKeyHash: string | null;
  /** How many attempts came before this one. */
  readonly retryCount: number;
  readonly retryLimit: number;
  /** The timeout of one attempt. */
  readonly expireInSeconds: number;
  readonly heartbeatSeconds: number | null;
  /**
   * Whether the previous attempt's worker crashed or went silent. A handler's timeout does not
   * count.
   */
  readonly wasPreviousWorkerLost: boolean;
}

/**
 * A condition for the jobs that this worker still holds. It compares the retry count as well as the
 * id, because a job that expired may be active again in another worker. It takes `$1` to `$3` from
 * {@link stillLeasedValues}.
 */
export const STILL_LEASED = `name = $1 AND id = ANY($2::uuid[]) AND state = 'active'
  AND id || ':' || retry_count = ANY($3::text[])`;

/** The jobs must all be in one queue. */
export function stillLeasedValues(jobs: readonly Job[]): unknown[] {
  return [
    jobs[0]?.name,
    jobs.map(({ id }) => id),
    jobs.map(({ id, retryCount }) => `${id}:${retryCount}`),
  ];
}

/**
 * A condition for the jobs with the ids `$2` that still wait in the queue `$1`. It finds the rows
 * by primary key. The `|| ''` and the cast stop the planner from scanning an index of the whole
 * queue.
 */
export const STILL_WAITING = `name || '' = $1 AND state::text IN ('created', 'retry')
  AND ctid = ANY(ARRAY(SELECT ${selectByPrimaryKey('ctid', '$1', 'given')} FROM unnest($2::uuid[]) AS given))`;

/**
 * A condition for an unfinished job of which an attempt has failed. The state does not tell,
 * because releasing a job can put it into `retry`, or take it out. Dead letters and schedules use
 * `output` for notes of their own, so the caller must leave those out.
 */
export const HAS_FAILED = 'output IS NOT NULL';

/** A worker that meets a saga's state of a newer version postpones the job for up to this long. */
export const MAX_POSTPONE_SECONDS = 2;

/**
 * A condition for a job that a worker has released with a delay, as it does to postpone one.
 * Earlier releases leave no mark on such a job, so we go by `keep_until`. That is set to a job's
 * due time plus our retention, which is pg-boss's largest, and a release moves only the due time.
 * The lower bound leaves out the jobs of a queue that someone has given a shorter retention.
 */
export const WAS_POSTPONED = `(keep_until < start_after + interval '${2 ** 31 - 1} seconds'
  AND keep_until > start_after + interval '60 years')`;

/** What an unfinished job is doing, in the words of `status()`. */
export const JOB_STATUS = `CASE WHEN state = 'active' THEN 'active'
  WHEN start_after > statement_timestamp() THEN 'delayed' ELSE 'waiting' END`;

const { parkingQueueFor: _, ...FIXED_SUFFIXES } = queueNames('');
/** A pattern for what follows the user's `queue` option in the name of any queue of ours. */
const OWN_SUFFIX = `^(${Object.values(FIXED_SUFFIXES).join('|')}|/aside/[0-9a-f]{32})$`;

/**
 * A condition for whether the queue `name` belongs to the durable mediator whose unordered queue is
 * `unordered`. The prefix alone does not tell, because an application that shares the schema may
 * have a queue `orders/export` beside our `orders`. No index serves this condition.
 */
export function isOwnQueue(name: string, unordered: string): string {
  return `(split_part(${name}, '/', 1) = ${unordered} AND substring(${name} FROM '^[^/]*(.*)') ~ '${OWN_SUFFIX}')`;
}

/** The names of all the queues of one durable mediator. `$1` is the name of its unordered queue. */
export const OWN_QUEUES = `ARRAY(SELECT name FROM pgboss.queue WHERE ${isOwnQueue('name', '$1')})`;

/**
 * The message id in a job's envelope, or `NULL` if it has none. The message's original job has this
 * id.
 */
export const MESSAGE_ID = `CASE WHEN data->>'id' ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
  THEN (data->>'id')::uuid END`;

/** Computes a job's group id from its envelope, as `groupIdOf` does. */
export const ENVELOPE_GROUP_ID = `concat_ws(' ', data->>'name', data->>'version', data->>'handler')`;

/** A job's group id. The first release stored jobs without one, so we fall back on the envelope. */
export const JOB_GROUP_ID = `COALESCE(group_id, ${ENVELOPE_GROUP_ID})`;

/**
 * A subquery for one column of one job. With stale statistics, the planner may read a whole queue
 * to satisfy `id = ...`. A range with `ORDER BY id` leaves it only the primary key.
 */
export function selectByPrimaryKey(column: string, queue: string, id: string): string {
  return `(SELECT found.${column} FROM pgboss.job AS found
    WHERE found.name = ${queue} AND found.id BETWEEN ${id} AND ${id} ORDER BY found.id LIMIT 1)`;
}

/**
 * A subquery for when a key's oldest waiting job was created. The range makes it use the index on
 * keys.
 */
export function oldestWaitingTime(queue: string, key: string): string {
  return `(SELECT created_on FROM pgboss.job
    WHERE name = ${queue} AND state < 'active' AND singleton_key BETWEEN ${key} AND ${key}
    ORDER BY singleton_key, created_on LIMIT 1)`;
}
