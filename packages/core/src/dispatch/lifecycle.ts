import { publishDeferred } from './deferred.js';
import type { Dispatch } from './dispatch.js';
import { runErrorHandlers } from './error-stage.js';
import { runStages } from './pipeline.js';

/** Runs a dispatch from start to end, inside the mediator's observers and ambient storage. */
export function runDispatch(dispatch: Dispatch): Promise<unknown> {
  const { observers, ambient } = dispatch.runtime;
  if (observers.length === 0 && !ambient) return run(dispatch);

  const start = () => (ambient ? ambient.run(dispatch, () => run(dispatch)) : run(dispatch));
  return observers.reduceRight<() => Promise<unknown>>(
    (proceed, observer) => () => observer.aroundDispatch?.(dispatch, proceed) ?? proceed(),
    start,
  )();
}

/**
 * Publishes the deferred events that are due, then releases one hold on the scope. Never rejects,
 * and returns a promise only if there is something to wait for.
 */
export function wrapUp(dispatch: Dispatch): Promise<void> | undefined {
  const publishing = publishDeferred(dispatch);
  return publishing ? publishing.then(() => releaseScope(dispatch)) : releaseScope(dispatch);
}

function releaseScope(dispatch: Dispatch): Promise<void> | undefined {
  return dispatch.scope
    .release()
    ?.catch((error) => dispatch.runtime.report(error, dispatch.message));
}

function run(dispatch: Dispatch): Promise<unknown> {
  dispatch.scope.hold();
  if (dispatch.outermost === dispatch) dispatch.scope.latest = dispatch;

  let outcome: unknown;
  try {
    dispatch.cancellation?.throwIfAborted();
    outcome = runStages(dispatch);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return Promise.resolve(outcome).then(
    (result) => succeed(dispatch, result),
    (error) =>
      runErrorHandlers(dispatch, error).then(
        (result) => succeed(dispatch, result),
        (final) => fail(dispatch, final),
      ),
  );
}

function succeed(dispatch: Dispatch, result: unknown): unknown {
  if (dispatch.stream && result !== undefined && result !== null) {
    // A stream's result is more items: what a cache, `respond` or `recover` gave.
    return dispatch.stream.forward(dispatch, result).then(
      () => succeed(dispatch, undefined),
      (error) => fail(dispatch, error),
    );
  }
  const returned = dispatch.plan.kind === 'event' ? undefined : result;
  const ending = end(dispatch, true);
  return ending ? ending.then(() => returned) : returned;
}

async function fail(dispatch: Dispatch, error: unknown): Promise<never> {
  await end(dispatch, false);
  throw error;
}

function end(dispatch: Dispatch, succeeded: boolean): Promise<void> | undefined {
  dispatch.attempt.succeeded = succeeded;
  dispatch.cancellation?.end();
  dispatch.stream?.stopForwarding();
  return wrapUp(dispatch);
}
