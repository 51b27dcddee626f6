// After a failed query, PostgreSQL answers COMMIT with a rollback, and ORMs report that as a
// success. These statements find out what really happened.
import type { Db } from 'pg-boss';
import { waitAtMost } from '../async/waiting.js';

/** If the database takes longer than this to answer, we go by what the ORM has reported. */
const MAX_WAIT_FOR_STATUS_SECONDS = 2;

/** The id of the transaction, or `undefined` if it has written nothing or is no transaction. */
export async function readTransactionId(db: Db): Promise<string | undefined> {
  const { rows } = await db.executeSql('SELECT pg_current_xact_id_if_assigned()::text AS id', []);
  return rows[0]?.id ?? undefined;
}

/** Gives the transaction an id, as its first write would. */
export async function assignTransactionId(db: Db): Promise<string | undefined> {
  const { rows } = await db.executeSql('SELECT pg_current_xact_id()::text AS id', []);
  return rows[0]?.id;
}

/** Whether the database says that a transaction was rolled back. It never rejects. */
export async function wasRolledBack(db: Db, transactionId: string): Promise<boolean> {
  let status: unknown;
  const reading = db.executeSql('SELECT pg_xact_status($1::text::xid8) AS status', [transactionId]);
  await waitAtMost(
    MAX_WAIT_FOR_STATUS_SECONDS,
    reading.then(({ rows }) => {
      status = rows[0].status;
    }),
  );
  return status === 'aborted';
}
