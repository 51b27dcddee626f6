import { CamelCasePlugin, Kysely, ParseJSONResultsPlugin, PostgresDialect, sql } from 'kysely';
import { fromKysely } from 'pg-boss';
import { transactionsFor } from './snippets/kysely.ts';
import { createPool } from './snippets/pool.ts';
import { inSavepoint, type Library, withIsolation } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';
import { testPgBossAdapter } from './suite/sagas.ts';

const library: Library = {
  name: 'Kysely',
  async connect(url, { poolSize, isolation }) {
    const pool = createPool({ connectionString: withIsolation(url, isolation), max: poolSize });
    // These plugins change every result, and must leave those of our statements alone.
    const plugins = [new CamelCasePlugin(), new ParseJSONResultsPlugin()];
    const db = new Kysely({ dialect: new PostgresDialect({ pool }), plugins });
    return {
      transactions: transactionsFor(db),
      root: db,
      begin: (work) => db.transaction().execute(work),
      sql: (trx) => trx,
      insert: async (trx, text) => trx.insertInto('notes').values({ text }).execute(),
      nest: (trx, work) =>
        inSavepoint(
          (text) => sql.raw(text).execute(trx),
          () => work(trx),
        ),
      close: () => db.destroy(),
    };
  },
};

testLibrary(library);
testPgBossAdapter(library, fromKysely);
