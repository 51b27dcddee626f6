import { batchesOf } from '../batches.js';
import { isUuid, requireOption, requireWholeNumbers } from '../checks.js';
import {
  FORCE_INDEX_SCANS,
  inTransaction,
  type OpenQueue,
  type QueueConnection,
} from '../sql/connection.js';
import {
  type DeadLetterFilter,
  type DeadLetterRow,
  deleteUnneededOriginals,
  findDeadLetterPage,
  removeDeadLetters,
} from '../sql/dead-letters.js';
import {
  findLetterHistories,
  type LetterHistory,
  type ReplayedLetter,
  requeueDeadLetters,
} from '../sql/replay.js';
import type { Codec } from '../values/codec.js';
import { summarizeMessage } from './message-summary.js';
import { inFirstOrder } from './replay-order.js';
import { fromJobOutput, type StoredError } from './stored-error.js';

/** One statement takes this many letters, so that it stays short however many there are. */
const BATCH_SIZE = 1000;

/** Called between batches, with how many letters are done. */
type OnProgress = (count: number) => void;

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
  /** It is absent if the message was stored without one. Handlers then get `messageId` for it. */
  readonly correlationId?: string;
  /** The metadata that the message was stored with, if any. */
  readonly metadata?: Readonly<Record<string, unknown>>;
  /**
   * The event handler that failed, which alone gets a replay. It is absent for a command, and for
   * an event that never reached a handler.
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

/** Replays letters in their first order, whatever the order of `ids`. Resolves to how many. */
export async function replayDeadLetters(
  queue: OpenQueue,
  ids: readonly string[],
  onProgress?: OnProgress,
): Promise<number> {
  const histories: LetterHistory[] = [];
  for (const batch of batchesOf(requireIds(ids), BATCH_SIZE))
    histories.push(...(await runBatch(queue, findLetterHistories, batch)));
  const requeue = (batch: ReplayedLetter[]) => runBatch(queue, requeueDeadLetters, batch);
  return countInBatches(inFirstOrder(histories), requeue, onProgress);
}

export async function discardDeadLetters(
  queue: OpenQueue,
  ids: readonly string[],
  onProgress?: OnProgress,
): Promise<number> {
  async function discard(batch: string[]): Promise<number> {
    const originals = await runBatch(queue, removeDeadLetters, batch);
    // This comes after the commit. If two calls delete a message's last two letters at once, at
    // least one of them then sees that no letter is left.
    await runBatch(queue, deleteUnneededOriginals, originals);
    return originals.length;
  }
  return countInBatches(requireIds(ids), discard, onProgress);
}

function runBatch<Item, Result>(
  queue: OpenQueue,
  run: (transaction: QueueConnection, batch: Item[]) => Promise<Result>,
  batch: Item[],
): Promise<Result> {
  return inTransaction(queue, (transaction) => run(transaction, batch), FORCE_INDEX_SCANS);
}

function requireIds(ids: readonly string[]): readonly string[] {
  requireOption(Array.isArray(ids) && ids.every(isUuid), 'ids', "an array of dead letters' ids");
  return ids;
}

async function countInBatches<T>(
  letters: readonly T[],
  act: (batch: T[]) => Promise<number>,
  onProgress: OnProgress | undefined,
): Promise<number> {
  let count = 0;
  for (const [index, batch] of batchesOf(letters, BATCH_SIZE).entries()) {
    if (index > 0) onProgress?.(count);
    count += await act(batch);
  }
  return count;
}

function toDeadLetter(
  { id, data, handler, output, retryCount, createdOn }: DeadLetterRow,
  codec: Codec,
): DeadLetter {
  return {
    id,
    ...summarizeMessage(data, codec),
    handler: handler ?? undefined,
    error: fromJobOutput(output).error,
    attempts: (retryCount ?? 0) + 1,
    failedAt: createdOn,
  };
}
