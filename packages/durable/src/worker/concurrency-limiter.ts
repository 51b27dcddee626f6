import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import type { Envelope } from '../messages/envelope.js';
import { groupIdOf } from '../messages/job-type.js';
import type { QueueConnection } from '../sql/connection.js';
import { releaseJobs } from '../sql/leases.js';
import type { HandlerLimits } from './handler-limits.js';
import type { ClaimedJob } from './job-router.js';
import type { FetchResult, JobSource } from './queue-consumer.js';

/** A handler counts as slow unless its last delivery took less than this. */
const SLOW_MS = 250;
/** A handler that has finished a delivery within this time will probably need a slot again soon. */
const RECENT_MS = 2000;

/**
 * Wraps a job source, and keeps one handler from taking all of a consumer's slots. It has two
 * rules:
 *
 * - A handler never runs more deliveries than its `maxConcurrency`.
 * - A slow handler leaves one slot in reserve for the others, unless none of them has needed it
 *   lately.
 *
 * We learn a job's handler only after we have fetched it. So a job that is over the limit is
 * released, with no attempt spent, and later fetches skip its group until the handler has a free
 * slot.
 */
export class ConcurrencyLimiter implements JobSource {
  readonly #runningCounts = new Map<string, number>();
  readonly #startTimes = new Map<ClaimedJob, number>();
  readonly #lastDeliveries = new Map<string, { endedAt: number; wasQuick: boolean }>();
  /**
   * For each handler that has had more jobs than slots, the groups of the jobs that we released.
   */
  readonly #throttledGroupIds = new Map<string, Set<string>>();
  #catalogRevision = '';
  /** Whether the next job may take the reserved slot, even if its handler is slow. */
  #mayUseReservedSlot = false;

  constructor(
    private readonly source: JobSource,
    private readonly limits: HandlerLimits,
    private readonly capacity: number,
    private readonly registration: WorkerRegistration,
    private readonly connection: QueueConnection,
    private readonly report: ErrorReporter,
  ) {}

  async fetch(freeSlots: number): Promise<FetchResult> {
    this.#resetIfCatalogChanged();
    const throttled = [...this.#throttledGroupIds.keys()];
    const atLimit = throttled.filter((handler) => this.#slotsFor(handler) <= 0);
    const belowLimit = throttled.filter((handler) => !atLimit.includes(handler));
    // A throttled handler's jobs are probably next in the queue. If we fetched more than it has
    // slots for, we would only have to release them again.
    const batchSize = Math.min(freeSlots, ...belowLimit.map((handler) => this.#slotsFor(handler)));
    const skipped = atLimit.flatMap((handler) => [...(this.#throttledGroupIds.get(handler) ?? [])]);
    const { jobs: fetched, nextFetchInSeconds } = await this.source.fetch(batchSize, skipped);

    for (const handler of belowLimit) {
      const hasCaughtUp = !fetched.some((claimed) => handlerNameOf(claimed) === handler);
      if (hasCaughtUp) this.#throttledGroupIds.delete(handler);
    }
    const jobs: ClaimedJob[] = [];
    const overLimit: ClaimedJob[] = [];
    for (const claimed of fetched) (this.#tryToTakeSlot(claimed) ? jobs : overLimit).push(claimed);
    if (overLimit.length > 0) await this.#release(overLimit);

    const isNothingElseWaiting = fetched.length === 0 && nextFetchInSeconds !== 0;
    const shouldFetchAgain =
      overLimit.length > 0 ||
      (isNothingElseWaiting && atLimit.some((handler) => this.#offerReservedSlot(handler)));
    return { jobs, nextFetchInSeconds: shouldFetchAgain ? 0 : nextFetchInSeconds };
  }

  onFinished(claimed: ClaimedJob): void {
    const handler = handlerNameOf(claimed);
    const endedAt = performance.now();
    const wasQuick = endedAt - (this.#startTimes.get(claimed) ?? endedAt) < SLOW_MS;
    this.#lastDeliveries.set(handler, { endedAt, wasQuick });
    this.#runningCounts.set(handler, (this.#runningCounts.get(handler) ?? 1) - 1);
    this.#startTimes.delete(claimed);
    this.limits.freeSlot(handler);
    this.source.onFinished?.(claimed);
  }

  /**
   * We may be skipping an event's group because of its only handler. A new handler must not wait
   * for that one.
   */
  #resetIfCatalogChanged(): void {
    const { revision } = this.registration.cachedRoutingTable.catalog;
    if (revision !== this.#catalogRevision) this.#throttledGroupIds.clear();
    this.#catalogRevision = revision;
  }

  /** How many more deliveries this handler may start, by both rules. */
  #slotsFor(handler: string): number {
    const mustLeaveReservedSlot =
      this.limits.hasSeveralHandlers &&
      this.capacity > 1 &&
      !this.#mayUseReservedSlot &&
      !this.#lastDeliveries.get(handler)?.wasQuick;
    const unreservedSlots = mustLeaveReservedSlot
      ? this.capacity - 1 - (this.#runningCounts.get(handler) ?? 0)
      : Infinity;
    return Math.min(unreservedSlots, this.limits.freeSlotsFor(handler));
  }

  #tryToTakeSlot(claimed: ClaimedJob): boolean {
    const handler = handlerNameOf(claimed);
    if (this.#slotsFor(handler) <= 0) return false;
    this.#mayUseReservedSlot = false;
    this.#runningCounts.set(handler, (this.#runningCounts.get(handler) ?? 0) + 1);
    this.#startTimes.set(claimed, performance.now());
    this.limits.takeSlot(handler);
    return true;
  }

  /**
   * Lets a slow handler have the reserved slot if no other has run lately. Returns whether it may.
   */
  #offerReservedSlot(handler: string): boolean {
    const since = performance.now() - RECENT_MS;
    const hasOtherRunLately = [...this.#lastDeliveries].some(
      ([other, { endedAt }]) => other !== handler && endedAt > since,
    );
    this.#mayUseReservedSlot = !hasOtherRunLately && this.limits.freeSlotsFor(handler) > 0;
    return this.#mayUseReservedSlot;
  }

  #release(overLimit: readonly ClaimedJob[]): Promise<void> {
    const releases = overLimit.map((claimed) => {
      const groupId = groupIdOf(claimed.job.data as Envelope);
      const handler = handlerNameOf(claimed);
      const groupIds = this.#throttledGroupIds.get(handler) ?? new Set<string>();
      this.#throttledGroupIds.set(handler, groupIds.add(groupId));
      return { job: claimed.job, groupId };
    });
    return releaseJobs(this.connection, releases).catch(this.report);
  }
}

/**
 * Names a job's handler as `maxConcurrency` does: by an event handler's name, or a command's stored
 * name.
 */
function handlerNameOf({ job, handler }: ClaimedJob): string {
  return handler ?? (job.data as Envelope).name;
}
