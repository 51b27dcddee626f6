import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import type { OpenTransaction } from './embedded.js';

/**
 * When the pool grows, it gets this many connections for fetching and storing, besides the
 * deliveries'.
 */
const SPARE_CONNECTIONS = 4;

/**
 * Keeps transactional deliveries from taking every connection of the pool. If they did, the worker
 * could not renew their leases, and would lose them. The limiter grows the pool where it may, and
 * otherwise makes transactions wait, so that one connection always stays free.
 */
export class PoolLimiter {
  /**
   * The options of `pg`'s pool, which reads `max` each time that it connects. PGlite has no pool.
   */
  readonly #poolOptions: { max: number };
  readonly #waiters: (() => void)[] = [];
  #reservedTransactions = 0;
  #openTransactions = 0;

  constructor(
    db: Db,
    /** How far the pool may grow. `undefined` if the user has set its size. */
    private readonly maxPoolSize: number | undefined,
  ) {
    const { pool } = db as { pool?: { options: { max: number } } };
    this.#poolOptions = pool?.options ?? { max: Infinity };
  }

  /**
   * Grows the pool for this many more concurrent transactions. Returns a warning if they do not
   * fit.
   */
  reserve(transactions: number): MediatorError | undefined {
    this.#reservedTransactions += transactions;
    const needed = this.#reservedTransactions + 1;
    const wanted = Math.min(this.#reservedTransactions + SPARE_CONNECTIONS, this.maxPoolSize ?? 0);
    // Even a pool whose size the user has set to one needs a second connection, for the leases.
    this.#poolOptions.max = Math.max(this.#poolOptions.max, wanted, 2);
    if (this.#poolOptions.max >= needed) return undefined;
    const why = this.maxPoolSize ? ", and does not grow past half of the server's by itself" : '';
    return new MediatorError(
      'POOL_TOO_SMALL',
      `${this.#reservedTransactions} transactional deliveries can run at once, but the pool has ${this.#poolOptions.max} connections${why}. They will take turns. Set "pgBoss.max" to ${needed} or more, or lower "concurrency" or "batchSize".`,
    );
  }

  /**
   * Calls `begin` once a connection can be spared, and frees the slot when the transaction ends.
   */
  async beginWhenFree(begin: () => Promise<OpenTransaction>): Promise<OpenTransaction> {
    if (this.#openTransactions < this.#poolOptions.max - 1) this.#openTransactions++;
    else await new Promise<void>((resolve) => this.#waiters.push(resolve));

    let holdsSlot = true;
    const freeSlot = () => {
      if (!holdsSlot) return;
      holdsSlot = false;
      const nextWaiter = this.#waiters.shift();
      if (nextWaiter) nextWaiter();
      else this.#openTransactions--;
    };
    try {
      const { db, commit, rollback } = await begin();
      return {
        db,
        commit: () => commit().finally(freeSlot),
        rollback: () => rollback().finally(freeSlot),
      };
    } catch (error) {
      freeSlot();
      throw error;
    }
  }
}
