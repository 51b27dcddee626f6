// Writes the messages of one `storeAll` call to the database.
import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import { adaptUserTransaction } from '../database/user-transaction.js';
import { groupIdOf } from '../messages/job-type.js';
import { deterministicUuid } from '../messages/serialize.js';
import { inTransaction, type OpenQueue, type QueueConnection } from '../sql/connection.js';
import { insertNewJobs, type NewJob, readCreationTimes } from '../sql/store-messages.js';
import type { SerializedMessage } from './outbox-writer.js';

// A longer list takes several statements, so that each stays far below the limits on the size of a
// parameter and on the time of a statement.
const MAX_JOBS_PER_STATEMENT = 5000;
const MAX_CHARACTERS_PER_STATEMENT = 4 * 1024 * 1024;

/** Inserts all the messages or none, in the user's transaction if there is one. */
export async function insertAll(
  queue: OpenQueue,
  messages: readonly SerializedMessage[],
  transaction: Db | undefined,
): Promise<void> {
  const connection = { ...queue.connection, db: transaction ?? queue.connection.db };
  const batches = toBatches(await toJobs(connection, messages, queue.database.isEmbedded));
  const insertBatches = async (target: QueueConnection) => {
    for (const batch of batches) await insertNewJobs(target, batch);
  };
  if (batches.length === 1) return insertBatches(connection);
  if (!transaction) return inTransaction(queue, insertBatches);
  // A user's own wrapper is not always in a transaction, and several statements are atomic only in
  // one. Adapting it a second time makes each statement check that.
  return insertBatches({ ...connection, db: adaptUserTransaction(transaction) });
}

/**
 * Makes a job of each message that does not repeat an earlier one. The jobs' ages keep the order of
 * the list, but the jobs are returned in the order of their ids. An insert waits for any open
 * transaction that has inserted the same id, so two calls in different orders could deadlock.
 */
async function toJobs(
  connection: QueueConnection,
  messages: readonly SerializedMessage[],
  isEmbedded: boolean,
): Promise<NewJob[]> {
  const { unordered, backlog } = connection.queues;
  const hashes = messages.map(
    ({ placement: { orderKey } }) => orderKey && deterministicUuid(orderKey),
  );
  const distinctHashes = [...new Set(hashes)].filter((hash) => hash !== undefined);
  const times = await readCreationTimes(connection, distinctHashes, isEmbedded);
  if (!times) throw queuesAreGone(connection);

  const jobs = new Map<string, NewJob>();
  for (const [index, { envelope, placement }] of messages.entries()) {
    const { priority = 0, delaySeconds = 0, deliverAt } = placement;
    const orderKeyHash = hashes[index];
    const queue = orderKeyHash ? backlog : unordered;
    const primaryKey = `${envelope.id} ${queue}`;
    if (jobs.has(primaryKey)) continue;
    const lastOfKey = times.lastByKey[orderKeyHash ?? ''] ?? 0;
    jobs.set(primaryKey, {
      queue,
      id: envelope.id,
      data: envelope,
      groupId: groupIdOf(envelope),
      priority: -priority,
      orderKeyHash,
      // Inserting a job takes longer than a microsecond, so these times have passed when we return.
      createdOn: Math.max(times.now, lastOfKey) + jobs.size + 1,
      delaySeconds,
      deliverAt,
    });
  }
  return [...jobs.keys()].sort().map((primaryKey) => jobs.get(primaryKey) as NewJob);
}

/** Splits the jobs into one JSON array for each statement. */
function toBatches(jobs: readonly NewJob[]): string[] {
  const batches: string[] = [];
  const texts: string[] = [];
  let characters = 0;
  for (const job of jobs) {
    const text = JSON.stringify(job);
    texts.push(text);
    characters += text.length;
    const isFull =
      texts.length === MAX_JOBS_PER_STATEMENT || characters >= MAX_CHARACTERS_PER_STATEMENT;
    if (isFull || job === jobs.at(-1)) {
      batches.push(`[${texts.splice(0).join()}]`);
      characters = 0;
    }
  }
  return batches;
}

export function queuesAreGone({ schema, queues }: QueueConnection): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    `The queues of "${queues.unordered}" are not in the schema ${schema}. If they were deleted, start the process again to create them.`,
  );
}
