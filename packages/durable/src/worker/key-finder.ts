import type { QueueConnection } from '../sql/connection.js';
import { findJobsInLine, type JobInLine, scanKeys } from '../sql/promotion.js';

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
   * Yields up to two lists of keys, with no key twice. The caller stops when it has promoted
   * enough. Jobs of `heldGroupIds` cannot be promoted now, so they are passed over.
   */
  async *findKeys(
    connection: QueueConnection,
    heldGroupIds: readonly string[],
  ): AsyncGenerator<string[]> {
    const { queue, pageSize: limit } = this;
    const keysOf = (jobs: readonly JobInLine[]) =>
      jobs.filter(({ groupId }) => !heldGroupIds.includes(groupId ?? '')).map(({ key }) => key);

    const firstJobs = await findJobsInLine(connection, queue, 'first', limit);
    // A parked job is promoted even if it is not due, and only the scan finds such a job.
    const hasSeenEveryJob = firstJobs.length < limit && queue === connection.queues.backlog;
    if (hasSeenEveryJob) this.#scanCursor = undefined;
    const firstKeys = new Set(keysOf(firstJobs));
    yield [...firstKeys];
    if (hasSeenEveryJob) return;

    // These are one list, or a steady flow of new keys would keep the scan from ever running.
    const lastKeys = keysOf(await findJobsInLine(connection, queue, 'last', limit));
    const otherKeys = new Set([...lastKeys, ...(await this.#scan(connection, heldGroupIds))]);
    yield [...otherKeys].filter((key) => !firstKeys.has(key));
  }

  async #scan(connection: QueueConnection, heldGroupIds: readonly string[]): Promise<string[]> {
    if (this.isScanning && performance.now() - this.#scannedAt < SCAN_PAUSE_MS) return [];
    const page = { after: this.#scanCursor ?? '', limit: this.pageSize, heldGroupIds };
    const { keys, next } = await scanKeys(connection, this.queue, page);
    this.#scanCursor = next;
    this.#scannedAt = performance.now();
    return keys;
  }
}
