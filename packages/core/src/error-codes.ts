import type { PublishError } from './dispatch/publish-error.js';
import { type ConfigurationError, MediatorAggregateError, MediatorError } from './errors.js';

/**
 * The codes that `isMediatorError` accepts, each with the class of the errors that carry it. Every
 * `@mediant` package adds its own codes, from an ES module that its entry point exports from. Two
 * packages may list the same code if they give it the same class.
 *
 * @example
 * ```ts
 * declare module '@mediant/core' {
 *   interface MediatorErrorCodes {
 *     TENANT_MISSING: MediatorError;
 *   }
 * }
 * ```
 */
export interface MediatorErrorCodes {
  AMBIGUOUS_HANDLER: MediatorError;
  DISPOSAL_FAILED: MediatorAggregateError;
  DUPLICATE_HANDLER: MediatorError;
  DUPLICATE_PACKAGE: MediatorError;
  ERROR_HANDLER_FAILED: MediatorAggregateError;
  INVALID_CONFIGURATION: ConfigurationError;
  INVALID_HANDLER: MediatorError;
  INVALID_MESSAGE: MediatorError;
  INVALID_OPTION: MediatorError;
  INVALID_RESULT: MediatorError;
  INVALID_TARGET: MediatorError;
  MAX_DEPTH: MediatorError;
  NO_HANDLER: MediatorError;
  PUBLISH_FAILED: PublishError;
  SCOPE_CLOSED: MediatorError;
  STREAM_RETRY: MediatorError;
  WRONG_STAGE: MediatorError;
}

/**
 * Tells whether Mediant raised this error, as a `MediatorError` or a `MediatorAggregateError`. With
 * a code, the error must also have that code, and is narrowed to the class that carries it.
 *
 * @example
 * ```ts
 * try {
 *   await mediator.publish(new OrderPlaced('o-1'));
 * } catch (error) {
 *   if (!isMediatorError(error, 'PUBLISH_FAILED')) throw error;
 *   for (const { handler } of error.failures) console.error(`${handler.label} failed`);
 * }
 * ```
 */
export function isMediatorError(error: unknown): error is MediatorError | MediatorAggregateError;
/** Tells whether Mediant raised this error with this code. A misspelt code does not compile. */
export function isMediatorError<Code extends keyof MediatorErrorCodes>(
  error: unknown,
  code: Code,
): error is MediatorErrorCodes[Code] & { readonly code: Code };
export function isMediatorError(error: unknown, code?: string): boolean {
  // `instanceof` is enough, because all copies of core share these two classes.
  const isOurs = error instanceof MediatorError || error instanceof MediatorAggregateError;
  return isOurs && (code === undefined || error.code === code);
}
