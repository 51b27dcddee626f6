import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '../sql/jobs.js';
import { renewLeases } from '../sql/leases.js';
import { dbForFetch, type FetchedJob } from '../sql/pg-boss-patches.js';
import { CompletionBatcher } from './completion-batcher.js';
import { JobLease } from './job-lease.js';
import type { JobStore } from './job-store.js';

/** A lease is renewed this many times within its duration, so one slow renewal does not lose it. */
const RENEWALS_PER_LEASE = 4;
/** The shortest lease lasts one second, so checking this often is enough for any lease. */
const CHECK_INTERVAL_MS = 1000 / RENEWALS_PER_LEASE;
/** A renewal that is nearly due is made now, and not a whole check later. */
const TIMER_TOLERANCE_MS = 100;

/**
 * Fetches jobs from one queue, and renews their leases for as long as this worker is busy with
 * them.
 */
export class LeaseManager {
  readonly #leases = new Set<JobLease>();
  readonly #completions: CompletionBatcher;
  #timer: NodeJS.Timeout | undefined;
  #isRenewing = false;

  constructor(
    private readonly jobStore: JobStore,
    readonly queue: string,
    /** When this aborts, so does the signal of every lease, including those that begin later. */
    private readonly shutdown: AbortSignal,
    private readonly report: (error: unknown) => void,
  ) {
    this.#completions = new CompletionBatcher(jobStore, queue);
    shutdown.addEventListener('abort', () => {
      for (const lease of this.#leases) lease.abort(shutdown.reason);
    });
  }

  /**
   * Claims jobs. Nothing renews them yet, so the caller must pass each to `startLease` or end it at
   * once.
   */
  fetch(batchSize: number, skippedGroupIds: readonly string[]): Promise<FetchedJob[]> {
    const { boss, connection } = this.jobStore;
    const options = {
      batchSize,
      ignoreGroups: [...skippedGroupIds],
      db: dbForFetch(connection, this.queue),
    };
    return boss.fetch(this.queue, options) as Promise<unknown> as Promise<FetchedJob[]>;
  }

  /** Keeps a claimed job from expiring until `endLease` is called. */
  startLease(job: Job): JobLease {
    const lease = new JobLease(job, this.jobStore, this.#completions);
    if (this.shutdown.aborted) lease.abort(this.shutdown.reason);
    this.#leases.add(lease);
    this.#timer ??= setInterval(() => this.#renewDueLeases(), CHECK_INTERVAL_MS);
    return lease;
  }

  /**
   * Calls `write`, which saves a delivery's outcome. If that fails, it tries again every second for
   * as long as a lease lasts, to get through a short outage. After that, pg-boss expires the job
   * and retries it.
   */
  async saveOutcome({ durationSeconds }: JobLease, write: () => Promise<void>): Promise<void> {
    const deadline = performance.now() + durationSeconds * 1000;
    for (;;) {
      try {
        return await write();
      } catch (error) {
        if (this.shutdown.aborted || performance.now() > deadline) throw error;
        await sleep(1000);
      }
    }
  }

  /** Stops renewing a lease. It changes nothing in the database. */
  endLease(lease: JobLease): void {
    this.#leases.delete(lease);
    if (this.#leases.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  async #renewDueLeases(): Promise<void> {
    const now = performance.now();
    const due = [...this.#leases].filter(
      ({ renewedAt, durationSeconds }) =>
        now - renewedAt > (durationSeconds * 1000) / RENEWALS_PER_LEASE - TIMER_TOLERANCE_MS,
    );
    for (const lease of due) lease.onRenewal?.();
    if (due.length === 0 || this.#isRenewing) return;

    this.#isRenewing = true;
    for (const lease of due) lease.renewedAt = now;
    try {
      const jobs = due.map(({ job }) => job);
      const renewedIds = new Set(await renewLeases(this.jobStore.connection, jobs));
      for (const lease of due)
        if (this.#leases.has(lease) && !renewedIds.has(lease.job.id)) lease.handleLoss();
    } catch (error) {
      this.report(error);
    } finally {
      this.#isRenewing = false;
    }
  }
}
