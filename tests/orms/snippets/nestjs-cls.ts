import { defineTransactions } from '@mediant/durable';
import { Propagation, type TransactionHost } from '@nestjs-cls/transactional';
import type { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm';
import type { EntityManager } from 'typeorm';

export const transactionsFor = (txHost: TransactionHost<TransactionalAdapterTypeOrm>) =>
  defineTransactions<EntityManager>({
    begin: (work) => txHost.withTransaction(Propagation.RequiresNew, () => work(txHost.tx)),
    sql: (manager) => manager,
  });
