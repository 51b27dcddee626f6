import { expect, it } from 'vitest';
import { failureOf } from '../support.ts';
import { transactionsFor } from './snippets/pglite.ts';
import { inSavepoint, Job, type Library, notes, start } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';

const library: Library = {
  name: 'PGlite',
  async connect(pglite, { isolation = 'read committed' }) {
    await pglite.query(`SET default_transaction_isolation = '${isolation}'`);
    return {
      transactions: transactionsFor(pglite),
      root: pglite,
      begin: (work) => pglite.transaction(work),
      sql: (transaction) => transaction,
      insert: (transaction, text) =>
        transaction.query('INSERT INTO notes (text) VALUES ($1)', [text]),
      nest: (transaction, work) =>
        inSavepoint(
          (text) => transaction.query(text),
          () => work(transaction),
        ),
      close: async () => {},
    };
  },
};

testLibrary(library);

it('fails at once where it would need a second connection', { tags: ['slow'] }, async () => {
  const { send, save, transactions, durable, stored } = await start(library);
  const failures = await send(async () => {
    await save('kept');
    return [
      await failureOf(() => transactions.outside(() => durable.send(new Job()))),
      await failureOf(send(() => save('unrelated'))),
    ];
  });
  const namesTheCause = { message: expect.stringContaining('PGlite') };
  expect(failures).toMatchObject([namesTheCause, namesTheCause]);
  expect([await notes(), await stored()]).toEqual([['kept'], 0]);
});
