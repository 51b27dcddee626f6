import { type ClaimSearch, claimJobs, type FetchedJob } from '../sql/claim-jobs.js';
import type { QueueConnection } from '../sql/connection.js';
import { hasManyDelayedJobs } from '../sql/due-jobs.js';

/** How soon we count the delayed jobs again, if there were few and if there were many. */
const CHECK_INTERVAL_MS = { few: 1000, many: 10_000 };

/**
 * Claims the jobs of one queue, and chooses how to search for them.
 *
 * The search by age starts jobs in the order in which they were stored, and is quick to plan. But
 * it passes over delayed jobs, so while the queue has many of those we search by due time.
 */
export class JobClaimer {
  #hasManyDelayedJobs = false;
  #nextCheckAt = -Infinity;

  constructor(
    private readonly connection: QueueConnection,
    private readonly queue: string,
  ) {}

  async claim(limit: number, skippedGroupIds: readonly string[]): Promise<FetchedJob[]> {
    const search = await this.#chooseSearch();
    return claimJobs(this.connection, this.queue, limit, skippedGroupIds, search);
  }

  async #chooseSearch(): Promise<ClaimSearch> {
    if (this.queue === this.connection.queues.ready) return 'ordered';
    if (performance.now() >= this.#nextCheckAt) {
      const hasMany = await hasManyDelayedJobs(this.connection, this.queue);
      this.#hasManyDelayedJobs = hasMany;
      this.#nextCheckAt = performance.now() + CHECK_INTERVAL_MS[hasMany ? 'many' : 'few'];
    }
    return this.#hasManyDelayedJobs ? 'byDueTime' : 'byAge';
  }
}
