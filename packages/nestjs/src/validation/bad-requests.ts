import { type Class, MediatorError } from '@mediant/core';

// These two repeat types of @mediant/validation, which an application need not have.
interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly errors: readonly { readonly pointer: string; readonly detail: string }[];
}

interface ValidationFailure extends MediatorError {
  readonly messageType?: Class | undefined;
  toProblemDetails(): ProblemDetails;
}

/** Errors about a message that a handler made. The client can do nothing about them. */
const serverFaults = new WeakSet<ValidationFailure>();

export function noteFailure(error: unknown, message: object, isChild: boolean): void {
  if (!isValidationFailure(error)) return;
  const isAboutAnother = error.messageType && !(message instanceof error.messageType);
  if (isChild || isAboutAnother) serverFaults.add(error);
}

/**
 * The RFC 9457 body for a `ValidationError` of the request's own message, for use in a filter of
 * yours. For any other error, that of a child dispatch included, it is `undefined`.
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

/** For `@Catch`, which picks a filter with `instanceof`. What this does not match goes on to be a 500. */
export const BadRequest = Object.defineProperty(class {}, Symbol.hasInstance, {
  value: (error: unknown) => problemDetailsOf(error) !== undefined,
});

/**
 * GraphQL copies an error's `extensions` into its response. That also works in a field resolver, for
 * which Nest runs no filters. It is a getter because the error may yet turn out to be the server's.
 */
export function describeForGraphQl(error: unknown): void {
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
