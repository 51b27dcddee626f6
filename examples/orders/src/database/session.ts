import { type SqlClient, Transactions } from '@mediant/durable';
import { inject } from 'inversify';
import { Database } from './database.js';

/** The SQL client for handlers. It uses the current transaction or, outside one, the pool. */
export class Session implements SqlClient {
  constructor(
    @inject(Transactions) private readonly transactions: Transactions<SqlClient>,
    @inject(Database) private readonly database: Database,
  ) {}

  async query<Row extends object>(text: string, values?: unknown[]): Promise<{ rows: Row[] }> {
    return (this.transactions.current ?? this.database).query<Row>(text, values);
  }
}
