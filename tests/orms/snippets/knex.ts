import { defineTransactions } from '@mediant/durable';
import type { Knex } from 'knex';

export const transactionsFor = (knex: Knex) =>
  defineTransactions<Knex.Transaction>({
    begin: (work) => knex.transaction(work),
    sql: (trx) => trx,
  });
