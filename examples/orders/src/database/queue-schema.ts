import type { Database } from './database.js';

/** The name of this service's queue of durable messages. */
export const QUEUE = 'orders';

/**
 * Chooses the schema for durable messages. A schema of their own keeps them apart from any other
 * use of pg-boss. An earlier version of this service stored them in the default schema, and they
 * would be left behind if we moved, so such a database keeps it. A new service needs no such check.
 */
export async function chooseQueueSchema(database: Database): Promise<string> {
  const hasRows = async (text: string, values?: unknown[]) =>
    (await database.query(text, values)).rows.length > 0;
  const isInDefaultSchema =
    (await hasRows(`SELECT FROM pg_tables WHERE schemaname = 'pgboss' AND tablename = 'queue'`)) &&
    (await hasRows('SELECT FROM pgboss.queue WHERE name = $1', [`${QUEUE}/ordered`]));
  return isInDefaultSchema ? 'pgboss' : 'mediant';
}
