import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import type { QueueConnection } from '../sql/connection.js';
import { notifyQueue } from '../sql/notify.js';
import type { LeaseManager } from '../storage/lease-manager.js';
import type { BacklogPromoter } from './backlog-promoter.js';
import type { JobRouter } from './job-router.js';
import type { FetchResult, JobSource } from './queue-consumer.js';

/**
 * While a few busy keys keep fetches from coming back empty, we look for other keys at most this
 * often.
 */
const PROMOTION_INTERVAL_MS = 100;
/** How soon we look again while the promoter is scanning all the keys of the backlog. */
const WHILE_SCANNING_SECONDS = 0.06;

/**
 * Fetches jobs that have an order key from the ready queue. A fetch there takes only the oldest
 * job of each key, and only while no other job of that key is running or waits for a retry.
 *
 * We promote from the backlog before a fetch only if the previous fetch found too few jobs.
 * Promotion takes a lock and several statements, so even then it waits for a reason to expect jobs,
 * or for `PROMOTION_INTERVAL_MS` to pass.
 */
export class OrderedSource implements JobSource {
  /** Whether the last fetch found fewer jobs than there were free slots. */
  #wasLastFetchShort = false;
  /**
   * Whether something has happened since the last promotion that makes another worth trying at
   * once.
   */
  #expectsPromotableJobs = true;
  #lastSkippedGroupIds: readonly string[] = [];
  #promotedAt = 0;
  #hasFinishedSinceLastFetch = false;

  constructor(
    private readonly leases: LeaseManager,
    private readonly router: JobRouter,
    private readonly registration: WorkerRegistration,
    private readonly promoter: BacklogPromoter,
    private readonly connection: QueueConnection,
    private readonly report: ErrorReporter,
  ) {}

  onBacklogChanged(): void {
    this.#expectsPromotableJobs = true;
  }

  onFinished(): void {
    this.#hasFinishedSinceLastFetch = true;
  }

  async fetch(freeSlots: number, skippedGroupIds: readonly string[] = []): Promise<FetchResult> {
    await this.#wakeOtherWorkers();
    const shouldPromote =
      this.#wasLastFetchShort &&
      (this.#expectsPromotableJobs || performance.now() - this.#promotedAt > PROMOTION_INTERVAL_MS);
    // A handler that has just got a free slot may have plenty of ready jobs, which the last fetch
    // skipped. We promote more for it only after a fetch has looked for those.
    const freedGroupIds = this.#lastSkippedGroupIds.filter((id) => !skippedGroupIds.includes(id));
    const hasPromoted =
      shouldPromote && (await this.#promote(freeSlots, [...skippedGroupIds, ...freedGroupIds]));
    const isNothingPromotable = shouldPromote && !hasPromoted && freedGroupIds.length === 0;

    const fetched = await this.leases.fetch(freeSlots, [
      ...this.registration.cachedRoutingTable.keyHoldingGroupIds,
      ...skippedGroupIds,
    ]);
    const jobs = await this.router.route(fetched, freeSlots);
    this.#wasLastFetchShort = fetched.length < freeSlots;
    this.#lastSkippedGroupIds = skippedGroupIds;
    // A full fetch suggests that more is waiting. An empty fetch is our only sign that a key has
    // finished its promoted jobs and can be promoted again, unless we have just tried that and
    // found nothing.
    if (!this.#wasLastFetchShort || (fetched.length === 0 && !isNothingPromotable))
      this.#expectsPromotableJobs = true;

    // A job that the router did not keep may have freed its key for the next one.
    if (this.#expectsPromotableJobs || jobs.length < fetched.length)
      return { jobs, nextFetchInSeconds: 0 };
    return {
      jobs,
      nextFetchInSeconds: this.promoter.isScanning ? WHILE_SCANNING_SECONDS : undefined,
    };
  }

  async #promote(freeSlots: number, skippedGroupIds: readonly string[]): Promise<boolean> {
    this.#expectsPromotableJobs = false;
    // The jobs that are already in the ready queue can be delivered even if promotion fails.
    const hasPromoted = await this.promoter.promote(freeSlots, skippedGroupIds).catch(this.report);
    this.#promotedAt = performance.now();
    return hasPromoted === true;
  }

  /**
   * After one of our jobs, the next of its key may be for another worker, which would wait for its
   * poll.
   */
  async #wakeOtherWorkers(): Promise<void> {
    const hasOtherWorkers = this.registration.cachedRoutingTable.otherWorkersGroupIds.length > 0;
    const isNeeded = this.#hasFinishedSinceLastFetch && hasOtherWorkers;
    this.#hasFinishedSinceLastFetch = false;
    if (isNeeded) await notifyQueue(this.connection, this.leases.queue);
  }
}
