import createKnex from 'knex';
import { fromKnex } from 'pg-boss';
import { transactionsFor } from './snippets/knex.ts';
import { type Library, withIsolation } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';
import { testPgBossAdapter } from './suite/sagas.ts';

const toCamelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** Many Knex applications rename the columns of every result, which includes ours. */
function withCamelCaseRows(result) {
  const rename = (row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [toCamelCase(name), value]));
  return result?.rows ? { ...result, rows: result.rows.map(rename) } : result;
}

const library: Library = {
  name: 'Knex',
  async connect(url, { poolSize, isolation }) {
    const knex = createKnex({
      client: 'pg',
      connection: { connectionString: withIsolation(url, isolation) },
      postProcessResponse: withCamelCaseRows,
      pool: { min: 0, max: poolSize },
    });
    return {
      transactions: transactionsFor(knex),
      root: knex,
      begin: (work) => knex.transaction(work),
      sql: (trx) => trx,
      insert: async (trx, text) => trx('notes').insert({ text }),
      nest: (trx, work) => trx.transaction(work),
      close: () => knex.destroy(),
    };
  },
};

testLibrary(library);
testPgBossAdapter(library, fromKnex);
