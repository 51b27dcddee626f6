// Reading, aborting and purging stored instances, for `durable.sagas` and for the command line.
import { requireDelay, requireOption, requireWholeNumbers } from '../checks.js';
import { inTransaction, type OpenQueue, type QueueConnection } from '../sql/connection.js';
import {
  completeInstance,
  deleteInstances,
  type InstanceFilter,
  type InstanceRow,
  listInstances,
  lockUnchangedInstances,
} from '../sql/saga-instances.js';
import {
  deleteEarlyEvents,
  findBusyInboxes,
  findDiscardedEvents,
  listEarlyEvents,
} from '../sql/saga-jobs.js';
import { listInstanceLetters, listKeysWithOnlyLetters } from '../sql/saga-letters.js';
import { hasSagaTable } from '../sql/saga-table.js';
import type { JobStore } from '../storage/job-store.js';
import { fromJobOutput, toJobOutput } from '../storage/stored-error.js';
import type { Codec } from '../values/codec.js';
import type {
  RuntimeSagas,
  SagaDeadLetter,
  SagaInstance,
  SagaListOptions,
  SagaPurgeOptions,
} from './contracts.js';
import { hashedInboxKey, prepareSagaStorage } from './database-store.js';
import { requireSagaDefinition, type SagaDefinition } from './definition.js';
import { internalEventPrefixes } from './internal-events.js';
import { KEY_RULE, toStoredKey } from './key.js';
import { readState, readStoredState } from './state.js';

const MAX_LETTERS_PER_INSTANCE = 100;
/** Each batch is one transaction, so that none of them is long. */
const PURGE_BATCH_SIZE = 1000;
const STARTED_STATUSES = ['running', 'completed'];
export const ALL_STATUSES = [...STARTED_STATUSES, 'unstarted'];

/** Deserializes a row's state. */
type StateReader = (row: InstanceRow) => Pick<SagaInstance, 'state' | 'stateError'>;

/** Builds `durable.sagas`. `getJobStore` throws once the durable mediator has stopped. */
export function createSagas(getJobStore: () => JobStore, codec: Codec): RuntimeSagas {
  let hasTable = false;
  async function getPreparedStore(): Promise<JobStore> {
    const jobStore = getJobStore();
    hasTable ||= await hasSagaTable(jobStore.connection);
    if (!hasTable) await prepareSagaStorage(jobStore);
    return jobStore;
  }

  async function find(
    saga: SagaDefinition,
    options: SagaListOptions,
    stateOf: StateReader,
    key?: string,
  ) {
    const filter = { ...filterByStatus(saga.name, options), key };
    const { connection } = await getPreparedStore();
    return (await findInstances(connection, filter, options, stateOf)) as SagaInstance<never>[];
  }

  return {
    async get(type, key) {
      const saga = requireSagaDefinition(type);
      const stateOf = (row: InstanceRow) => ({ state: readState(saga, row, codec) });
      return (await find(saga, {}, stateOf, requireKey(key)))[0];
    },
    async list(type, options = {}) {
      const saga = requireSagaDefinition(type);
      return find(saga, options, (row) => readStateOrError(saga, row, codec));
    },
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

/** One instance whose state cannot be read must not hide the others on its page. */
function readStateOrError(
  saga: SagaDefinition,
  row: InstanceRow,
  codec: Codec,
): ReturnType<StateReader> {
  try {
    return { state: readState(saga, row, codec) };
  } catch (error) {
    return { state: readStoredState(row), stateError: fromJobOutput(toJobOutput(error)).error };
  }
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

/** Resolves to one page of instances, each with its early events and its dead letters. */
export async function findInstances(
  connection: QueueConnection,
  filter: InstanceFilter,
  { limit = 100, after }: SagaListOptions,
  stateOf: StateReader,
): Promise<SagaInstance[]> {
  requireWholeNumbers({ limit }, 1, 100_000);
  const page = { limit, after: after === undefined ? '' : requireKey(after) };
  const rows = await findRows(connection, filter, page);
  if (rows.length === 0) return [];

  const inboxKeys = rows.filter(({ status }) => status === 'unstarted').map(hashedInboxKey);
  const earlyEvents = new Map(
    inboxKeys.map((key) => [key, [] as { name: string; messageId: string }[]]),
  );
  for (const { orderKey, ...event } of await listEarlyEvents(connection, inboxKeys))
    earlyEvents.get(orderKey)?.push(event);
  const lettersByKey = await findDeadLetters(connection, filter.saga, rows);
  // A timeout stays in its row until its step has run, even if its dead letter is discarded.
  const queuedIds = rows.flatMap(({ timeouts }) =>
    timeouts.flatMap(({ id, isQueued }) => (isQueued ? id : [])),
  );
  const discardedIds = new Set(await findDiscardedEvents(connection, queuedIds));
  return rows.map((row) => {
    const { state, ...aboutState } = stateOf(row);
    const timeouts = row.timeouts.filter(({ id }) => !discardedIds.has(id));
    const deadLetters = lettersByKey.get(row.key);
    return {
      ...toSagaInstance({ ...row, timeouts }, state, earlyEvents.get(hashedInboxKey(row))),
      ...aboutState,
      ...(deadLetters && { deadLetters }),
    };
  });
}

/** A key whose start step is a dead letter has no row, so it gets one here, as `unstarted`. */
async function findRows(
  connection: QueueConnection,
  filter: InstanceFilter,
  page: { after: string; limit: number },
): Promise<InstanceRow[]> {
  const rows = await listInstances(connection, filter, page);
  if (!filter.statuses.includes('unstarted')) return rows;

  const { saga, key } = filter;
  const events = { saga, internalPrefixes: internalEventPrefixes(saga) };
  const listedKeys = new Set(rows.map((row) => row.key));
  const empty = { version: 1, state: null, started: [], timeouts: [], inboxSize: 0, ignored: 0 };
  for (const failed of await listKeysWithOnlyLetters(connection, events, { ...page, key }))
    if (!listedKeys.has(failed.key)) rows.push({ saga, status: 'unstarted', ...empty, ...failed });
  // The table orders keys by their bytes.
  rows.sort((a, b) => Buffer.compare(Buffer.from(a.key), Buffer.from(b.key)));
  return rows.slice(0, page.limit);
}

async function findDeadLetters(
  connection: QueueConnection,
  saga: string,
  rows: readonly InstanceRow[],
): Promise<Map<string, SagaDeadLetter[]>> {
  const letters = await listInstanceLetters(
    connection,
    { saga, internalPrefixes: internalEventPrefixes(saga) },
    new Map(rows.map((row) => [hashedInboxKey(row), row.key])),
    MAX_LETTERS_PER_INSTANCE,
  );
  const lettersByKey = new Map<string, SagaDeadLetter[]>();
  for (const { key, output, retryCount, createdOn, ...ids } of letters) {
    const { error } = fromJobOutput(output);
    const letter = { ...ids, error, attempts: (retryCount ?? 0) + 1, failedAt: createdOn };
    lettersByKey.set(key, [...(lettersByKey.get(key) ?? []), letter]);
  }
  return lettersByKey;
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
    const page = { after, limit: PURGE_BATCH_SIZE, idleSeconds: olderThanSeconds };
    const locked = await inTransaction(queue, async (transaction) => {
      const rows = await lockUnchangedInstances(transaction, filter, page);
      // An event that is still in an inbox would reach the next instance with that key. `inboxSize`
      // alone does not tell, since it also counts the events that have become dead letters.
      const inboxKeys = rows.filter(({ inboxSize }) => inboxSize > 0).map(hashedInboxKey);
      const busy = new Set(await findBusyInboxes(transaction, saga, inboxKeys));
      const idle = rows.filter((row) => !busy.has(hashedInboxKey(row)));
      await deleteInstances(
        transaction,
        saga,
        idle.map((row) => row.key),
      );
      if (status === 'unstarted') await deleteEarlyEvents(transaction, idle.map(hashedInboxKey));
      count += idle.length;
      return rows;
    });
    if (locked.length < PURGE_BATCH_SIZE) return count;
    after = locked.at(-1)?.key as string;
    onProgress?.(count);
  }
}

/** Completes a running instance, and resolves to whether there was one. */
export function abortInstance(queue: OpenQueue, saga: string, key: string): Promise<boolean> {
  return inTransaction(queue, (transaction) => completeInstance(transaction, saga, key));
}
