// Reads what a schema holds before pg-boss starts, because starting would migrate it. The schema
// may be of any version, so these statements assume very little about its tables.
import { type QueueConnection, query } from './connection.js';

/** The version of the schema that our pg-boss installs. */
export const SCHEMA_VERSION = 48;

export interface InstalledSchema {
  readonly version: number;
  /** `undefined` for pg-boss before version 10, which kept no list of queues. */
  readonly queues: readonly { name: string; retentionSeconds: number | null }[] | undefined;
}

/** Resolves to `undefined` if pg-boss is not installed in the schema. */
export async function readInstalledSchema(
  connection: QueueConnection,
): Promise<InstalledSchema | undefined> {
  const [tables] = await query<{ hasVersion: boolean; hasQueues: boolean }>(
    connection,
    'SELECT to_regclass($1) IS NOT NULL AS "hasVersion", to_regclass($2) IS NOT NULL AS "hasQueues"',
    [`${connection.schema}.version`, `${connection.schema}.queue`],
  );
  if (!tables?.hasVersion) return undefined;
  const [installed] = await query<{ version: number }>(
    connection,
    'SELECT version::int FROM pgboss.version',
    [],
  );
  const queues = tables.hasQueues
    ? await query<{ name: string; retentionSeconds: number | null }>(
        connection,
        `SELECT name, to_jsonb(queue)->'retention_seconds' AS "retentionSeconds"
         FROM pgboss.queue ORDER BY name`,
        [],
      )
    : undefined;
  return installed && { version: installed.version, queues };
}
