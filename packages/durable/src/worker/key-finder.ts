import type { QueueConnection } from '../sql/connection.js';
import { findJobsInLine, scanKeys } from '../sql/promotion.js';

/** A scan reads its next page no sooner than this, so that a busy worker does not only scan. */
const SCAN_PAUSE_MS = 100;

/**
 * Finds order keys for `BacklogPromoter` to try, in the backlog or in one parking queue. It offers
 * the keys of the jobs that are first in line. Those may all be busy or stalled, so it then offers
 * the keys of the last jobs, and the next page of a scan through all keys. Every key is thus
 * reached in the end.
 */
export class KeyFinder {
  /** While a scan has pages left, the last key that it has read. */
  #scanCursor: string | undefined;
  #scannedAt = 0;

  constructor(
    private readonly queue: string,
    /** How many keys or jobs one statement returns. */
    private readonly pageSize: number,
  ) {}

  get isScanning(): boolean {
    return this.#scanCursor !== undefined;
  }

  /**
   * Yields up to three lists of keys, with no key twice. The caller stops when it has promoted
   * enough. Jobs of `heldGroupIds` cannot be promoted now, so they are passed over.
   */
  async *findKeys(
    connection: QueueConnection,
    heldGroupIds: readonly string[],
  ): AsyncGenerator<string[]> {
    const { queue, pageSize: limit } = this;
    const offered = new Set<string>();
    const withoutRepeats = (keys: readonly string[]) =>
      keys.filter((key) => !offered.has(key) && offered.add(key));

    for (const end of ['first', 'last'] as const) {
      const jobs = await findJobsInLine(connection, queue, end, limit);
      // A parked job is promoted even if it is not due, and only the scan finds such a job.
      const hasSeenEveryJob = jobs.length < limit && queue === connection.queues.backlog;
      if (hasSeenEveryJob) this.#scanCursor = undefined;
      const notHeld = jobs.filter(({ groupId }) => !heldGroupIds.includes(groupId ?? ''));
      yield withoutRepeats(notHeld.map(({ key }) => key));
      if (hasSeenEveryJob) return;
    }

    if (this.isScanning && performance.now() - this.#scannedAt < SCAN_PAUSE_MS) return;
    const after = this.#scanCursor ?? '';
    const { keys, next } = await scanKeys(connection, queue, { after, limit, heldGroupIds });
    this.#scanCursor = next;
    this.#scannedAt = performance.now();
    yield withoutRepeats(keys);
  }
}
