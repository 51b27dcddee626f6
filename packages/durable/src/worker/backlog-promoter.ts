import { randomUUID } from 'node:crypto';
import type {
  DeadLetterDecision,
  HandleDecision,
  RoutingDecision,
  RoutingTable,
} from '../catalog/routing-table.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { groupIdOf } from '../messages/job-type.js';
import type { QueueConnection } from '../sql/connection.js';
import { deadLetterFromBacklog } from '../sql/create-dead-letters.js';
import { type FanOutPlan, fanOutFromBacklog } from '../sql/fan-out.js';
import { notifyQueue } from '../sql/notify.js';
import { findNonEmptyQueues, promoteParkedJobs, promotionSetup } from '../sql/promotion.js';
import { type Candidate, findCandidates } from '../sql/promotion-candidates.js';
import type { JobStore } from '../storage/job-store.js';
import { toJobOutput } from '../storage/stored-error.js';
import { KeyFinder } from './key-finder.js';

/**
 * We promote at most this many messages of one key, so that a key which stalls takes little room.
 */
const MAX_MESSAGES_PER_KEY = 16;
const LOCK_NOT_AVAILABLE = '55P03';

interface Promotable extends Candidate {
  readonly decision: HandleDecision | DeadLetterDecision;
}

/**
 * Rolls a promotion back, because another transaction changed one of its jobs after we had read it.
 */
class PromotionConflict extends Error {}

/**
 * Moves ordered messages from the backlog to the ready queue, and fans them out to their handlers
 * on the way.
 *
 * A fetch takes only the first job of each key, and has to pass over every job that waits behind
 * another, so it gets slow with a long backlog. We therefore store ordered messages in a queue that
 * nobody fetches from. A worker promotes only when it is short of work, and only the first few
 * messages of keys that have nothing in the ready queue. Keys that have stalled are skipped, so
 * however many there are, they never keep another key out.
 */
export class BacklogPromoter {
  /** One for the backlog, and one for each parking queue that has jobs for this worker. */
  readonly #keyFinders = new Map<string, KeyFinder>();
  /** How many keys or jobs one statement reads. */
  readonly #pageSize: number;

  constructor(
    private readonly jobStore: JobStore,
    private readonly registration: WorkerRegistration,
    /** How many deliveries the consumer runs at once, and so how many keys keep it busy. */
    private readonly capacity: number,
    private readonly report: ErrorReporter,
  ) {
    this.#pageSize = Math.max(2 * capacity, 100);
  }

  /**
   * Whether a scan through all the keys has pages left, so that it is worth promoting again soon.
   */
  get isScanning(): boolean {
    return [...this.#keyFinders.values()].some(({ isScanning }) => isScanning);
  }

  /**
   * Promotes jobs in one transaction. `skippedGroupIds` are the groups whose handlers are at their
   * limit. Resolves to `false` if there was nothing to promote.
   */
  async promote(freeSlots: number, skippedGroupIds: readonly string[]): Promise<boolean> {
    try {
      return await this.jobStore.withIndexScans(
        (connection) => this.#promoteFromAllQueues(connection, freeSlots, skippedGroupIds),
        promotionSetup(this.jobStore.connection),
      );
    } catch (error) {
      // A conflict means that there were jobs to promote, so the caller should try again.
      const isConflict =
        error instanceof PromotionConflict || Object(error).code === LOCK_NOT_AVAILABLE;
      if (isConflict) return true;
      throw error;
    }
  }

  async #promoteFromAllQueues(
    connection: QueueConnection,
    freeSlots: number,
    skippedGroupIds: readonly string[],
  ): Promise<boolean> {
    const { queues } = connection;
    // Parked jobs come first, because they are older than anything that their keys have in the
    // backlog.
    const parkingQueues = this.registration.handlerNames.map(queues.parkingQueueFor);
    const sourceQueues = [...(await findNonEmptyQueues(connection, parkingQueues)), queues.backlog];
    for (const queue of this.#keyFinders.keys())
      if (!sourceQueues.includes(queue)) this.#keyFinders.delete(queue);

    let keyCount = 0;
    for (const queue of sourceQueues)
      keyCount += await this.#promoteFromQueue(connection, queue, skippedGroupIds);

    // We wake other workers if some of the jobs may be theirs, or if there are more than we can
    // start.
    const hasOtherWorkers = this.registration.cachedRoutingTable.otherWorkersGroupIds.length > 0;
    if (keyCount > (hasOtherWorkers ? 0 : freeSlots)) await notifyQueue(connection, queues.ready);
    return keyCount > 0;
  }

  /** Resolves to how many keys it promoted. */
  async #promoteFromQueue(
    connection: QueueConnection,
    queue: string,
    skippedGroupIds: readonly string[],
  ): Promise<number> {
    const keyFinder = this.#keyFinders.get(queue) ?? new KeyFinder(queue, this.#pageSize);
    this.#keyFinders.set(queue, keyFinder);
    const heldGroupIds = heldGroupIdsOf(this.registration.cachedRoutingTable, skippedGroupIds);
    let keyCount = 0;
    for await (const keys of keyFinder.findKeys(connection, heldGroupIds)) {
      keyCount += await this.#promoteKeys(connection, queue, keys, skippedGroupIds);
      if (keyCount >= this.capacity) break;
    }
    return keyCount;
  }

  /**
   * Promotes the first jobs of those keys that have nothing in the ready queue. Resolves to how
   * many keys that was.
   */
  async #promoteKeys(
    connection: QueueConnection,
    queue: string,
    orderKeyHashes: readonly string[],
    skippedGroupIds: readonly string[],
  ): Promise<number> {
    if (orderKeyHashes.length === 0) return 0;
    const candidates = await findCandidates(connection, queue, orderKeyHashes, {
      totalJobs: this.#pageSize,
      maxJobsPerKey: MAX_MESSAGES_PER_KEY,
    });
    if (candidates.length === 0) return 0;

    const routingTable = await this.registration.currentRoutingTable(connection);
    const jobs = selectPromotable(candidates, routingTable, skippedGroupIds);
    if (jobs.length === 0) return 0;

    if (queue === connection.queues.backlog) await this.#fanOut(connection, jobs);
    else await promoteParkedJobs(connection, queue, jobs);
    return new Set(jobs.map(({ orderKeyHash }) => orderKeyHash)).size;
  }

  /**
   * Each message becomes one ready job for each handler. All the jobs of a key run one at a time,
   * in order.
   */
  async #fanOut(connection: QueueConnection, jobs: readonly Promotable[]): Promise<void> {
    const plan: FanOutPlan = {};
    let previousKey = '';
    let position = 0;
    for (const { id, orderKeyHash, decision } of jobs) {
      if (orderKeyHash !== previousKey) position = 0;
      previousKey = orderKeyHash;
      if (decision.action === 'deadLetter') {
        const count = await deadLetterFromBacklog(connection, id, toJobOutput(decision.error));
        if (count > 0) this.report(decision.error);
        continue;
      }
      plan[id] = decision.handlers.map((handler) => {
        const groupId = groupIdOf({ ...decision.jobType, handler });
        return { id: randomUUID(), handler, groupId, position: position++ };
      });
    }
    const { replacedIds } = await fanOutFromBacklog(connection, plan);
    if (replacedIds.length < Object.keys(plan).length) throw new PromotionConflict();
  }
}

/**
 * Takes each key's candidates in order, up to the first that has to wait. Nothing may overtake that
 * one.
 */
function selectPromotable(
  candidates: readonly Candidate[],
  routingTable: RoutingTable,
  skippedGroupIds: readonly string[],
): Promotable[] {
  const promotable: Promotable[] = [];
  const keysWithPromotedJobs = new Set<string>();
  const blockedKeys = new Set<string>();

  for (const candidate of candidates) {
    const { orderKeyHash } = candidate;
    if (blockedKeys.has(orderKeyHash)) continue;
    const decision = routingTable.decide(candidate.data);
    const isFirst = !keysWithPromotedJobs.has(orderKeyHash);
    if (
      candidate.isBeingCancelled ||
      decision.action === 'skip' ||
      (isFirst && cannotStart(decision, skippedGroupIds)) ||
      // An undeliverable message becomes a dead letter only when its turn comes, after the earlier
      // ones.
      (decision.action === 'deadLetter' && !isFirst)
    ) {
      blockedKeys.add(orderKeyHash);
      continue;
    }
    if (decision.action === 'handle') keysWithPromotedJobs.add(orderKeyHash);
    promotable.push({ ...candidate, decision });
  }
  return promotable;
}

/**
 * Whether the message's first job would be for a handler that is at its limit. A key that begins
 * with such a message stays where it is, because nothing of it could run. If that handler comes
 * later, the handlers before it need not wait.
 */
function cannotStart(decision: RoutingDecision, skippedGroupIds: readonly string[]): boolean {
  if (decision.action !== 'handle') return false;
  return skippedGroupIds.includes(
    groupIdOf({ ...decision.jobType, handler: decision.handlers[0] }),
  );
}

/** The groups of the jobs that {@link selectPromotable} leaves waiting at the start of a key. */
function heldGroupIdsOf(routingTable: RoutingTable, skippedGroupIds: readonly string[]): string[] {
  const isHeld = (decision: RoutingDecision) =>
    decision.action === 'skip' || cannotStart(decision, skippedGroupIds);
  return routingTable.catalog
    .jobTypes()
    .filter((jobType) => isHeld(routingTable.decideByType(jobType)))
    .map(groupIdOf);
}
