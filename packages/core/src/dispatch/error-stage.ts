import { setIdle } from '../behaviors/helper-calls.js';
import { classNameOf } from '../classes.js';
import { MediatorAggregateError, messageOf } from '../errors.js';
import { enterAttempt } from './ambient.js';
import { Attempt } from './attempt.js';
import type { Dispatch } from './dispatch.js';
import { formatFailure, type HandlerFailure, PublishError } from './publish-error.js';
import { runIfApplies } from './run-handler.js';

/**
 * Shows a failure to the error handlers. The promise resolves only if one of them calls `recover`.
 */
export function runErrorHandlers(failed: Attempt, error: unknown): Promise<unknown> {
  // If a post-handler failed, the main stage has still happened. Its attempt carries on, so that
  // its deferred events are published after a recovery.
  const attempt = failed.stage === 'post' ? failed : replaceFailedAttempt(failed);
  attempt.enterLaterStage('error');
  attempt.dispatch.response = undefined;
  return enterAttempt(attempt, () => runUntilRecovered(attempt, error));
}

/**
 * Marks a dispatch's attempt as failed, which drops its deferred events, and creates an attempt for
 * the error handlers. The new attempt takes over the duty to release the scope.
 */
function replaceFailedAttempt(failed: Attempt): Attempt {
  const { dispatch, outer, scope } = failed;
  failed.succeeded = false;
  setIdle(failed, false);

  const replacement = new Attempt(dispatch, outer, scope, failed);
  replacement.cancellation = failed.cancellation;
  replacement.writer = failed.writer;
  failed.latestInner = replacement;
  dispatch.attempt = replacement;
  return replacement;
}

async function runUntilRecovered(attempt: Attempt, error: unknown): Promise<unknown> {
  const { dispatch, cancellation } = attempt;
  const newFailures: HandlerFailure[] = [];
  for (const step of dispatch.plan.error) {
    if (dispatch.response || cancellation?.aborted) break;
    try {
      await runIfApplies(step, attempt, error);
    } catch (thrown) {
      if (thrown !== error) newFailures.push({ handler: step.handler, error: thrown });
    }
  }

  if (dispatch.response && newFailures.length === 0) return dispatch.response.result;
  const failure = newFailures.length > 0 ? errorHandlerFailed(dispatch, error, newFailures) : error;
  const aborted = cancellation?.aborted;
  if (!aborted) throw failure;
  await reportUnlessAbortError(failure, aborted.reason, dispatch);
  throw aborted.reason;
}

function errorHandlerFailed(
  { message }: Dispatch,
  original: unknown,
  newFailures: readonly HandlerFailure[],
): MediatorAggregateError {
  return new MediatorAggregateError(
    'ERROR_HANDLER_FAILED',
    `${classNameOf(message)} failed, and so did its error handling. See "errors":`,
    [original, ...newFailures.map(({ error }) => error)],
    [messageOf(original), ...newFailures.map(formatFailure)],
  );
}

/**
 * Cancelled work rejects with the signal's reason. If it also ran into an unrelated error, that
 * error would be lost, so it goes to `onUnhandledError`.
 */
export async function reportUnlessAbortError(
  error: unknown,
  abortReason: unknown,
  { dispatcher, message }: Dispatch,
): Promise<void> {
  if (!isAbortError(error, abortReason)) await dispatcher.reportUnhandled(error, message);
}

/** Whether an error says only that the work was cancelled. */
function isAbortError(error: unknown, abortReason: unknown): boolean {
  if (error instanceof PublishError) {
    return error.errors.every((each) => isAbortError(each, abortReason));
  }
  const { name, cause } = Object(error);
  return error === abortReason || cause === abortReason || name === 'AbortError';
}
