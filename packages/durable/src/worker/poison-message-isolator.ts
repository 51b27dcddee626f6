import { waitAtMost } from '../async/waiting.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import type { JobLease } from '../storage/job-lease.js';

/**
 * When a suspect's turn comes, it waits at most this long for running deliveries, and new ones wait
 * at most this long for it.
 */
const MAX_PAUSE_SECONDS = 10;

/**
 * Helps a poison message, one that crashes its worker, to end as a dead letter without taking the
 * jobs that merely ran beside it along.
 *
 * After a crash, pg-boss expires every job that the worker was running and charges each an attempt.
 * Nobody can tell which of them was the cause. So a job on its last attempt is given a spare one
 * when it is fetched, and we take the spare away when the job runs alone. `sql/claim-jobs.ts` has
 * an example.
 *
 * A job that keeps losing its worker is a suspect (see `isSuspect`), and we pause the worker to run
 * it alone. Suspects that were fetched together take turns, and a crash still costs those that are
 * waiting an attempt. But they keep their spare ones, so only the suspect that was running can
 * become a dead letter. That happens once it has used up its retries.
 *
 * The pause is limited, so that one long delivery cannot stall the worker. Deliveries that outlast
 * the limit do run beside the suspect. If one of those crashes the worker during the suspect's last
 * attempt, the suspect becomes a dead letter although it was not the cause. So does a job that runs
 * alone when something else ends the process, such as a kill signal or another worker in it.
 */
export class PoisonMessageIsolator {
  /**
   * Settles when the worker may fetch and start deliveries. It is replaced whenever a pause begins.
   */
  whenUnpaused: Promise<unknown> = Promise.resolve();
  /** The running deliveries that are not suspects, each with the time at which it started. */
  readonly #running = new Map<Promise<void>, number>();
  /** Suspects run one after another. This settles when the last one so far has finished. */
  #lastSuspect: Promise<void> = Promise.resolve();
  #unfinishedSuspects = 0;
  /**
   * The job on its last attempt, while it happens to be the only one running. If the process dies
   * now, no other job of this worker can be the cause, so it may become a dead letter.
   */
  #soleLastAttempt: JobLease | undefined;

  constructor(private readonly report: ErrorReporter) {}

  /** Calls `deliver` as soon as this job may run, and resolves when that has finished. */
  run(lease: JobLease, wasFetchedAlone: boolean, deliver: () => Promise<void>): Promise<void> {
    this.#restoreSpareAttempt();
    if (isSuspect(lease)) {
      this.#unfinishedSuspects++;
      this.#lastSuspect = this.#lastSuspect.then(() => this.#runAlone(lease, deliver));
      return this.#lastSuspect;
    }

    const isAlone = wasFetchedAlone && this.#running.size + this.#unfinishedSuspects === 0;
    if (isAlone && lease.isLastAttempt) {
      this.#soleLastAttempt = lease;
      this.#pauseUntil(lease.setDeadLetterOnCrash(true));
    }
    const finished = this.whenUnpaused.then(deliver).then(() => {
      this.#running.delete(finished);
      if (this.#soleLastAttempt === lease) this.#soleLastAttempt = undefined;
    });
    this.#running.set(finished, performance.now());
    return finished;
  }

  async #runAlone(lease: JobLease, deliver: () => Promise<void>): Promise<void> {
    const othersFinished = [...this.#running].map(([finished, startedAt]) => {
      const ranForSeconds = (performance.now() - startedAt) / 1000;
      return waitAtMost(Math.max(0, MAX_PAUSE_SECONDS - ranForSeconds), finished);
    });
    const isolated = Promise.all(othersFinished).then(() =>
      lease.setDeadLetterOnCrash(true).catch(this.report),
    );
    const finished = isolated.then(deliver);
    this.#pauseUntil(isolated.then(() => waitAtMost(MAX_PAUSE_SECONDS, finished)));
    await finished;
    this.#unfinishedSuspects--;
  }

  /**
   * Another job is about to start, so a crash could no longer be blamed on the one that was running
   * alone.
   */
  #restoreSpareAttempt(): void {
    if (this.#soleLastAttempt) this.#pauseUntil(this.#soleLastAttempt.setDeadLetterOnCrash(false));
    this.#soleLastAttempt = undefined;
  }

  #pauseUntil(work: Promise<void>): void {
    const done = work.catch(this.report);
    this.whenUnpaused = this.whenUnpaused.then(() => done);
  }
}

/**
 * A job is a suspect if the attempt just before this one lost its worker. One crash is ordinary and
 * not worth pausing for, so a job that crashed on attempt 1 runs attempt 2 normally, unless that is
 * its last.
 */
function isSuspect({ job, isLastAttempt }: JobLease): boolean {
  return job.wasPreviousWorkerLost && (job.retryCount > 1 || isLastAttempt);
}
