// The public types of transactions.
import type { Awaitable, MediatorContext } from '@mediant/core';
import type { OrmTransaction, Transaction } from '../database/user-transaction.js';

/** How the application's ORM opens a transaction. `Handle` is its transaction object. */
export interface TransactionsDefinition<Handle> {
  /**
   * Begins a transaction and calls `work` once with it. It must commit if `work` resolves, roll
   * back if it rejects, and settle only after that.
   */
  begin(work: (handle: Handle) => Promise<void>): PromiseLike<unknown>;
  /**
   * Returns what runs SQL in that transaction: anything that the `transaction` option takes, or a
   * transaction of Kysely, Knex or Prisma as it is.
   */
  sql(handle: Handle): Transaction | OrmTransaction;
}

/**
 * The application's transactions, as `defineTransactions` returns them. It is also an injection
 * token, for an application that wants to provide its own under this name.
 */
export abstract class Transactions<Handle = unknown> {
  /**
   * The ORM's object for the transaction that the calling code runs in, or `undefined` outside one.
   * Read it each time that you need it.
   *
   * @throws `TRANSACTION_ENDED` in work that has outlived its transaction.
   *
   * @example
   * ```ts
   * await (transactions.current ?? dataSource.manager).save(order);
   * ```
   */
  abstract readonly current: Handle | undefined;
  /**
   * Runs `next` in a transaction, stores the `@Durable` events that it deferred, and commits. If the
   * dispatch or one of its ancestors already has a transaction, it joins that one, and a failure
   * then rolls all of it back.
   *
   * @example
   * ```ts
   * @Behavior(Command)
   * class InTransaction {
   *   around(_: object, next: Next, context: MediatorContext) {
   *     return transactions.run(next, context);
   *   }
   * }
   * ```
   */
  abstract run<Result>(next: () => Awaitable<Result>, context: MediatorContext): Promise<Result>;
  /**
   * Runs `work` with no current transaction, for what must survive a rollback. Its queries need a
   * connection of their own.
   *
   * @example
   * ```ts
   * await transactions.outside(() => durable.publish(new LoginRefused(userId)));
   * ```
   */
  abstract outside<Result>(work: () => Result): Result;
}
