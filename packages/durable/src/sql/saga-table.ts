// The saga table is the only table that is not pg-boss's. Only an application with sagas needs it.
import { type QueueConnection, query } from './connection.js';

/** The table is a stored format. Each of these statements is safe to run again. */
export const SAGA_MIGRATION = [
  `CREATE TABLE IF NOT EXISTS pgboss.mediant_saga (
  queue text NOT NULL,
  saga text NOT NULL,
  key text COLLATE "C" NOT NULL,
  status text NOT NULL DEFAULT 'unstarted',
  version int NOT NULL DEFAULT 1,
  state text,
  started text[] NOT NULL DEFAULT '{}',
  timeouts jsonb NOT NULL DEFAULT '[]',
  next_due timestamptz,
  in_line int NOT NULL DEFAULT 0,
  ignored int NOT NULL DEFAULT 0,
  created_on timestamptz NOT NULL DEFAULT clock_timestamp(),
  updated_on timestamptz NOT NULL DEFAULT clock_timestamp(),
  PRIMARY KEY (queue, saga, key)
)`,
  // The index leaves out `queue` and `saga` on purpose. A planner that has no statistics yet could
  // otherwise prefer it to the primary key when it looks up one instance.
  `CREATE INDEX IF NOT EXISTS mediant_saga_due ON pgboss.mediant_saga (next_due) WHERE next_due IS NOT NULL`,
];

/** Whether the table exists, and this role may read and update it. */
export async function hasSagaTable(connection: QueueConnection): Promise<boolean> {
  const text = `SELECT FROM pg_class WHERE oid = to_regclass($1)
    AND has_table_privilege(oid, 'SELECT') AND has_table_privilege(oid, 'UPDATE')`;
  return (await query(connection, text, [`${connection.schema}.mediant_saga`])).length > 0;
}

/**
 * Call this in a transaction. The lock keeps two processes that start together from both creating
 * it.
 */
export async function createSagaTable(connection: QueueConnection): Promise<void> {
  await query(
    connection,
    `SELECT pg_advisory_xact_lock(hashtext('mediant'), hashtext('sagas'))`,
    [],
  );
  for (const statement of SAGA_MIGRATION) await query(connection, statement, []);
}

export function countSagas(
  connection: QueueConnection,
): Promise<
  { saga: string; running: number; completed: number; unstarted: number; ignoredEvents: number }[]
> {
  return query(
    connection,
    `SELECT saga, count(*) FILTER (WHERE status = 'running')::int AS running,
       count(*) FILTER (WHERE status = 'completed')::int AS completed,
       count(*) FILTER (WHERE status = 'unstarted')::int AS unstarted,
       sum(ignored)::int AS "ignoredEvents"
     FROM pgboss.mediant_saga WHERE queue = $1 GROUP BY saga ORDER BY saga`,
    [connection.queues.unordered],
  );
}
