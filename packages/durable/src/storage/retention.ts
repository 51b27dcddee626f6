// Decides when the statements of `sql/retention.ts` run. pg-boss deletes old jobs from any process,
// whether or not it has a worker, so this runs in every process too.
import { PollingLoop } from '../async/polling-loop.js';
import { waitAtMost } from '../async/waiting.js';
import { eraseFinishedJobs, updateRetainedJobs } from '../sql/retention.js';
import type { JobStore } from './job-store.js';

/** After this time pg-boss deletes a finished job, with its message. */
export const MAX_KEEP_DELIVERED_SECONDS = 7 * 24 * 3600;

const POLLING_SECONDS = 5;
const ERASE_BATCH_SIZE = 1000;
const RETAIN_BATCH_SIZE = 10_000;
/**
 * Finding the jobs to retain reads every due job and dead letter. The pause after it is this many
 * times as long as it took, within the two limits, so that a long queue is read seldom.
 */
const RETAIN_PAUSE = { factor: 1000, minMs: 15_000, maxMs: 600_000 };
/** How long `stop` waits for its last run. */
const LAST_RUN_SECONDS = 2;

/**
 * Retains the original jobs of messages that are not done, and erases delivered messages after
 * `keepDeliveredSeconds`.
 */
export class Retention {
  #loop: PollingLoop | undefined;
  #isStopped = false;
  #nextRetainAt = -Infinity;

  constructor(
    private readonly jobStore: JobStore,
    private readonly keepDeliveredSeconds: number | undefined,
    private readonly report: (error: unknown) => void,
  ) {}

  /**
   * Resolves once the original jobs are retained. pg-boss first deletes jobs 15 seconds after it
   * has started, and some may be overdue if no process has run for a week.
   */
  async start(): Promise<void> {
    if (this.#loop) return;
    await this.#retain().catch(this.report);
    if (!this.#isStopped) this.#loop ??= new PollingLoop(this.#run, POLLING_SECONDS, this.report);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#loop?.stop();
  }

  /**
   * Covers what a worker did since the last run, in case no process runs for a long time. A failure
   * is not reported, because the next process to start does the same work.
   */
  runLastTime(): Promise<void> {
    this.#nextRetainAt = -Infinity;
    return waitAtMost(LAST_RUN_SECONDS, this.#run());
  }

  readonly #run = async (): Promise<number | undefined> => {
    if (performance.now() >= this.#nextRetainAt) await this.#retain();
    const seconds = this.keepDeliveredSeconds;
    if (seconds === undefined) return undefined;
    const hasMore = await this.jobStore.withIndexScans((connection) =>
      eraseFinishedJobs(connection, seconds, ERASE_BATCH_SIZE),
    );
    return hasMore ? 0 : undefined;
  };

  async #retain(): Promise<void> {
    const { factor, minMs, maxMs } = RETAIN_PAUSE;
    const startedAt = performance.now();
    let pauseMs = minMs;
    try {
      let hasMore: boolean;
      do {
        hasMore = await this.jobStore.withIndexScans((connection) =>
          updateRetainedJobs(connection, RETAIN_BATCH_SIZE),
        );
      } while (hasMore && !this.#isStopped);
      pauseMs = Math.min(Math.max((performance.now() - startedAt) * factor, minMs), maxMs);
    } finally {
      this.#nextRetainAt = performance.now() + pauseMs;
    }
  }
}
