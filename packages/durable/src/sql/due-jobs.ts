// SQL that finds a queue's due jobs without reading its delayed ones, of which there may be
// millions. pg-boss's own fetch walks the index on priority and age, so it passes over every
// delayed job that was stored before the first due one. We read the index on state and due time
// instead.
import { type QueueConnection, query } from './connection.js';

/** Passing over this many delayed jobs in an index takes fewer than ten pages. */
const FEW_DELAYED_JOBS = 1000;

/** Every member is SQL text. The job is called `j` in it. */
interface JobSearch {
  /** Includes {@link IN_QUEUE}, and may leave out some of the queue's jobs. */
  readonly condition: string;
  readonly limit: string;
  /** The time by which a job must be due. The default is the start of the transaction. */
  readonly dueBy?: string;
  /** A locking clause, if the jobs are about to be claimed. */
  readonly lock?: string;
}

/**
 * A condition for the jobs of the queue `$1`. The subquery hides the name from the planner. If its
 * statistics said that this queue was empty, it would think any index as good as the right one.
 */
export const IN_QUEUE = 'j.name = (SELECT $1::text)';

/**
 * `WAITING_STATES` and `IN_WANTED_STATE` together make the planner take the index on due time. The
 * list of four states is that index's own condition. The state that we want comes from a join, so
 * the planner cannot match it to the condition of any other partial index.
 */
const WAITING_STATES = `unnest('{retry,created}'::pgboss.job_state[]) AS wanted (state)`;
const IN_WANTED_STATE = `j.state IN ('created', 'retry', 'active', 'failed') AND j.state = wanted.state`;

/** Whether a queue has so many delayed jobs that a search should avoid them. */
export async function hasManyDelayedJobs(
  connection: QueueConnection,
  queue: string,
): Promise<boolean> {
  const rows = await query(
    connection,
    `SELECT FROM ${WAITING_STATES}, LATERAL (
       SELECT FROM pgboss.job AS j
       WHERE ${IN_QUEUE} AND ${IN_WANTED_STATE} AND NOT j.blocked AND j.start_after > pgboss.job_now()
       ORDER BY j.start_after LIMIT (SELECT $2::int + 1)
     ) AS delayed OFFSET $2::int LIMIT 1`,
    [queue, FEW_DELAYED_JOBS],
  );
  return rows.length > 0;
}

/** A query for the first due jobs in the index on priority and age. It passes over delayed jobs. */
export function jobsByPrioritySql({ condition, ...search }: JobSearch): string {
  return firstDueJobsSql('j.priority DESC, j.created_on', {
    ...search,
    condition: `j.state < 'active' AND ${condition}`,
  });
}

/**
 * A query for the jobs that have been due for the longest time, or with `DESC` for the shortest.
 * Retries come before first attempts.
 */
export function jobsByDueTimeSql(search: JobSearch, direction: 'ASC' | 'DESC' = 'ASC'): string {
  const condition = `${IN_WANTED_STATE} AND ${search.condition}`;
  return `SELECT due.* FROM ${WAITING_STATES},
    LATERAL (${firstDueJobsSql(`j.start_after ${direction}`, { ...search, condition })}) AS due
    LIMIT ${search.limit}`;
}

/**
 * A query for the due jobs that are to run next: by priority, and within one priority those that
 * have been due the longest.
 *
 * If the jobs that have been due the longest fill the limit, a more urgent job may be due as well.
 * Only the index on priority can find such a job. We read just the part of that index above the
 * lowest priority among the jobs found so far, which is empty while all jobs have one priority.
 */
export function nextDueJobsSql(search: JobSearch): string {
  const { condition, limit } = search;
  const lowestPriority = `(SELECT min(priority) FROM longest_due HAVING count(*) = ${limit})`;
  const isMoreUrgent = `j.priority > ${lowestPriority} AND ${condition}`;
  return `WITH longest_due AS MATERIALIZED (${jobsByDueTimeSql(search)})
    TABLE longest_due UNION (${jobsByPrioritySql({ ...search, condition: isMoreUrgent })})
    ORDER BY priority DESC, created_on LIMIT ${limit}`;
}

/**
 * The limit is given twice. The inner limit is a subquery, whose value the planner cannot see, so
 * it prefers walking an index to sorting even if it expects few jobs. The outer limit keeps the
 * estimated cost low when it expects many, which saves tens of milliseconds of JIT compilation.
 */
function firstDueJobsSql(order: string, search: JobSearch): string {
  const { condition, limit, dueBy = 'pgboss.job_now()', lock = '' } = search;
  return `SELECT * FROM (
    SELECT j.ctid, j.id, j.singleton_key, j.group_id, j.priority, j.created_on, j.retry_limit
    FROM pgboss.job AS j
    WHERE NOT j.blocked AND j.start_after <= ${dueBy} AND ${condition}
    ORDER BY ${order} LIMIT (SELECT ${limit}) ${lock}
  ) AS job LIMIT ${limit}`;
}
