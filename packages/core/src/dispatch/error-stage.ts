import { setIdle } from '../behaviors/late-next.js';
import { classNameOf } from '../classes.js';
import { MediatorAggregateError, messageOf } from '../errors.js';
import { Attempt } from './attempt.js';
import { reportUnlessEcho } from './cancelled.js';
import type { Dispatch } from './dispatch.js';
import { type HandlerFailure, lineFor } from './publish-error.js';
import { runIfApplies } from './step.js';
import { inAmbient } from './surroundings.js';

/** Shows a failure to the error handlers. Resolves only if one of them recovers. */
export function runErrorHandlers(failed: Attempt, error: unknown): Promise<unknown> {
  // After a post-handler's failure the main stage has still happened, so its events still count.
  const attempt = failed.stage === 'post' ? failed : replace(failed);
  attempt.moveOn('error');
  attempt.dispatch.response = undefined;
  return inAmbient(attempt, () => runEach(attempt, error));
}

/** Fails a dispatch's attempt. Another takes its place, and its hold on the scope. */
function replace(failed: Attempt): Attempt {
  const { dispatch, outer, scope } = failed;
  failed.succeeded = false;
  setIdle(failed, false);
  dispatch.attempt = failed.latest = new Attempt(dispatch, outer, scope, failed);
  dispatch.attempt.cancellation = failed.cancellation;
  dispatch.attempt.outlet = failed.outlet;
  return dispatch.attempt;
}

async function runEach(attempt: Attempt, error: unknown): Promise<unknown> {
  const { dispatch, cancellation } = attempt;
  const ofHandlers: HandlerFailure[] = [];
  for (const step of dispatch.plan.error) {
    if (dispatch.response || cancellation?.aborted) break;
    try {
      await runIfApplies(step, attempt, error);
    } catch (thrown) {
      if (thrown !== error) ofHandlers.push({ handler: step.handler, error: thrown });
    }
  }

  if (dispatch.response && ofHandlers.length === 0) return dispatch.response.result;
  const failure = ofHandlers.length > 0 ? errorHandlingFailed(dispatch, error, ofHandlers) : error;
  const aborted = cancellation?.aborted;
  if (!aborted) throw failure;
  await reportUnlessEcho(failure, aborted.reason, dispatch);
  throw aborted.reason;
}

function errorHandlingFailed(
  { message }: Dispatch,
  original: unknown,
  ofHandlers: readonly HandlerFailure[],
): MediatorAggregateError {
  return new MediatorAggregateError(
    'ERROR_HANDLER_FAILED',
    `${classNameOf(message)} failed, and so did its error handling. See "errors":`,
    [original, ...ofHandlers.map(({ error }) => error)],
    [messageOf(original), ...ofHandlers.map(lineFor)],
  );
}
