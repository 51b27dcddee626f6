import { setTimeout as sleep } from 'node:timers/promises';
import type { FetchedJob } from '../sql/claim-jobs.js';
import type { Job } from '../sql/jobs.js';
import { renewLeases } from '../sql/leases.js';
import { CompletionBatcher } from './completion-batcher.js';
import { JobClaimer } from './job-claimer.js';
import { JobLease } from './job-lease.js';
import type { JobStore } from './job-store.js';

/** A lease is renewed this many times within its duration, so one slow renewal does not lose it. */
const RENEWALS_PER_LEASE = 4;
/** A renewal does not wait for earlier ones, which may be on connections that have gone silent. */
const MAX_PENDING_RENEWALS = RENEWALS_PER_LEASE - 1;
/** A delivery is aborted once this share of its lease has passed without a renewal. */
const OVERDUE_SHARE = 0.9;
/** The shortest lease lasts one second, so checking this often aborts any delivery in time. */
const CHECK_INTERVAL_MS = 50;

/**
 * Fetches jobs from one queue, and renews their leases for as long as this worker is busy with
 * them.
 */
export class LeaseManager {
  readonly #leases = new Set<JobLease>();
  readonly #claimer: JobClaimer;
  readonly #completions: CompletionBatcher;
  #timer: NodeJS.Timeout | undefined;
  #pendingRenewals = 0;
  #fetchedAt = 0;

  constructor(
    private readonly jobStore: JobStore,
    readonly queue: string,
    /** When this aborts, so does the signal of every lease, including those that begin later. */
    private readonly shutdown: AbortSignal,
    private readonly report: (error: unknown) => void,
  ) {
    this.#claimer = new JobClaimer(jobStore.connection, queue);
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
    this.#fetchedAt = performance.now();
    return this.#claimer.claim(batchSize, skippedGroupIds);
  }

  /** Keeps a job of the latest fetch from expiring until `endLease` is called. */
  startLease(job: Job): JobLease {
    const lease = new JobLease(job, this.#fetchedAt, this.jobStore, this.#completions);
    if (this.shutdown.aborted) lease.abort(this.shutdown.reason);
    this.#leases.add(lease);
    this.#timer ??= setInterval(() => this.#checkLeases(), CHECK_INTERVAL_MS);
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

  #checkLeases(): void {
    const now = performance.now();
    const { isEmbedded } = this.jobStore.database;
    let isAnyDue = false;
    for (const lease of this.#leases) {
      const durationMs = lease.durationSeconds * 1000;
      isAnyDue ||= now - lease.renewalSentAt > durationMs / RENEWALS_PER_LEASE;
      // On PGlite a renewal waits for any open transaction, but so does whatever would expire the
      // job.
      if (!isEmbedded && now - lease.confirmedAt > durationMs * OVERDUE_SHARE)
        lease.handleOverdue();
    }
    // Renewing all the leases together takes one statement, however their start times are spread.
    if (isAnyDue) this.#renew([...this.#leases], now).catch(this.report);
  }

  async #renew(leases: readonly JobLease[], now: number): Promise<void> {
    for (const lease of leases) {
      lease.renewalSentAt = now;
      lease.onRenewal?.();
    }
    if (this.#pendingRenewals === MAX_PENDING_RENEWALS) return;

    this.#pendingRenewals++;
    const jobs = leases.map(({ job }) => job);
    const renewal = renewLeases(this.jobStore.connection, jobs);
    const renewedIds = new Set(await renewal.finally(() => this.#pendingRenewals--));
    for (const lease of leases) {
      if (renewedIds.has(lease.job.id)) lease.confirmedAt = Math.max(lease.confirmedAt, now);
      else if (this.#leases.has(lease)) lease.handleLoss();
    }
  }
}
