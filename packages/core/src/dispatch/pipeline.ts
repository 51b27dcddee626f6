// The stages that every message goes through:
//
//   pre-handlers -> behaviors( main handlers ) -> post-handlers,  and on failure error handlers
//
// The main handlers of an event are in event-stage.ts, the behaviors in behaviors.ts and the error
// handlers in error-stage.ts. The other stages are in this file.
import { isThenable, resolveAfter } from '../awaitable.js';
import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Plan, Step } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import { runAroundSetting, withBehavior } from './behaviors.js';
import type { Dispatch } from './dispatch.js';
import { runErrorHandlers } from './error-stage.js';
import { runEventHandlers } from './event-stage.js';
import {
  type Chain,
  isSelected,
  noHandlerError,
  type OnReturn,
  runHandler,
  runIfApplies,
} from './run-handler.js';

/**
 * Runs the stages of a dispatch, and then ends it. The promise is the one that the caller awaits.
 */
export function runPipeline(attempt: Attempt): Promise<unknown> {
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
    (result) => completeDispatch(dispatch, result),
    (error) => endDispatchAfter(dispatch, runErrorHandlers(attempt, error)),
  );
}

/** Joins a plan's stages into one function, from the inside out. It runs once for each plan. */
function compose({ kind, pre, behavior, post }: Plan): Chain {
  let chain: Chain = kind === 'event' ? runEventHandlers : runRequestHandler;
  chain = behavior.reduceRight(withBehavior, chain);
  chain = asMainStage(chain);
  if (post.length > 0) chain = withPostHandlers(chain, post);
  if (pre.length > 0) chain = withPreHandlers(chain, pre);
  return chain;
}

/** Runs the pre-handlers in order and then `inner`, unless a pre-handler calls `respond`. */
function withPreHandlers(inner: Chain, steps: readonly Step[]): Chain {
  function runPreHandlers(attempt: Attempt, from = 0): unknown {
    const { dispatch } = attempt;
    for (let index = from; index < steps.length && !dispatch.response; index++) {
      const returned = runIfApplies(steps[index] as Step, attempt);
      if (isThenable(returned)) return resumeAfter(returned, attempt, index + 1);
    }
    return dispatch.response ? dispatch.response.result : inner(attempt);
  }
  // This is a function of its own so that synchronous pre-handlers do not pay for its closure.
  function resumeAfter(pending: PromiseLike<unknown>, attempt: Attempt, from: number): unknown {
    return Promise.resolve(pending).then(() => runPreHandlers(attempt, from));
  }
  return runPreHandlers;
}

/** Runs `inner` and then the post-handlers in order. Each may replace the result with `respond`. */
function withPostHandlers(inner: Chain, steps: readonly Step[]): Chain {
  return async function runPostHandlers(attempt) {
    const { dispatch } = attempt;
    dispatch.response = { result: await inner(attempt) };
    attempt.enterLaterStage('post');
    for (let index = 0; index < steps.length; index++) {
      const returned = runIfApplies(steps[index] as Step, attempt, dispatch.response.result);
      if (isThenable(returned)) await returned;
    }
    return dispatch.response.result;
  };
}

/** Marks the start of the main stage. A dispatch's `around` setting wraps all of that stage. */
function asMainStage(inner: Chain): Chain {
  return function runMainStage(attempt) {
    attempt.stage = 'main';
    const around = attempt.dispatch.settings?.around;
    return around ? runAroundSetting(around, attempt, inner) : inner(attempt);
  };
}

/** Runs the one main handler that best fits a command, a query or a stream query. */
function runRequestHandler(attempt: Attempt): unknown {
  const { dispatch } = attempt;
  const candidates = dispatch.plan.main;
  let chosen: Step | undefined;
  // The candidates are sorted best first. After a match, only those of the same rank can tie.
  for (let index = 0; index < candidates.length; index++) {
    const step = candidates[index] as Step;
    if (chosen && chosen.rank !== step.rank) break;
    if (!isSelected(step, attempt)) continue;
    if (chosen) throw ambiguousHandlerError(dispatch, chosen, step);
    chosen = step;
  }
  if (!chosen) throw noHandlerError(dispatch);
  return runHandler(chosen, attempt, undefined, attempt.writer && writeItemsOnReturn(attempt));
}

function writeItemsOnReturn({ writer, cancellation }: Attempt): OnReturn {
  return (items) => writer?.writeAll(items, cancellation);
}

function ambiguousHandlerError({ message }: Dispatch, first: Step, second: Step): MediatorError {
  return new MediatorError(
    'AMBIGUOUS_HANDLER',
    `${first.handler.label} and ${second.handler.label} fit this ${classNameOf(message)} equally. Narrow one, or give it a lower "priority".`,
  );
}

/**
 * Ends a dispatch that succeeded. If it is an outermost one, its deferred events and disposers run
 * before the caller resumes, unless events go to the background. A child leaves both to its sender.
 */
function completeDispatch(dispatch: Dispatch, result: unknown): unknown {
  const { writer, cancellation } = dispatch.attempt;
  // The result of a stream is more items to write, given by a cache, `respond` or `recover`.
  if (writer && result !== undefined) {
    return endDispatchAfter(dispatch, writer.writeResult(result, cancellation));
  }
  return resolveAfter(dispatch.attempt.end(true), dispatch.kind === 'event' ? undefined : result);
}

/**
 * Ends a dispatch with the outcome of its last piece of work. No error handler sees that outcome.
 */
function endDispatchAfter(dispatch: Dispatch, outcome: Promise<unknown>): Promise<unknown> {
  return outcome.then(
    (result) => completeDispatch(dispatch, result),
    (error) => failDispatch(dispatch, error),
  );
}

async function failDispatch(dispatch: Dispatch, error: unknown): Promise<never> {
  const { dispatcher, message, attempt } = dispatch;
  await attempt.end(false);
  dispatcher.container.noteFailure?.(error, message, dispatch.isFromHandler);
  throw error;
}
