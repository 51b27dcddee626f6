import { defineTransactions } from '@mediant/durable';
import { sql } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { fromDrizzle } from 'pg-boss';

export const transactionsFor = (db: NodePgDatabase) =>
  defineTransactions<NodePgDatabase>({
    begin: (work) => db.transaction(work),
    sql: (tx) => fromDrizzle(tx, sql),
  });
