import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import type { Database } from './database.js';

export function openDatabase(url: string | undefined, dataDir: string): Promise<Database> {
  return url ? onServer(url) : embedded(dataDir);
}

async function embedded(dataDir: string): Promise<Database> {
  const pglite = await PGlite.create(dataDir);
  return {
    connection: pglite,
    query: (text, values) => pglite.query(text, values),
    transaction: (work) => pglite.transaction(work),
    close: () => pglite.close(),
  };
}

async function onServer(url: string): Promise<Database> {
  // Without a listener, a connection that drops would end the process.
  const report = (error: Error) => console.error(error);
  const pool = new pg.Pool({ connectionString: url }).on('error', report);
  return {
    connection: url,
    query: (text, values) => pool.query(text, values),
    async transaction(work) {
      const client = (await pool.connect()).on('error', report);
      try {
        await client.query('BEGIN');
        const result = await work(client);
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(report);
        throw error;
      } finally {
        client.off('error', report).release();
      }
    },
    close: () => pool.end(),
  };
}
