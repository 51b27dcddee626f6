import { defineTransactions } from '@mediant/durable';
import type { Pool, PoolClient } from 'pg';

export const transactionsFor = (pool: Pool) =>
  defineTransactions<PoolClient>({
    async begin(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await work(client);
        await client.query('COMMIT');
      } catch (error) {
        await client.query('ROLLBACK').catch(() => {});
        throw error;
      } finally {
        client.release();
      }
    },
    sql: (client) => client,
  });
