import { defineTransactions } from '@mediant/durable';
import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';

export const transactionsFor = (orm: MikroORM) =>
  defineTransactions<EntityManager>({
    begin: (work) => orm.em.fork().transactional(work),
    sql: (em) => em.getKysely(),
  });
