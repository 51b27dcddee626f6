// Statements that queue dead letters again, in the order that their messages first had. pg-boss's
// `redrive` would give them all the same `created_on`, and so shuffle those of one order key.
//
// They run with the `FORCE_INDEX_SCANS` settings, chiefly because without statistics PostgreSQL
// would spend far longer on compiling them than on running them.
import { type QueueConnection, query } from './connection.js';
import { LETTERS_WITH_IDS, lockJobs, REMOVE_LETTERS } from './dead-letters.js';
import { insertJobsSql } from './insert-jobs.js';
import { ENVELOPE_GROUP_ID, isOwnQueue, selectByPrimaryKey } from './jobs.js';
import { LETTER_HANDLER, letterOrderKey, orderKeyOf, originalQueue } from './letter-origins.js';

/** The order keys that a letter's message has had, and since when. The times are in seconds. */
export interface LetterHistory {
  readonly id: string;
  readonly orderKey: string | null;
  /** Whether the message was waiting for its saga instance to start. */
  readonly isEarly: boolean;
  /** The order key of the message's original job, if that job is still there. */
  readonly originalKey: string | null;
  /** When that job was made. */
  readonly storedAt: number | null;
  /** When the first of the message's later jobs with `orderKey` was made. */
  readonly firstCopiedAt: number | null;
  /** When the job that failed was made. This orders the handlers of one event. */
  readonly lastQueuedAt: number;
}

export interface ReplayedLetter {
  readonly id: string;
  readonly orderKey: string | null;
}

export function findLetterHistories(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<LetterHistory[]> {
  const { queues } = connection;
  const original = (column: string) =>
    selectByPrimaryKey(column, 'letter.original_queue', 'letter.message_id');
  const seconds = (time: string) => `extract(epoch FROM ${time})::float8`;
  const firstCopiedOn = `(SELECT min(created_on) FROM pgboss.job AS copy
    WHERE source_root_id = letter.message_id AND name <> $1 AND ${isOwnQueue('name', '$3')}
      AND ${orderKeyOf('copy', 'name', queues)} = letter.order_key)`;
  return query(
    connection,
    `WITH letter AS MATERIALIZED (
       SELECT id, message_id, source_name, COALESCE(source_created_on, created_on) AS last_queued_on,
         ${letterOrderKey(queues)} AS order_key, ${originalQueue(queues)} AS original_queue
       FROM (${LETTERS_WITH_IDS}) AS letter
     )
     SELECT id, order_key AS "orderKey", source_name IS NOT DISTINCT FROM $4 AS "isEarly",
       ${original('singleton_key')} AS "originalKey", ${seconds(original('created_on'))} AS "storedAt",
       ${seconds(firstCopiedOn)} AS "firstCopiedAt", ${seconds('last_queued_on')} AS "lastQueuedAt"
     FROM letter`,
    [queues.dead, ids, queues.unordered, queues.early],
  );
}

/**
 * Queues letters again in the given order, each for its own handler. Resolves to how many.
 *
 * An early event loses its `isInLine`, and so reaches the saga as if from its publisher. If the
 * instance starts in the middle of the replay, the rest then join its inbox behind those that were
 * early again. With the flag they would overtake them.
 */
export async function requeueDeadLetters(
  transaction: QueueConnection,
  letters: readonly ReplayedLetter[],
): Promise<number> {
  const { dead, receipts, unordered, backlog, early } = transaction.queues;
  const ids = letters.map(({ id }) => id);
  const insertJobs = insertJobsSql({
    queue: 'CASE WHEN order_key IS NULL THEN $4::text ELSE $5::text END',
    from: 'replayed',
    columns: {
      data: 'replayed.data',
      group_id: ENVELOPE_GROUP_ID,
      priority: 'replayed.priority',
      singleton_key: 'order_key',
      source_root_id: 'root_id',
      // Unordered jobs may be fetched by their due times, so those are in order too.
      start_after: `pgboss.job_now() - interval '1 microsecond' * (cardinality($2::uuid[]) - replayed.position)`,
      created_on: `statement_timestamp() + interval '1 microsecond' * replayed.position`,
    },
  });
  await lockJobs(transaction, dead, ids);
  const rows = await query(
    transaction,
    `WITH ${REMOVE_LETTERS}, replayed AS MATERIALIZED (
       SELECT position, order_key, priority, COALESCE(source_root_id, source_id) AS root_id,
         CASE WHEN source_name = $6 THEN data - 'isInLine'
           ELSE COALESCE(jsonb_set(data, '{handler}', to_jsonb(${LETTER_HANDLER})), data) END AS data
       FROM letter, array_position($2::uuid[], letter.id) AS position,
         LATERAL (SELECT ($7::text[])[position] AS order_key) AS given
     ) ${insertJobs} RETURNING 1`,
    [dead, ids, receipts, unordered, backlog, early, letters.map(({ orderKey }) => orderKey)],
  );
  return rows.length;
}
