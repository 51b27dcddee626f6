import { setImmediate } from 'node:timers/promises';
import { WakeSignal } from '../async/waiting.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import type { DeliveryExecutor } from '../delivery/delivery-executor.js';
import type { JobLease } from '../storage/job-lease.js';
import type { LeaseManager } from '../storage/lease-manager.js';
import type { ClaimedJob } from './job-router.js';
import type { PoisonMessageIsolator } from './poison-message-isolator.js';

/** Supplies a consumer with jobs that are ready to run. */
export interface JobSource {
  /**
   * Claims at most `freeSlots` jobs, and none of the job types in `skippedGroupIds` (see
   * `groupIdOf`).
   */
  fetch(freeSlots: number, skippedGroupIds?: readonly string[]): Promise<FetchResult>;
  /** Called when a job's delivery has ended and its outcome has been saved. */
  onFinished?(claimed: ClaimedJob): void;
}

export interface FetchResult {
  readonly jobs: readonly ClaimedJob[];
  /**
   * How soon to fetch again. `undefined` means at the next poll, or when something wakes the
   * consumer.
   */
  readonly nextFetchInSeconds: number | undefined;
}

interface ConsumerDependencies {
  readonly source: JobSource;
  readonly leases: LeaseManager;
  readonly executor: DeliveryExecutor;
  readonly isolator: PoisonMessageIsolator;
  readonly report: ErrorReporter;
  /** How many deliveries run at once. */
  readonly capacity: number;
  readonly pollingIntervalSeconds: number;
}

/** Keeps up to `capacity` deliveries from one queue running, and fetches more whenever one ends. */
export class QueueConsumer {
  readonly #wakeSignal = new WakeSignal();
  /**
   * The deliveries whose outcomes have not been saved yet, including those that are still running.
   */
  readonly #unsaved = new Set<Promise<void>>();
  #runningCount = 0;
  #loop: Promise<void> | undefined;
  #isStopping = false;

  constructor(private readonly dependencies: ConsumerDependencies) {}

  /** Makes the consumer fetch now, if it has a free slot. */
  readonly wake = this.#wakeSignal.wake;

  start(): void {
    this.#loop = this.#runLoop();
  }

  /** Stops fetching, and resolves when every delivery has ended and its outcome has been saved. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    this.wake();
    await this.#loop;
    await Promise.all(this.#unsaved);
  }

  async #runLoop(): Promise<void> {
    const { isolator, report, pollingIntervalSeconds } = this.dependencies;
    for (;;) {
      await isolator.whenUnpaused;
      if (this.#isStopping) return;
      this.#wakeSignal.reset();
      const pauseSeconds = (await this.#fillSlots().catch(report)) ?? pollingIntervalSeconds;
      if (pauseSeconds > 0) await this.#wakeSignal.sleep(pauseSeconds);
      // Other deliveries may be ending in this turn of the event loop. One fetch then fills all
      // their slots.
      await setImmediate();
    }
  }

  /** Fetches jobs for the free slots and starts them. Resolves to how soon to fetch again. */
  async #fillSlots(): Promise<number | undefined> {
    const { capacity, source } = this.dependencies;
    // A slot is free once its handler has ended. But if saving outcomes falls behind, we stop
    // fetching.
    const freeSlots = Math.min(capacity - this.#runningCount, 2 * capacity - this.#unsaved.size);
    if (freeSlots === 0) return undefined;
    const { jobs, nextFetchInSeconds } = await source.fetch(freeSlots);
    for (const claimed of jobs) this.#startDelivery(claimed, jobs.length === 1);
    return nextFetchInSeconds;
  }

  #startDelivery(claimed: ClaimedJob, wasFetchedAlone: boolean): void {
    const { source, leases, isolator, report } = this.dependencies;
    const lease = leases.startLease(claimed.job);
    this.#runningCount++;
    const saved = isolator
      .run(lease, wasFetchedAlone, () => this.#deliver(lease, claimed.handler).catch(report))
      .then(() => {
        leases.endLease(lease);
        this.#unsaved.delete(saved);
        source.onFinished?.(claimed);
        this.wake();
      });
    this.#unsaved.add(saved);
  }

  async #deliver(lease: JobLease, handler: string | undefined): Promise<void> {
    const { executor, leases } = this.dependencies;
    const saveOutcome = await executor.execute(lease, handler).finally(() => this.#runningCount--);
    // The slot can be refilled while we save. That is pointless for an ordered job, because the
    // next job of its key cannot be fetched until this one's outcome has been saved.
    if (lease.job.orderKeyHash === null) this.wake();
    if (saveOutcome) await leases.saveOutcome(lease, saveOutcome);
  }
}
