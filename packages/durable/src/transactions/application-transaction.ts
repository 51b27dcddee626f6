import { type Awaitable, type IEvent, MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import { waitAtMost } from '../async/waiting.js';
import type { CallbackTransaction } from '../database/callback-transaction.js';
import { hasSqlState, IN_FAILED_SQL_TRANSACTION } from '../database/sql-state.js';
import { assignTransactionId, readTransactionId } from '../database/transaction-status.js';
import {
  adaptUnchecked,
  isInTransaction,
  managedDbs,
  type Transaction,
} from '../database/user-transaction.js';
import {
  callingState,
  NO_TRANSACTION,
  runOutermost,
  type TransactionState,
} from './transaction-storage.js';
import { type EventToStore, UnitOfWork } from './unit-of-work.js';

/** PostgreSQL aborts a transaction, and frees its locks, at the first statement that fails. */
const ABORT = `SELECT 'Mediant is rolling back this transaction'::int`;
/** Stops a loop of writes that we do not know of, and unlike `ABORT` logs no error on the server. */
const REFUSE_WRITES = 'SET TRANSACTION READ ONLY';

/** How long a rolled-back transaction keeps its connection for work that is still running. */
const HOLD_CONNECTION_SECONDS = 5;

/** What a transaction needs from the `transactions` object that began it. */
export interface TransactionOwner {
  readonly isEmbedded: boolean;
  storeEvents(events: readonly EventToStore[], transaction: Transaction): Promise<unknown>;
  warnNotStored(event: IEvent): void;
  wasRolledBack(transactionId: string): Promise<boolean>;
  onRollback(transaction: Transaction): void;
}

/** One transaction that the application's `begin` has opened, for a request or for a delivery. */
export class ApplicationTransaction {
  /** Runs SQL in the transaction, until it starts to commit or to roll back. */
  readonly db: Db;
  readonly #unguardedDb: Db;
  readonly #unit: UnitOfWork;
  #isEnding = false;
  /** Set before the commit, if there is anything to commit. */
  #id: string | undefined;

  /**
   * @param client The result of the application's `sql`.
   * @param storeIn Where messages that join the transaction are stored, if not straight in `db`.
   */
  constructor(
    private readonly owner: TransactionOwner,
    private readonly callback: CallbackTransaction,
    client: unknown,
    storeIn?: Transaction,
  ) {
    const adapted = adaptUnchecked(client, 'The result of "sql" in defineTransactions()');
    this.#unguardedDb = {
      // Some ORMs find their transaction in the async context, which only the work is sure to have.
      executeSql: (text, values) =>
        callingState().current.includes(this.#unit)
          ? adapted.executeSql(text, values)
          : callback.runInside(() => adapted.executeSql(text, values)),
    };
    this.db = {
      executeSql: async (text, values) => {
        // Once the connection is back in the pool, a statement would commit by itself.
        if (this.#isEnding) throw this.#unit.endedError();
        return this.#unguardedDb.executeSql(text, values);
      },
    };
    managedDbs.set(this.db, this.db);
    this.#unit = new UnitOfWork(owner, callback.handle, storeIn ?? this.db);
  }

  /** Runs the outermost work, with this transaction added to those of `outer`. */
  run<Result>(
    work: () => Awaitable<Result>,
    outer: TransactionState = NO_TRANSACTION,
  ): Promise<Result> {
    const state = { ...outer, current: [...outer.current, this.#unit] };
    return this.callback.runInside(() => this.#unit.run(() => runOutermost(state, work)));
  }

  /** Stores the deferred events. It throws if a query has failed, or if anything else forbids a commit. */
  async prepareCommit(db: Db = this.db): Promise<void> {
    const { toStore, late } = await this.#unit.finish();
    for (const event of late) this.owner.warnNotStored(event);
    try {
      this.#id = await readTransactionId(db);
      if (!this.#id && !(await isInTransaction(db))) throw endedByHandler();
      if (toStore.length === 0) return;
      this.#id ??= await assignTransactionId(db);
      await this.owner.storeEvents(toStore, this.#unit.transaction);
    } catch (error) {
      throw hasSqlState(error, IN_FAILED_SQL_TRANSACTION) ? queryFailed(error) : error;
    }
  }

  async commit(): Promise<void> {
    this.#isEnding = true;
    try {
      await this.callback.commit();
      // A query that nobody awaited can still fail between our last statement and the COMMIT.
      if (this.#id && (await this.owner.wasRolledBack(this.#id))) throw queryFailed();
      this.#unit.markCommitted();
    } catch (error) {
      this.#markRolledBack(error);
      throw error;
    }
  }

  /**
   * Work that is still running may have kept the ORM's object. If the connection went back to the
   * pool, that work's next query would commit by itself, or land in another request's transaction.
   * So we first make the transaction refuse writes, and give that work time to run into the error.
   * PGlite's object refuses late queries by itself.
   */
  async rollback(reason?: unknown): Promise<void> {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#markRolledBack(reason);
    if (this.owner.isEmbedded) return this.callback.rollback(reason);
    const { runningWork } = this.#unit;
    await this.#tryStatement(runningWork ? ABORT : REFUSE_WRITES);
    if (runningWork) void this.#rollBackAfter(runningWork, reason);
    else await this.callback.rollback(reason);
  }

  async #rollBackAfter(runningWork: Promise<unknown>, reason: unknown): Promise<void> {
    await waitAtMost(HOLD_CONNECTION_SECONDS, runningWork);
    // If the work is inside a savepoint, TypeORM rolls back only to that, and then releases the
    // connection. The connection's next user would commit the earlier writes.
    if (this.#unit.runningWork) await this.#tryStatement('ROLLBACK');
    await this.callback.rollback(reason);
  }

  async #tryStatement(text: string): Promise<void> {
    await this.#unguardedDb.executeSql(text, []).catch(() => {});
  }

  #markRolledBack(reason: unknown): void {
    this.#unit.markRolledBack(reason);
    this.owner.onRollback(this.#unit.transaction);
  }
}

function queryFailed(cause?: unknown): MediatorError {
  return new MediatorError(
    'TRANSACTION_ENDED',
    'The transaction has been rolled back, because one of its queries failed and that error was caught or not awaited. Use a savepoint around a query that may fail.',
    { cause },
  );
}

function endedByHandler(): MediatorError {
  return new MediatorError(
    'TRANSACTION_CONTROL',
    'A handler committed or rolled back the transaction itself. Return to commit it, throw to roll it back, and use a savepoint to nest.',
  );
}
