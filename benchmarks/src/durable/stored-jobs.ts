// Prepares large tables in SQL, because storing their jobs one by one would take most of the run.
import { pool } from './contenders.js';

/**
 * Replaces the queue's one stored job with `count` older copies. If `keys` is given, the copies
 * have that many order keys, in rotation.
 */
export async function copyJob(schema: string, count: number, keys?: number): Promise<void> {
  await pool.query(
    `WITH first AS (DELETE FROM ${schema}.job RETURNING job)
     INSERT INTO ${schema}.job
     SELECT copy.* FROM first, generate_series(1, $1) AS n,
       jsonb_populate_record(first.job, jsonb_build_object(
         'id', md5('id' || n)::uuid,
         'singleton_key', md5('key' || n % $2)::uuid,
         'created_on', (first.job).created_on - ($1 - n) * interval '1 millisecond',
         'start_after', (first.job).start_after - ($1 - n) * interval '1 millisecond'
       )) AS copy`,
    [count, keys],
  );
  await flushToDisk();
}

/** Does now what autovacuum would do within a minute, which gives the planner statistics. */
export async function vacuum(schema: string): Promise<void> {
  await pool.query(`VACUUM ANALYZE ${schema}.job`);
}

/** Writes what has been stored, so that writing it does not slow the measurement. */
export async function flushToDisk(): Promise<void> {
  await pool.query('CHECKPOINT');
}
