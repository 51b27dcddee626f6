import { defineTransactions, Transactions } from '@mediant/durable';
import { Module } from '@nestjs/common';
import { sql } from 'drizzle-orm';
import { fromDrizzle } from 'pg-boss';
import { Database, type Orm } from './database.js';
import { InTransaction } from './in-transaction.js';

@Module({
  providers: [
    { provide: Database, useFactory: () => Database.open(process.env.DATABASE_URL) },
    {
      provide: Transactions,
      inject: [Database],
      useFactory: ({ orm }: Database) =>
        defineTransactions<Orm>({
          begin: (work) => orm.transaction(work),
          sql: (transaction) => fromDrizzle(transaction, sql),
        }),
    },
    InTransaction,
  ],
  exports: [Database, Transactions],
})
export class DatabaseModule {}
