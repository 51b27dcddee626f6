import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, serial, text } from 'drizzle-orm/pg-core';
import { fromDrizzle } from 'pg-boss';
import { expect, it, onTestFinished, vi } from 'vitest';
import { failureOf } from '../support.ts';
import { transactionsFor } from './snippets/drizzle.ts';
import { createPool } from './snippets/pool.ts';
import { type Library, start, withIsolation } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';

const notes = pgTable('notes', { id: serial().primaryKey(), text: text() });

const library: Library = {
  name: 'Drizzle',
  limits: { parsesSqlText: true, outlivesTransaction: true },
  async connect(url, { poolSize, isolation }) {
    const pool = createPool({ connectionString: withIsolation(url, isolation), max: poolSize });
    const db = drizzle(pool);
    return {
      transactions: transactionsFor(db),
      root: db,
      begin: (work) => db.transaction(work),
      sql: (tx) => fromDrizzle(tx, sql),
      insert: async (tx, text) => tx.insert(notes).values({ text }),
      nest: (tx, work) => tx.transaction(work),
      close: () => pool.end(),
    };
  },
};

testLibrary(library);

it('does not release a connection on which BEGIN fails, as the manual says', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { send, root } = await start(library);
  const pool = root.$client;
  pool.once('acquire', (client) => {
    client.connection.stream.destroy();
    onTestFinished(() => client.release());
  });
  await failureOf(send(() => {}));
  expect([pool.totalCount, pool.idleCount]).toEqual([1, 0]);
});
