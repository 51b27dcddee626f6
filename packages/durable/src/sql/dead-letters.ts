// Statements that find and delete dead letters. `replay.ts` queues them again.
import { type QueueConnection, query } from './connection.js';
import { MESSAGE_ID, STILL_WAITING, selectByPrimaryKey } from './jobs.js';
import { LETTER_HANDLER, originalQueue } from './letter-origins.js';

export interface DeadLetterRow {
  readonly id: string;
  readonly data: unknown;
  readonly handler: string | null;
  readonly output: unknown;
  readonly retryCount: number | null;
  readonly createdOn: Date;
}

/** Selects dead letters. A member that is left out matches every letter. */
export interface DeadLetterFilter {
  readonly ids?: readonly string[] | undefined;
  /** The stored name of the message. */
  readonly name?: string | undefined;
  readonly handler?: string | undefined;
  /** The message's id, or its first characters. */
  readonly messageIdPrefix?: string | undefined;
}

/** Selects the letters with the ids `$2` from the dead-letter queue `$1`. */
export const LETTERS_WITH_IDS = `SELECT *, ${MESSAGE_ID} AS message_id FROM pgboss.job WHERE ${STILL_WAITING}`;

/**
 * Removes the {@link LETTERS_WITH_IDS}, and names their rows `letter`. Each leaves a tombstone in
 * the receipts queue `$3`, which keeps only its id and its time until pg-boss deletes it. A user
 * who pages through letters can then still ask for the page after one that has gone. Call
 * {@link lockJobs} first.
 */
export const REMOVE_LETTERS = `letter AS (${LETTERS_WITH_IDS}), tombstones AS (
  UPDATE pgboss.job SET name = $3, state = 'completed', completed_on = pgboss.job_now(),
    data = NULL, output = NULL, source_output = NULL, source_root_id = NULL
  WHERE ${STILL_WAITING}
)`;

/**
 * Locks jobs until the transaction ends, in the order of their ids so that two callers cannot
 * deadlock. A later statement can then find them by `ctid`, which an update would have changed.
 */
export async function lockJobs(
  transaction: QueueConnection,
  queue: string,
  ids: readonly string[],
): Promise<void> {
  await query(
    transaction,
    `SELECT count(*) FROM unnest($2::uuid[]) AS given, LATERAL (
       SELECT FROM pgboss.job WHERE name = $1 AND id BETWEEN given AND given ORDER BY id LIMIT 1 FOR UPDATE
     ) AS locked`,
    [queue, ids.map((id) => id.toLowerCase()).sort()],
  );
}

/** Resolves to the ids of the matching letters, oldest first. */
export async function findDeadLetterIds(
  connection: QueueConnection,
  filter: DeadLetterFilter,
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `SELECT id FROM pgboss.job AS letter
     WHERE name = $1 AND state < 'active' AND ${filterCondition(2)} ORDER BY created_on, id`,
    [connection.queues.dead, ...filterValues(filter)],
  );
  return rows.map(({ id }) => id);
}

/**
 * Resolves to the first few ids in each range, among the letters and, if asked, their tombstones. A
 * range gives its lowest and its highest id.
 */
export async function findDeadLetterIdsInRanges(
  connection: QueueConnection,
  ranges: readonly (readonly [string, string])[],
  { withTombstones }: { withTombstones: boolean },
): Promise<string[][]> {
  const { dead, receipts } = connection.queues;
  const rows = await query<{ ids: string[] }>(
    connection,
    `SELECT ARRAY(
       SELECT id::text FROM unnest($1::text[]) AS queue, LATERAL (
         SELECT id FROM pgboss.job WHERE name = queue AND id BETWEEN lowest AND highest ORDER BY id LIMIT 5
       ) AS found
     ) AS ids
     FROM unnest($2::uuid[], $3::uuid[]) WITH ORDINALITY AS given (lowest, highest, position)
     ORDER BY position`,
    [
      withTombstones ? [dead, receipts] : [dead],
      ranges.map(([lowest]) => lowest),
      ranges.map(([, highest]) => highest),
    ],
  );
  return rows.map(({ ids }) => ids);
}

/**
 * Resolves to a page of letters, or to `undefined` if `after` is neither a letter nor a tombstone.
 * pg-boss's `findJobs` pages too, but it throws once the letter `after` has been replayed or
 * discarded.
 */
export async function findDeadLetterPage(
  connection: QueueConnection,
  limit: number,
  after: string | undefined,
  filter: DeadLetterFilter,
): Promise<DeadLetterRow[] | undefined> {
  const { dead, receipts } = connection.queues;
  const cursorTime = 'SELECT created_on FROM pgboss.job WHERE name IN ($1, $2) AND id = $3::uuid';
  if (after !== undefined) {
    const cursors = await query(connection, cursorTime, [dead, receipts, after]);
    if (cursors.length === 0) return undefined;
  }
  return query(
    connection,
    `SELECT id, data, ${LETTER_HANDLER} AS handler, source_output AS output,
       source_retry_count AS "retryCount", created_on AS "createdOn"
     FROM pgboss.job AS letter, COALESCE((${cursorTime}), '-infinity') AS since
     WHERE name = $1 AND state < 'active' AND created_on >= since AND (created_on > since OR id > $3::uuid)
       AND ${filterCondition(5)}
     ORDER BY created_on, id LIMIT $4`,
    [dead, receipts, after ?? null, limit, ...filterValues(filter)],
  );
}

/** Where the original job of a letter's message is. */
export interface OriginalJob {
  readonly queue: string;
  readonly messageId: string | null;
}

/** Deletes letters in the caller's transaction, with the original jobs that they alone needed. */
export async function deleteDeadLetters(
  transaction: QueueConnection,
  ids: readonly string[],
): Promise<void> {
  await deleteUnneededOriginals(transaction, await removeDeadLetters(transaction, ids));
}

/** Resolves to the original job of each letter that it removed. */
export async function removeDeadLetters(
  transaction: QueueConnection,
  ids: readonly string[],
): Promise<OriginalJob[]> {
  const { queues } = transaction;
  await lockJobs(transaction, queues.dead, ids);
  return query(
    transaction,
    `WITH ${REMOVE_LETTERS}
     SELECT ${originalQueue(queues)} AS queue, message_id AS "messageId" FROM letter`,
    [queues.dead, ids, queues.receipts],
  );
}

/**
 * Deletes those of these finished jobs whose messages have no letter left, which frees their
 * idempotency keys. pg-boss's `deleteJob` on a letter would leave that job.
 */
export async function deleteUnneededOriginals(
  transaction: QueueConnection,
  originals: readonly OriginalJob[],
): Promise<void> {
  for (const queue of [transaction.queues.unordered, transaction.queues.backlog]) {
    const messageIds = originals
      .filter((original) => original.queue === queue)
      .flatMap(({ messageId }) => messageId ?? []);
    if (messageIds.length === 0) continue;
    await lockJobs(transaction, queue, messageIds);
    await query(
      transaction,
      `DELETE FROM pgboss.job WHERE name || '' = $1 AND state > 'active' AND ctid = ANY(ARRAY(
         SELECT ${selectByPrimaryKey('ctid', '$1', 'given::uuid')} FROM (
           SELECT unnest($2::text[])
           EXCEPT SELECT data->>'id' FROM pgboss.job
             WHERE name = $3 AND state < 'active' AND data->>'id' = ANY($2::text[])
         ) AS unneeded (given)
       ))`,
      [queue, messageIds, transaction.queues.dead],
    );
  }
}

/**
 * The condition takes the four {@link filterValues}, as parameters numbered from `firstParameter`.
 */
function filterCondition(firstParameter: number): string {
  const [ids, name, handler, prefix] = [0, 1, 2, 3].map((offset) => `$${firstParameter + offset}`);
  return `(${ids}::uuid[] IS NULL OR id = ANY(${ids}::uuid[]))
    AND (${name}::text IS NULL OR data->>'name' = ${name})
    AND (${handler}::text IS NULL OR ${LETTER_HANDLER} = ${handler})
    AND (${prefix}::text IS NULL OR starts_with(data->>'id', ${prefix}))`;
}

function filterValues({ ids, name, handler, messageIdPrefix }: DeadLetterFilter): unknown[] {
  return [ids ?? null, name ?? null, handler ?? null, messageIdPrefix ?? null];
}
