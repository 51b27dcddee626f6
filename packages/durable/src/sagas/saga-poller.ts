// The periodic tasks of a worker that has sagas.
import type { PollingTask } from '../async/polling-loop.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { SupportedMessage } from '../delivery/supported-messages.js';
import { durableDefinitionOf } from '../messages/durable.js';
import { groupIdOf } from '../messages/job-type.js';
import { inTransaction } from '../sql/connection.js';
import { findSagasWithDueTimeouts } from '../sql/saga-instances.js';
import { moveBlockedInternalEvents } from '../sql/saga-jobs.js';
import { takeFailedCommands } from '../sql/saga-letters.js';
import type { JobStore } from '../storage/job-store.js';
import { fromJobOutput } from '../storage/stored-error.js';
import type { Codec } from '../values/codec.js';
import type { SagaDefinition } from './definition.js';
import { failureEnvelope, internalEventPrefixes } from './internal-events.js';
import { inboxOrderKey } from './key.js';
import { KeyReader } from './key-reader.js';
import { labelDeadLetters } from './label-letters.js';
import { SlicedWork, type Steps, Throttle } from './pacing.js';
import { TimeoutScheduler } from './timeout-scheduler.js';

const FAILURE_BATCH_SIZE = 100;
const MOVE_BATCH_SIZE = 1000;
/** Looking for blocked inboxes reads the backlog, so it gets at most about 5% of the time. */
const INBOX_PAUSE_FACTOR = 20;
/**
 * A scan reads the dead letters that are newer than the previous scan, and those this much older
 * still.
 */
const OVERLAP_SECONDS = 60;
/**
 * This often, a scan reads all dead letters, in case a slow transaction made one that was missed.
 */
const FULL_SCAN_INTERVAL_MS = 10 * 60 * 1000;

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
  dependencies: SagaPollerDependencies,
): PollingTask[] {
  if (sagas.length === 0) return [];
  const poller = new SagaPoller(sagas, dependencies);
  return [poller.storeInternalEvents, poller.unblockInboxes, poller.labelDeadLetters];
}

class SagaPoller {
  readonly #readers: KeyReader[];
  readonly #timeoutSchedulers: TimeoutScheduler[];
  /**
   * For each `@OnFailure` step, the saga's name and the command's stored name, with a space
   * between.
   */
  readonly #sagaCommands: string[];
  readonly #failureScans = new DeadLetterScans();
  readonly #labelScans = new DeadLetterScans();
  readonly #labelling = new SlicedWork();
  readonly #inboxThrottle = new Throttle(INBOX_PAUSE_FACTOR);

  constructor(
    private readonly sagas: readonly SagaDefinition[],
    private readonly dependencies: SagaPollerDependencies,
  ) {
    const { supportedMessages, jobStore, codec } = dependencies;
    this.#readers = sagas.map((saga) => {
      const events = [...supportedMessages.values()]
        .filter(({ handlers }) => handlers.has(saga.name))
        .map(({ definition }) => definition);
      return new KeyReader(saga, codec, events);
    });
    this.#timeoutSchedulers = this.#readers.map(
      (reader) => new TimeoutScheduler(reader, jobStore, codec),
    );
    this.#sagaCommands = sagas.flatMap(({ name, steps }) =>
      steps.flatMap((step) =>
        step.kind === 'failure'
          ? `${name} ${durableDefinitionOf(step.command.prototype)?.name}`
          : [],
      ),
    );
  }

  /**
   * Stores an event for each command that has failed for good, and for each due timeout. Failures
   * come first, because their steps may clear the timeouts.
   */
  readonly storeInternalEvents: PollingTask = async () => {
    let hasMore = this.#sagaCommands.length > 0 && (await this.#storeFailureEvents());
    const names = this.sagas.map(({ name }) => name);
    const due = await findSagasWithDueTimeouts(this.dependencies.jobStore.connection, names);
    for (const scheduler of this.#timeoutSchedulers) {
      const now = due.find(({ saga }) => saga === scheduler.saga)?.now;
      if (await scheduler.run(now)) hasMore = true;
    }
    return hasMore ? 0 : undefined;
  };

  /**
   * An inbox is one order key, so an event whose step a deploy has removed would block the
   * instance's timeouts and failures for good. This takes them out of such an inbox.
   */
  readonly unblockInboxes: PollingTask = async () => {
    if (this.#inboxThrottle.isPaused) return undefined;
    const { registration, jobStore } = this.dependencies;
    const table = registration.cachedRoutingTable;
    const absent = table.catalog
      .jobTypes()
      .filter((type) => !table.hasRunningWorker(type) && !table.catalog.isRetired(type));
    let hasMore = false;
    for (const { name } of this.sagas) {
      const absentGroupIds = absent.filter(({ handler }) => handler === name).map(groupIdOf);
      if (absentGroupIds.length === 0) continue;
      const events = { absentGroupIds, internalPrefixes: internalEventPrefixes(name) };
      const count = await this.#inboxThrottle.measure(
        moveBlockedInternalEvents(jobStore.connection, name, events, MOVE_BATCH_SIZE),
      );
      if (count === MOVE_BATCH_SIZE) hasMore = true;
    }
    if (hasMore) this.#inboxThrottle.resume();
    return hasMore ? 0 : undefined;
  };

  readonly labelDeadLetters: PollingTask = async () => {
    await this.#labelling.run(() => this.#labelNewLetters());
    return this.#labelling.isUnfinished ? 0 : undefined;
  };

  async *#labelNewLetters(): Steps {
    const { withinSeconds, finish } = this.#labelScans.begin();
    for (const reader of this.#readers)
      yield* labelDeadLetters(this.dependencies.jobStore.connection, reader, withinSeconds);
    finish();
  }

  /**
   * We poll for dead letters, and do not store the event when a command fails, because after a
   * crash it is pg-boss that makes the dead letter. Resolves to whether more remain.
   */
  async #storeFailureEvents(): Promise<boolean> {
    const { jobStore, codec } = this.dependencies;
    const { withinSeconds, finish } = this.#failureScans.begin();
    const count = await inTransaction(jobStore, async (connection) => {
      const letters = await takeFailedCommands(
        connection,
        this.#sagaCommands,
        withinSeconds,
        FAILURE_BATCH_SIZE,
      );
      for (const { id: letterId, data: command, output } of letters) {
        const { saga, key } = command.sentBy;
        const failure = { key, letterId, command, error: fromJobOutput(output).error };
        const envelope = failureEnvelope(saga, failure, codec);
        await jobStore.insert(envelope, { orderKey: inboxOrderKey(saga, key) }, connection.db);
      }
      return letters.length;
    });
    if (count === FAILURE_BATCH_SIZE) return true;
    finish();
    return false;
  }
}

/** Decides how far back each of a series of scans reads the dead letters. */
class DeadLetterScans {
  #lastFullScanAt = -Infinity;
  #lastScanAt = 0;

  /** `withinSeconds` is `undefined` for a full scan. Call `finish` once every letter is read. */
  begin(): { withinSeconds: number | undefined; finish(): void } {
    const now = performance.now();
    const isFullScan = now - this.#lastFullScanAt > FULL_SCAN_INTERVAL_MS;
    return {
      withinSeconds: isFullScan ? undefined : OVERLAP_SECONDS + (now - this.#lastScanAt) / 1000,
      finish: () => {
        this.#lastScanAt = now;
        if (isFullScan) this.#lastFullScanAt = now;
      },
    };
  }
}
