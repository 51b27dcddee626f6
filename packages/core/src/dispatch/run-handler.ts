// Runs one handler of any stage: checks its conditions, gets it from the container and calls it.
import { isPromise, isThenable } from '../awaitable.js';
import { handlerStack, popHandler, pushHandler } from '../behaviors/handler-stack.js';
import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import { type ParsableMessage, parseMessage } from '../messages/messages.js';
import type { Step } from '../registry/plan.js';
import type { Registration } from '../registry/registration.js';
import { loadedMainHandlers } from '../registry/unregistered.js';
import type { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';
import { observeHandler } from './observers.js';

/**
 * A stage together with the stages inside it. It returns a result or a promise of one, and may
 * throw. Stages avoid making a promise where they can, which keeps a dispatch cheap.
 */
export type Chain = (attempt: Attempt) => unknown;

/**
 * Turns a handler's return value, not yet awaited, into the result of its step. A stream reads its
 * items here, so that observers and behaviors see the handler as running until the last item.
 */
export type OnReturn = (returned: unknown) => unknown;

/**
 * When this many handlers have called each other without awaiting, the next one starts on a fresh
 * call stack. A high `maxDepth` then cannot overflow the stack.
 */
const MAX_HANDLERS_ON_STACK = 200;

/**
 * Runs a step's handler, inside the mediator's observers if it has any.
 *
 * @param argument The second argument of a behavior (`next`), a post-handler (the result) or an
 * error handler (the error).
 */
export function runHandler(
  { handler }: Step,
  attempt: Attempt,
  argument?: unknown,
  onReturn?: OnReturn,
): unknown {
  attempt.cancellation?.throwIfAborted();
  const { dispatch } = attempt;
  if (dispatch.dispatcher.observers.length === 0) {
    return resolveAndCall(handler, attempt, argument, onReturn);
  }
  // An arrow function here would make every call allocate a closure scope, observed or not.
  const run = resolveAndCall.bind(undefined, handler, attempt, argument, onReturn);
  return observeHandler(dispatch, handler, run);
}

function resolveAndCall(
  handler: Registration,
  attempt: Attempt,
  argument: unknown,
  onReturn: OnReturn | undefined,
): unknown {
  if (handler.method === parseMessage) return replaceWithParsedMessage(attempt.dispatch);
  const instance = handler.owner.provider.get(attempt);
  return isPromise(instance) || handlerStack.height >= MAX_HANDLERS_ON_STACK
    ? callHandlerLater(handler, instance, attempt, argument, onReturn)
    : callHandler(handler, instance, attempt, argument, onReturn);
}

function callHandler(
  handler: Registration,
  instance: object,
  attempt: Attempt,
  argument: unknown,
  onReturn: OnReturn | undefined,
): unknown {
  const method = (instance as Record<PropertyKey, unknown>)[handler.method];
  if (typeof method !== 'function') throw missingMethodError(handler);

  // `attemptOnStack` covers this mediator's handlers, and the handler stack those of all mediators.
  const { dispatcher, message } = attempt.dispatch;
  const previousOnStack = dispatcher.attemptOnStack;
  dispatcher.attemptOnStack = attempt;
  const previousTop = pushHandler(attempt);
  try {
    const returned =
      handler.stage === 'main' || handler.stage === 'pre'
        ? method.call(instance, message, attempt.context)
        : method.call(instance, message, argument, attempt.context);
    return onReturn ? onReturn(returned) : returned;
  } finally {
    dispatcher.attemptOnStack = previousOnStack;
    popHandler(previousTop);
  }
}

/** Calls a handler on a fresh call stack, once the container has finished building it. */
async function callHandlerLater(
  handler: Registration,
  provided: object | Promise<object>,
  attempt: Attempt,
  argument: unknown,
  onReturn: OnReturn | undefined,
): Promise<unknown> {
  // Only a real promise is awaited, because a handler may have a method named `then`.
  const built = await (isPromise(provided) ? provided : undefined);
  attempt.cancellation?.throwIfAborted();
  return callHandler(handler, built ?? provided, attempt, argument, onReturn);
}

/** Runs a message's own schema, as a pre-handler. The later handlers get the parsed message. */
function replaceWithParsedMessage(dispatch: Dispatch): unknown {
  const parsed = (dispatch.message as ParsableMessage)[parseMessage]();
  if (isThenable(parsed)) return replaceOnceParsed(dispatch, parsed);
  dispatch.message = parsed;
  return undefined;
}

async function replaceOnceParsed(dispatch: Dispatch, parsing: PromiseLike<unknown>): Promise<void> {
  dispatch.message = (await parsing) as object;
}

export function runIfApplies(step: Step, attempt: Attempt, argument?: unknown): unknown {
  return applies(step, attempt) ? runHandler(step, attempt, argument) : undefined;
}

/** Whether a step's `tags` and `when` options let it run in this dispatch. */
export function applies(step: Step, attempt: Attempt): boolean {
  return step.alwaysApplies || isFirstToMeetConditions(step, attempt);
}

/** Whether a main handler applies, and also passes the dispatch's `handlerFilter`. */
export function isSelected(step: Step, attempt: Attempt): boolean {
  const filter = attempt.dispatch.settings?.handlerFilter;
  return applies(step, attempt) && (!filter || filter(step.handler));
}

/** A handler with several matching targets has a step for each, and runs only at the first. */
function isFirstToMeetConditions(step: Step, attempt: Attempt): boolean {
  if (!meetsConditions(step, attempt)) return false;
  return !step.earlierSteps.some((earlier) => meetsConditions(earlier, attempt));
}

function meetsConditions({ handler }: Step, { dispatch, context }: Attempt): boolean {
  const { tags, when, label } = handler;
  if (tags.length > 0 && !tags.some((tag) => dispatch.settings?.tags?.includes(tag))) return false;
  const answer = !when || when(dispatch.message, context);
  if (isThenable(answer)) {
    throw new MediatorError('INVALID_OPTION', `Make the "when" of ${label} synchronous.`);
  }
  return answer;
}

function missingMethodError({ label, method }: Registration): MediatorError {
  return new MediatorError('INVALID_HANDLER', `${label} has no method ${String(method)}. Add it.`);
}

/** The error for a message that no main handler took, with the likeliest fix. */
export function noHandlerError(dispatch: Dispatch): MediatorError {
  return new MediatorError(
    'NO_HANDLER',
    `${classNameOf(dispatch.message)} has no handler. ${likeliestFix(dispatch)}`,
  );
}

function likeliestFix({ message, plan, dispatcher }: Dispatch): string {
  const skipped = plan.main.map(({ handler }) => handler.label).join(', ');
  if (skipped) return `Check the "tags", "when" or "handlerFilter" that left out ${skipped}.`;
  const loaded = loadedMainHandlers(message, plan.kind).join(', ');
  const { howToRegister = 'add it to "handlers"' } = dispatcher.container;
  if (loaded) return `Loaded but not registered: ${loaded}. Export it, and ${howToRegister}.`;
  return `Declare one, and ${howToRegister}.`;
}
