// Every change that we make to the text of pg-boss's own statements. pg-boss's `send`, `fetch` and
// `fail` take a `db` option. We pass one that edits the statement before it runs, so pg-boss still
// does the work, and our addition is atomic with it and costs no further round trip.
import type { Db } from 'pg-boss';
import { catalogRevisionSql } from './catalog.js';
import { type QueueConnection, withSchema } from './connection.js';
import { type Job, selectByPrimaryKey } from './jobs.js';

interface Patch {
  /** The patch's name in the list of assumptions in docs/durable-storage.md. */
  readonly name: string;
  readonly find: string;
  readonly replaceWith: string;
}

/** A job as the patched `fetch` returns it. */
export interface FetchedJob extends Job {
  /** The catalog's revision at the moment of the fetch. */
  readonly catalogRevision: string;
}

/** Returns the `db` option for one call of pg-boss's `send`. */
export function dbForSend(
  connection: QueueConnection,
  { isDelayed, isOrdered, isEmbedded }: Record<'isDelayed' | 'isOrdered' | 'isEmbedded', boolean>,
): Db {
  return patchPgBossSql(connection, [
    ...(isDelayed ? [DELAY_FROM_THE_CALL] : []),
    ...(isOrdered ? [createdInCallOrder(isEmbedded)] : []),
  ]);
}

/**
 * Returns the `db` option for one call of pg-boss's `fetch`, which then resolves to
 * {@link FetchedJob}s.
 */
export function dbForFetch(connection: QueueConnection, queue: string): Db {
  return patchPgBossSql(connection, [
    ...(queue === connection.queues.ready ? [LOOK_UP_EACH_KEY] : []),
    SPARE_ATTEMPT,
    returnMoreColumns(connection),
  ]);
}

/** Returns the `db` option for one call of pg-boss's `fail`. */
export function dbForFail(connection: QueueConnection, retryAfterSeconds: number | undefined): Db {
  return patchPgBossSql(
    connection,
    retryAfterSeconds === undefined ? [] : [retryAfter(retryAfterSeconds)],
  );
}

/**
 * pg-boss counts a delay from the start of the transaction, and we promise to count it from the
 * call. So we add the transaction's age.
 */
const DELAY_FROM_THE_CALL: Patch = {
  name: 'send-delay',
  find: `CAST(COALESCE("startAfter",'0') as interval)`,
  replaceWith: `(clock_timestamp() - now()) + CAST(COALESCE("startAfter",'0') as interval)`,
};

/**
 * pg-boss delivers the jobs of one key in the order of `created_on`, which it sets to the start of
 * the transaction. The messages of one transaction would tie and be shuffled, and a transaction
 * that had waited for a lock would overtake the one that it waited for.
 *
 * So we set `created_on` from the clock. The clock may be coarse or may have been set back, so we
 * also keep the value above that of the key's last waiting job. Reading that job would make
 * concurrent SERIALIZABLE transactions conflict, so they use the clock alone. PGlite has no
 * concurrent transactions.
 */
function createdInCallOrder(isEmbedded: boolean): Patch {
  const mayReadOtherJobs =
    isEmbedded || `current_setting('transaction_isolation') <> 'serializable'`;
  // A range, unlike `=`, makes the planner take the index on keys.
  const lastOfKey = `(
    SELECT last.created_on FROM pgboss.job AS last
    WHERE last.name = q.name AND last.state < 'active'
      AND last.singleton_key BETWEEN j."singletonKey" AND j."singletonKey"
    ORDER BY last.singleton_key DESC, last.created_on DESC LIMIT 1
  )`;
  return {
    name: 'send-created-on',
    find: 'pgboss.job_now() as created_on',
    replaceWith: `GREATEST(
      clock_timestamp(), CASE WHEN ${mayReadOtherJobs} THEN ${lastOfKey} + interval '1 microsecond' END
    ) as created_on`,
  };
}

/**
 * pg-boss's fetch checks that no other job is blocking each key. With stale statistics, the planner
 * makes that check a join which reads all blocked keys for every job. `OFFSET 0` keeps it an index
 * lookup.
 */
const LOOK_UP_EACH_KEY: Patch = {
  name: 'fetch-key-lookup',
  find: 'AND b.id <> j.id',
  replaceWith: 'AND b.id <> j.id OFFSET 0',
};

/**
 * When a worker crashes, pg-boss charges an attempt to every job that it was running. A job on its
 * last attempt would become a dead letter just for running beside the one that caused the crash. So
 * claiming a last attempt raises the job's stored `retry_limit` by one. `PoisonMessageIsolator`
 * takes this spare attempt away again from a job that runs alone.
 *
 * With a retry limit of 2, a job that is caught in one crash on its last attempt goes through this:
 *
 * | moment                   | retry_count | retry_limit in the row | `job.retryLimit` |
 * | ------------------------ | ----------- | ---------------------- | ---------------- |
 * | fetched, last attempt    | 2           | 3                      | 2                |
 * | crash: pg-boss retries   | 2           | 3                      |                  |
 * | fetched again            | 3           | 4                      | 3                |
 * | runs alone, as a suspect | 3           | 3                      | 3                |
 */
const SPARE_ATTEMPT: Patch = {
  name: 'fetch-spare-attempt',
  find: 'retry_count = CASE',
  replaceWith: `retry_limit = GREATEST(retry_limit, retry_count + (started_on IS NOT NULL)::int + 1),
    retry_count = CASE`,
};

/**
 * Adds the properties of a {@link FetchedJob} that pg-boss does not return. `retryLimit` is the
 * row's limit from before this fetch added a spare attempt, because a handler that throws on its
 * last attempt gets no other. A subquery gives it, since a subquery in `RETURNING` sees the row as
 * it was before the update.
 *
 * `output` describes the previous attempt's failure. pg-boss puts it under `value` when it expires
 * a job itself, and our own `toJobOutput` never does. That is how we know that a worker was lost.
 */
function returnMoreColumns({ queues }: QueueConnection): Patch {
  return {
    name: 'fetch-returning',
    find: 'RETURNING j.id,',
    replaceWith: `RETURNING j.id, j.singleton_key AS "orderKeyHash",
      j.output->'value' IS NOT NULL AS "wasPreviousWorkerLost",
      CASE WHEN j.retry_limit > j.retry_count + 1 THEN j.retry_limit
        ELSE ${selectByPrimaryKey('retry_limit', 'j.name', 'j.id')} END AS "retryLimit",
      ${catalogRevisionSql(`'${queues.unordered}'`)} AS "catalogRevision",`,
  };
}

/**
 * pg-boss's `fail` takes no delay, so we make the first branch of its own calculation give ours.
 * Its `update` cannot set the time afterwards, because it also changes the jobs with the same id in
 * other queues. Two services that share a schema have such jobs whenever they use the same
 * idempotency key.
 */
function retryAfter(seconds: number): Patch {
  return {
    name: 'fail-retry-delay',
    find: 'WHEN retry_count = retry_limit THEN start_after',
    replaceWith: `WHEN true THEN pgboss.job_now() + ${seconds.toFixed(3)} * interval '1 second'`,
  };
}

function patchPgBossSql(connection: QueueConnection, patches: readonly Patch[]): Db {
  return {
    executeSql(text, values) {
      for (const { name, find, replaceWith } of patches) {
        const original = withSchema(connection, find);
        if (!text.includes(original)) {
          throw new Error(
            `pg-boss's SQL lacks "${original}", which the patch "${name}" needs. Install the version of pg-boss that @mediant/durable asks for.`,
          );
        }
        text = text.replace(original, () => withSchema(connection, replaceWith));
      }
      return connection.db.executeSql(text, values);
    },
  };
}
