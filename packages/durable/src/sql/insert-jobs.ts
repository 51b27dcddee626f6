// Every job that we insert without pg-boss's `send` is built here. We need our own inserts because
// `send` and `insert` cannot set a job's `created_on`, `state` or `source_*` columns, and cannot be
// part of a larger statement that must be atomic.

/** The columns that a job gets from its queue's row. */
const FROM_QUEUE = {
  name: 'queue.name',
  policy: 'queue.policy',
  dead_letter: 'queue.dead_letter',
  retry_limit: 'queue.retry_limit',
  retry_delay: 'queue.retry_delay',
  retry_backoff: 'queue.retry_backoff',
  retry_delay_max: 'queue.retry_delay_max',
  expire_seconds: 'queue.expire_seconds',
  heartbeat_seconds: 'queue.heartbeat_seconds',
  deletion_seconds: 'queue.deletion_seconds',
  keep_until: `pgboss.job_now() + queue.retention_seconds * interval '1 second'`,
};

/** Every member is SQL text. A user's value goes in as a parameter, such as `$1`. */
interface JobInsert {
  /** The name of the queue that gets the jobs. */
  readonly queue: string;
  /** The rows to make one job each from. Without it, exactly one job is inserted. */
  readonly from?: string;
  /** An expression for each column. It can read the target queue's row as `queue`. */
  readonly columns: Readonly<Record<string, string>>;
}

/**
 * Builds an `INSERT` of jobs that get their retry policy, timeouts and retention from their queue.
 */
export function insertJobsSql({ queue, from, columns }: JobInsert): string {
  const all = { ...FROM_QUEUE, ...columns };
  return `INSERT INTO pgboss.job (${Object.keys(all).join(', ')})
    SELECT ${Object.values(all).join(', ')}
    FROM ${from ? `${from}, ` : ''}pgboss.queue WHERE queue.name = ${queue}`;
}

/** Builds the assignment for an `UPDATE` that moves jobs to a queue and gives them its settings. */
export function moveToQueueSql(queue: string): string {
  return `(${Object.keys(FROM_QUEUE).join(', ')}) = (
    SELECT ${Object.values(FROM_QUEUE).join(', ')} FROM pgboss.queue WHERE queue.name = ${queue}
  )`;
}
