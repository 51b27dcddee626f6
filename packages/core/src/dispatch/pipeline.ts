import { isPending } from '../awaitable.js';
import type { Next } from '../handlers/contracts.js';
import type { Step } from '../registry/plan.js';
import { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';
import { runEventHandlers } from './event-stage.js';
import { wrapUp } from './lifecycle.js';
import { runRequestHandler } from './request-stage.js';
import { applies, runStep } from './step.js';

// Each function here returns a result or a promise of one, and may throw. A promise is made only
// where a handler returned one, which is most of what keeps a dispatch cheap.

/** Whether there is one main handler to run, and no stage to walk through or choice to make. */
export function isLoneStep({ plan, settings }: Dispatch): boolean {
  return plan.soleHandler !== undefined && plan.pre.length === 0 && !settings;
}

export function runLoneStep(dispatch: Dispatch): unknown {
  dispatch.stage = 'main';
  return runStep(dispatch.plan.main[0] as Step, dispatch);
}

/** pre-handlers -> behaviors( main stage ) -> post-handlers */
export function runStages(dispatch: Dispatch, from = 0): unknown {
  const { pre, post } = dispatch.plan;
  for (let index = from; index < pre.length && !dispatch.response; index++) {
    const step = pre[index] as Step;
    const returned = applies(step, dispatch) && runStep(step, dispatch);
    if (isPending(returned)) return resume(returned, dispatch, index + 1);
  }
  if (dispatch.response) return dispatch.response.result;

  dispatch.stage = 'main';
  const around = dispatch.settings?.around;
  const outcome = around ? around(nextFor(dispatch, 0)) : runBehaviors(dispatch, 0);
  return post.length === 0 ? outcome : runPostStage(dispatch, outcome);
}

function runBehaviors(dispatch: Dispatch, from: number, attempt?: Attempt): unknown {
  const { behavior, kind } = dispatch.plan;
  for (let index = from; index < behavior.length; index++) {
    const step = behavior[index] as Step;
    if (applies(step, dispatch))
      return runStep(step, dispatch, nextFor(dispatch, index + 1, attempt));
  }
  return kind === 'event' ? runEventHandlers(dispatch) : runRequestHandler(dispatch);
}

/** A behavior's `next`. Each call is an attempt within the one that the behavior runs in. */
function nextFor(dispatch: Dispatch, from: number, outer = dispatch.track().attempt): Next {
  return () => {
    const lifetime = dispatch.track();
    const attempt = new Attempt(outer);
    lifetime.currentAttempt = attempt;
    // A behavior that stops waiting, as a timeout does, must not close the scope under the handler.
    lifetime.scope.hold();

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
  };
}

function endAttempt(dispatch: Dispatch, attempt: Attempt, succeeded: boolean): void {
  const lifetime = dispatch.track();
  attempt.succeeded = succeeded;
  if (lifetime.currentAttempt.isWithin(attempt)) lifetime.currentAttempt = attempt.outer as Attempt;
  void wrapUp(dispatch);
}

async function runPostStage(dispatch: Dispatch, outcome: unknown): Promise<unknown> {
  dispatch.response = { result: await outcome };
  dispatch.stage = 'post';
  dispatch.track().moveOn(false);
  for (const step of dispatch.plan.post) {
    const returned = applies(step, dispatch) && runStep(step, dispatch, dispatch.response.result);
    if (isPending(returned)) await returned;
  }
  return dispatch.response.result;
}

// Apart from its caller, whose every run would otherwise allocate for the closure.
function resume(pending: PromiseLike<unknown>, dispatch: Dispatch, from: number): unknown {
  return pending.then(() => runStages(dispatch, from));
}
