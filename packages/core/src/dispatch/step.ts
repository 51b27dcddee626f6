import { isPending } from '../awaitable.js';
import { MediatorError } from '../errors.js';
import { type ParsableMessage, parseMessage } from '../messages/parse-message.js';
import type { Step } from '../registry/plan.js';
import type { Registration } from '../registry/registration.js';
import type { Dispatch } from './dispatch.js';

/** Whether a step's tags and `when` let it run in this dispatch. */
export function applies(step: Step, dispatch: Dispatch): boolean {
  return step.always || isFirstToMeetConditions(step, dispatch);
}

/** The same for a main handler, which `handlerFilter` can also leave out. */
export function isSelected(step: Step, dispatch: Dispatch): boolean {
  const filter = dispatch.settings?.handlerFilter;
  return applies(step, dispatch) && (!filter || filter(step.handler));
}

/** Builds a step's handler and calls it. `argument` is `next`, the result or the error. */
export function runStep({ handler }: Step, dispatch: Dispatch, argument?: unknown): unknown {
  dispatch.cancellation?.throwIfAborted();
  return dispatch.runtime.observers.length === 0
    ? buildAndCall(handler, dispatch, argument)
    : runObserved(handler, dispatch, argument);
}

// The rarer paths are functions of their own: a closure makes every call of its function allocate.

function runObserved(handler: Registration, dispatch: Dispatch, argument: unknown): unknown {
  return dispatch.runtime.observers.reduceRight<() => Promise<unknown>>(
    (proceed, observer) => () => observer.aroundHandler?.(dispatch, handler, proceed) ?? proceed(),
    async () => buildAndCall(handler, dispatch, argument),
  )();
}

function isFirstToMeetConditions(step: Step, dispatch: Dispatch): boolean {
  return (
    meetsConditions(step, dispatch) && !step.earlier.some((each) => meetsConditions(each, dispatch))
  );
}

function meetsConditions({ handler }: Step, dispatch: Dispatch): boolean {
  const { tags, when, label } = handler;
  if (tags.length > 0 && !tags.some((tag) => dispatch.settings?.tags?.includes(tag))) return false;
  const answer = !when || when(dispatch.message, dispatch.context);
  if (isPending(answer)) {
    throw new MediatorError('INVALID_OPTION', `Make the "when" of ${label} synchronous.`);
  }
  return answer;
}

function buildAndCall(handler: Registration, dispatch: Dispatch, argument: unknown): unknown {
  if (handler.method === parseMessage) return parse(dispatch);
  const instance = handler.owner.provider.get(dispatch);
  return instance instanceof Promise
    ? callWhenBuilt(handler, instance, dispatch, argument)
    : call(handler, instance, dispatch, argument);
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

async function callWhenBuilt(
  handler: Registration,
  building: Promise<object>,
  dispatch: Dispatch,
  argument: unknown,
): Promise<unknown> {
  dispatch.track();
  const instance = await building;
  dispatch.cancellation?.throwIfAborted();
  return call(handler, instance, dispatch, argument);
}

function call(
  handler: Registration,
  instance: object,
  dispatch: Dispatch,
  argument: unknown,
): unknown {
  const method = (instance as Record<PropertyKey, unknown>)[handler.method];
  if (typeof method !== 'function') throw missingMethod(handler);

  const { runtime, message, stream } = dispatch;
  const { stage } = handler;
  const caller = runtime.onStack;
  runtime.onStack = dispatch;
  try {
    if (stage !== 'main' && stage !== 'pre')
      return method.call(instance, message, argument, dispatch.context);
    const returned = method.call(
      instance,
      message,
      handler.needsContext(method) ? dispatch.context : undefined,
    );
    return stream && stage === 'main' ? stream.forward(dispatch, returned) : returned;
  } finally {
    runtime.onStack = caller;
  }
}

function missingMethod({ label, method }: Registration): MediatorError {
  return new MediatorError('INVALID_HANDLER', `${label} has no method ${String(method)}. Add it.`);
}
