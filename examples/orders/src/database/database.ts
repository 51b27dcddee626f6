import type { PGlite } from '@electric-sql/pglite';
import type { SqlClient } from '@mediant/durable';

/** The connection pool, shared by all requests. Handlers use a `Session` instead. */
export abstract class Database implements SqlClient {
  /** The connection string or PGlite instance, for the durable mediator. */
  abstract readonly connection: string | PGlite;
  abstract readonly query: SqlClient['query'];
  /** Commits if `work` resolves, and rolls back if it rejects. */
  abstract transaction<T>(work: (client: SqlClient) => Promise<T>): Promise<T>;
  abstract close(): Promise<void>;
}
