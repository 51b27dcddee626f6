import { isPending } from '../awaitable.js';
import { MediatorError } from '../errors.js';
import type { Step } from '../registry/plan.js';
import type { Registration } from '../registry/registration.js';
import type { Dispatch } from './dispatch.js';

/** Whether a step's tags and `when` let it run in this dispatch. */
export function applies(step: Step, dispatch: Dispatch): boolean {
  return (
    step.always ||
    (meetsConditions(step, dispatch) &&
      !step.earlier.some((each) => meetsConditions(each, dispatch)))
  );
}

/** The same for a main handler, which `handlerFilter` can also leave out. */
export function isSelected(step: Step, dispatch: Dispatch): boolean {
  const filter = dispatch.settings?.handlerFilter;
  return applies(step, dispatch) && (!filter || filter(step.handler));
}

/** Builds a step's handler and calls it. `argument` is `next`, the result or the error. */
export function runStep({ handler }: Step, dispatch: Dispatch, argument?: unknown): unknown {
  dispatch.cancellation?.throwIfAborted();
  const { observers } = dispatch.runtime;
  if (observers.length === 0) return buildAndCall(handler, dispatch, argument);

  return observers.reduceRight<() => Promise<unknown>>(
    (proceed, observer) => () => observer.aroundHandler?.(dispatch, handler, proceed) ?? proceed(),
    async () => buildAndCall(handler, dispatch, argument),
  )();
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
  const instance = handler.owner.factory(dispatch);
  if (!(instance instanceof Promise)) return call(handler, instance, dispatch, argument);
  return instance.then((built) => {
    dispatch.cancellation?.throwIfAborted();
    return call(handler, built, dispatch, argument);
  });
}

function call(
  handler: Registration,
  instance: object,
  dispatch: Dispatch,
  argument: unknown,
): unknown {
  const method = (instance as Record<PropertyKey, unknown>)[handler.method];
  if (typeof method !== 'function') throw missingMethod(handler);

  const { runtime, message, context, stream } = dispatch;
  const { stage } = handler;
  const caller = runtime.onStack;
  runtime.onStack = dispatch;
  try {
    if (stage !== 'main' && stage !== 'pre')
      return method.call(instance, message, argument, context);
    const returned = method.call(instance, message, context);
    return stream && stage === 'main' ? stream.forward(dispatch, returned) : returned;
  } finally {
    runtime.onStack = caller;
  }
}

function missingMethod({ label, method }: Registration): MediatorError {
  return new MediatorError('INVALID_HANDLER', `${label} has no method ${String(method)}. Add it.`);
}
