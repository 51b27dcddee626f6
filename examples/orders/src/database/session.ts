import type { SqlClient } from '@mediant/durable';
import { inject, unmanaged } from 'inversify';
import { Database } from './database.js';

/** One request's connection: its transaction while one is open, and otherwise the pool. */
export class Session implements SqlClient {
  constructor(
    @inject(Database) private readonly database: Database,
    @unmanaged() private transaction?: SqlClient,
  ) {}

  query<Row extends object>(text: string, values?: unknown[]): Promise<{ rows: Row[] }> {
    return (this.transaction ?? this.database).query<Row>(text, values);
  }

  /** Opens a transaction, or joins the one that is open. So send a scope's commands one at a time. */
  inTransaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.transaction) return work();
    return this.database.transaction(async (client) => {
      this.transaction = client;
      try {
        return await work();
      } finally {
        this.transaction = undefined;
      }
    });
  }
}
