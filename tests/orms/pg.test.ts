import { transactionsFor } from './snippets/pg.ts';
import { createPool } from './snippets/pool.ts';
import { db, inSavepoint, withIsolation } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';

testLibrary({
  name: 'pg',
  limits: { outlivesTransaction: true },
  async connect(url, { poolSize, isolation }) {
    const pool = createPool({ connectionString: withIsolation(url, isolation), max: poolSize });
    return {
      transactions: transactionsFor(pool),
      root: pool,
      begin: db.transaction,
      sql: (client) => client,
      insert: (client, text) => client.query('INSERT INTO notes (text) VALUES ($1)', [text]),
      nest: (client, work) =>
        inSavepoint(
          (text) => client.query(text),
          () => work(client),
        ),
      close: () => pool.end(),
    };
  },
});
