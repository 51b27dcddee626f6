// SQL that finds a queue's due jobs without reading its delayed ones, of which there may be
// millions. pg-boss's own fetch walks the index on priority and age, so it passes over every delayed
// job that was stored before the first due one. We read the index on state and due time instead.

/** Every member is SQL text. The job is called `j` in it. */
interface DueJobs {
  /** Begins with {@link IN_QUEUE}, and may leave out some of the queue's jobs. */
  readonly condition: string;
  readonly limit: string;
  /** A locking clause, if the jobs are about to be claimed. */
  readonly lock?: string;
}

/**
 * A condition for the jobs of the queue `$1`. The subquery hides the name from the planner. If its
 * statistics said that this queue was empty, it would think any index as good as the right one.
 */
export const IN_QUEUE = 'j.name = (SELECT $1::text)';

/** What the queries below return of each job. */
export const JOB_COLUMNS = 'j.ctid, j.id, j.singleton_key, j.priority, j.created_on, j.retry_limit';

/**
 * A query for the jobs that have been due for the longest time, or with `DESC` for the shortest.
 * Retries come before first attempts.
 *
 * It is written so that the planner can use only that index, whatever the statistics say. The list
 * of states is the index's own condition. The state that we want comes from a join, which hides it
 * from the other partial indexes. A limit in a subquery makes the planner prefer a plan that can stop
 * early to one that sorts.
 */
export function jobsByDueTimeSql(
  { condition, limit, lock = '' }: DueJobs,
  direction: 'ASC' | 'DESC' = 'ASC',
): string {
  return `SELECT due.* FROM unnest('{retry,created}'::pgboss.job_state[]) AS wanted (state), LATERAL (
    SELECT ${JOB_COLUMNS} FROM pgboss.job AS j
    WHERE j.state IN ('created', 'retry', 'active', 'failed') AND j.state = wanted.state
      AND NOT j.blocked AND j.start_after <= pgboss.job_now() AND ${condition}
    ORDER BY j.start_after ${direction} LIMIT (SELECT ${limit}) ${lock}
  ) AS due LIMIT ${limit}`;
}

/**
 * A query for the due jobs that are to run next: by priority, and within one priority those that
 * have been due the longest.
 *
 * If the jobs that have been due the longest fill the limit, a more urgent job may be due as well.
 * Only the index on priority can find that. We read just the part of it that is above the lowest
 * priority in hand, which is empty while all the jobs have one priority.
 */
export function nextDueJobsSql(jobs: DueJobs): string {
  const { condition, limit, lock = '' } = jobs;
  return `WITH longest_due AS MATERIALIZED (${jobsByDueTimeSql(jobs)}), more_urgent AS (
    SELECT ${JOB_COLUMNS} FROM pgboss.job AS j
    WHERE j.state < 'active' AND NOT j.blocked AND j.start_after <= pgboss.job_now() AND ${condition}
      AND j.priority > (SELECT min(priority) FROM longest_due HAVING count(*) = ${limit})
    ORDER BY j.priority DESC, j.created_on LIMIT (SELECT ${limit}) ${lock}
  )
  SELECT * FROM (TABLE longest_due UNION TABLE more_urgent) AS due
  ORDER BY priority DESC, created_on LIMIT ${limit}`;
}
