import {
  type IEvent,
  type MediatorContext,
  MediatorError,
  type ObservedAttempt,
} from '@mediant/core';
import type { Transaction } from '../database/user-transaction.js';
import { durableDefinitionOf } from '../messages/durable.js';

/** An event that was deferred inside a transaction. */
export interface DeferredEvent {
  readonly event: IEvent;
  readonly attempt: ObservedAttempt;
  /** Keeps the mediator from publishing the event. */
  readonly take: () => void;
}

/** A `@Durable` event to store, with the context of the dispatch that deferred it. */
export interface EventToStore {
  readonly event: IEvent;
  readonly context: MediatorContext;
}

export function isDurableEvent(event: IEvent): boolean {
  return durableDefinitionOf(Object.getPrototypeOf(event)) !== undefined;
}

/**
 * Keeps track of what happens inside one transaction: the attempts, the calls of `run` that joined
 * it, and the deferred events. From those it decides whether the transaction may commit, and which
 * events to store. It sends no SQL itself.
 */
export class UnitOfWork {
  /** The state is `committing` from the moment that the outermost work has returned. */
  #state: 'open' | 'committing' | 'committed' | 'rolled back' = 'open';
  /** Why the transaction has been, or must be, rolled back. */
  #failure: { readonly reason: unknown } | undefined;
  readonly #attempts = new WeakSet<ObservedAttempt>();
  /** The attempts in which the transaction has been used, by their own code or an inner attempt's. */
  readonly #users = new WeakSet<ObservedAttempt>();
  #joinedAttempts: ObservedAttempt[] = [];
  #deferredEvents: DeferredEvent[] = [];
  readonly #runningWork = new Set<Promise<unknown>>();
  readonly #runningStores = new Set<Promise<unknown>>();
  #markEnded = () => {};
  /** Resolves once the transaction has committed, or is sure to roll back. */
  readonly ended = new Promise<void>((resolve) => {
    this.#markEnded = resolve;
  });

  constructor(
    /** The `transactions` object that began this transaction. */
    readonly owner: object,
    /** The ORM's transaction object. */
    readonly handle: unknown,
    /** The `transaction` option for a message that is stored in this transaction. */
    readonly transaction: Transaction,
  ) {}

  get hasEnded(): boolean {
    return this.#state === 'committed' || this.#state === 'rolled back';
  }

  /** Resolves when all the work has returned. It is `undefined` if none is running. */
  get runningWork(): Promise<unknown> | undefined {
    return this.#runningWork.size > 0 ? Promise.allSettled(this.#runningWork) : undefined;
  }

  /** Runs the outermost work, or that of a `run` which joins. If it fails, nothing can commit. */
  async run<Result>(work: () => Promise<Result>, attempt?: ObservedAttempt): Promise<Result> {
    this.#requireOpen();
    if (attempt) this.#joinedAttempts.push(attempt);
    try {
      const outcome = work();
      this.addRunningWork(outcome);
      return await outcome;
    } catch (error) {
      this.#failure ??= { reason: error };
      throw error;
    }
  }

  /** Runs a call that stores or cancels messages. The commit waits for it, even if nobody else does. */
  store<Result>(call: () => Promise<Result>): Promise<Result> {
    const stored = call();
    keepWhilePending(this.#runningStores, stored);
    return stored;
  }

  /** Call this before code in `attempt` uses the transaction. It throws if that is too late. */
  use(attempt: ObservedAttempt | undefined): this {
    this.#requireOpen();
    for (let user = attempt; user && !this.#users.has(user); user = user.outer)
      this.#users.add(user);
    return this;
  }

  addRunningWork(outcome: unknown): void {
    if (outcome instanceof Promise) keepWhilePending(this.#runningWork, outcome);
  }

  /** Records an attempt that starts inside the transaction, and the one that it repeats. */
  addAttempt(attempt: ObservedAttempt, previous: ObservedAttempt | undefined): void {
    this.#attempts.add(attempt);
    if (previous && !previous.succeeded && this.#attempts.has(previous))
      this.#failure ??= { reason: new Error(REPEATED_ATTEMPT) };
  }

  /** Returns false if the event comes too late for this transaction to decide what becomes of it. */
  addDeferredEvent(deferred: DeferredEvent): boolean {
    if (this.#state === 'open') this.#deferredEvents.push(deferred);
    else if (this.#state === 'rolled back') deferred.take();
    else return false;
    return true;
  }

  /**
   * Call this when the outermost work has succeeded. It throws if the transaction must not commit.
   * Otherwise it takes the `@Durable` events of the attempts that have succeeded. The `late` events
   * are those of attempts that are still running.
   */
  async finish(): Promise<{ toStore: EventToStore[]; late: IEvent[] }> {
    this.#requireOpen();
    this.#state = 'committing';
    // The writes of a child that has joined cannot be undone by themselves. They must not commit
    // without the rest of its writes, or without the events that it has deferred.
    for (const attempt of this.#joinedAttempts) {
      const outcome = this.#outcomeOf(attempt);
      if (outcome === 'failed') this.#failure ??= { reason: new Error(FAILED_AFTER_JOINING) };
      if (outcome === 'running' && this.#users.has(attempt))
        this.#failure ??= { reason: new Error(CHILD_STILL_RUNNING) };
    }

    const toStore: EventToStore[] = [];
    const late: IEvent[] = [];
    for (const { event, attempt, take } of this.#deferredEvents) {
      const outcome = isDurableEvent(event) && this.#outcomeOf(attempt);
      if (outcome === 'running') late.push(event);
      if (outcome !== 'succeeded') continue;
      take();
      toStore.push({ event, context: attempt.context });
    }
    if (this.#runningStores.size > 0) await Promise.allSettled(this.#runningStores);
    if (this.#failure) throw rolledBack(this.#failure.reason);
    return { toStore, late };
  }

  markCommitted(): void {
    this.#end('committed');
  }

  /** Drops every event that was deferred inside, even if the caller recovers from the failure. */
  markRolledBack(reason: unknown): void {
    this.#failure ??= { reason };
    for (const { take } of this.#deferredEvents) take();
    this.#end('rolled back');
  }

  /** The error for work that uses the transaction after its end. */
  endedError(): MediatorError {
    if (this.#failure) return rolledBack(this.#failure.reason);
    return new MediatorError(
      'TRANSACTION_ENDED',
      'This work has outlived the transaction that it started in. Await it before the handler returns, or start it with transactions.outside().',
    );
  }

  #end(state: 'committed' | 'rolled back'): void {
    this.#state = state;
    // A timer that was started inside the transaction keeps this object alive.
    this.#deferredEvents = [];
    this.#joinedAttempts = [];
    this.#markEnded();
  }

  /** The outcome of an attempt together with the attempts around it, inside the transaction. */
  #outcomeOf(innermost: ObservedAttempt): 'succeeded' | 'failed' | 'running' {
    let isRunning = false;
    let attempt: ObservedAttempt | undefined = innermost;
    for (; attempt && this.#attempts.has(attempt); attempt = attempt.outer) {
      if (attempt.succeeded === false) return 'failed';
      isRunning ||= attempt.succeeded === undefined;
    }
    return isRunning ? 'running' : 'succeeded';
  }

  #requireOpen(): void {
    if (this.#state !== 'open') throw this.endedError();
  }
}

const REPEATED_ATTEMPT =
  "a behavior repeated an attempt inside it, and the first attempt's writes would have stayed. Give the retry a lower priority than the transaction, and use it on outermost commands only";
const FAILED_AFTER_JOINING =
  'a child had joined it, and then that child or a dispatch around it failed';
const CHILD_STILL_RUNNING =
  'a child that had used it was still running. Await the child, or send it from a deferred event';

function rolledBack(cause: unknown): MediatorError {
  const { message } = Object(cause);
  return new MediatorError(
    'TRANSACTION_ENDED',
    `The transaction has been rolled back${typeof message === 'string' ? ` (${message})` : ''}. To go on after a failure inside a transaction, use a savepoint.`,
    { cause },
  );
}

function keepWhilePending(pending: Set<Promise<unknown>>, promise: Promise<unknown>): void {
  const forget = () => pending.delete(promise);
  pending.add(promise);
  promise.then(forget, forget);
}
