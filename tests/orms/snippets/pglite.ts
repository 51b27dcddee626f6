import type { PGlite, Transaction } from '@electric-sql/pglite';
import { defineTransactions } from '@mediant/durable';

export const transactionsFor = (pglite: PGlite) =>
  defineTransactions<Transaction>({
    begin: (work) => pglite.transaction(work),
    sql: (transaction) => transaction,
  });
