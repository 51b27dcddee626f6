// Statements that list, replay and delete dead letters.
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';
import { ENVELOPE_GROUP_ID, MESSAGE_ID, selectByPrimaryKey } from './jobs.js';

export interface DeadLetterRow {
  readonly id: string;
  readonly data: unknown;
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
}

/**
 * Removes the letters with the ids `$3` from the dead-letter queue `$1`, and names their rows
 * `letter`. Each leaves a tombstone in the receipts queue `$2`, which keeps only its id and its
 * time until pg-boss deletes it. A user who pages through letters can then still ask for the page
 * after one that has gone.
 */
const REMOVE_LETTERS = `letter AS (
  SELECT *, ${MESSAGE_ID} AS message_id FROM pgboss.job
  WHERE name = $1 AND id = ANY($3::uuid[]) AND state < 'active' ORDER BY id FOR UPDATE
), tombstones AS (
  UPDATE pgboss.job SET name = $2, state = 'completed', completed_on = pgboss.job_now(),
    data = NULL, source_output = NULL, source_root_id = NULL
  WHERE name = $1 AND id = ANY(ARRAY(SELECT id FROM letter))
)`;

/**
 * The queue that a `letter`'s message was stored in: the unordered queue `$4`, or the backlog `$5`.
 */
const ORIGINAL_QUEUE = 'CASE WHEN letter.singleton_key IS NULL THEN $4::text ELSE $5::text END';

/** Resolves to the ids of the matching letters, oldest first. */
export async function findDeadLetterIds(
  connection: QueueConnection,
  filter: DeadLetterFilter,
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `SELECT id FROM pgboss.job WHERE name = $1 AND state < 'active' AND ${filterCondition(2)} ORDER BY created_on, id`,
    [connection.queues.dead, ...filterValues(filter)],
  );
  return rows.map(({ id }) => id);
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
    `SELECT id, data, source_output AS output, source_retry_count AS "retryCount", created_on AS "createdOn"
     FROM pgboss.job, COALESCE((${cursorTime}), '-infinity') AS since
     WHERE name = $1 AND state < 'active' AND created_on >= since AND (created_on > since OR id > $3::uuid)
       AND ${filterCondition(5)}
     ORDER BY created_on, id LIMIT $4`,
    [dead, receipts, after ?? null, limit, ...filterValues(filter)],
  );
}

/**
 * Queues letters again, in the order in which their messages were first stored, and resolves to how
 * many. pg-boss's `redrive` would give them all the same `created_on`, and so shuffle those of one
 * key.
 */
export async function requeueDeadLetters(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<number> {
  const { dead, receipts, unordered, backlog } = connection.queues;
  const firstStoredOn = `COALESCE(${selectByPrimaryKey('created_on', '$5', 'letter.message_id')}, letter.source_created_on)`;
  const insertJobs = insertJobsSql({
    queue: ORIGINAL_QUEUE,
    from: 'letter',
    columns: {
      data: 'letter.data',
      group_id: ENVELOPE_GROUP_ID,
      priority: 'letter.priority',
      singleton_key: 'letter.singleton_key',
      source_root_id: 'COALESCE(letter.source_root_id, letter.source_id)',
      start_after: 'pgboss.job_now()',
      created_on: `statement_timestamp() + interval '1 microsecond' * row_number()
        OVER (ORDER BY ${firstStoredOn}, letter.source_created_on)`,
    },
  });
  const rows = await query(connection, `WITH ${REMOVE_LETTERS} ${insertJobs} RETURNING 1`, [
    dead,
    receipts,
    ids,
    unordered,
    backlog,
  ]);
  return rows.length;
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
  const { dead, receipts, unordered, backlog } = connection.queues;
  const letters = await query<{ messageId: string | null; queue: string }>(
    connection,
    `WITH ${REMOVE_LETTERS} SELECT message_id AS "messageId", ${ORIGINAL_QUEUE} AS queue FROM letter`,
    [dead, receipts, ids, unordered, backlog],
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
         SELECT unnest($2::uuid[])
         EXCEPT SELECT ${MESSAGE_ID} FROM pgboss.job WHERE name = $3 AND state < 'active'
       ))`,
      [queue, messageIds, dead],
    );
  }
  return letters.length;
}

/**
 * The condition takes the three {@link filterValues}, as parameters numbered from `firstParameter`.
 */
function filterCondition(firstParameter: number): string {
  const [ids, name, handler] = [0, 1, 2].map((offset) => `$${firstParameter + offset}`);
  return `(${ids}::uuid[] IS NULL OR id = ANY(${ids}::uuid[]))
    AND (${name}::text IS NULL OR data->>'name' = ${name})
    AND (${handler}::text IS NULL OR COALESCE(data->>'handler', source_output->>'handler') = ${handler})`;
}

function filterValues({ ids, name, handler }: DeadLetterFilter): unknown[] {
  return [ids ?? null, name ?? null, handler ?? null];
}
