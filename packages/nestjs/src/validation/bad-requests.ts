// This folder connects @mediant/validation to Nest. On the way in, body-of.ts and piped-messages.ts
// make sure that a client's input reaches the message's schema. On the way out, this file decides
// whether a validation error is the client's fault, and exception-filters.ts answers those that
// are.
import { type Class, MediatorError } from '@mediant/core';

// The next two types repeat those of @mediant/validation, which we cannot import because it is
// optional.

/** An RFC 9457 body, to be sent as `application/problem+json`. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  /** Each `pointer` is a JSON Pointer into the input, as a URI fragment. */
  readonly errors: readonly { readonly pointer: string; readonly detail: string }[];
}

interface ValidationFailure extends MediatorError {
  readonly messageType?: Class | undefined;
  toProblemDetails(): ProblemDetails;
}

/** Validation errors about a message that a handler made. The client can do nothing about those. */
const serverFaults = new WeakSet<ValidationFailure>();

/**
 * Called whenever a dispatch fails. A validation error is the server's fault if a handler sent the
 * message, or if the error is about a different class than the message that was dispatched.
 */
export function recordIfServerFault(error: unknown, message: object, isFromHandler: boolean): void {
  if (!isValidationFailure(error)) return;
  const isAboutAnotherMessage = error.messageType && !(message instanceof error.messageType);
  if (isFromHandler || isAboutAnotherMessage) serverFaults.add(error);
}

/**
 * Returns the RFC 9457 body for a `ValidationError` that is the client's fault, for use in your own
 * exception filter. It returns `undefined` for any other error, including a `ValidationError` about
 * a message that a handler sent.
 *
 * @example
 * ```ts
 * @Catch()
 * class CatchEverything implements ExceptionFilter {
 *   catch(error: unknown, host: ArgumentsHost): void {
 *     const body = problemDetailsOf(error) ?? { status: 500, title: 'Internal Server Error' };
 *     host.switchToHttp().getResponse().status(body.status).send(body);
 *   }
 * }
 * ```
 */
export function problemDetailsOf(error: unknown): ProblemDetails | undefined {
  if (!isValidationFailure(error) || serverFaults.has(error)) return undefined;
  return error.toProblemDetails();
}

function isValidationFailure(error: unknown): error is ValidationFailure {
  return (
    error instanceof MediatorError &&
    error.code === 'VALIDATION_FAILED' &&
    'toProblemDetails' in error
  );
}

/**
 * A class for `@Catch`, which selects a filter with `instanceof`. It matches only the validation
 * errors that are the client's fault, so Nest answers the others with a 500 as usual.
 */
export const BadRequest = Object.defineProperty(class {}, Symbol.hasInstance, {
  value: (error: unknown) => problemDetailsOf(error) !== undefined,
});

/**
 * Gives a validation error an `extensions` property, which GraphQL copies into its response. This
 * also works in a field resolver, for which Nest runs no filters by default. The property is a
 * getter, because an outer dispatch may later show that the error is the server's fault.
 */
export function addGraphQlExtensions(error: unknown): void {
  if (!isValidationFailure(error) || 'extensions' in error) return;
  Reflect.defineProperty(error, 'extensions', {
    configurable: true,
    get() {
      const problem = problemDetailsOf(error);
      return problem && { code: 'BAD_USER_INPUT', detail: problem.detail, errors: problem.errors };
    },
    set: (value) => Reflect.defineProperty(error, 'extensions', { value, writable: true }),
  });
}
