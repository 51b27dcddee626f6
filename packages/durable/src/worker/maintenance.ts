import type { PollingTask } from '../async/polling-loop.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { parseGroupId } from '../messages/job-type.js';
import { unparkJobs } from '../sql/leases.js';
import { findGroupsWaitingForRetry, freeKeysOfFailedJobs, parkRetries } from '../sql/order-keys.js';
import { completeJobsWithReceipts } from '../sql/receipts.js';
import type { JobStore } from '../storage/job-store.js';

/**
 * The first run is put off by this much, so that it does not delay a new worker's first deliveries.
 */
const START_DELAY_SECONDS = 0.5;
const UNPARK_BATCH_SIZE = 5000;
const WARNING_INTERVAL_MS = 10 * 60 * 1000;

/**
 * A worker's periodic tasks. They react to changes for which there is no notification: another
 * worker has started, stopped or crashed, or pg-boss has expired a job.
 */
export class Maintenance {
  #hasStarted = false;
  #lastWarnedAt = -Infinity;

  constructor(
    private readonly jobStore: JobStore,
    private readonly registration: WorkerRegistration,
    /** Called when a run has made jobs available to fetch. */
    private readonly onJobsFreed: () => void,
    private readonly report: ErrorReporter,
  ) {}

  readonly run: PollingTask = async () => {
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      return START_DELAY_SECONDS;
    }
    await this.registration.refresh();
    const { ownGroupIds, parkedOrderedGroupIds } = this.registration.cachedRoutingTable;
    const counts = await this.jobStore.withIndexScans(async (connection) => ({
      unparked: await unparkJobs(connection, ownGroupIds, UNPARK_BATCH_SIZE),
      freed: await freeKeysOfFailedJobs(connection),
      completed: (await completeJobsWithReceipts(connection)).length,
    }));
    const hasParked = await this.#parkRetries(parkedOrderedGroupIds);
    if (hasParked || Object.values(counts).some((count) => count > 0)) this.onJobsFreed();
    if (performance.now() - this.#lastWarnedAt > WARNING_INTERVAL_MS) await this.#warnOfAbsences();
    return counts.unparked === UNPARK_BATCH_SIZE ? 0 : undefined;
  };

  /**
   * An ordered job is usually parked when it is fetched. If its handler went away while it waited
   * for a retry, it would block its key for the rest of that wait. Resolves to whether there was
   * one.
   */
  async #parkRetries(absentGroupIds: readonly string[]): Promise<boolean> {
    const { connection } = this.jobStore;
    const groupIds = await findGroupsWaitingForRetry(connection, absentGroupIds);
    for (const groupId of groupIds) {
      const parkingQueue = connection.queues.parkingQueueFor(
        parseGroupId(groupId).handler as string,
      );
      await this.jobStore.ensureQueue(parkingQueue);
      await parkRetries(connection, groupId, parkingQueue);
    }
    return groupIds.length > 0;
  }

  /** This reads every waiting job, so it runs seldom. */
  async #warnOfAbsences(): Promise<void> {
    this.#lastWarnedAt = performance.now();
    for (const warning of await this.registration.absenceWarnings()) this.report(warning);
  }
}
