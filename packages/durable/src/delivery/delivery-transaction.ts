import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import type { OpenTransaction, SqlClient } from '../storage/connection.js';
import type { Job, Queues } from '../storage/queues.js';

/** A transaction that begins at its first query, and completes its job when it commits. */
export class DeliveryTransaction {
  #opening: Promise<OpenTransaction> | undefined;
  #state: 'open' | 'committed' | 'rolled back' = 'open';

  constructor(
    private readonly queues: Queues,
    private readonly job: Job,
    private readonly signal: AbortSignal,
  ) {}

  /** After the commit it runs outside any transaction, for post-handlers and deferred events. */
  readonly client: SqlClient = {
    query: (text, values) =>
      (this.#state === 'committed' ? this.queues.boss.getDb() : this.#db).executeSql(text, values),
  };

  /** As the dispatch's outermost behavior, it ends before post-handlers and error handlers start. */
  readonly around = async <Result>(next: () => Promise<Result>): Promise<Result> => {
    try {
      const result = await next();
      this.#requireOpen();
      await this.commitIfOpen();
      return result;
    } catch (error) {
      await this.rollBackIfOpen();
      throw error;
    }
  };

  async commitIfOpen(): Promise<void> {
    if (this.#state !== 'open') return;
    if (this.#opening) await this.queues.complete([this.job], this.#db);
    const transaction = await this.#opening;
    this.#requireOpen();
    await transaction?.commit();
    this.#state = 'committed';
  }

  async rollBackIfOpen(): Promise<void> {
    if (this.#state !== 'open') return;
    this.#state = 'rolled back';
    // If it never began, the query that needed it has had the error.
    await this.#opening?.then(
      (transaction) => transaction.rollback(),
      () => {},
    );
  }

  /** Checks at the last moment: a statement queued behind ROLLBACK would commit by itself. */
  readonly #db: Db = {
    executeSql: async (text, values) => {
      this.#requireOpen();
      this.#opening ??= this.queues.begin();
      const { db } = await this.#opening;
      this.#requireOpen();
      return db.executeSql(text, values);
    },
  };

  #requireOpen(): void {
    if (this.#state === 'open') return;
    throw new MediatorError(
      'TRANSACTION_ENDED',
      "The delivery's transaction has been rolled back. Use another connection for what must be kept.",
      { cause: this.signal.reason },
    );
  }
}
