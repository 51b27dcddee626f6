import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import type { Database } from './database.js';

export function openDatabase(url: string | undefined, dataDir: string): Promise<Database> {
  return url ? connectToServer(url) : openPGlite(dataDir);
}

async function openPGlite(dataDir: string): Promise<Database> {
  const pglite = await PGlite.create(dataDir);
  return {
    connection: pglite,
    query: (text, values) => pglite.query(text, values),
    transaction: (work) => pglite.transaction(work),
    close: () => pglite.close(),
  };
}

async function connectToServer(url: string): Promise<Database> {
  // Without a listener, a connection that drops would crash the process.
  const logError = (error: Error) => console.error(error);
  const pool = new pg.Pool({ connectionString: url }).on('error', logError);
  return {
    connection: url,
    query: (text, values) => pool.query(text, values),
    async transaction(work) {
      const client = (await pool.connect()).on('error', logError);
      try {
        await client.query('BEGIN');
        const result = await work(client);
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(logError);
        throw error;
      } finally {
        client.off('error', logError).release();
      }
    },
    close: () => pool.end(),
  };
}
