import { setTimeout as sleep } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import { fromPrisma } from 'pg-boss';
import { expect, it } from 'vitest';
import { PrismaClient } from './snippets/generated/prisma/client.ts';
import { transactionsFor } from './snippets/prisma.ts';
import { type Library, notes, start } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';
import { testPgBossAdapter } from './suite/sagas.ts';

const ISOLATION_LEVELS = {
  'read committed': 'ReadCommitted',
  'repeatable read': 'RepeatableRead',
  serializable: 'Serializable',
};

const library: Library = {
  name: 'Prisma',
  limits: { noRowCount: true },
  async connect(url, { poolSize, isolation }) {
    const prisma = new PrismaClient({
      adapter: new PrismaPg({ connectionString: url, max: poolSize }),
      transactionOptions: { isolationLevel: ISOLATION_LEVELS[isolation] },
    });
    return {
      transactions: transactionsFor(prisma),
      root: prisma,
      begin: (work) => prisma.$transaction(work),
      sql: (tx) => tx,
      insert: async (tx, text) => tx.note.create({ data: { text } }),
      nest: (tx, work) => tx.$transaction(work),
      close: () => prisma.$disconnect(),
    };
  },
};

testLibrary(library);
testPgBossAdapter(library, fromPrisma);

it("outlasts Prisma's default limits on a transaction and on the wait for one", async () => {
  const { workInTransaction, deliver, save, errors } = await start(library, { poolSize: 1 });
  let count = 0;
  await workInTransaction(async ({ value }) => {
    if (++count === 1) await sleep(5500);
    await save(value);
  });
  await deliver(['a', 'b']);
  expect([(await notes()).sort(), errors]).toEqual([['a', 'b'], []]);
});
