import { type Class, MediatorError } from '@mediant/core';

/** One thing wrong with a message. */
export interface ValidationIssue {
  /** The keys that lead to the value. Empty for the message as a whole. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** An RFC 9457 body, to be sent as `application/problem+json`. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  /** Each `pointer` is a JSON Pointer into the input, as a URI fragment. */
  readonly errors: readonly { readonly pointer: string; readonly detail: string }[];
}

export const MAX_ISSUES = 100;
const MAX_TEXT_LENGTH = 500;
const ISSUES_IN_MESSAGE = 5;
const brand = Symbol.for('@mediant/validation/ValidationError');

/** A message was refused by its schema or by a `@Validator`. */
export class ValidationError extends MediatorError {
  override name = 'ValidationError';
  /**
   * The class of the message that was refused. If that is not the one you sent, a handler sent an
   * invalid message of its own. An error that was made with only a name has none.
   */
  readonly messageType: Class | undefined;
  /** The first 100 issues. */
  readonly issues: readonly ValidationIssue[];
  /** How many more issues there were. */
  readonly omitted: number;

  static {
    // `instanceof ValidationError` also holds for an error from another copy of this package.
    Object.defineProperty(ValidationError.prototype, brand, { value: true });
    Object.defineProperty(ValidationError, Symbol.hasInstance, { value: hasInstance });
  }

  /**
   * @param refused The message's class, or its name.
   * @param total How many issues there were, if `issues` is already cut short.
   */
  constructor(refused: Class | string, issues: readonly ValidationIssue[], total = issues.length) {
    const isClass = typeof refused === 'function';
    const kept = issues.slice(0, MAX_ISSUES).map(shortened);
    super(
      'VALIDATION_FAILED',
      `${isClass ? refused.name : refused} is invalid: ${summarize(kept, total)}`,
    );
    this.messageType = isClass ? refused : undefined;
    this.issues = kept;
    this.omitted = total - kept.length;
  }

  /** The error as the body of a 400 response. */
  toProblemDetails(): ProblemDetails {
    const more = this.omitted > 0 ? ` There are ${this.omitted} more that are not listed.` : '';
    return {
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: `The input is invalid. Correct what "errors" lists.${more}`,
      errors: this.issues.map(({ path, message }) => ({
        pointer: pointerTo(path),
        detail: message,
      })),
    };
  }
}

function hasInstance(this: Class, value: unknown): boolean {
  if (this === ValidationError) return brand in Object(value);
  return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
}

function summarize(issues: readonly ValidationIssue[], total: number): string {
  const shown = issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  if (total > shown.length) shown.push(`and ${total - shown.length} more`);
  // Keys come from the input, and must not be able to forge a line in a log.
  return shown.join('; ').replace(/\p{Cc}/gu, ' ');
}

/** An issue as an error keeps it. */
export function shortened({ path, message }: ValidationIssue): ValidationIssue {
  return {
    path: path.map((key) => (typeof key === 'string' ? shorten(key) : key)),
    message: shorten(message),
  };
}

function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

function pointerTo(path: ValidationIssue['path']): string {
  const tokens = path.map((key) =>
    String(key)
      .replaceAll('~', '~0')
      .replaceAll('/', '~1')
      // `encodeURIComponent` throws on half a surrogate pair, which JSON can carry.
      .replace(/\p{Surrogate}/gu, '\uFFFD'),
  );
  return ['#', ...tokens.map(encodeURIComponent)].join('/');
}
