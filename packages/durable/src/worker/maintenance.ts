import type { PollingTask } from '../async/polling-loop.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { unparkJobs } from '../sql/leases.js';
import { freeKeysOfFailedJobs, makeRetriesDue } from '../sql/order-keys.js';
import { retainOriginalJobs } from '../sql/original-jobs.js';
import { completeJobsWithReceipts } from '../sql/receipts.js';
import type { JobStore } from '../storage/job-store.js';

/**
 * The first run is put off by this much, so that it does not delay a new worker's first deliveries.
 */
const START_DELAY_SECONDS = 0.5;
const UNPARK_BATCH_SIZE = 5000;
const FULL_SCAN_INTERVAL_MS = 10 * 60 * 1000;

/**
 * A worker's periodic tasks. They react to changes for which there is no notification: another
 * worker has started, stopped or crashed, or pg-boss has expired a job.
 */
export class Maintenance {
  #hasStarted = false;
  #lastFullScanAt = -Infinity;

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
      // An ordered job is parked only when it is fetched. If its handler went away while it waited
      // for a retry, it would block its key for the rest of that wait.
      madeDue: await makeRetriesDue(connection, parkedOrderedGroupIds),
      freed: await freeKeysOfFailedJobs(connection),
      completed: (await completeJobsWithReceipts(connection)).length,
    }));
    if (Object.values(counts).some((count) => count > 0)) this.onJobsFreed();
    if (performance.now() - this.#lastFullScanAt > FULL_SCAN_INTERVAL_MS)
      await this.#runFullScans();
    return counts.unparked === UNPARK_BATCH_SIZE ? 0 : undefined;
  };

  /** These tasks read every waiting job, so they run seldom. */
  async #runFullScans(): Promise<void> {
    this.#lastFullScanAt = performance.now();
    await retainOriginalJobs(this.jobStore.connection);
    for (const warning of await this.registration.absenceWarnings()) this.report(warning);
  }
}
