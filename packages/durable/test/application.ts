// An application with `transactions` on the plain driver, for the tests of transactions. The same
// guarantees are tested on each ORM in tests/orms.
import { randomUUID } from 'node:crypto';
import { Behavior, Command, createMediator } from '@mediant/core';
import { defineTransactions } from '@mediant/durable';
import { db, on, open } from './harness.ts';

await db.query('CREATE TABLE notes (app text, note text, position serial)');

export const define = () => defineTransactions({ begin: db.transaction, sql: (client) => client });

/** Opens a durable mediator with `transactions`. `inTransaction` is the behavior for commands. */
export async function openApplication(options = {}) {
  const { transactions = define() } = options;
  const opened = await open({ ...options, transactions });
  const app = randomUUID();
  const inTransaction = on(Behavior, Command, (_, next, context) =>
    transactions.run(next, context),
  );
  return {
    ...opened,
    transactions,
    inTransaction,
    mediatorOf: (handlers, mediatorOptions = {}) =>
      createMediator({ handlers: [inTransaction, ...handlers], ...mediatorOptions }),
    /** Inserts a note, as a repository would. */
    write: async (note, client = transactions.current ?? db) => {
      await client.query('INSERT INTO notes VALUES ($1, $2)', [app, note]);
    },
    async notes() {
      const text = 'SELECT note FROM notes WHERE app = $1 ORDER BY position';
      return (await db.query(text, [app])).rows.map(({ note }) => note);
    },
  };
}
