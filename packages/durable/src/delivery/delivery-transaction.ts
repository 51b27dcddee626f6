import { MediatorError } from '@mediant/core';
import type { OpenTransaction, SqlClient } from '../storage/connection.js';
import type { Job, Queues } from '../storage/queues.js';

/** A transaction that completes its job when it commits. */
export class DeliveryTransaction {
  readonly #queues: Queues;
  readonly #job: Job;
  readonly #open: OpenTransaction;
  readonly #signal: AbortSignal;
  #state: 'open' | 'committed' | 'rolled back' = 'open';

  constructor(queues: Queues, job: Job, open: OpenTransaction, signal: AbortSignal) {
    this.#signal = signal;
    this.#queues = queues;
    this.#job = job;
    this.#open = open;
  }

  /** After the commit it runs outside any transaction, for post-handlers and deferred events. */
  readonly client: SqlClient = {
    query: async (text, values) => {
      if (this.#state === 'rolled back') throw rolledBack();
      const db = this.#state === 'open' ? this.#open.db : this.#queues.boss.getDb();
      return db.executeSql(text, values);
    },
  };

  /** As the dispatch's outermost behavior, it ends before post-handlers and error handlers start. */
  readonly around = async <Result>(next: () => Promise<Result>): Promise<Result> => {
    try {
      const result = await next();
      this.#signal.throwIfAborted();
      await this.#queues.complete([this.#job], this.#open.db);
      await this.#open.commit();
      this.#state = 'committed';
      return result;
    } catch (error) {
      await this.rollBackIfOpen();
      throw error;
    }
  };

  async rollBackIfOpen(): Promise<void> {
    if (this.#state !== 'open') return;
    this.#state = 'rolled back';
    await this.#open.rollback();
  }
}

function rolledBack(): MediatorError {
  return new MediatorError(
    'TRANSACTION_ENDED',
    "The delivery's transaction has been rolled back. Use another connection for what must be kept.",
  );
}
