import { shared } from './shared-state.js';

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

/** Several errors at once. `errors` has each of them, exactly as it was thrown. */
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

/** Thrown when a mediator cannot start. `errors` has every problem that was found. */
export class ConfigurationError extends MediatorAggregateError {
  override name = 'ConfigurationError';
  declare readonly errors: MediatorError[];

  constructor(errors: readonly MediatorError[]) {
    super('INVALID_CONFIGURATION', 'The mediator cannot start until these are fixed:', errors);
  }
}

// @ts-expect-error See shared-state.ts.
MediatorError = shared('MediatorError', MediatorError);
// @ts-expect-error See shared-state.ts.
MediatorAggregateError = shared('MediatorAggregateError', MediatorAggregateError);
// @ts-expect-error See shared-state.ts.
ConfigurationError = shared('ConfigurationError', ConfigurationError);

export function invalidOption(option: string, expected: string): MediatorError {
  return new MediatorError('INVALID_OPTION', `"${option}" must be ${expected}.`);
}

/** The message of any thrown value, including one that cannot be turned into a string. */
export function messageOf(error: unknown): string {
  // `instanceof Error` would not do: under Jest, Node's own errors come from another realm.
  const { message } = Object(error);
  if (typeof message === 'string') return message;
  return Object(error) === error ? 'an object that is not an Error' : String(error);
}
