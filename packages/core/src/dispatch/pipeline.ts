import { isPending } from '../awaitable.js';
import type { Step } from '../registry/plan.js';
import { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';
import { runEventHandlers } from './event-stage.js';
import { wrapUp } from './lifecycle.js';
import { runRequestHandler } from './request-stage.js';
import { applies, runStep } from './step.js';

// Each function here returns a result or a promise of one, and may throw. A promise is made only
// where a handler returned one, which is most of what keeps a dispatch cheap.

/** pre-handlers -> behaviors( main stage ) -> post-handlers */
export function runStages(dispatch: Dispatch, from = 0): unknown {
  const { pre, post } = dispatch.plan;
  for (let index = from; index < pre.length && !dispatch.response; index++) {
    const step = pre[index] as Step;
    const returned = applies(step, dispatch) && runStep(step, dispatch);
    if (isPending(returned)) return returned.then(() => runStages(dispatch, index + 1));
  }
  if (dispatch.response) return dispatch.response.result;

  dispatch.stage = 'main';
  const { attempt, settings } = dispatch;
  const outcome = settings?.around
    ? settings.around(() => runAttempt(dispatch, 0, attempt))
    : runBehaviors(dispatch, 0, attempt);
  if (post.length === 0) return outcome;
  return Promise.resolve(outcome).then((result) => {
    dispatch.stage = 'post';
    dispatch.response = { result };
    return runPostHandlers(dispatch, 0);
  });
}

function runBehaviors(dispatch: Dispatch, from: number, attempt: Attempt): unknown {
  const { behavior, kind } = dispatch.plan;
  for (let index = from; index < behavior.length; index++) {
    const step = behavior[index] as Step;
    if (applies(step, dispatch)) {
      return runStep(step, dispatch, () => runAttempt(dispatch, index + 1, attempt));
    }
  }
  return kind === 'event' ? runEventHandlers(dispatch) : runRequestHandler(dispatch);
}

/** One call of a behavior's `next`. */
function runAttempt(dispatch: Dispatch, from: number, outer: Attempt): Promise<unknown> {
  const attempt = new Attempt(outer);
  dispatch.currentAttempt = attempt;
  // A behavior that stops waiting, as a timeout does, must not close the scope under the handler.
  dispatch.scope.hold();

  let outcome: unknown;
  try {
    outcome = runBehaviors(dispatch, from, attempt);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  return Promise.resolve(outcome).then(
    (result) => {
      endAttempt(dispatch, attempt, true);
      return result;
    },
    (error) => {
      endAttempt(dispatch, attempt, false);
      throw error;
    },
  );
}

function endAttempt(dispatch: Dispatch, attempt: Attempt, succeeded: boolean): void {
  attempt.succeeded = succeeded;
  if (dispatch.currentAttempt.isWithin(attempt)) dispatch.currentAttempt = attempt.outer as Attempt;
  void wrapUp(dispatch);
}

function runPostHandlers(dispatch: Dispatch, from: number): unknown {
  const { post } = dispatch.plan;
  for (let index = from; index < post.length; index++) {
    const step = post[index] as Step;
    const returned = applies(step, dispatch) && runStep(step, dispatch, dispatch.response?.result);
    if (isPending(returned)) return returned.then(() => runPostHandlers(dispatch, index + 1));
  }
  return dispatch.response?.result;
}
