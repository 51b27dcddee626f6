import { defineTransactions } from '@mediant/durable';
import type { Prisma, PrismaClient } from './generated/prisma/client.js';

export const transactionsFor = (prisma: PrismaClient) =>
  defineTransactions<Prisma.TransactionClient>({
    begin: (work) => prisma.$transaction(work, { maxWait: 60_000, timeout: 20 * 60_000 }),
    sql: (tx) => tx,
  });
