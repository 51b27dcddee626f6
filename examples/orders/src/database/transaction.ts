import { AsyncLocalStorage } from 'node:async_hooks';
import type { SqlClient } from '@mediant/durable';

const current = new AsyncLocalStorage<Transaction>();

/**
 * One command's part of a database transaction. The command's queries and child commands use the
 * connection one at a time, so that rolling back a child's savepoint undoes only that child's
 * writes.
 */
export class Transaction implements SqlClient {
  #queueTail: Promise<unknown> = Promise.resolve();
  #hasEnded = false;

  /** The transaction of the command that is running, if there is one. */
  static get current(): Transaction | undefined {
    return current.getStore();
  }

  /**
   * Runs a command on a connection that has begun a transaction. Rejects if that transaction can no
   * longer commit.
   */
  static async run<T>(connection: SqlClient, work: () => Promise<T>): Promise<T> {
    const transaction = new Transaction(connection);
    const result = await current.run(transaction, work).finally(() => {
      transaction.#hasEnded = true;
      return transaction.#queueTail;
    });
    // If a query failed and its error was caught, PostgreSQL has aborted the transaction. COMMIT
    // would then roll back without an error, whereas this query throws.
    await connection.query('SELECT 1');
    return result;
  }

  private constructor(private readonly connection: SqlClient) {}

  query<Row extends object>(text: string, values?: unknown[]): Promise<{ rows: Row[] }> {
    return this.#enqueue(() => this.connection.query<Row>(text, values));
  }

  /** Runs a child command. If it fails, its writes are undone and the transaction can go on. */
  inSavepoint<T>(work: () => Promise<T>): Promise<T> {
    return this.#enqueue(async () => {
      await this.connection.query('SAVEPOINT child');
      try {
        return await Transaction.run(this.connection, work);
      } catch (error) {
        await this.connection.query('ROLLBACK TO SAVEPOINT child');
        throw error;
      } finally {
        await this.connection.query('RELEASE SAVEPOINT child');
      }
    });
  }

  async #enqueue<T>(work: () => Promise<T>): Promise<T> {
    if (this.#hasEnded) throw new Error("The command's transaction has ended. Await this work.");
    const result = this.#queueTail.then(work);
    this.#queueTail = result.catch(() => {});
    return result;
  }
}
