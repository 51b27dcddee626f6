// This folder is about connections and transactions, and knows nothing of queues. `Database` wraps
// pg-boss's pool, or PGlite through `embedded.ts`. `PoolLimiter` keeps deliveries from using up
// that pool, and `ConnectionWatchdog` closes the connections that have gone silent.
// `user-transaction.ts` accepts the transaction that a user passes when storing a message. The
// other files keep a handler's queries, and the application's settings, from disturbing our own
// statements.
import type { Db } from 'pg-boss';
import type { OpenTransaction } from './embedded.js';
import { PoolLimiter } from './pool-limiter.js';
import { IDENTITY_COLUMNS, type Identity } from './role.js';

/**
 * The server ends our own transactions after this much silence, so a frozen process frees its
 * locks.
 */
const OWN_IDLE_TIMEOUT_SECONDS = 5;

const READ_COMMITTED = 'SET TRANSACTION ISOLATION LEVEL READ COMMITTED';

interface ServerSettings extends Identity {
  readonly defaultIsolation: string;
  readonly maxConnections: number;
  /** Zero means no timeout. */
  readonly statementTimeoutMs: number;
}

export interface DeliveryTransactionOptions {
  /** The server ends the transaction if it gets no statement for this long. */
  readonly idleTimeoutSeconds: number;
  /** The limit for each statement, unless the database's own is lower. */
  readonly statementTimeoutSeconds: number;
  readonly needsReadCommitted: boolean;
}

/**
 * Runs the queue's own statements, always at READ COMMITTED. Many workers update the same rows, and
 * at a stricter default isolation level those updates would fail each other.
 */
export class Database implements Db {
  static async open(
    raw: Db,
    { isEmbedded, isPoolSizeFixed }: { isEmbedded: boolean; isPoolSizeFixed: boolean },
  ): Promise<Database> {
    const { rows } = await raw.executeSql(
      `SELECT current_setting('default_transaction_isolation') AS "defaultIsolation", ${IDENTITY_COLUMNS},
         current_setting('max_connections')::int AS "maxConnections",
         (SELECT setting::int FROM pg_settings WHERE name = 'statement_timeout') AS "statementTimeoutMs"`,
    );
    const server: ServerSettings = rows[0];
    const maxPoolSize = isPoolSizeFixed ? undefined : Math.floor(server.maxConnections / 2);
    return new Database(raw, isEmbedded, new PoolLimiter(raw, maxPoolSize), server);
  }

  private constructor(
    /**
     * The pool as pg-boss gives it. Users' statements go here, and keep the database's defaults.
     */
    readonly raw: Db,
    /**
     * Whether this is PGlite. It has one connection, so transactions never overlap, and it runs in
     * this process, so it needs no timeouts against a frozen client.
     */
    readonly isEmbedded: boolean,
    readonly poolLimiter: PoolLimiter,
    private readonly server: ServerSettings,
  ) {}

  /** Who the pool's connections act as. */
  get identity(): Identity {
    return this.server;
  }

  executeSql(text: string, values?: unknown[]): ReturnType<Db['executeSql']> {
    return this.#defaultsToReadCommitted
      ? this.raw.executeSql(text, values)
      : this.inTransaction((db) => db.executeSql(text, values));
  }

  /**
   * Runs a few of our own statements in one transaction. `setup` statements run first, with no
   * values.
   */
  async inTransaction<T>(work: (db: Db) => Promise<T>, setup: readonly string[] = []): Promise<T> {
    const transaction = await this.#begin([
      READ_COMMITTED,
      ...this.#setTimeouts({
        idle_in_transaction_session_timeout: OWN_IDLE_TIMEOUT_SECONDS * 1000,
      }),
      ...setup,
    ]);
    try {
      const result = await work(transaction.db);
      await transaction.commit();
      return result;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  /**
   * Begins the transaction of a transactional handler. Only `SET` statements run here. They take no
   * snapshot, so the handler can still choose its own isolation level with `SET TRANSACTION`.
   */
  beginDelivery(options: DeliveryTransactionOptions): Promise<OpenTransaction> {
    const setup = this.#setTimeouts({
      idle_in_transaction_session_timeout: options.idleTimeoutSeconds * 1000,
      statement_timeout: Math.min(
        options.statementTimeoutSeconds * 1000,
        this.server.statementTimeoutMs || Infinity,
      ),
    });
    if (options.needsReadCommitted && !this.#defaultsToReadCommitted) setup.unshift(READ_COMMITTED);
    return this.poolLimiter.beginWhenFree(() => this.#begin(setup));
  }

  get #defaultsToReadCommitted(): boolean {
    return this.server.defaultIsolation === 'read committed';
  }

  #setTimeouts(milliseconds: Record<string, number>): string[] {
    if (this.isEmbedded) return [];
    return Object.entries(milliseconds).map(([name, ms]) => `SET LOCAL ${name} = ${Math.ceil(ms)}`);
  }

  async #begin(setup: readonly string[]): Promise<OpenTransaction> {
    const transaction = await (this.raw as Required<Db>).beginTransaction();
    try {
      // PGlite takes one statement at a time. A server takes them all in one round trip.
      for (const text of this.isEmbedded ? setup : [setup.join('; ')])
        await transaction.db.executeSql(text);
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }
}
