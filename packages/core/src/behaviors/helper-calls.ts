// Carries the options of `attempt(next, options)`, and the channel of `itemsOf(next)`, to `next`.
//
// They cannot be arguments of `next`, because retry libraries call it with arguments of their own.
// So the helper records a request in a global set while it calls the function that it was given,
// and `next` takes the requests that are meant for it. This also works when that function only
// wraps `next`, and it lets the helpers be combined: itemsOf(() => attempt(next, options)).
//
// In the usual case, `callWithRequest` opens a `HelperCall`, the behavior's own `next` takes it at
// once, and the call is closed again. The rest of this file deals with two rare cases.
//
// 1. The function also calls the `next` of another dispatch, which must not take the request:
//
//      attempt(() => { flushOtherDispatches(); return next(); }, { signal })
//
//    `takeOpenCalls`, `mayBeFor` and `isSettled` work out whose request it is.
//
// 2. The function returns a promise without having called `next`:
//
//      attempt(async () => cache.get(key), { signal })                      // fine: no `next`
//      attempt(async () => { await lock(); return next(); }, { signal })    // refused
//
//    A `next` that comes after an `await` can no longer be matched with its request, so the helper
//    fails instead of ignoring the options. `rejectIfNextIsLate` detects that. If the behavior had
//    itself awaited before it called the helper, we do not know which behavior it is. Then
//    `lateCallers` and the count of idle behaviors tell whether the late `next` must have been its.
//
// The helper and `next` may come from different copies of core. So the shared values here, and the
// members of `NextRequest`, `HelperCall` and `BehaviorAttempt`, must keep their names and meanings.
import { type Awaitable, isThenable } from '../awaitable.js';
import type { Next } from '../contracts/mediator.js';
import { invalidOption } from '../errors.js';
import { shared } from '../shared-state.js';
import type { Channel } from '../streams/channel.js';
import { handlerStack } from './handler-stack.js';

/**
 * Options for {@link attempt}. Each applies to everything inside the attempt, children included.
 */
export interface AttemptOptions {
  /**
   * `context.signal` also aborts with this signal. The attempt then fails with the signal's reason,
   * once the handlers have stopped.
   */
  readonly signal?: AbortSignal | undefined;
  /** Creates new instances of scoped services, and disposes them when the handlers have ended. */
  readonly newScope?: boolean | undefined;
}

/** What a helper asks of one call of `next`. */
export interface NextRequest {
  /** From `attempt`. */
  readonly options?: AttemptOptions;
  /** From `itemsOf`: the channel to write the stream's items to. */
  readonly channel?: Channel;
}

/**
 * The attempt that a behavior runs in, as far as this file needs it. It identifies the behavior.
 */
export interface BehaviorAttempt {
  /** How many times the behavior has called its `next`. */
  nextCalls: number;
  /** Whether the behavior has started and is not waiting for its `next`. Set it with `setIdle`. */
  isIdle: boolean;
  /** With `ambient`, the attempt of the same mediator that started the code that is running now. */
  readonly ambientAttempt: BehaviorAttempt | undefined;
}

/**
 * One call of `attempt` or `itemsOf`. The earliest copies of core that share this state set only
 * the first three members.
 */
interface HelperCall {
  readonly request: NextRequest;
  /** Its position among all helper calls in the process. */
  readonly number: number;
  /**
   * - `calling`: the helper is calling its function.
   * - `taken`: a `next` was called during that call, and saw the request.
   * - `awaiting`: the function returned without calling `next`, and the helper awaits its result.
   * - `missed`: a `next` was called during that wait. Only set if the helper or the mediator comes
   *   from one of those earliest copies, which do not use `lateCallers`.
   */
  state: 'calling' | 'taken' | 'awaiting' | 'missed';
  /** The function that the helper was given: a `next`, a wrapper of one, or a replacement. */
  readonly callee?: unknown;
  /** The behavior that called the helper. It is known only before that behavior's first `await`. */
  readonly caller?: BehaviorAttempt | undefined;
  /** The handler stack's height at the call. The stack is higher while a handler runs inside it. */
  readonly stackHeight?: number;
  /**
   * Whether no other `next` can need the request: the caller's own `next` has taken it, or the
   * function has returned a plain value.
   */
  isSettled?: boolean;
  /**
   * If `caller` is unknown, the behaviors that called their `next` while the state was `awaiting`.
   */
  lateCallers?: Set<BehaviorAttempt>;
}

const helperCalls = shared('calls', { made: 0, open: new Set<HelperCall>() });

/** Counts the behaviors in the process whose `isIdle` is true. */
const idleBehaviors = shared('idleBehaviors', { count: 0 });

/** Calls the function that a helper was given, with the request open for `next` to take. */
export function callWithRequest<T>(request: NextRequest, callee: () => Awaitable<T>): Promise<T> {
  const call: HelperCall = {
    request,
    number: helperCalls.made++,
    state: 'calling',
    callee,
    caller: handlerStack.top as BehaviorAttempt | undefined,
    stackHeight: handlerStack.height,
  };
  let outcome: Promise<T>;
  helperCalls.open.add(call);
  try {
    const returned = callee();
    if (!isThenable(returned)) call.isSettled = true;
    outcome = returned instanceof Promise ? returned : Promise.resolve(returned);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  if (call.state === 'calling') return rejectIfNextIsLate(call, outcome);
  helperCalls.open.delete(call);
  return outcome;
}

/** Whether any helper call in the process is open. Usually none is. */
export function isAnyHelperCallOpen(): boolean {
  return helperCalls.open.size > 0;
}

/** The number that the next helper call will get. */
export function nextHelperCallNumber(): number {
  return helperCalls.made;
}

/**
 * Called by a behavior's `next` while helper calls are open. It finds the requests that are meant
 * for this `next`, and passes them to `run`.
 *
 * @param firstCallNumber Calls with a lower number belong to behaviors further out.
 */
export function runWithRequests<Attempt extends BehaviorAttempt>(
  next: Next,
  behavior: Attempt,
  firstCallNumber: number,
  run: (behavior: Attempt, requests: readonly NextRequest[]) => Promise<unknown>,
): Promise<unknown> {
  const candidates = takeOpenCalls(firstCallNumber, behavior);
  const own = candidates.filter((call) => call.callee === next || isMadeBy(behavior, call));
  for (const call of own) call.isSettled = true;
  if (own.length === candidates.length) return run(behavior, own.map(requestOf));

  // This is the `next` of behavior B, and it is being called by a function that behavior A gave to
  // a helper. There are two possibilities:
  //
  // - The function goes on to call A's own `next`, which settles the call. The request is A's.
  // - The function never does. Then A was only running work that B had queued, and the request is
  //   B's.
  //
  // We can tell which once the function has returned, so we wait for a microtask.
  return Promise.resolve().then(() => {
    const taken = candidates.filter((call) => own.includes(call) || !call.isSettled);
    return run(behavior, taken.map(requestOf));
  });
}

function requestOf(call: HelperCall): NextRequest {
  return call.request;
}

export function setIdle(behavior: BehaviorAttempt, isIdle: boolean): void {
  if (behavior.isIdle === isIdle) return;
  behavior.isIdle = isIdle;
  idleBehaviors.count += isIdle ? 1 : -1;
}

/** Whether a behavior made a helper call. If nothing shows who made it, we assume that it did. */
function isMadeBy(behavior: BehaviorAttempt, call: HelperCall): boolean {
  return (call.caller ?? behavior.ambientAttempt ?? behavior) === behavior;
}

/**
 * Returns the helper calls whose function may be what is calling this behavior's `next` right now.
 * On the calls that are `awaiting`, it notes that a `next` has been called late.
 */
function takeOpenCalls(firstCallNumber: number, behavior: BehaviorAttempt): HelperCall[] {
  const taken: HelperCall[] = [];
  for (const call of helperCalls.open) {
    if (call.number < firstCallNumber) continue;
    if (call.lateCallers) call.lateCallers.add(behavior);
    else if (call.state === 'awaiting') call.state = 'missed';
    else if (call.state !== 'missed' && mayBeFor(behavior, call)) {
      call.state = 'taken';
      taken.push(call);
    }
  }
  return taken;
}

/** Whether the request of a helper call can be meant for this behavior's `next`. */
function mayBeFor(behavior: BehaviorAttempt, { caller, state, stackHeight }: HelperCall): boolean {
  // No handler has started since the helper was called, so its function is the one calling `next`.
  if (stackHeight === handlerStack.height) return true;
  // A handler is running inside the helper call, and may resume any dispatch. Its call of `next`
  // counts only if the helper can be waiting for it, as when a wrapper passes `next` to a child.
  return caller ? caller === behavior : state === 'calling';
}

/**
 * Waits for a function that returned without calling `next`. The promise rejects if the function
 * calls `next` later, or if the signal of the request has aborted by the end.
 */
function rejectIfNextIsLate<T>(call: HelperCall, outcome: Promise<T>): Promise<T> {
  const { caller, request } = call;
  const nextCallsBefore = caller?.nextCalls;
  call.state = 'awaiting';
  // A known caller's `nextCalls` will show a late call. Otherwise we must watch every `next`.
  if (caller) helperCalls.open.delete(call);
  else call.lateCallers = new Set();

  return outcome.finally(() => {
    helperCalls.open.delete(call);
    const wasNextLate = call.lateCallers
      ? call.state === 'missed' || certainlyIncludesHelperCaller(call.lateCallers)
      : caller?.nextCalls !== nextCallsBefore;
    if (wasNextLate) {
      throw invalidOption('next', 'called at once by a function that wraps it, before any await');
    }
    request.options?.signal?.throwIfAborted();
  });
}

/**
 * Whether the unknown behavior that called the helper is certainly among these. In doubt the answer
 * is no, so that a dispatch never fails because of what another dispatch did.
 */
function certainlyIncludesHelperCaller(lateCallers: ReadonlySet<BehaviorAttempt>): boolean {
  const behaviors = [...lateCallers];
  if (behaviors.some((behavior) => behavior.ambientAttempt === behavior)) return true;
  // Without `ambient`, we know only that the helper's caller is idle. So it is certainly among
  // these if every idle behavior in the process is.
  const idle = behaviors.filter((behavior) => behavior.isIdle && !behavior.ambientAttempt);
  return idle.length > 0 && idle.length === idleBehaviors.count;
}
