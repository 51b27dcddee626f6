import { PGlite, type Transaction } from '@electric-sql/pglite';
import { Behavior, Command, type MediatorContext, type Next } from '@mediant/core';
import { defineTransactions, Transactions } from '@mediant/durable';
import { Global, Inject, Module } from '@nestjs/common';

const transactionsOf = (database: PGlite) =>
  defineTransactions<Transaction>({
    begin: (work) => database.transaction(work),
    sql: (transaction) => transaction,
  });

@Behavior(Command)
class InTransaction {
  constructor(@Inject(Transactions) private readonly transactions: Transactions) {}

  around(_: object, next: Next, context: MediatorContext): Promise<unknown> {
    return this.transactions.run(next, context);
  }
}

@Global()
@Module({
  providers: [
    { provide: PGlite, useFactory: () => PGlite.create() },
    { provide: Transactions, useFactory: transactionsOf, inject: [PGlite] },
    InTransaction,
  ],
  exports: [PGlite, Transactions],
})
export class DatabaseModule {}
