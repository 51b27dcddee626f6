// How every message is dispatched:
//
//   pre-handlers -> behaviors( main handlers ) -> post-handlers,  and on failure error handlers
import { after } from '../awaitable.js';
import type { Plan } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import { withBehavior, withOwnBehavior } from './behaviors.js';
import type { Dispatch } from './dispatch.js';
import { runErrorHandlers } from './error-stage.js';
import { runEventHandlers } from './event-stage.js';
import { openDispatch } from './open.js';
import { withPostHandlers, withPreHandlers } from './pre-and-post.js';
import { runRequestHandler } from './request-stage.js';
import type { Start } from './runtime.js';
import type { Chain } from './step.js';
import { inAmbient, observeDispatch } from './surroundings.js';

export const start: Start = (runtime, kind, message, settings, origin, channel) => {
  try {
    const attempt = openDispatch(runtime, kind, message, settings, origin, channel);
    return observeDispatch(attempt, runInAmbient);
  } catch (error) {
    return Promise.reject(error);
  }
};

/** Joins a plan's stages into one function, from the inside out. It is done once for each plan. */
function compose({ kind, pre, behavior, post }: Plan): Chain {
  let chain: Chain = kind === 'event' ? runEventHandlers : runRequestHandler;
  chain = withOwnBehavior(behavior.reduceRight(withBehavior, chain));
  if (post.length > 0) chain = withPostHandlers(chain, post);
  if (pre.length > 0) chain = withPreHandlers(chain, pre);
  return chain;
}

function runInAmbient(attempt: Attempt): Promise<unknown> {
  return inAmbient(attempt, run);
}

function run(attempt: Attempt): Promise<unknown> {
  const { dispatch } = attempt;
  let outcome: unknown;
  try {
    attempt.cancellation?.throwIfAborted();
    dispatch.plan.chain ??= compose(dispatch.plan);
    outcome = (dispatch.plan.chain as Chain)(attempt);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return Promise.resolve(outcome).then(
    (result) => succeed(dispatch, result),
    (error) => settle(dispatch, runErrorHandlers(attempt, error)),
  );
}

function settle(dispatch: Dispatch, outcome: Promise<unknown>): Promise<unknown> {
  return outcome.then(
    (result) => succeed(dispatch, result),
    async (error) => {
      const { runtime, message, attempt } = dispatch;
      await attempt.end(false);
      runtime.container.noteFailure?.(error, message, dispatch.isFromHandler);
      throw error;
    },
  );
}

function succeed(dispatch: Dispatch, result: unknown): unknown {
  const { outlet, cancellation } = dispatch.attempt;
  // A stream's result is more items: what a cache, `respond` or `recover` gave.
  if (outlet && result !== undefined) {
    return settle(dispatch, outlet.forwardResult(result, cancellation));
  }
  const returned = dispatch.kind === 'event' ? undefined : result;
  return after(dispatch.attempt.end(true), returned);
}
