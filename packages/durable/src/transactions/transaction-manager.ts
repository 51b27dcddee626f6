// This folder runs handlers in the application's own transactions. `TransactionManager`, below, is
// what `defineTransactions` returns. For a request, its `run` makes these calls:
//
// ```
// stateOf                    transaction-storage.ts       finds a transaction to join, if any
// openCallbackTransaction    in the `database` folder     calls the application's `begin`
// ApplicationTransaction     application-transaction.ts   runs the work, and commits or rolls back
//   UnitOfWork               unit-of-work.ts              says whether to commit, and what to store
// ```
//
// A delivery uses an `ApplicationTransaction` too, from delivery/delivery-transaction.ts.
import {
  type Awaitable,
  attemptOf,
  type IEvent,
  type MediatorContext,
  MediatorError,
  type ObservedAttempt,
  observeAttempts,
} from '@mediant/core';
import { waitAtMost } from '../async/waiting.js';
import { requireOption } from '../checks.js';
import { openCallbackTransaction } from '../database/callback-transaction.js';
import { isInTransaction, type Transaction } from '../database/user-transaction.js';
import { ApplicationTransaction, type TransactionOwner } from './application-transaction.js';
import { Transactions, type TransactionsDefinition } from './contracts.js';
import type { JoinedOptions, TransactionHost } from './host.js';
import {
  aroundAttempt,
  callingState,
  runInState,
  stateOf,
  type TransactionState,
} from './transaction-storage.js';
import { type EventToStore, isDurableEvent, type UnitOfWork } from './unit-of-work.js';

/**
 * On PGlite, how long a dispatch waits for the transaction of an unrelated dispatch that started
 * it. If that one is waiting for it in turn, neither could ever go on.
 */
const EMBEDDED_WAIT_SECONDS = 2;

/** The managers whose durable mediator is running. They warn of events that nobody stores. */
const activeManagers = new Set<TransactionManager>();
let isObserving = false;

/**
 * Tells Mediant how the application's ORM opens a transaction. Pass the result to
 * `createDurableMediator`. A handler then works the same in a request and in a delivery.
 *
 * @example
 * ```ts
 * export const transactions = defineTransactions<EntityManager>({
 *   begin: (work) => dataSource.transaction(work),
 *   sql: (manager) => manager,
 * });
 * const durable = await createDurableMediator({ database, transactions });
 * ```
 */
export function defineTransactions<Handle>(
  definition: TransactionsDefinition<Handle>,
): Transactions<Handle> {
  for (const member of ['begin', 'sql'] as const)
    requireOption(typeof definition?.[member] === 'function', member, 'a function');
  if (!isObserving) observeAttempts({ aroundAttempt, onDefer });
  isObserving = true;
  return new TransactionManager(definition) as Transactions<Handle>;
}

function onDefer(event: IEvent, attempt: ObservedAttempt, take: () => void): void {
  if (stateOf(attempt).current.at(-1)?.addDeferredEvent({ event, attempt, take })) return;
  if (isDurableEvent(event)) for (const manager of activeManagers) manager.warnNotStored(event);
}

/**
 * The members are `private` and not `#private`, because monitoring tools wrap Nest's providers in a
 * `Proxy`.
 */
export class TransactionManager extends Transactions implements TransactionOwner {
  /** It stays after its mediator has stopped, so that storing then fails with `STOPPED`. */
  private host: TransactionHost | undefined;
  private hasCheckedDefinition = false;
  private readonly warnedClasses = new WeakSet<object>();
  /** The same as `this`, unless that is a proxy. */
  private readonly self = this;

  /** Checks the `transactions` option. A test double gives way to any later mediator. */
  static from(option: unknown): TransactionManager | undefined {
    if (option === undefined) return undefined;
    const isManager = option instanceof TransactionManager;
    requireOption(isManager, 'transactions', 'the result of defineTransactions()');
    const { self } = option as TransactionManager;
    self.requireNoHost();
    return self;
  }

  constructor(private readonly definition: TransactionsDefinition<unknown>) {
    super();
  }

  get isEmbedded(): boolean {
    return this.host?.isEmbedded ?? false;
  }

  get current(): unknown {
    const { current, attempt } = callingState();
    return this.ownAmong(current)?.use(attempt).handle;
  }

  readonly run = async <Result>(
    next: () => Awaitable<Result>,
    context: MediatorContext,
  ): Promise<Result> => {
    requireOption(typeof next === 'function', 'next', 'the function, not its result');
    requireOption(Boolean(context?.items), 'context', "the handler's context");
    const attempt = attemptOf(context);
    const state = { ...stateOf(attempt), attempt, context };
    const unit = this.ownAmong(state.current);
    if (unit) return unit.run(async () => runInState(state, next), attempt);

    await this.waitForConnection(state, 'transactions.run()');
    this.host?.addOutboxTo(context);
    const transaction = await this.begin();
    try {
      const result = await transaction.run(next, state);
      await transaction.prepareCommit();
      await transaction.commit();
      return result;
    } catch (error) {
      await transaction.rollback(error);
      throw error;
    }
  };

  readonly outside = <Result>(work: () => Result): Result => {
    requireOption(typeof work === 'function', 'work', 'the function, not its result');
    const state = callingState();
    const unit = this.ownAmong(state.current);
    if (!unit) return work();
    const current = state.current.filter((other) => other !== unit);
    return runInState({ ...state, current, suspended: [...state.suspended, unit] }, work);
  };

  /** Opens a transaction. `storeIn` takes the messages that join it, if the caller must see those. */
  async begin(storeIn?: Transaction): Promise<ApplicationTransaction> {
    const definition = this.host?.definition ?? this.definition;
    const callback = await openCallbackTransaction((work) => definition.begin(work));
    try {
      const client = callback.runInside(() => definition.sql(callback.handle));
      const transaction = new ApplicationTransaction(this, callback, client, storeIn);
      // A wrong definition is wrong every time, so we spend a statement on it only once.
      if (!this.hasCheckedDefinition && !(await isInTransaction(transaction.db))) throw notOpened();
      this.hasCheckedDefinition = true;
      return transaction;
    } catch (error) {
      await callback.rollback(error);
      throw error;
    }
  }

  /** Makes a call that stores or cancels messages join the current transaction, if there is one. */
  async join<Result>(call: (joined: JoinedOptions) => Promise<Result>): Promise<Result> {
    const state = callingState();
    const causedBy = state.context;
    const unit = this.ownAmong(state.current);
    if (unit)
      return unit.use(state.attempt).store(() => call({ transaction: unit.transaction, causedBy }));
    const waiting = this.waitForConnection(state, 'Storing or cancelling a message');
    if (waiting) await waiting;
    return call(this.ownAmong(state.suspended) ? { causedBy } : {});
  }

  /** Whether the calling code is in a transaction, or has left one with `outside`. */
  get hasChosenTransaction(): boolean {
    const { current, suspended } = callingState();
    return this.ownAmong([...suspended, ...current]) !== undefined;
  }

  /** Throws if the calling code is holding PGlite's only connection. */
  requireSpareConnection(call: string, { current, suspended } = callingState()): void {
    if (this.isEmbedded && this.findOpen([...suspended, ...current])) throw noSpareConnection(call);
  }

  /** Returns the function that the host calls when it stops. */
  attach(host: TransactionHost): () => void {
    this.requireNoHost();
    this.host = host;
    this.hasCheckedDefinition = false;
    activeManagers.add(this);
    return () => {
      if (host !== this.host) return;
      activeManagers.delete(this);
      if (host.definition) this.host = undefined;
    };
  }

  async storeEvents(events: readonly EventToStore[], transaction: Transaction): Promise<unknown> {
    if (!this.host) throw noHost();
    return this.host.storeEvents(events, transaction);
  }

  warnNotStored(event: IEvent): void {
    const type = Object.getPrototypeOf(event).constructor;
    if (this.warnedClasses.has(type)) return;
    this.warnedClasses.add(type);
    this.host?.report(notStored(type.name));
  }

  async wasRolledBack(transactionId: string): Promise<boolean> {
    return this.host?.wasRolledBack?.(transactionId) ?? false;
  }

  onRollback(transaction: Transaction): void {
    this.host?.onRollback?.(transaction);
  }

  /** On PGlite, fails instead of waiting for ever for a transaction that started the calling code. */
  private waitForConnection(state: TransactionState, call: string): Promise<void> | undefined {
    this.requireSpareConnection(call, state);
    const blocking = this.isEmbedded ? this.findOpen(state.inherited) : undefined;
    if (!blocking) return undefined;
    return waitAtMost(EMBEDDED_WAIT_SECONDS, blocking.ended).then(() => {
      if (!blocking.hasEnded) throw noSpareConnection(call);
    });
  }

  private ownAmong(units: readonly UnitOfWork[]): UnitOfWork | undefined {
    return units.findLast(({ owner }) => owner === this.self);
  }

  private findOpen(units: readonly UnitOfWork[]): UnitOfWork | undefined {
    return this.ownAmong(units.filter((unit) => !unit.hasEnded));
  }

  private requireNoHost(): void {
    if (!activeManagers.has(this) || this.host?.definition) return;
    throw new MediatorError(
      'INVALID_OPTION',
      'This "transactions" object belongs to another durable mediator. Stop that one first, or call defineTransactions() once for each.',
    );
  }
}

function notOpened(): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    'The result of "sql" in defineTransactions() is not in a transaction. Make "begin" open one, and make "sql" use the object that it is given.',
  );
}

function noHost(): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    'A @Durable event was deferred in a transaction, and there is nowhere to store it. Pass "transactions" to createDurableMediator() or MediantDurableModule.',
  );
}

function notStored(className: string): MediatorError {
  return new MediatorError(
    'NOT_STORED',
    `${className} is @Durable but was deferred outside a transaction, so it is published in this process. Its handlers get no retry and no transaction, even with ITransactional. To store it, defer it inside transactions.run(), or use durable.publish().`,
  );
}

function noSpareConnection(call: string): MediatorError {
  return new MediatorError(
    'NO_SPARE_CONNECTION',
    `${call} needs a connection of its own, but PGlite has only one, and the transaction around this call is holding it. Make the call after that transaction, send a command through context.mediator so that it joins, or use a PostgreSQL server.`,
  );
}
