import { defineTransactions } from '@mediant/durable';
import type { DataSource, EntityManager } from 'typeorm';

export const transactionsFor = (dataSource: DataSource) =>
  defineTransactions<EntityManager>({
    begin: (work) => dataSource.transaction(work),
    sql: (manager) => manager,
  });
