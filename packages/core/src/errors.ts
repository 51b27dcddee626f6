import type { HandlerInfo } from './handlers/handler-info.js';

/** An error raised by Mediant itself. Errors that your handlers throw are never wrapped in one. */
export class MediatorError extends Error {
  override name = 'MediatorError';

  constructor(
    /** Stable across releases, unlike the message. */
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Several errors at once, each kept as it was thrown in `errors`. */
export class MediatorAggregateError extends AggregateError {
  override name = 'MediatorAggregateError';
  declare readonly errors: unknown[];

  constructor(
    /** Stable across releases, unlike the message. */
    readonly code: string,
    summary: string,
    errors: readonly unknown[],
    lines: readonly string[] = errors.map(messageOf),
  ) {
    super(errors, [summary, ...lines].join('\n  - '));
  }
}

/** Every fault found while a mediator was being built. */
export class ConfigurationError extends MediatorAggregateError {
  override name = 'ConfigurationError';
  declare readonly errors: MediatorError[];

  constructor(faults: readonly MediatorError[]) {
    super('INVALID_CONFIGURATION', 'The mediator cannot start until these are fixed:', faults);
  }
}

/** What one event handler threw. */
export interface HandlerFailure {
  readonly handler: HandlerInfo;
  readonly error: unknown;
}

/** Two or more handlers of one event failed. */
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
      failures.map(lineFor),
    );
  }
}

export function lineFor({ handler, error }: HandlerFailure): string {
  return `${handler.label}: ${messageOf(error)}`;
}

// Anything can be thrown, including values that cannot be turned into a string.
export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return Object(error) === error ? 'an object that is not an Error' : String(error);
}
