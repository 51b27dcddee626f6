import { fromPglite, PgBoss } from 'pg-boss';
import { onTestFinished } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { db } from './harness.ts';

/** The options with which a pg-boss reaches the tests' database. */
export const bossConnection = () =>
  serverUrl
    ? { connectionString: db.database }
    : { db: fromPglite(db.database), backend: 'pglite' };

/** Starts a plain pg-boss on the test database, as an application might run one beside Mediant. */
export async function startBoss(options = {}) {
  const defaults = { ...bossConnection(), schedule: false, supervise: false };
  const boss = await new PgBoss({ ...defaults, ...options }).start();
  onTestFinished(() => boss.stop());
  return boss;
}
