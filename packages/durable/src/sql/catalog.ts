// The catalog (see the `catalog` folder) is kept in pg-boss's `subscription` table, so that users
// need no table of ours. Each entry is a subscription of the unordered queue, whose `event` is the
// entry's text. Nothing is ever published to those events. We set `updated_on` to the time until
// which a worker with the entry counts as running. pg-boss's `subscribe` cannot set that. It and
// `unsubscribe` also write one row at a time, and do not say whether there was one.
import { type QueueConnection, query } from './connection.js';

export interface CatalogRow {
  readonly entry: string;
  /** For how long no running worker has had this entry. It is negative while one does. */
  readonly absentSeconds: number;
}

/**
 * A subquery for the catalog's revision: a text that changes whenever an entry is added or removed.
 */
export function catalogRevisionSql(queue: string): string {
  return `(SELECT count(*) || ' ' || extract(epoch FROM max(created_on))
    FROM pgboss.subscription WHERE name = ${queue})`;
}

export async function readCatalogRevision(connection: QueueConnection): Promise<string> {
  const [row] = await query<{ revision: string }>(
    connection,
    `SELECT ${catalogRevisionSql('$1')} AS revision`,
    [connection.queues.unordered],
  );
  return row?.revision as string;
}

export async function readCatalog(
  connection: QueueConnection,
): Promise<{ revision: string; rows: CatalogRow[] }> {
  const rows = await query<CatalogRow & { revision: string }>(
    connection,
    `SELECT event AS entry, ${catalogRevisionSql('$1')} AS revision,
       extract(epoch FROM clock_timestamp() - updated_on)::float8 AS "absentSeconds"
     FROM pgboss.subscription WHERE name = $1 ORDER BY created_on, event`,
    [connection.queues.unordered],
  );
  return { revision: rows[0]?.revision ?? '', rows };
}

/**
 * The entries are inserted in sorted order, so that two workers that start together cannot
 * deadlock.
 */
export async function addCatalogEntries(
  connection: QueueConnection,
  entries: readonly string[],
): Promise<void> {
  await query(
    connection,
    `INSERT INTO pgboss.subscription (name, event)
     SELECT $1, entry FROM unnest($2::text[]) AS entry ORDER BY entry ON CONFLICT DO NOTHING`,
    [connection.queues.unordered, entries],
  );
}

/** Resolves to how many of the entries there were. */
export async function removeCatalogEntries(
  connection: QueueConnection,
  entries: readonly string[],
): Promise<number> {
  const rows = await query(
    connection,
    'DELETE FROM pgboss.subscription WHERE name = $1 AND event = ANY($2::text[]) RETURNING 1',
    [connection.queues.unordered, entries],
  );
  return rows.length;
}

/**
 * Records that a worker with these entries counts as running for the next `seconds`. An entry is
 * left alone if the time that it has left is already within the given range.
 */
export async function setRunningFor(
  connection: QueueConnection,
  entries: readonly string[],
  seconds: number,
  { unlessBetween: [min, max] }: { unlessBetween: readonly [number, number] },
): Promise<void> {
  await query(
    connection,
    `UPDATE pgboss.subscription SET updated_on = clock_timestamp() + make_interval(secs => $3)
     WHERE name = $1 AND event = ANY(ARRAY(
       SELECT event FROM pgboss.subscription
       WHERE name = $1 AND event = ANY($2::text[])
         AND extract(epoch FROM updated_on - clock_timestamp())::float8 NOT BETWEEN $4::float8 AND $5::float8
       FOR UPDATE SKIP LOCKED
     ))`,
    [connection.queues.unordered, entries, seconds, min, max],
  );
}
