import { fromPglite, PgBoss } from 'pg-boss';
import { onTestFinished } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { db } from './harness.ts';

/** Starts a plain pg-boss on the test database, as an application might run one beside Mediant. */
export async function startBoss() {
  const connection = serverUrl
    ? { connectionString: db.database }
    : { db: fromPglite(db.database), backend: 'pglite' };
  const boss = await new PgBoss({ ...connection, schedule: false, supervise: false }).start();
  onTestFinished(() => boss.stop());
  return boss;
}
