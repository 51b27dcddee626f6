// Databases for tests: PGlite by default, or a PostgreSQL server under `scripts/with-postgres`.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { afterAll, vi } from 'vitest';
import { createPglite } from './pglite-template.js';

/** When this names a PostgreSQL server, the database tests run on it instead of on PGlite. */
export const serverUrl = process.env.TEST_DATABASE_URL;

/** Creates an empty database on that server, and resolves to its URL. */
export async function createServerDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(serverUrl);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name}`);
  await admin.end();
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

/** For code that opens a database in memory itself: its next `PGlite.create` skips initdb. */
export function startNextPgliteFromTemplate() {
  vi.spyOn(PGlite, 'create').mockImplementationOnce(() => createPglite());
}

/** The path of a folder that holds a new, empty PGlite database, until the test file ends. */
export async function createPgliteFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mediant-pglite-'));
  // Hooks run in reverse order, so one that the file adds later can still close the database.
  afterAll(() => rmSync(folder, { recursive: true }));
  await (await createPglite(folder)).close();
  return folder;
}

/**
 * Creates an empty database. `database` is the value for `createDurableMediator`, and `driver` is the
 * PGlite instance or the `pg` pool. `query` and `transaction` work the same way on both.
 */
export async function createDatabase() {
  if (!serverUrl) {
    const pglite = await createPglite();
    return {
      database: pglite,
      driver: pglite,
      query: (text, values?) => pglite.query(text, values),
      transaction: (work) => pglite.transaction(work),
      close: () => pglite.close(),
    };
  }
  const database = await createServerDatabase();
  const pool = new pg.Pool({ connectionString: database }).on('error', () => {});
  return {
    database,
    driver: pool,
    query: (text, values?) => pool.query(text, values),
    async transaction(work) {
      const client = await pool.connect();
      const ignore = () => {};
      client.on('error', ignore);
      try {
        await client.query('BEGIN');
        const result = await work(client);
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(ignore);
        throw error;
      } finally {
        client.off('error', ignore).release();
      }
    },
    close: () => pool.end(),
  };
}
