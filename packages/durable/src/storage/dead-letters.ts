import { isUuid, requireOption, requireWholeNumbers } from '../checks.js';
import type { Envelope } from '../messages/envelope.js';
import type { QueueConnection } from '../sql/connection.js';
import {
  type DeadLetterFilter,
  type DeadLetterRow,
  deleteDeadLetters,
  findDeadLetterPage,
  requeueDeadLetters,
} from '../sql/dead-letters.js';
import { type Codec, keepEncoded } from '../values/codec.js';
import { fromJobOutput, type StoredError } from './stored-error.js';

/**
 * A delivery that ran out of retries, or that no worker could read. It is kept until you replay or
 * discard it.
 */
export interface DeadLetter {
  /** The dead letter's own id, for `replay`, `discard` and paging. */
  readonly id: string;
  /**
   * The id that `publish` or `send` resolved to. This and the next three are absent if the job is
   * unreadable.
   */
  readonly messageId: string | undefined;
  readonly name: string | undefined;
  readonly version: number | undefined;
  /** The message's fields as they were stored. */
  readonly fields: Record<string, unknown> | undefined;
  /**
   * The event handler that failed. It is absent for a command, and if no handler had been chosen
   * yet.
   */
  readonly handler: string | undefined;
  /** The last error. */
  readonly error: StoredError;
  readonly attempts: number;
  readonly failedAt: Date;
}

export async function listDeadLetters(
  connection: QueueConnection,
  codec: Codec,
  {
    limit = 100,
    after,
    ...filter
  }: DeadLetterFilter & { limit?: number | undefined; after?: string | undefined },
): Promise<DeadLetter[]> {
  requireWholeNumbers({ limit }, 1, 100_000);
  const rows =
    (after === undefined || isUuid(after)) &&
    (await findDeadLetterPage(connection, limit, after, filter));
  requireOption(Boolean(rows), 'after', 'the id of a dead letter, or of one that went this week');
  return (rows as DeadLetterRow[]).map((row) => toDeadLetter(row, codec));
}

export async function replayDeadLetters(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<number> {
  return requeueDeadLetters(connection, requireIds(ids));
}

export async function discardDeadLetters(
  connection: QueueConnection,
  ids: readonly string[],
): Promise<number> {
  return deleteDeadLetters(connection, requireIds(ids));
}

export function requireIds(ids: readonly string[]): readonly string[] {
  requireOption(Array.isArray(ids) && ids.every(isUuid), 'ids', "an array of dead letters' ids");
  return ids;
}

function toDeadLetter(
  { id, data, output, retryCount, createdOn }: DeadLetterRow,
  codec: Codec,
): DeadLetter {
  const envelope: Partial<Envelope> = Object(data);
  const { error, handler } = fromJobOutput(output);
  return {
    id,
    messageId: envelope.id,
    name: envelope.name,
    version: envelope.version,
    fields: fieldsOf(envelope, codec),
    handler: envelope.handler ?? handler,
    error,
    attempts: (retryCount ?? 0) + 1,
    failedAt: createdOn,
  };
}

function fieldsOf({ payload = '' }: Partial<Envelope>, codec: Codec): DeadLetter['fields'] {
  try {
    return codec.read(payload, keepEncoded);
  } catch {
    return undefined;
  }
}
