import { MediatorError } from '@mediant/core';
import { adaptUserTransaction } from '../database/user-transaction.js';
import { deterministicUuid } from '../messages/serialize.js';
import type { OutboxWriter } from '../outbox/outbox-writer.js';
import { inTransaction, type QueueConnection } from '../sql/connection.js';
import { deleteDeadLetters } from '../sql/dead-letters.js';
import { notifyQueue } from '../sql/notify.js';
import {
  createInstance,
  type InstanceRow,
  lockInstance,
  saveInstance,
} from '../sql/saga-instances.js';
import { releaseEarlyEvents, storeCopy } from '../sql/saga-jobs.js';
import { wasReplayed, wasSentByPurgedInstance } from '../sql/saga-letters.js';
import { createSagaTable, hasSagaTable } from '../sql/saga-table.js';
import type { JobStore } from '../storage/job-store.js';
import { inboxOrderKey } from './key.js';
import type { SagaBackend, SagaStore } from './saga-store.js';

const INSUFFICIENT_PRIVILEGE = '42501';

/** Creates the saga table and the queue for early events, if they are missing. */
export async function prepareSagaStorage(jobStore: JobStore): Promise<void> {
  const { connection } = jobStore;
  await jobStore.ensureQueue(connection.queues.early);
  if (await hasSagaTable(connection)) return;
  try {
    await inTransaction(jobStore, createSagaTable);
  } catch (cause) {
    if (Object(cause).code !== INSUFFICIENT_PRIVILEGE) throw cause;
    throw new MediatorError(
      'MIGRATION_NEEDED',
      `Sagas need the table ${connection.schema}.mediant_saga, which this role can neither use nor create. Have its owner run what "mediant-durable migration" prints, and grant this role SELECT, INSERT, UPDATE and DELETE on it.`,
      { cause },
    );
  }
}

/**
 * The order key of an instance's inbox, hashed as it is in the jobs of that inbox and of its early
 * events.
 */
export function hashedInboxKey({ saga, key }: Pick<InstanceRow, 'saga' | 'key'>): string {
  return deterministicUuid(inboxOrderKey(saga, key));
}

export function databaseBackend(jobStore: JobStore, writer: OutboxWriter): SagaBackend {
  return {
    writer,
    storeFor({ transaction }) {
      const db = adaptUserTransaction(transaction);
      return databaseStore({ ...jobStore.connection, db }, jobStore);
    },
  };
}

/** `connection` is the delivery's transaction. */
function databaseStore(connection: QueueConnection, jobStore: JobStore): SagaStore {
  const { backlog, early } = connection.queues;
  return {
    async lock(saga, key, mayCreate) {
      // We loop because, between our statements, another step may create the row and a purge may
      // delete it.
      for (;;) {
        const existing = await lockInstance(connection, saga, key);
        if (existing) return { ...existing, isNew: false };
        if (!mayCreate) return undefined;
        const created = await createInstance(connection, saga, key);
        if (created) return { ...created, isNew: true };
      }
    },
    save: (instance) => saveInstance(connection, instance),
    send: ({ envelope, placement }) => jobStore.insert(envelope, placement, connection.db),
    async addToInbox(instance, envelope) {
      await storeCopy(connection, backlog, hashedInboxKey(instance), envelope);
      await notifyQueue(connection, backlog);
    },
    keepEarlyEvent: (instance, envelope) =>
      storeCopy(connection, early, hashedInboxKey(instance), envelope),
    async releaseEarlyEvents(instance) {
      // PostgreSQL sends the notification at the commit, so it does not matter that this comes
      // first.
      await notifyQueue(connection, backlog);
      return releaseEarlyEvents(connection, hashedInboxKey(instance));
    },
    wasReplayed: ({ letterId, command }) => wasReplayed(connection, letterId, command.id),
    wasSentByPurgedInstance: (instance, { letterId, command }, failureEventId) =>
      wasSentByPurgedInstance(connection, instance, {
        commandId: command.id,
        letterId,
        failureEventId,
      }),
    discardDeadLetter: (id) => deleteDeadLetters(connection, [id]),
  };
}
