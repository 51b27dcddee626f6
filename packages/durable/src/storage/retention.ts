// Decides when the statements of `sql/retention.ts` run. pg-boss deletes old jobs from any process,
// whether or not it has a worker, so this runs in every process too.
import { PollingLoop } from '../async/polling-loop.js';
import type { TaskMonitor } from '../async/task-monitor.js';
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
/** How long a process waits for its first run and for its last. */
const MAX_WAIT_SECONDS = 2;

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

  get monitor(): TaskMonitor | undefined {
    return this.#loop?.monitor;
  }

  /**
   * Resolves after the first run, unless that is slow. If no process has run for a week, that run
   * must come before pg-boss's first deletion, which is 15 seconds after pg-boss has started.
   */
  async start(): Promise<void> {
    if (this.#loop || this.#isStopped) return;
    const firstRun = new Promise<void>((resolve) => {
      this.#loop = new PollingLoop(
        'Retaining and erasing finished jobs',
        () => this.#run().finally(resolve),
        POLLING_SECONDS,
        this.report,
      );
    });
    await waitAtMost(MAX_WAIT_SECONDS, firstRun);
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
    return waitAtMost(MAX_WAIT_SECONDS, this.#run());
  }

  async #run(): Promise<number | undefined> {
    if (performance.now() >= this.#nextRetainAt) await this.#retain();
    const seconds = this.keepDeliveredSeconds;
    if (seconds === undefined) return undefined;
    const hasMore = await this.jobStore.withIndexScans((connection) =>
      eraseFinishedJobs(connection, seconds, ERASE_BATCH_SIZE),
    );
    return hasMore ? 0 : undefined;
  }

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
