import type { SqlClient } from '@mediant/durable';
import { inject } from 'inversify';
import { Database } from './database.js';
import { Transaction } from './transaction.js';

/**
 * The SQL client for handlers. It uses the running command's transaction or, outside a command, the
 * pool.
 */
export class Session implements SqlClient {
  constructor(@inject(Database) private readonly database: Database) {}

  query<Row extends object>(text: string, values?: unknown[]): Promise<{ rows: Row[] }> {
    return (Transaction.current ?? this.database).query<Row>(text, values);
  }

  /** Opens a transaction or, within another command, a savepoint. */
  inTransaction<T>(work: () => Promise<T>): Promise<T> {
    return (
      Transaction.current?.inSavepoint(work) ??
      this.database.transaction((connection) => Transaction.run(connection, work))
    );
  }
}
