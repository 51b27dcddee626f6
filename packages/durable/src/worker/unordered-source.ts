import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { LeaseManager } from '../storage/lease-manager.js';
import type { JobRouter } from './job-router.js';
import type { FetchResult, JobSource } from './queue-consumer.js';

/** Fetches jobs that have no order key, straight from the queue that they were stored in. */
export class UnorderedSource implements JobSource {
  constructor(
    private readonly leases: LeaseManager,
    private readonly router: JobRouter,
    private readonly registration: WorkerRegistration,
  ) {}

  async fetch(freeSlots: number, skippedGroupIds: readonly string[] = []): Promise<FetchResult> {
    // An event becomes one job for each handler. If there are slots for those jobs, fan-out claims
    // them at once and saves a fetch. So the more handlers events tend to have, the fewer we fetch.
    const batchSize = Math.max(1, Math.round(freeSlots / Math.max(1, this.router.averageFanOut)));
    const fetched = await this.leases.fetch(batchSize, [
      ...this.registration.cachedRoutingTable.otherWorkersGroupIds,
      ...skippedGroupIds,
    ]);
    const jobs = await this.router.route(fetched, freeSlots);
    return { jobs, nextFetchInSeconds: fetched.length === batchSize ? 0 : undefined };
  }
}
