// `next` takes no arguments, because libraries call it with their own. So `attempt` and `itemsOf`
// register a request while they call it, and `next` picks up the requests that are meant for its
// own dispatch. That also works through a function that wraps `next`, and lets the two be combined:
// itemsOf(() => attempt(next, options)).
import { type Awaitable, isPending } from '../awaitable.js';
import type { Next } from '../contracts/next.js';
import { invalidOption } from '../errors.js';
import { handlerStack } from '../handler-stack.js';
import { shared } from '../shared-state.js';
import type { Channel } from '../streams/channel.js';
import { includesWaitingBehavior, type NextOwner, setIdle } from './late-next.js';

/** Options for {@link attempt}. Each applies to everything inside the attempt, children included. */
export interface AttemptOptions {
  /**
   * `context.signal` also aborts with this one. The attempt then fails with its reason, once the
   * handlers have stopped.
   */
  readonly signal?: AbortSignal | undefined;
  /** Makes scoped services anew, and disposes them when the handlers have ended. */
  readonly newScope?: boolean | undefined;
}

/** What is wanted of one call of `next`. */
export interface NextRequest {
  readonly options?: AttemptOptions;
  /** Where a stream's items are to go. */
  readonly channel?: Channel;
}

/** One use of `attempt` or `itemsOf`. An older copy of core sets only the first three members. */
interface Call {
  readonly request: NextRequest;
  readonly number: number;
  /**
   * `awaiting`: the function has returned a promise, and no mediator's `next` has been called.
   * `missed`: a `next` was called after that, and the call or the mediator is an older copy of core's.
   */
  state: 'calling' | 'taken' | 'awaiting' | 'missed';
  /** The function that is being called: a `next`, or a wrapper or stand-in for one. */
  readonly callee?: unknown;
  /** The behavior that made the call. It is known only until that behavior's first `await`. */
  readonly caller?: NextOwner | undefined;
  /** The height of the handler stack at the call. It is higher while a handler runs within the call. */
  readonly stackHeight?: number;
  /** Whether the caller's own `next` has taken it, or the function has answered without waiting. */
  isSettled?: boolean;
  /** The behaviors that called their `next` while this call was `awaiting`. */
  lateCallers?: Set<NextOwner>;
}

const calls = shared('calls', { made: 0, open: new Set<Call>() });

const NO_REQUESTS: readonly NextRequest[] = [];

/** Calls `next`, or a function that stands in for it or wraps it. */
export function callWith<T>(request: NextRequest, callee: () => Awaitable<T>): Promise<T> {
  const call: Call = {
    request,
    number: calls.made++,
    state: 'calling',
    callee,
    caller: handlerStack.top as NextOwner | undefined,
    stackHeight: handlerStack.height,
  };
  let outcome: Promise<T>;
  calls.open.add(call);
  try {
    const returned = callee();
    if (!isPending(returned)) call.isSettled = true;
    outcome = returned instanceof Promise ? returned : Promise.resolve(returned);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  if (call.state === 'calling') return awaitStandIn(call, outcome);
  calls.open.delete(call);
  return outcome;
}

/** Makes a behavior's `next`. `start` runs what is inside the behavior. */
export function createNext(
  owner: NextOwner,
  start: (requests: readonly NextRequest[]) => Promise<unknown>,
): Next {
  // A call that was made before this `next` existed is meant for a behavior further out.
  const firstNumber = calls.made;

  setIdle(owner, true);

  return function next() {
    owner.nextCalls++;
    setIdle(owner, false);
    if (calls.open.size === 0) return start(NO_REQUESTS);

    const offered = takeOpenCalls(firstNumber, owner);
    const own = offered.filter((call) => call.callee === next || callerOf(call, owner) === owner);
    for (const call of own) call.isSettled = true;
    if (own.length === offered.length) return start(own.map(({ request }) => request));

    // A wrapper is calling this `next` while another behavior is running. If it is that behavior's
    // wrapper, it will also call that behavior's `next`. If not, that behavior is only running a
    // queue that held this behavior's wrapper. So this waits until the wrapper has returned.
    return Promise.resolve().then(() => {
      const taken = offered.filter((call) => own.includes(call) || !call.isSettled);
      return start(taken.map(({ request }) => request));
    });
  };
}

/** If nothing shows which behavior made a call, it is taken to be the one whose `next` is called. */
function callerOf(call: Call, owner: NextOwner): NextOwner {
  return call.caller ?? owner.ambientAttempt ?? owner;
}

/** The calls whose function may be the one that is calling `next` right now. */
function takeOpenCalls(firstNumber: number, owner: NextOwner): Call[] {
  const taken: Call[] = [];
  for (const call of calls.open) {
    if (call.number < firstNumber) continue;
    if (call.lateCallers) call.lateCallers.add(owner);
    else if (call.state === 'awaiting') call.state = 'missed';
    else if (call.state !== 'missed' && mayBeFor(owner, call)) {
      call.state = 'taken';
      taken.push(call);
    }
  }
  return taken;
}

/**
 * A handler that runs within a call may release any dispatch. Its call of `next` counts only if it
 * can be the one that the call is waiting for, as when a wrapper passes `next` to a child dispatch.
 */
function mayBeFor(owner: NextOwner, { caller, state, stackHeight }: Call): boolean {
  if (stackHeight === handlerStack.height) return true;
  return caller ? caller === owner : state === 'calling';
}

/** Waits for a function that has returned without calling `next`. See late-next.ts. */
function awaitStandIn<T>(call: Call, outcome: Promise<T>): Promise<T> {
  const { caller, request } = call;
  const nextCallsBefore = caller?.nextCalls;
  call.state = 'awaiting';
  if (caller) calls.open.delete(call);
  else call.lateCallers = new Set();

  return outcome.finally(() => {
    calls.open.delete(call);
    const isMissed = call.lateCallers
      ? call.state === 'missed' || includesWaitingBehavior(call.lateCallers)
      : caller?.nextCalls !== nextCallsBefore;
    if (isMissed) {
      throw invalidOption('next', 'called at once by a function that wraps it, before any await');
    }
    request.options?.signal?.throwIfAborted();
  });
}
