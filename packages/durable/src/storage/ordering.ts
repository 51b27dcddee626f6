import type { Db } from 'pg-boss';

// The only two statements that go to pg-boss's table past its API. pg-boss has already checked that
// `schema` is an identifier.

/**
 * pg-boss orders a key's jobs by when their transaction began, and then by their random id. That
 * shuffles the messages of one transaction, and puts first a transaction that had to wait for a
 * lock. This stamps a job with the time it was stored, and never before the others of its key.
 */
export async function moveToEndOfKey(
  db: Db,
  schema: string,
  queue: string,
  id: string,
): Promise<void> {
  await db.executeSql(
    `UPDATE ${schema}.job AS job
     SET created_on = GREATEST(clock_timestamp(), (
       SELECT max(waiting.created_on) + interval '1 microsecond'
       FROM ${schema}.job AS waiting
       WHERE waiting.name = $1 AND waiting.singleton_key = job.singleton_key
         AND waiting.state < 'active' AND NOT waiting.blocked AND waiting.policy = 'key_strict_fifo'
     ))
     WHERE job.name = $1 AND job.id = $2`,
    [queue, id],
  );
}

/** A failed job holds up its key for good, though its dead letter is a copy. This lets the key go on. */
export async function releaseDeadKeys(db: Db, schema: string, queues: string[]): Promise<void> {
  await db.executeSql(
    `UPDATE ${schema}.job SET state = 'cancelled'
     WHERE name = ANY($1) AND state = 'failed' AND policy = 'key_strict_fifo'`,
    [queues],
  );
}
