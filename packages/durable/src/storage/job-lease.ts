import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import { deadLetterClaimed } from '../sql/create-dead-letters.js';
import type { Job } from '../sql/jobs.js';
import { releaseJobs, renewLeases, setRetryLimit } from '../sql/leases.js';
import { dbForFail } from '../sql/pg-boss-patches.js';
import { completeJobsWithReceipts } from '../sql/receipts.js';
import type { CompletionBatcher } from './completion-batcher.js';
import { HEARTBEAT_SECONDS } from './create-queues.js';
import type { JobStore } from './job-store.js';

/** What to do with a job whose attempt has failed. */
export interface RetryDecision {
  /** Whether it becomes a dead letter now, even if it has retries left. */
  readonly isPermanent: boolean;
  /** Replaces the usual wait before the next attempt. */
  readonly retryAfterSeconds?: number | undefined;
}

/**
 * This worker's hold on one claimed job. It ends with `complete`, `fail` or `release`. If the lease
 * is not renewed in time, pg-boss expires the job and another worker may claim it. Those methods
 * then change nothing, because their statements match only the attempt that this worker claimed.
 */
export class JobLease {
  /** How long the job stays with this worker without a renewal. */
  readonly durationSeconds: number;
  /** When we last sent a renewal, whatever came of it. */
  renewalSentAt: number;
  /** Called each time that the lease is due for renewal. */
  onRenewal: (() => void) | undefined;
  readonly #controller = new AbortController();
  #isBeingCompleted = false;
  #isOverdue = false;
  #lastRetryLimitChange: Promise<unknown> = Promise.resolve();

  constructor(
    readonly job: Job,
    /**
     * When we sent the last claim or renewal that succeeded. The database counts the lease from a
     * moment after that.
     */
    public confirmedAt: number,
    private readonly jobStore: JobStore,
    private readonly completions: CompletionBatcher,
  ) {
    this.renewalSentAt = confirmedAt;
    this.durationSeconds = Math.min(
      job.heartbeatSeconds ?? HEARTBEAT_SECONDS,
      job.expireInSeconds,
      HEARTBEAT_SECONDS,
    );
  }

  /**
   * Aborts when the delivery times out, when the lease is lost, or when `stop` gives up waiting.
   */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isLastAttempt(): boolean {
    return this.job.retryCount >= this.job.retryLimit;
  }

  /** Whether the signal has aborted because the lease could not be renewed in time. */
  get isOverdue(): boolean {
    return this.#isOverdue;
  }

  abort(reason: MediatorError): void {
    this.#controller.abort(reason);
  }

  /**
   * Called when a renewal finds that the job is no longer ours. That is expected if we just
   * completed it.
   */
  handleLoss(): void {
    if (!this.#isBeingCompleted) this.abort(leaseLost());
  }

  /** Called when the lease is about to run out, so that the handler stops before another starts. */
  handleOverdue(): void {
    if (this.#isBeingCompleted || this.signal.aborted) return;
    this.#isOverdue = true;
    this.abort(notRenewed());
  }

  /**
   * Decides whether a crash of this worker would make the job a dead letter. It matters only on the
   * last attempt. The fetch gave such a job a spare attempt, so at first a crash would not.
   */
  async setDeadLetterOnCrash(isDeadLetterOnCrash: boolean): Promise<void> {
    if (!this.isLastAttempt) return;
    const limit = this.job.retryCount + (isDeadLetterOnCrash ? 0 : 1);
    const change = () => setRetryLimit(this.jobStore.connection, this.job, limit);
    this.#lastRetryLimitChange = this.#lastRetryLimitChange.then(change, change);
    await this.#lastRetryLimitChange;
  }

  /** Completes the job, in one statement with others that finish at about the same time. */
  complete(): Promise<void> {
    this.#isBeingCompleted = true;
    return this.completions.add(this.job);
  }

  /** Completes the job with a statement of its own, and throws if the lease has been lost. */
  async completeOrThrow(db: Db = this.jobStore.database): Promise<void> {
    this.#isBeingCompleted = true;
    const { affected } = await this.jobStore.boss.complete(this.job.name, this.job, null, { db });
    if (affected === 0) throw leaseLost();
  }

  /**
   * Makes the job count as completed if and only if the handler's transaction, `db`, commits.
   *
   * At READ COMMITTED, the transaction simply completes the job. At a stricter level it cannot,
   * because a lease renewal has changed the row since its snapshot, and because searching for the
   * row would make it conflict with other deliveries. So it inserts a receipt instead, which reads
   * nothing. This method then resolves to a function that completes the job, to be called after the
   * commit. If that call never happens, any worker that finds the receipt completes the job.
   */
  async completeWithCommit(
    db: Db,
    isolation: string,
  ): Promise<(() => Promise<unknown>) | undefined> {
    const { boss, connection, database } = this.jobStore;
    if (database.isEmbedded || isolation === 'read committed') {
      await this.completeOrThrow(db);
      return undefined;
    }
    this.#isBeingCompleted = true;
    const { id, name } = this.job;
    // We insert the receipt before we check the lease. A worker that takes the job after the check
    // then has to wait for our transaction when it inserts its own receipt, and fails if we have
    // committed.
    const isFirstReceipt = await boss.send(connection.queues.receipts, { queue: name }, { id, db });
    if (!isFirstReceipt || (await renewLeases(connection, [this.job])).length === 0)
      throw leaseLost();
    return () => completeJobsWithReceipts(connection, [id]);
  }

  /**
   * Schedules a retry or, if there is to be none, makes a dead letter. `output` describes the
   * error.
   */
  async fail(output: object, { isPermanent, retryAfterSeconds }: RetryDecision): Promise<void> {
    const { boss, connection } = this.jobStore;
    if (isPermanent || this.isLastAttempt) {
      await deadLetterClaimed(connection, this.job, output);
    } else {
      await boss.fail(this.job.name, this.job, output, {
        db: dbForFail(connection, retryAfterSeconds),
      });
    }
  }

  /**
   * Ends an attempt that was cut short by an outage, at the same cost as a crash. A last attempt is
   * left for pg-boss to expire, which gives the job its spare attempt if it has one.
   */
  async abandon(output: object): Promise<void> {
    if (!this.isLastAttempt) await this.fail(output, { isPermanent: false });
  }

  /** Puts the job back to waiting, without spending an attempt. */
  release(delaySeconds?: number): Promise<void> {
    return releaseJobs(this.jobStore.connection, [{ job: this.job, delaySeconds }]);
  }
}

function notRenewed(): MediatorError {
  return new MediatorError(
    'DELIVERY_EXPIRED',
    'The delivery was aborted because its lease could not be renewed, and another worker may soon take it. If this repeats, check the database, and look for what blocks the process or its connections.',
  );
}

function leaseLost(): MediatorError {
  return new MediatorError(
    'DELIVERY_EXPIRED',
    'The delivery went to another worker while this one was silent, so what it had not committed is rolled back. If this repeats, look for what blocks the process or its connections.',
  );
}
