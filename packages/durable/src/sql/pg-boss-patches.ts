// Every change that we make to the text of pg-boss's own statements. pg-boss's `send` and `fail`
// take a `db` option. We pass one that edits the statement before it runs, so pg-boss still does
// the work, and our addition is atomic with it and costs no further round trip.
import type { Db } from 'pg-boss';
import { type QueueConnection, withSchema } from './connection.js';

interface Patch {
  /** The patch's name in the list of assumptions in docs/durable-storage.md. */
  readonly name: string;
  readonly find: string;
  readonly replaceWith: string;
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
