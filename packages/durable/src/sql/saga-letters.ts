// Statements on the dead letters that concern sagas: those of steps, and those of commands that
// steps sent. A letter's own `output` column is otherwise unused, so we keep our notes there.
import type { Envelope } from '../messages/envelope.js';
import { type QueueConnection, query } from './connection.js';
import { MESSAGE_ID, STILL_WAITING, selectByPrimaryKey } from './jobs.js';
import { LETTER_HANDLER } from './letter-origins.js';
import { EXACT_CREATION_MARK } from './saga-instances.js';

/**
 * The keys of the instances of the saga `$2` that a letter belongs to, as a JSON array. It is
 * `NULL` if the letter is not that saga's, or if nobody has recorded its key.
 */
const RECORDED_KEYS = `CASE
  WHEN data->'sentBy'->>'saga' = $2 THEN jsonb_build_array(data->'sentBy'->'key')
  WHEN source_output->>'handler' = $2 AND source_output->'sagaKey' IS NOT NULL
    THEN jsonb_build_array(source_output->'sagaKey')
  ELSE output->'sagaKeys'->$2
END`;

/**
 * Whether a letter's message was stored for one instance alone, as a command or an internal event
 * is. `$3` has the prefixes of internal events' names. A user's event is for whichever instance has
 * its key at the time of the delivery.
 */
const IS_FOR_ONE_INSTANCE = `(data->'sentBy' IS NOT NULL OR data->>'name' ^@ ANY($3::text[]))`;

/**
 * A `FROM` list with a row for each letter of the queue `$1` and each of its `keys`, as
 * `owner.key`. Letters without keys are dropped first, since they can be many and unnesting is
 * slow.
 */
function lettersByKey(keys: string): string {
  return `(SELECT *, ${keys} AS keys FROM pgboss.job WHERE name = $1 AND state < 'active' AND ${keys} IS NOT NULL) AS job,
    unnest(ARRAY(SELECT jsonb_array_elements_text(keys))) AS owner (key)`;
}

/** `seconds` is a parameter. If it is `NULL`, every letter matches. */
function isNewerThan(seconds: string): string {
  return `created_on > COALESCE(now() - make_interval(secs => ${seconds}), '-infinity')`;
}

/**
 * A condition for a message that was stored since the row `instance` was created, and so not for an
 * earlier instance with the same key, which has been purged. `$4` is the unordered queue and `$5`
 * the backlog. `fallbackTime` stands in if the message's original job has gone.
 *
 * An unordered job is dated from the start of its transaction. An earlier release dated an instance
 * from its insert, which is a moment later, so for such an instance we allow five seconds.
 */
function isSinceCreation(messageId: string, fallbackTime: string): string {
  const allowance = `CASE WHEN '${EXACT_CREATION_MARK}' = ANY(instance.started) THEN interval '0' ELSE '5 seconds' END`;
  return `COALESCE(
    ${selectByPrimaryKey('created_on', '$5', messageId)} >= instance.created_on,
    COALESCE(${selectByPrimaryKey('created_on', '$4', messageId)}, ${fallbackTime}) >= instance.created_on - ${allowance},
    true
  )`;
}

/** The dead letter of a command that a saga sent. */
export interface FailedCommand {
  readonly id: string;
  readonly data: Envelope & Required<Pick<Envelope, 'sentBy'>>;
  readonly output: unknown;
}

/**
 * Resolves to the dead letters whose sagas have not been notified yet, and marks them as notified.
 * Each of `sagaCommands` is a saga's name and a command's stored name, with a space between them.
 */
export function takeFailedCommands(
  connection: QueueConnection,
  sagaCommands: readonly string[],
  withinSeconds: number | undefined,
  limit: number,
): Promise<FailedCommand[]> {
  return query(
    connection,
    `WITH told AS (
       UPDATE pgboss.job SET output = '{"toldSaga": true}' WHERE name = $1 AND id = ANY(ARRAY(
         SELECT id FROM pgboss.job
         WHERE name = $1 AND ${isNewerThan('$3')} AND state < 'active'
           AND output->'toldSaga' IS NULL
           AND (data->'sentBy'->>'saga') || ' ' || (data->>'name') = ANY($2::text[])
         ORDER BY created_on LIMIT $4 FOR UPDATE SKIP LOCKED
       ))
       RETURNING id, data, source_output, created_on
     )
     SELECT id, data, source_output AS output FROM told ORDER BY created_on`,
    [connection.queues.dead, sagaCommands, withinSeconds ?? null, limit],
  );
}

/**
 * Whether a dead letter has been replayed. If the letter still exists, this locks it, so that
 * nobody can replay it until the transaction ends. If it has gone, it was either discarded or
 * replayed, and only a replay leaves a job for the same message that is newer than the letter's
 * tombstone.
 */
export async function wasReplayed(
  connection: QueueConnection,
  letterId: string,
  messageId: string,
): Promise<boolean> {
  const { dead, receipts } = connection.queues;
  const lock = 'SELECT FROM pgboss.job WHERE name = $1 AND id = $2::uuid FOR UPDATE';
  if ((await query(connection, lock, [dead, letterId])).length > 0) return false;
  const replays = await query(
    connection,
    `SELECT FROM pgboss.job WHERE source_root_id = $3::uuid
       AND created_on > (SELECT created_on FROM pgboss.job WHERE name = $1 AND id = $2::uuid)`,
    [receipts, letterId, messageId],
  );
  return replays.length > 0;
}

/**
 * Whether a failed command was sent by a purged instance, and not by the one that has its key now.
 */
export async function wasSentByPurgedInstance(
  connection: QueueConnection,
  { saga, key }: { saga: string; key: string },
  ids: { commandId: string; letterId: string; failureEventId: string },
): Promise<boolean> {
  const { dead, unordered, backlog } = connection.queues;
  // Discarding a letter deletes the command's original job. The failure event is then the oldest
  // trace of the command.
  const fallbackTime = `COALESCE(${selectByPrimaryKey('source_created_on', '$1', '$7::uuid')},
    ${selectByPrimaryKey('created_on', '$5', '$8::uuid')})`;
  const rows = await query(
    connection,
    `SELECT FROM pgboss.mediant_saga AS instance
     WHERE queue = $4 AND saga = $2 AND key = $3 AND NOT ${isSinceCreation('$6::uuid', fallbackTime)}`,
    [dead, saga, key, unordered, backlog, ids.commandId, ids.letterId, ids.failureEventId],
  );
  return rows.length > 0;
}

export interface InstanceLetterRow {
  readonly key: string;
  readonly id: string;
  readonly name: string;
  readonly messageId: string;
  readonly output: unknown;
  readonly retryCount: number | null;
  readonly createdOn: Date;
}

/**
 * Resolves to the oldest `limit` dead letters of each of these instances. `keysByInbox` gives each
 * instance's key by its inbox's order key, which identifies a letter from an inbox even if no key
 * is recorded.
 */
export function listInstanceLetters(
  connection: QueueConnection,
  { saga, internalPrefixes }: { saga: string; internalPrefixes: readonly string[] },
  keysByInbox: ReadonlyMap<string, string>,
  limit: number,
): Promise<InstanceLetterRow[]> {
  const { dead, unordered, backlog } = connection.queues;
  return query(
    connection,
    `WITH letter AS MATERIALIZED (
       SELECT owner.key, id, data->>'name' AS name, ${MESSAGE_ID} AS message_id, ${IS_FOR_ONE_INSTANCE} AS is_for_one,
         source_output, source_retry_count, source_created_on, created_on
       FROM ${lettersByKey(`COALESCE(${RECORDED_KEYS}, $6::text::jsonb -> singleton_key)`)}
       WHERE owner.key = ANY($7::text[])
     )
     SELECT key, id, name, message_id AS "messageId", source_output AS output,
       source_retry_count AS "retryCount", created_on AS "createdOn"
     FROM (
       SELECT *, row_number() OVER (PARTITION BY key ORDER BY created_on, id) AS position FROM letter
       WHERE NOT is_for_one OR EXISTS (
         SELECT FROM pgboss.mediant_saga AS instance WHERE queue = $4 AND saga = $2 AND key = letter.key COLLATE "C"
           AND ${isSinceCreation('letter.message_id', 'letter.source_created_on')}
       )
     ) AS numbered
     WHERE position <= $8 ORDER BY created_on, id`,
    [
      dead,
      saga,
      internalPrefixes,
      unordered,
      backlog,
      JSON.stringify(Object.fromEntries([...keysByInbox].map(([inbox, key]) => [inbox, [key]]))),
      [...keysByInbox.values()],
      limit,
    ],
  );
}

/**
 * Resolves to a page of the keys that have a dead letter of a user's event, but no row. A start
 * step that fails leaves no row, since its transaction is rolled back.
 */
export function listKeysWithOnlyLetters(
  connection: QueueConnection,
  { saga, internalPrefixes }: { saga: string; internalPrefixes: readonly string[] },
  { key, after, limit }: { key?: string | undefined; after: string; limit: number },
): Promise<{ key: string; createdAt: Date; updatedAt: Date }[]> {
  const { dead, unordered } = connection.queues;
  return query(
    connection,
    `SELECT * FROM (
       SELECT owner.key COLLATE "C" AS key, min(created_on) AS "createdAt", max(created_on) AS "updatedAt"
       FROM ${lettersByKey(RECORDED_KEYS)}
       WHERE NOT ${IS_FOR_ONE_INSTANCE} GROUP BY 1
     ) AS failed
     WHERE ($5::text IS NULL OR key = $5) AND key > $6
       AND NOT EXISTS (SELECT FROM pgboss.mediant_saga WHERE queue = $4 AND saga = $2 AND key = failed.key OFFSET 0)
     ORDER BY key LIMIT $7`,
    [dead, saga, internalPrefixes, unordered, key ?? null, after, limit],
  );
}

/**
 * Resolves to the ids of the letters of a saga's events that have no key recorded. An event's name
 * is one of `names`, or begins with one of `prefixes`. A letter that names no handler is the saga's
 * too, since a replay would reach it.
 */
export async function findUnlabelledLetters(
  connection: QueueConnection,
  saga: string,
  { names, prefixes }: { names: readonly string[]; prefixes: readonly string[] },
  withinSeconds: number | undefined,
): Promise<string[]> {
  const rows = await query<{ id: string }>(
    connection,
    `SELECT id FROM pgboss.job AS letter
     WHERE name = $1 AND ${isNewerThan('$5')} AND state < 'active'
       AND (data->>'name' = ANY($3::text[]) OR data->>'name' ^@ ANY($4::text[]))
       AND ${RECORDED_KEYS} IS NULL AND COALESCE(${LETTER_HANDLER}, $2) = $2`,
    [connection.queues.dead, saga, names, prefixes, withinSeconds ?? null],
  );
  return rows.map(({ id }) => id);
}

export function readLetters(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<{ id: string; data: unknown }[]> {
  return query(connection, `SELECT id, data FROM pgboss.job WHERE ${STILL_WAITING}`, [
    connection.queues.dead,
    ids,
  ]);
}

/** Records the keys of the instances that letters belong to. `keysById` is by the letters' ids. */
export async function labelLetters(
  connection: QueueConnection,
  saga: string,
  keysById: Readonly<Record<string, unknown>>,
): Promise<void> {
  // The rows are locked in the order in which a replay locks them, so that the two cannot deadlock.
  await query(
    connection,
    `UPDATE pgboss.job SET output = COALESCE(output, '{}') || jsonb_build_object('sagaKeys',
       COALESCE(output->'sagaKeys', '{}') || jsonb_build_object($3::text, $4::text::jsonb -> id::text)
     )
     WHERE name = $1 AND id = ANY(ARRAY(
       SELECT id FROM pgboss.job WHERE name = $1 AND id = ANY($2::uuid[]) ORDER BY id FOR UPDATE
     ))`,
    [connection.queues.dead, Object.keys(keysById), saga, JSON.stringify(keysById)],
  );
}
