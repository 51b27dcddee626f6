// Statements that find and delete dead letters. `replay.ts` queues them again.
import { type QueueConnection, query } from './connection.js';
import { MESSAGE_ID } from './jobs.js';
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
export const LETTERS_WITH_IDS = `SELECT *, ${MESSAGE_ID} AS message_id FROM pgboss.job
  WHERE name = $1 AND id = ANY($2::uuid[]) AND state < 'active'`;

/**
 * Removes the {@link LETTERS_WITH_IDS}, and names their rows `letter`. Each leaves a tombstone in
 * the receipts queue `$3`, which keeps only its id and its time until pg-boss deletes it. A user who
 * pages through letters can then still ask for the page after one that has gone.
 */
export const REMOVE_LETTERS = `letter AS (
  ${LETTERS_WITH_IDS} ORDER BY id FOR UPDATE
), tombstones AS (
  UPDATE pgboss.job SET name = $3, state = 'completed', completed_on = pgboss.job_now(),
    data = NULL, output = NULL, source_output = NULL, source_root_id = NULL
  WHERE name = $1 AND id = ANY(ARRAY(SELECT id FROM letter))
)`;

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

/**
 * Deletes letters, and resolves to how many. With a message's last letter it also deletes the
 * message's original job, which frees its idempotency key. pg-boss's `deleteJob` would leave that
 * job.
 */
export async function deleteDeadLetters(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<number> {
  const { dead, receipts } = connection.queues;
  const letters = await query<{ messageId: string | null; queue: string }>(
    connection,
    `WITH ${REMOVE_LETTERS} SELECT message_id AS "messageId", ${originalQueue(connection.queues)} AS queue
     FROM letter`,
    [dead, ids, receipts],
  );
  // This is a second statement so that it gets a new snapshot. If two calls delete a message's last
  // two letters at once, at least one of them then sees that no letter is left.
  for (const queue of new Set(letters.map((letter) => letter.queue))) {
    const messageIds = letters
      .filter((letter) => letter.queue === queue)
      .map(({ messageId }) => messageId);
    await query(
      connection,
      `DELETE FROM pgboss.job WHERE name = $1 AND state > 'active' AND id = ANY(ARRAY(
         SELECT unnest($2::text[])
         EXCEPT SELECT data->>'id' FROM pgboss.job WHERE name = $3 AND state < 'active'
       )::uuid[])`,
      [queue, messageIds, dead],
    );
  }
  return letters.length;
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
