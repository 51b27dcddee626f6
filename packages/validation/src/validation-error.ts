import { type Class, MediatorError } from '@mediant/core';

// Adds this package's codes to those that `isMediatorError` accepts.
declare module '@mediant/core' {
  interface MediatorErrorCodes {
    INVALID_SCHEMA: MediatorError;
    NO_JSON_SCHEMA: MediatorError;
    PRIVATE_MEMBER: MediatorError;
    VALIDATION_FAILED: ValidationError;
  }
}

/** One problem that a schema or a validator found in a message. */
export interface ValidationIssue {
  /**
   * The keys that lead to the invalid value, such as `['items', 0]`. Empty for the whole message.
   */
  readonly path: readonly (string | number)[];
  /** Says what is wrong with the value. */
  readonly message: string;
}

/** An RFC 9457 body, to be sent as `application/problem+json`. */
export interface ProblemDetails {
  /** `about:blank`, which means that the status code describes the problem. */
  readonly type: string;
  /** `Bad Request`. */
  readonly title: string;
  /** 400. */
  readonly status: number;
  /** A summary for the client, with the number of issues that `errors` omits, if it omits any. */
  readonly detail: string;
  /**
   * One entry for each issue. Its `pointer` is a JSON Pointer into the input, such as `#/items/0`.
   */
  readonly errors: readonly { readonly pointer: string; readonly detail: string }[];
}

// The input decides how many issues there are and how long their keys are, so an error caps both.
export const MAX_ISSUES = 100;
const MAX_TEXT_LENGTH = 500;
const ISSUES_IN_MESSAGE = 5;

/** Marks the errors of every copy of this package, so the key must not change. */
const brand = Symbol.for('@mediant/validation/ValidationError');

/**
 * The error that a dispatch rejects with when the message fails its schema or a `@Validator`. Its
 * `code` is `VALIDATION_FAILED`.
 *
 * @example
 * ```ts
 * try {
 *   await mediator.send(PlaceOrder.from(await request.json()));
 * } catch (error) {
 *   if (error instanceof ValidationError && error.messageType === PlaceOrder) {
 *     return Response.json(error.toProblemDetails(), { status: 400 });
 *   }
 *   throw error;
 * }
 * ```
 */
export class ValidationError extends MediatorError {
  override name = 'ValidationError';
  /**
   * The class of the invalid message. If this is not the class that you sent, a handler sent an
   * invalid message of its own. It is `undefined` if the error was constructed with a name in place
   * of a class.
   */
  readonly messageType: Class | undefined;
  /** The first 100 issues. */
  readonly issues: readonly ValidationIssue[];
  /** How many issues there were beyond those in `issues`. */
  readonly omitted: number;

  static {
    // `instanceof ValidationError` also holds for an error from another copy of this package.
    Object.defineProperty(ValidationError.prototype, brand, { value: true });
    Object.defineProperty(ValidationError, Symbol.hasInstance, { value: hasInstance });
  }

  /**
   * @param refused The class of the invalid message, or its name.
   * @param total How many issues there were, if `issues` does not hold them all.
   */
  constructor(refused: Class | string, issues: readonly ValidationIssue[], total = issues.length) {
    const isClass = typeof refused === 'function';
    const reported = issues.slice(0, MAX_ISSUES).map(truncateIssue);
    super(
      'VALIDATION_FAILED',
      `${isClass ? refused.name : refused} is invalid: ${summarize(reported, total)}`,
    );
    this.messageType = isClass ? refused : undefined;
    this.issues = reported;
    this.omitted = total - reported.length;
  }

  /** Returns the error as the body of a 400 response. */
  toProblemDetails(): ProblemDetails {
    const more = this.omitted > 0 ? ` There are ${this.omitted} more that are not listed.` : '';
    return {
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: `The input is invalid. Correct what "errors" lists.${more}`,
      errors: this.issues.map(({ path, message }) => ({
        pointer: toJsonPointer(path),
        detail: message,
      })),
    };
  }
}

/**
 * Subclasses inherit this method. They get the usual check, or they would match every
 * `ValidationError`.
 */
function hasInstance(this: Class, value: unknown): boolean {
  if (this === ValidationError) return brand in Object(value);
  return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
}

function summarize(issues: readonly ValidationIssue[], total: number): string {
  const shown = issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  if (total > shown.length) shown.push(`and ${total - shown.length} more`);
  // Keys come from the input. Control characters are replaced, so that a key cannot forge a line in
  // a log.
  return shown.join('; ').replace(/\p{Cc}/gu, ' ');
}

/** Cuts an issue's message and keys to the length that a `ValidationError` stores. */
export function truncateIssue({ path, message }: ValidationIssue): ValidationIssue {
  return {
    path: path.map((key) => (typeof key === 'string' ? truncate(key) : key)),
    message: truncate(message),
  };
}

function truncate(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

function toJsonPointer(path: ValidationIssue['path']): string {
  const tokens = path.map((key) =>
    String(key)
      .replaceAll('~', '~0')
      .replaceAll('/', '~1')
      // `encodeURIComponent` throws on half a surrogate pair, which JSON can carry.
      .replace(/\p{Surrogate}/gu, '\uFFFD'),
  );
  return ['#', ...tokens.map(encodeURIComponent)].join('/');
}
