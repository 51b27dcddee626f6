import { defineTransactions } from '@mediant/durable';
import type { Kysely, Transaction } from 'kysely';

export const transactionsFor = <Tables>(db: Kysely<Tables>) =>
  defineTransactions<Transaction<Tables>>({
    begin: (work) => db.transaction().execute(work),
    sql: (trx) => trx,
  });
