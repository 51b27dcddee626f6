import { classNameOf } from '../classes.js';
import {
  type HandlerFailure,
  lineFor,
  MediatorAggregateError,
  messageOf,
  PublishError,
} from '../errors.js';
import type { Dispatch } from './dispatch.js';
import { applies, runStep } from './step.js';

/** Shows a failure to the error handlers. Resolves only if one of them recovers. */
export async function runErrorHandlers(dispatch: Dispatch, error: unknown): Promise<unknown> {
  // After a post-handler's failure the main stage has still happened, so its events still count.
  dispatch.track().moveOn(dispatch.stage !== 'post');
  dispatch.stage = 'error';
  dispatch.response = undefined;

  const ofHandlers: HandlerFailure[] = [];
  for (const step of dispatch.plan.error) {
    if (dispatch.response || dispatch.cancellation?.aborted) break;
    try {
      if (applies(step, dispatch)) await runStep(step, dispatch, error);
    } catch (thrown) {
      if (thrown !== error) ofHandlers.push({ handler: step.handler, error: thrown });
    }
  }

  const response = dispatch.response as Dispatch['response'];
  if (response && ofHandlers.length === 0) return response.result;
  const failure = ofHandlers.length > 0 ? errorHandlingFailed(dispatch, error, ofHandlers) : error;

  const aborted = dispatch.cancellation?.aborted;
  if (!aborted) throw failure;
  if (!isEchoOf(aborted.reason, failure)) await dispatch.runtime.report(failure, dispatch.message);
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

/** Whether an error says no more than that the dispatch was cancelled. */
function isEchoOf(reason: unknown, error: unknown): boolean {
  if (error instanceof PublishError) return error.errors.every((each) => isEchoOf(reason, each));
  const { name, cause } = Object(error);
  return error === reason || cause === reason || name === 'AbortError';
}
