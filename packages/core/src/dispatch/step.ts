import { isPending, isPromise } from '../awaitable.js';
import { MediatorError } from '../errors.js';
import { handlerStack, popHandler, pushHandler } from '../handler-stack.js';
import { type ParsableMessage, parseMessage } from '../messages/parse-message.js';
import type { Step } from '../registry/plan.js';
import type { Registration } from '../registry/registration.js';
import type { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';
import { observeHandler } from './surroundings.js';

/**
 * A stage with all that lies inside it. It returns a result or a promise of one, and may throw. A
 * promise is made only where a handler returned one, which is most of what keeps a dispatch cheap.
 */
export type Chain = (attempt: Attempt) => unknown;

/** Takes a method's return value as it is, and gives the step's result. Streams read items here. */
export type Receiver = (returned: unknown) => unknown;

/** Handlers that call each other without awaiting go on from a fresh stack after this many. */
const MAX_HANDLERS_ON_STACK = 200;

/** Whether a step's tags and `when` let it run in this dispatch. */
export function applies(step: Step, attempt: Attempt): boolean {
  return step.always || isFirstToMeetConditions(step, attempt);
}

/** The same for a main handler, which `handlerFilter` can also leave out. */
export function isSelected(step: Step, attempt: Attempt): boolean {
  const filter = attempt.dispatch.settings?.handlerFilter;
  return applies(step, attempt) && (!filter || filter(step.handler));
}

export function runIfApplies(step: Step, attempt: Attempt, argument?: unknown): unknown {
  return applies(step, attempt) ? runStep(step, attempt, argument) : undefined;
}

/** Builds a step's handler and calls it. `argument` is `next`, the result or the error. */
export function runStep(
  { handler }: Step,
  attempt: Attempt,
  argument?: unknown,
  receive?: Receiver,
): unknown {
  attempt.cancellation?.throwIfAborted();
  const { dispatch } = attempt;
  if (dispatch.runtime.observers.length === 0) {
    return buildAndCall(handler, attempt, argument, receive);
  }
  // Bound, because a closure would make every call of this function allocate.
  const run = buildAndCall.bind(undefined, handler, attempt, argument, receive);
  return observeHandler(dispatch, handler, run);
}

function isFirstToMeetConditions(step: Step, attempt: Attempt): boolean {
  return (
    meetsConditions(step, attempt) && !step.earlier.some((each) => meetsConditions(each, attempt))
  );
}

function meetsConditions({ handler }: Step, { dispatch, context }: Attempt): boolean {
  const { tags, when, label } = handler;
  if (tags.length > 0 && !tags.some((tag) => dispatch.settings?.tags?.includes(tag))) return false;
  const answer = !when || when(dispatch.message, context);
  if (isPending(answer)) {
    throw new MediatorError('INVALID_OPTION', `Make the "when" of ${label} synchronous.`);
  }
  return answer;
}

function buildAndCall(
  handler: Registration,
  attempt: Attempt,
  argument: unknown,
  receive: Receiver | undefined,
): unknown {
  if (handler.method === parseMessage) return parse(attempt.dispatch);
  const instance = handler.owner.provider.get(attempt);
  return isPromise(instance) || handlerStack.height >= MAX_HANDLERS_ON_STACK
    ? callLater(handler, instance, attempt, argument, receive)
    : call(handler, instance, attempt, argument, receive);
}

/** The pre-handler for a message's own schema. Later stages get what it returns. */
function parse(dispatch: Dispatch): unknown {
  const parsed = (dispatch.message as ParsableMessage)[parseMessage]();
  if (isPending(parsed)) return adoptWhenParsed(parsed, dispatch);
  dispatch.message = parsed;
  return undefined;
}

async function adoptWhenParsed(parsing: PromiseLike<unknown>, dispatch: Dispatch): Promise<void> {
  dispatch.message = (await parsing) as object;
}

/** Calls a handler from a fresh stack, once it has been built. */
async function callLater(
  handler: Registration,
  provided: object | Promise<object>,
  attempt: Attempt,
  argument: unknown,
  receive: Receiver | undefined,
): Promise<unknown> {
  // A handler that is not a promise may still have a method named `then`.
  const built = await (isPromise(provided) ? provided : undefined);
  attempt.cancellation?.throwIfAborted();
  return call(handler, built ?? provided, attempt, argument, receive);
}

function call(
  handler: Registration,
  instance: object,
  attempt: Attempt,
  argument: unknown,
  receive: Receiver | undefined,
): unknown {
  const method = (instance as Record<PropertyKey, unknown>)[handler.method];
  if (typeof method !== 'function') throw missingMethod(handler);

  const { runtime, message } = attempt.dispatch;
  const caller = runtime.onStack;
  runtime.onStack = attempt;
  const below = pushHandler(attempt);
  try {
    const returned =
      handler.stage === 'main' || handler.stage === 'pre'
        ? method.call(instance, message, attempt.context)
        : method.call(instance, message, argument, attempt.context);
    return receive ? receive(returned) : returned;
  } finally {
    runtime.onStack = caller;
    popHandler(below);
  }
}

function missingMethod({ label, method }: Registration): MediatorError {
  return new MediatorError('INVALID_HANDLER', `${label} has no method ${String(method)}. Add it.`);
}
