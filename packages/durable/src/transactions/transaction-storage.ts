// Tells which transaction the running code is in. An `AsyncLocalStorage` alone would not do, because
// one request's code can start or resume another's, which then inherits its values. So we follow the
// mediator's attempts, and set the storage at the start of each from the attempt around it.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { MediatorContext, ObservedAttempt } from '@mediant/core';
import type { UnitOfWork } from './unit-of-work.js';

/** The transactions around some code. Each list can hold those of several `transactions` objects. */
export interface TransactionState {
  /** The transactions that the code is in, with the innermost last. */
  readonly current: readonly UnitOfWork[];
  /** Those that the code has left with `outside`. */
  readonly suspended: readonly UnitOfWork[];
  /** Those of unrelated dispatches that started this code, and may be waiting for it. */
  readonly inherited: readonly UnitOfWork[];
  readonly context?: MediatorContext | undefined;
  /** It is missing for a test's context, and until a delivery's first attempt starts. */
  readonly attempt?: ObservedAttempt | undefined;
  /** Whether the state applies only while the mediator's ambient storage holds `attempt`. */
  readonly followsAmbient?: boolean | undefined;
}

export const NO_TRANSACTION: TransactionState = { current: [], suspended: [], inherited: [] };

/** All `transactions` objects share it, because before Node 24 each storage slows every promise. */
const storage = new AsyncLocalStorage<TransactionState>();
/** The state in which an attempt started. */
const initialStates = new WeakMap<ObservedAttempt, TransactionState>();
/** The state of a transaction that an attempt has begun, while that transaction's work runs. */
const statesOfRun = new WeakMap<ObservedAttempt, TransactionState>();

/**
 * The state of the calling code. Nest clears the mediator's ambient storage when one request
 * releases another, and the first request's state then does not apply either.
 */
export function callingState(): TransactionState {
  const state = storage.getStore();
  return !state || (state.followsAmbient && !state.attempt?.mayBeCaller) ? NO_TRANSACTION : state;
}

/**
 * The state of code that acts for an attempt. That is normally the calling code's. But a callback
 * can run in the async context of another request, or in none, and then gets `fallback`.
 */
export function stateOf(
  attempt: ObservedAttempt | undefined,
  fallback = attempt && initialStates.get(attempt),
): TransactionState {
  const calling = callingState();
  // A test's context has no attempt to compare with.
  if (!attempt) return calling;
  const isOwn = calling !== NO_TRANSACTION && isWithin(calling.attempt ?? attempt, attempt);
  return isOwn ? calling : (fallback ?? unrelatedTo(calling));
}

export function runInState<Result>(state: TransactionState, work: () => Result): Result {
  return storage.run({ ...state, followsAmbient: state.attempt?.mayBeCaller }, work);
}

/** Like `runInState`, for the outermost work of a transaction. */
export async function runOutermost<Result>(
  state: TransactionState,
  work: () => Result,
): Promise<Awaited<Result>> {
  const { attempt } = state;
  if (attempt) statesOfRun.set(attempt, state);
  try {
    return await runInState(state, work);
  } finally {
    if (attempt && statesOfRun.get(attempt) === state) statesOfRun.delete(attempt);
  }
}

/** Starts an attempt in the transactions of the attempt around it. */
export function aroundAttempt<Result>(
  attempt: ObservedAttempt,
  proceed: () => Result,
  previous?: ObservedAttempt,
): Result {
  const outer = stateAround(attempt);
  if (outer === NO_TRANSACTION) {
    const isClean = (storage.getStore() ?? NO_TRANSACTION) === NO_TRANSACTION;
    return isClean ? proceed() : storage.run(NO_TRANSACTION, proceed);
  }
  const state = { ...outer, attempt, context: attempt.context, followsAmbient: true };
  initialStates.set(attempt, state);
  for (const unit of state.current) unit.addAttempt(attempt, previous);
  const outcome = storage.run(state, proceed);
  for (const unit of state.current) unit.addRunningWork(outcome);
  return outcome;
}

function stateAround({ outer, isFromNext }: ObservedAttempt): TransactionState {
  if (!outer) return unrelatedTo(callingState());
  // A behavior's `next` belongs to its `run`, wherever it is called from. A child need not, because
  // another handler with the same context may have sent it.
  return stateOf(outer, isFromNext ? statesOfRun.get(outer) : undefined);
}

/** The state for an unrelated dispatch that was started by code in this state. */
function unrelatedTo(state: TransactionState): TransactionState {
  if (state === NO_TRANSACTION) return state;
  const stillOpen = (units: readonly UnitOfWork[]) => units.filter((unit) => !unit.hasEnded);
  const suspended = stillOpen(state.suspended);
  const inherited = stillOpen([...state.inherited, ...state.current]);
  const isEmpty = suspended.length + inherited.length === 0;
  return isEmpty ? NO_TRANSACTION : { current: [], suspended, inherited };
}

function isWithin(inner: ObservedAttempt | undefined, attempt: ObservedAttempt): boolean {
  while (inner && inner !== attempt) inner = inner.outer;
  return inner === attempt;
}
