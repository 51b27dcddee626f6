// Reading and purging stored instances, for `durable.sagas` and for the command line.
import type { Class } from '@mediant/core';
import { requireDelay, requireOption, requireWholeNumbers } from '../checks.js';
import { inTransaction, type OpenQueue, type QueueConnection } from '../sql/connection.js';
import {
  completeInstance,
  deleteInstances,
  type InstanceFilter,
  type InstanceRow,
  listInstances,
} from '../sql/saga-instances.js';
import { deleteEarlyEvents, listEarlyEvents } from '../sql/saga-jobs.js';
import { hasSagaTable } from '../sql/saga-table.js';
import type { JobStore } from '../storage/job-store.js';
import type { Codec } from '../values/codec.js';
import type { RuntimeSagas, SagaInstance, SagaListOptions, SagaPurgeOptions } from './contracts.js';
import { hashedInboxKey, prepareSagaStorage } from './database-store.js';
import { requireSagaDefinition } from './definition.js';
import { KEY_RULE, toStoredKey } from './key.js';
import { readState } from './state.js';

/** Each batch is one transaction, so that none of them is long. */
const PURGE_BATCH_SIZE = 1000;
const STARTED_STATUSES = ['running', 'completed'];
export const ALL_STATUSES = [...STARTED_STATUSES, 'unstarted'];

/** Builds `durable.sagas`. `getJobStore` throws once the durable mediator has stopped. */
export function createSagas(getJobStore: () => JobStore, codec: Codec): RuntimeSagas {
  let hasTable = false;
  async function getPreparedStore(): Promise<JobStore> {
    const jobStore = getJobStore();
    hasTable ||= await hasSagaTable(jobStore.connection);
    if (!hasTable) await prepareSagaStorage(jobStore);
    return jobStore;
  }

  async function find(type: Class, options: SagaListOptions, key?: string) {
    const saga = requireSagaDefinition(type);
    const filter = { ...filterByStatus(saga.name, options), key };
    const { connection } = await getPreparedStore();
    const found = findInstances(connection, filter, options, (row) => readState(saga, row, codec));
    return found as Promise<SagaInstance<never>[]>;
  }

  return {
    get: async (type, key) => (await find(type, {}, requireKey(key)))[0],
    list: (type, options = {}) => find(type, options),
    async purge(type, options = {}) {
      const { name } = requireSagaDefinition(type);
      return purgeInstances(await getPreparedStore(), name, options);
    },
    async abort(type, key) {
      const { name } = requireSagaDefinition(type);
      return abortInstance(await getPreparedStore(), name, requireKey(key));
    },
  };
}

export function requireKey(given: unknown): string {
  const key = toStoredKey(given);
  requireOption(key !== undefined, 'key', KEY_RULE);
  return key as string;
}

/**
 * Selects a saga's instances that have the given status or, by default, those that have started.
 */
export function filterByStatus(saga: string, { status }: SagaListOptions): InstanceFilter {
  const isValid = status === undefined || ALL_STATUSES.includes(status);
  requireOption(isValid, 'status', '"running", "completed" or "unstarted"');
  return { saga, statuses: status ? [status] : STARTED_STATUSES };
}

/**
 * Resolves to one page of instances, each with its early events. `stateOf` deserializes a row's
 * state.
 */
export async function findInstances<State>(
  connection: QueueConnection,
  filter: InstanceFilter,
  { limit = 100, after }: SagaListOptions,
  stateOf: (row: InstanceRow) => State,
): Promise<SagaInstance<State>[]> {
  requireWholeNumbers({ limit }, 1, 100_000);
  const page = { limit, after: after === undefined ? '' : requireKey(after) };
  const rows = await listInstances(connection, filter, page);
  const inboxKeys = rows.filter(({ status }) => status === 'unstarted').map(hashedInboxKey);
  const earlyEvents = new Map(
    inboxKeys.map((key) => [key, [] as { name: string; messageId: string }[]]),
  );
  for (const { orderKey, ...event } of await listEarlyEvents(connection, inboxKeys))
    earlyEvents.get(orderKey)?.push(event);
  return rows.map((row) => toSagaInstance(row, stateOf(row), earlyEvents.get(hashedInboxKey(row))));
}

export function toSagaInstance<State>(
  { key, status, timeouts, ignored, createdAt, updatedAt }: InstanceRow,
  state: State,
  earlyEvents: SagaInstance['earlyEvents'] = [],
): SagaInstance<State> {
  return {
    key,
    status,
    state,
    timeouts: timeouts
      .toSorted((a, b) => a.dueAt - b.dueAt)
      .map(({ name, dueAt }) => ({ name, dueAt: new Date(dueAt) })),
    earlyEvents,
    ignoredEvents: ignored,
    createdAt,
    updatedAt,
  };
}

/**
 * Deletes instances in batches, and resolves to how many. `onProgress` is called between batches.
 */
export async function purgeInstances(
  queue: OpenQueue,
  saga: string,
  { status = 'completed', olderThanSeconds = 0, key }: SagaPurgeOptions,
  onProgress?: (count: number) => void,
): Promise<number> {
  const isValid = status === 'completed' || status === 'unstarted';
  requireOption(isValid, 'status', '"completed" or "unstarted"');
  requireDelay(olderThanSeconds, 'olderThanSeconds');
  const filter = { saga, statuses: [status], key: key === undefined ? key : requireKey(key) };

  let count = 0;
  let after = '';
  for (;;) {
    const deletedKeys = await inTransaction(queue, async (transaction) => {
      const page = { after, limit: PURGE_BATCH_SIZE, idleSeconds: olderThanSeconds };
      const keys = await deleteInstances(transaction, filter, page);
      const inboxKeys = keys.map((deletedKey) => hashedInboxKey({ saga, key: deletedKey }));
      if (status === 'unstarted') await deleteEarlyEvents(transaction, inboxKeys);
      return keys;
    });
    count += deletedKeys.length;
    if (deletedKeys.length < PURGE_BATCH_SIZE) return count;
    after = deletedKeys.at(-1) as string;
    onProgress?.(count);
  }
}

/** Completes a running instance, and resolves to whether there was one. */
export function abortInstance(queue: OpenQueue, saga: string, key: string): Promise<boolean> {
  return inTransaction(queue, (transaction) => completeInstance(transaction, saga, key));
}
