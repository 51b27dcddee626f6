// SQL fragments that work out where a dead letter came from: its handler, its order key and its
// message's original job. pg-boss and earlier releases also write letters, so these facts are
// derived when a letter is read. The fragments call the letter's row `letter`.
import type { QueueNames } from './connection.js';
import { selectByPrimaryKey } from './jobs.js';

/**
 * The one handler that the catalog had for the letter's event at `time`, or `NULL` if it had none
 * or several. The text of the catalog's entries is defined in `catalog/entries.ts`.
 */
function onlyHandlerAt(time: string): string {
  const entries = (kind: string) => `SELECT split_part(event, ' ', 4) AS handler
    FROM pgboss.subscription AS entry
    WHERE entry.name = split_part(letter.name, '/', 1) AND entry.created_on <= ${time}
      AND starts_with(event, 'mediant:${kind} ' || (letter.data->>'name') || ' ')`;
  return `(SELECT min(handler) FROM (${entries('known')} EXCEPT ${entries('retired')}) AS handlers
    WHERE handler <> '' HAVING count(*) = 1)`;
}

/**
 * The event handler that a letter belongs to, or `NULL` for a command and for an event that never
 * reached a handler.
 *
 * An event with only one handler is not fanned out, so its envelope names none. A worker then
 * records the handler with the error. After a crash it is pg-boss that makes the letter, so we ask
 * the catalog which handler there was when the last attempt started. If that job has since been
 * deleted, the letter's own time is the nearest that we have.
 */
export const LETTER_HANDLER = `COALESCE(letter.data->>'handler', letter.source_output->>'handler',
  CASE WHEN letter.source_output->'value' IS NOT NULL THEN COALESCE(
    ${onlyHandlerAt(selectByPrimaryKey('started_on', 'letter.source_name', 'letter.source_id'))},
    ${onlyHandlerAt('letter.created_on')}
  ) END)`;

/**
 * The order key of the row `job`, which is or was in the queue that the expression `queue` names.
 * Earlier releases dropped the key of an early event that they retired. Only the saga's own code
 * could tell its instance, so all such events of one saga share a key.
 */
export function orderKeyOf(job: string, queue: string, { early }: QueueNames): string {
  return `COALESCE(${job}.singleton_key,
    CASE WHEN ${queue} = '${early}' THEN 'early ' || split_part(${job}.group_id, ' ', 3) END)`;
}

export function letterOrderKey(queues: QueueNames): string {
  return orderKeyOf('letter', 'letter.source_name', queues);
}

/**
 * The queue that holds the original job of the letter's message. A letter with an order key can
 * come from a message without one, because a saga gives its copies the key of an instance's inbox.
 */
export function originalQueue(queues: QueueNames): string {
  const backlog = `'${queues.backlog}'`;
  return `COALESCE(
    CASE WHEN ${letterOrderKey(queues)} IS NOT NULL THEN ${selectByPrimaryKey('name', backlog, 'letter.message_id')} END,
    '${queues.unordered}')`;
}
