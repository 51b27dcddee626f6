import { publishDeferred } from './deferred.js';
import type { Dispatch } from './dispatch.js';
import { runErrorHandlers } from './error-stage.js';
import { isLoneStep, runLoneStep, runStages } from './pipeline.js';

/** Runs a dispatch from start to end, inside the mediator's observers and ambient storage. */
export function runDispatch(dispatch: Dispatch): Promise<unknown> {
  const { observers, ambient } = dispatch.runtime;
  return observers.length === 0 && !ambient ? run(dispatch) : runWrapped(dispatch);
}

/**
 * Publishes the deferred events that are due, then releases one hold on the scope. Never rejects,
 * and returns a promise only if there is something to wait for.
 */
export function wrapUp(dispatch: Dispatch): Promise<void> | undefined {
  const publishing = publishDeferred(dispatch.track().outermost);
  return publishing ? publishing.then(() => releaseScope(dispatch)) : releaseScope(dispatch);
}

async function runWrapped(dispatch: Dispatch): Promise<unknown> {
  const { observers, ambient } = dispatch.runtime;
  let hasStarted = false;
  const start = () => {
    hasStarted = true;
    return ambient ? ambient.run(dispatch, () => run(dispatch)) : run(dispatch);
  };
  dispatch.track();
  try {
    return await observers.reduceRight<() => Promise<unknown>>(
      (proceed, observer) => () => observer.aroundDispatch?.(dispatch, proceed) ?? proceed(),
      start,
    )();
  } finally {
    // An observer that throws must not leave the scope held.
    if (!hasStarted) await end(dispatch, false);
  }
}

function run(dispatch: Dispatch): Promise<unknown> {
  let outcome: unknown;
  try {
    dispatch.cancellation?.throwIfAborted();
    outcome = isLoneStep(dispatch) ? runLoneStep(dispatch) : runStages(dispatch);
    if (hasNothingLeft(dispatch)) return Promise.resolve(outcome);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return awaitEnd(dispatch, outcome);
}

/**
 * True when the main handler is running and nothing has touched the context or the scope. Nobody
 * could then tell when the dispatch ends, so the handler's own promise can go to the caller.
 */
function hasNothingLeft({ lifetime, stage, plan }: Dispatch): boolean {
  return !lifetime && stage === 'main' && plan.endsWithMainHandler;
}

function awaitEnd(dispatch: Dispatch, outcome: unknown): Promise<unknown> {
  return Promise.resolve(outcome).then(
    (result) => succeed(dispatch, result),
    (error) => settle(dispatch, runErrorHandlers(dispatch, error)),
  );
}

function settle(dispatch: Dispatch, outcome: Promise<unknown>): Promise<unknown> {
  return outcome.then(
    (result) => succeed(dispatch, result),
    async (error) => {
      await end(dispatch, false);
      throw error;
    },
  );
}

function succeed(dispatch: Dispatch, result: unknown): unknown {
  // A stream's result is more items: what a cache, `respond` or `recover` gave.
  if (dispatch.stream && result !== undefined && result !== null) {
    return settle(dispatch, dispatch.stream.forward(dispatch, result));
  }
  const returned = dispatch.plan.kind === 'event' ? undefined : result;
  const ending = end(dispatch, true);
  return ending ? ending.then(() => returned) : returned;
}

function end(dispatch: Dispatch, succeeded: boolean): Promise<void> | undefined {
  if (!dispatch.lifetime) return undefined;
  dispatch.lifetime.end(succeeded);
  dispatch.cancellation?.end();
  dispatch.stream?.stopForwarding();
  return wrapUp(dispatch);
}

function releaseScope(dispatch: Dispatch): Promise<void> | undefined {
  const disposal = dispatch.track().scope.release();
  return disposal?.catch((error) => dispatch.runtime.report(error, dispatch.message));
}
