import type { HandlerInfo } from '../contracts/handlers.js';
import { MediatorAggregateError, messageOf } from '../errors.js';
import { shared } from '../shared-state.js';

/** One failed handler, and the value that it threw. */
export interface HandlerFailure {
  readonly handler: HandlerInfo;
  readonly error: unknown;
}

/**
 * Two or more handlers of one event failed. If only one fails, `publish` rejects with its error.
 */
export class PublishError extends MediatorAggregateError {
  override name = 'PublishError';

  constructor(
    eventName: string,
    /** Each error with its handler, in the order they failed. */
    readonly failures: readonly HandlerFailure[],
  ) {
    super(
      'PUBLISH_FAILED',
      `${failures.length} handlers of ${eventName} failed. See "failures" for each error:`,
      failures.map(({ error }) => error),
      failures.map(formatFailure),
    );
  }
}

// @ts-expect-error See shared-state.ts.
PublishError = shared('PublishError', PublishError);

export function formatFailure({ handler, error }: HandlerFailure): string {
  return `${handler.label}: ${messageOf(error)}`;
}
