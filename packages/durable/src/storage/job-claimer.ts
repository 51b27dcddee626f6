import { type ClaimSearch, claimJobs, type FetchedJob } from '../sql/claim-jobs.js';
import type { QueueConnection } from '../sql/connection.js';
import { hasManyDelayedJobs } from '../sql/due-jobs.js';

const CHECK_INTERVAL_MS = 1000;

/**
 * Claims the jobs of one queue, and chooses how to search for them.
 *
 * The search by due time never reads a delayed job, but PostgreSQL takes longer to plan it than the
 * search by age. That matters only to a busy worker, which therefore searches by age for as long as
 * the queue has few delayed jobs.
 */
export class JobClaimer {
  #wasLastClaimFull = false;
  #hasManyDelayedJobs = true;
  #checkedAt = -Infinity;

  constructor(
    private readonly connection: QueueConnection,
    private readonly queue: string,
  ) {}

  async claim(limit: number, skippedGroupIds: readonly string[]): Promise<FetchedJob[]> {
    const search = await this.#chooseSearch();
    const jobs = await claimJobs(this.connection, this.queue, limit, skippedGroupIds, search);
    this.#wasLastClaimFull = jobs.length === limit;
    return jobs;
  }

  async #chooseSearch(): Promise<ClaimSearch> {
    if (this.queue === this.connection.queues.ready) return 'ordered';
    if (!this.#wasLastClaimFull) return 'byDueTime';
    if (performance.now() - this.#checkedAt > CHECK_INTERVAL_MS) {
      this.#hasManyDelayedJobs = await hasManyDelayedJobs(this.connection, this.queue);
      this.#checkedAt = performance.now();
    }
    return this.#hasManyDelayedJobs ? 'byDueTime' : 'byAge';
  }
}
