import { AsyncResource } from 'node:async_hooks';
import { context, propagation, ROOT_CONTEXT } from '@opentelemetry/api';

/** Captures the async context of the moment when this module loads, which belongs to no request. */
const startUpContext = new AsyncResource('mediant.start-up');

/**
 * Runs `action` without the `AsyncLocalStorage` values of its caller, so that background work never
 * sees the user of the request that started it, or of another delivery.
 *
 * Each call gets an `AsyncResource` of its own because, before Node 24, `enterWith` writes its
 * value onto the current resource. A shared resource would pass that value on to later calls.
 */
export function outsideAnyContext<T>(action: () => T): T {
  return startUpContext
    .runInAsyncScope(() => new AsyncResource('mediant.delivery'))
    .runInAsyncScope(action);
}

/** Runs `action` in a clean async context that holds only the trace described by these headers. */
export function inStoredTrace<T>(
  traceHeaders: Readonly<Record<string, string>>,
  action: () => T,
): T {
  return outsideAnyContext(() =>
    context.with(propagation.extract(ROOT_CONTEXT, traceHeaders), action),
  );
}
