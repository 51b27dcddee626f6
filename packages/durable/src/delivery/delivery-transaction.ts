import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import { asHandlerQuery } from '../database/handler-query.js';
import { IDENTITY_COLUMNS, type Identity } from '../database/role.js';
import {
  hasSqlState,
  IN_FAILED_SQL_TRANSACTION,
  SERIALIZATION_FAILURE,
} from '../database/sql-state.js';
import { findTransactionControl } from '../database/transaction-control.js';
import { managedDbs, type SqlClient } from '../database/user-transaction.js';
import type { JobLease } from '../storage/job-lease.js';
import type { ApplicationTransaction } from '../transactions/application-transaction.js';
import type { BegunTransaction, TransactionSource } from './transaction-source.js';

/** After waiting this long for the application's pool, a worker lets another try the delivery. */
const MAX_WAIT_TO_BEGIN_SECONDS = 30;

/** The settings of a transaction that matter to us, and that a handler's query can change. */
interface Settings extends Identity {
  readonly isolation: string;
}

/**
 * The transaction of an `ITransactional` handler. The commit that saves the handler's writes also
 * records that the job is done (see `JobLease.completeWithCommit`), which is why those writes take
 * effect exactly once. Our own `BEGIN` is sent with the first query, so a handler that makes none
 * takes no connection. The application's transaction must begin before the handler does.
 */
export class DeliveryTransaction {
  /**
   * While the state is `committing`, we can no longer roll back, and new queries wait for the
   * outcome.
   */
  #state: 'open' | 'committing' | 'committed' | 'rolled back' = 'open';
  #begun: Promise<BegunTransaction> | undefined;
  /** The commit or the rollback, once it has been started. */
  #ending: Promise<unknown> | undefined;
  /** Statements run one after another. This settles when the last of those sent so far has run. */
  #lastStatement: Promise<unknown> = Promise.resolve();
  #pendingStatements = 0;
  /** It is `undefined` whenever a query of the handler's has run since we read it. */
  #settings: Settings | undefined;
  /** The SQL of queries that the handler sent after we began to complete its job. */
  #lateQueries: string[] | undefined;
  /**
   * The last error of a query. It becomes the cause of the error that says that we had to roll
   * back.
   */
  #lastQueryError: unknown;
  /**
   * An error that must fail the delivery even if an error handler recovers from it: the handler
   * believed that it had succeeded, and its writes are gone. When the handler itself throws, the
   * writes are rolled back too, but an error handler may still choose to recover, and the job is
   * then completed.
   */
  #fatalError: unknown;
  #isWaitingToBegin = false;
  /** The error of one of our own statements, or of the commit. */
  #ownError: unknown;

  constructor(
    private readonly source: TransactionSource,
    private readonly lease: JobLease,
    private readonly report: (error: unknown) => void,
    private readonly needsReadCommitted = false,
  ) {
    lease.onRenewal = () => this.#keepAlive();
    managedDbs.set(this.client, { executeSql: (text, values) => this.#storeWithin(text, values) });
  }

  get isCommitted(): boolean {
    return this.#state === 'committed';
  }

  /** Whether the handler has not started, because the application's `begin` has not answered. */
  get isWaitingToBegin(): boolean {
    return this.#isWaitingToBegin;
  }

  /**
   * The handler gets this as `delivery.transaction`. Post-handlers and deferred events run after
   * the commit, so their queries run outside any transaction.
   */
  readonly client: SqlClient = {
    query: async (text, values) => {
      // `pg` also takes an object with the text in it, which is what ORMs pass.
      const sql = String(Object(text).text ?? text);
      this.#refuseTransactionControl(sql);
      const query = asHandlerQuery(text);
      if (this.#state === 'committing') await this.#ending?.catch(() => {});
      if (this.isCommitted) return this.source.database.raw.executeSql(query, values);
      this.#lateQueries?.push(sql);
      return this.#inTurn((db) => {
        this.#settings = undefined;
        return db.executeSql(query, values);
      });
    },
  };

  /** Like `client.query`, for a statement of ours that the handler causes, as by `outboxOf`. */
  async #storeWithin(text: string, values?: unknown[]): ReturnType<Db['executeSql']> {
    if (this.#state === 'committing') await this.#ending?.catch(() => {});
    if (this.isCommitted) return this.source.database.executeSql(text, values);
    this.#lateQueries?.push('');
    return this.#ownDb.executeSql(text, values);
  }

  /**
   * The dispatch's outermost behavior. The transaction so ends before any post-handler or error
   * handler runs. The exception is a pre-handler that throws or responds: `around` then never runs,
   * and the transaction stays open until the dispatch has ended.
   */
  readonly around = async <Result>(next: () => Promise<Result>): Promise<Result> => {
    let hasHandlerSucceeded = false;
    try {
      const result = await (this.source.isApplication ? this.#runInside(next) : next());
      hasHandlerSucceeded = true;
      await this.#commit();
      return result;
    } catch (error) {
      if (hasHandlerSucceeded) this.#fatalError = error;
      await this.rollBackIfOpen(error);
      throw error;
    }
  };

  /**
   * Call this when the dispatch has succeeded. If `around` never ran, the transaction is still
   * open.
   */
  async ensureCommitted(): Promise<void> {
    if (this.#fatalError) throw this.#fatalError;
    if (this.#state === 'open') await this.#commit();
  }

  /**
   * Resolves once the transaction has ended, by a rollback or by a commit that was already under
   * way.
   */
  async rollBackIfOpen(reason: unknown = this.lease.signal.reason): Promise<void> {
    if (this.#state === 'open') {
      this.#state = 'rolled back';
      this.#ending = this.#begun?.then((transaction) => transaction.rollback(reason));
    }
    // A failure to begin or to commit has already been thrown to the code that asked for it.
    if (this.#ending) await this.source.waitForEnd(this.#ending);
  }

  /**
   * Whether a saga's step has only lost a race for its instance. That is routine if the application
   * begins its transactions above READ COMMITTED, so the step runs again with no retry spent.
   */
  get hasLostRace(): boolean {
    const isSagaStep = this.needsReadCommitted && this.source.isApplication;
    return isSagaStep && !this.isCommitted && hasSqlState(this.#ownError, SERIALIZATION_FAILURE);
  }

  async #runInside<Result>(next: () => Promise<Result>): Promise<Result> {
    const application = await this.#waitToBegin();
    this.#requireOpen();
    return application.run(next);
  }

  async #waitToBegin(): Promise<ApplicationTransaction> {
    const begun = this.#begin();
    this.#isWaitingToBegin = true;
    const giveUp = () => this.lease.abort(noConnection());
    const timer = setTimeout(giveUp, MAX_WAIT_TO_BEGIN_SECONDS * 1000).unref();
    try {
      return (await begun).application as ApplicationTransaction;
    } catch (error) {
      // The handler has not run, so no error handler may declare the delivery done.
      this.#fatalError = error;
      throw error;
    } finally {
      clearTimeout(timer);
      this.#isWaitingToBegin = false;
    }
  }

  async #commit(): Promise<void> {
    this.#requireOpen();
    if (!this.#begun) return this.#trackCommit(() => this.lease.completeOrThrow());
    const transaction = await this.#begun;
    await transaction.application?.prepareCommit(this.#queuedDb);

    // If a query has failed, PostgreSQL turns COMMIT into a rollback and reports no error. So the
    // last statement before COMMIT must be one of ours, whose failure we see, even if the handler
    // has left queries running that it did not await.
    this.#lateQueries = [];
    const afterCommit = await this.#asOwnRole((db, { isolation }) =>
      this.lease.completeWithCommit(db, isolation),
    ).catch(this.#rethrowWithCause);
    while (this.#lateQueries.length > 0) {
      // A rollback to a savepoint could undo the job's completion and keep the handler's earlier
      // writes.
      const hasRollback = this.#lateQueries.splice(0).some((sql) => /\brollback\b/i.test(sql));
      if (hasRollback) throw this.#endedError();
      await this.#ownDb.executeSql('SELECT 1').catch(this.#rethrowWithCause);
    }
    this.#requireOpen();
    await this.#trackCommit(() => transaction.commit());
    await afterCommit?.().catch(this.report);
  }

  /** Runs `commit`, and keeps the state in step with it. */
  async #trackCommit(commit: () => Promise<void>): Promise<void> {
    this.#state = 'committing';
    this.#ending = commit().then(
      () => {
        this.#state = 'committed';
      },
      (error) => {
        this.#state = 'rolled back';
        this.#ownError ??= error;
        throw error;
      },
    );
    await this.#ending;
  }

  /** Runs our own statements in the transaction, with our own role. */
  readonly #ownDb: Db = {
    executeSql: (text, values) => this.#asOwnRole((db) => db.executeSql(text, values)),
  };

  /** Runs our own statements in the transaction, with whichever role it has. */
  readonly #queuedDb: Db = {
    executeSql: (text, values) => this.#inTurn((db) => db.executeSql(text, values)),
  };

  #asOwnRole<Result>(work: (db: Db, settings: Settings) => Promise<Result>): Promise<Result> {
    return this.#inTurn(async (db) => {
      const settings = await this.#readSettings(db);
      return this.source.asOwnRole(db, settings, () => work(db, settings));
    }).catch((error) => {
      this.#ownError ??= error;
      throw error;
    });
  }

  async #readSettings(db: Db): Promise<Settings> {
    // We do not see the queries that a handler makes through its ORM.
    if (this.source.isApplication) this.#settings = undefined;
    const text = `SELECT current_setting('transaction_isolation') AS isolation, ${IDENTITY_COLUMNS}`;
    this.#settings ??= (await db.executeSql(text)).rows[0] as Settings;
    return this.#settings;
  }

  /** Gives `work` the transaction once all earlier statements, the handler's or ours, have run. */
  async #inTurn<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    const begun = this.#begin();
    const result = this.#lastStatement.then(async () => {
      const { db } = await begun;
      return work({
        executeSql: (text, values) => {
          // We check again just before sending, because a statement sent after ROLLBACK would
          // commit by itself.
          this.#requireOpen();
          return db.executeSql(text, values);
        },
      });
    });
    this.#pendingStatements++;
    this.#lastStatement = result
      .catch((error) => this.#recordQueryError(error))
      .then(() => this.#pendingStatements--);
    return result;
  }

  /** Begins the transaction, unless it has begun. It throws if the transaction has ended. */
  #begin(): Promise<BegunTransaction> {
    this.#requireOpen();
    const { durationSeconds, job } = this.lease;
    this.#begun ??= this.source.begin(this.client, {
      // If this process freezes, the server should free its locks before another worker gets the
      // job.
      idleTimeoutSeconds: Math.max((durationSeconds * 2) / 3, 5),
      statementTimeoutSeconds: job.expireInSeconds,
      needsReadCommitted: this.needsReadCommitted,
    });
    return this.#begun;
  }

  /**
   * Resets the server's idle timeout while the handler is busy with something else. `SHOW` takes no
   * snapshot. Its error can be ignored, because a lost connection fails the next statement too.
   */
  #keepAlive(): void {
    const isIdle = this.#begun && this.#pendingStatements === 0 && !this.#lateQueries;
    if (isIdle) this.#queuedDb.executeSql('SHOW transaction_isolation').catch(() => {});
  }

  #refuseTransactionControl(sql: string): void {
    const control = findTransactionControl(sql);
    if (!control) return;
    const error = new MediatorError(
      'TRANSACTION_CONTROL',
      `${control} was refused, because the worker begins and ends a delivery's transaction. Use SAVEPOINT to nest, or SET TRANSACTION to choose an isolation level.`,
    );
    // The delivery fails even if the handler catches this. Otherwise we could commit what it meant
    // to roll back.
    if (this.#state === 'open') {
      this.#lastQueryError = error;
      this.#fatalError = error;
    }
    void this.rollBackIfOpen(error);
    throw error;
  }

  #recordQueryError(error: unknown): void {
    if (this.#state === 'open' && !isInFailedTransaction(error)) this.#lastQueryError = error;
  }

  /**
   * Replaces PostgreSQL's "current transaction is aborted" with an error that names the query's
   * failure.
   */
  readonly #rethrowWithCause = (error: unknown): never => {
    throw isInFailedTransaction(error) ? this.#endedError() : error;
  };

  #requireOpen(): void {
    if (this.#state !== 'open') throw this.#endedError();
  }

  #endedError(): MediatorError {
    const cause = this.lease.signal.reason ?? this.#lastQueryError;
    return new MediatorError(
      'TRANSACTION_ENDED',
      `The delivery's transaction has been rolled back${cause instanceof Error ? ` (${cause.message})` : ''}. Use a savepoint around a query that may fail, and another connection for what must be kept.`,
      { cause },
    );
  }
}

function noConnection(): MediatorError {
  return new MediatorError(
    'DELIVERY_EXPIRED',
    `The "begin" of defineTransactions() gave no transaction within ${MAX_WAIT_TO_BEGIN_SECONDS} s, so the delivery goes back to the queue, with no retry spent. Check the ORM's connections, and enlarge its pool or lower "concurrency".`,
  );
}

function isInFailedTransaction(error: unknown): boolean {
  return hasSqlState(error, IN_FAILED_SQL_TRANSACTION);
}
