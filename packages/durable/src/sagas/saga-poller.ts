import type { PollingTask } from '../async/polling-loop.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import { type SupportedMessage, supportedJobTypes } from '../delivery/supported-messages.js';
import { durableDefinitionOf } from '../messages/durable.js';
import { groupIdOf, type JobType } from '../messages/job-type.js';
import { inTransaction } from '../sql/connection.js';
import {
  findSagasWithDueTimeouts,
  lockInstancesWithDueTimeouts,
  saveInstance,
} from '../sql/saga-instances.js';
import { eventsDeliveredUntil, takeFailedCommands } from '../sql/saga-jobs.js';
import type { JobStore } from '../storage/job-store.js';
import { fromJobOutput } from '../storage/stored-error.js';
import type { Codec } from '../values/codec.js';
import type { SagaDefinition } from './definition.js';
import { failureEnvelope, takeDueTimeouts } from './internal-events.js';
import { inboxOrderKey } from './key.js';

const BATCH_SIZE = 100;
/** After this many batches of one saga's timeouts, the other sagas get their turn. */
const MAX_BATCHES_PER_RUN = 10;
/**
 * A run reads the dead letters that are newer than the previous run, and those this much older
 * still.
 */
const OVERLAP_SECONDS = 60;
/**
 * This often, a run reads all dead letters, in case a slow transaction made one that was missed.
 */
const FULL_SCAN_INTERVAL_MS = 10 * 60 * 1000;
const ALL_TIME_SECONDS = 100 * 365 * 24 * 3600;

export interface SagaPollerDependencies {
  /** By stored name. */
  readonly supportedMessages: ReadonlyMap<string, SupportedMessage>;
  readonly registration: WorkerRegistration;
  readonly jobStore: JobStore;
  readonly codec: Codec;
}

/** Returns the periodic tasks of a worker that has these sagas. Each needs a loop of its own. */
export function sagaTasks(
  sagas: readonly SagaDefinition[],
  { supportedMessages, jobStore, codec }: SagaPollerDependencies,
): PollingTask[] {
  if (sagas.length === 0) return [];
  const jobTypes = supportedJobTypes(supportedMessages.values());
  return [new SagaPoller(sagas, jobTypes, jobStore, codec).run];
}

/**
 * Looks for timeouts that are due and commands that have failed for good, and stores an event for
 * each.
 */
export class SagaPoller {
  /** By saga name, the groups of the jobs that carry the user's events to that saga. */
  readonly #eventGroupIds: ReadonlyMap<string, string[]>;
  /**
   * For each `@OnFailure` step, the saga's name and the command's stored name, with a space
   * between.
   */
  readonly #sagaCommands: string[];
  #lastFullScanAt = -Infinity;
  #lastScanAt = 0;

  constructor(
    sagas: readonly SagaDefinition[],
    jobTypes: readonly JobType[],
    private readonly jobStore: JobStore,
    private readonly codec: Codec,
  ) {
    this.#eventGroupIds = new Map(
      sagas.map((saga) => [saga.name, eventGroupIdsOf(saga, jobTypes)]),
    );
    this.#sagaCommands = sagas.flatMap(({ name, steps }) =>
      steps.flatMap((step) =>
        step.kind === 'failure'
          ? `${name} ${durableDefinitionOf(step.command.prototype)?.name}`
          : [],
      ),
    );
  }

  readonly run: PollingTask = async () => {
    let hasMore = this.#sagaCommands.length > 0 && (await this.#storeFailureEvents());
    const sagas = [...this.#eventGroupIds.keys()];
    for (const saga of await findSagasWithDueTimeouts(this.jobStore.connection, sagas)) {
      if (await this.#storeTimeoutEvents(saga)) hasMore = true;
    }
    return hasMore ? 0 : undefined;
  };

  /**
   * A timeout waits for the events that were stored before it fell due, since one of them might
   * clear it. So timeouts count as due only up to the saga's oldest undelivered event. A stuck
   * event, such as one that waits for a retry, is not waited for and can be overtaken: see
   * `eventsDeliveredUntil`. Resolves to whether more remain.
   */
  async #storeTimeoutEvents(saga: string): Promise<boolean> {
    const groupIds = this.#eventGroupIds.get(saga) ?? [];
    const until = await eventsDeliveredUntil(this.jobStore.connection, saga, groupIds);
    for (let batch = 0; batch < MAX_BATCHES_PER_RUN; batch++) {
      if ((await this.#storeTimeoutBatch(saga, until)) < BATCH_SIZE) return false;
    }
    return true;
  }

  /** Resolves to how many instances had a timeout due. */
  #storeTimeoutBatch(saga: string, until: number): Promise<number> {
    return inTransaction(this.jobStore, async (connection) => {
      const instances = await lockInstancesWithDueTimeouts(connection, saga, until, BATCH_SIZE);
      for (const instance of instances) {
        const orderKey = inboxOrderKey(saga, instance.key);
        for (const envelope of takeDueTimeouts(instance, until, this.codec))
          await this.jobStore.insert(envelope, { orderKey }, connection.db);
        await saveInstance(connection, instance);
      }
      return instances.length;
    });
  }

  /**
   * We poll for dead letters, and do not store the event when a command fails, because after a
   * crash it is pg-boss that makes the dead letter. Resolves to whether more remain.
   */
  async #storeFailureEvents(): Promise<boolean> {
    const now = performance.now();
    const isFullScan = now - this.#lastFullScanAt > FULL_SCAN_INTERVAL_MS;
    const seconds = isFullScan
      ? ALL_TIME_SECONDS
      : OVERLAP_SECONDS + (now - this.#lastScanAt) / 1000;
    const count = await inTransaction(this.jobStore, async (connection) => {
      const letters = await takeFailedCommands(connection, this.#sagaCommands, seconds, BATCH_SIZE);
      for (const { id: letterId, data: command, output } of letters) {
        const { saga, key } = command.sentBy;
        const failure = { key, letterId, command, error: fromJobOutput(output).error };
        const envelope = failureEnvelope(saga, failure, this.codec);
        await this.jobStore.insert(envelope, { orderKey: inboxOrderKey(saga, key) }, connection.db);
      }
      return letters.length;
    });
    if (count === BATCH_SIZE) return true;
    this.#lastScanAt = now;
    if (isFullScan) this.#lastFullScanAt = now;
    return false;
  }
}

/**
 * The groups of a saga's events, both before and after fan-out, without those of its internal
 * events.
 */
function eventGroupIdsOf({ name, steps }: SagaDefinition, jobTypes: readonly JobType[]): string[] {
  const internalEventNames = steps
    .filter(({ kind }) => kind === 'timeout' || kind === 'failure')
    .map(({ event }) => durableDefinitionOf(event.prototype)?.name);
  return jobTypes
    .filter((jobType) => jobType.handler === name && !internalEventNames.includes(jobType.name))
    .flatMap((jobType) => [groupIdOf(jobType), groupIdOf({ ...jobType, handler: undefined })]);
}
