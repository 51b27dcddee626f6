import { MediatorAggregateError, MediatorError } from '@mediant/core';
import {
  context,
  createContextKey,
  type Span,
  type SpanOptions,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api';

/**
 * The context key for a list of the errors that the active span's children have already recorded.
 */
const RECORDED_ERRORS = createContextKey('mediant.recorded-errors');

/**
 * A handler can start a loop that outlives it. That loop's failures must not grow the list for
 * ever.
 */
const MAX_RECORDED_ERRORS = 100;

/**
 * Runs an action with a new span active. An error sets the status of every span that it passes
 * through, but only the innermost span records it as an exception.
 */
export function runInSpan<T>(
  tracer: Tracer,
  name: string,
  options: SpanOptions,
  action: (span: Span) => Promise<T>,
): Promise<T> {
  const parentErrors = context.active().getValue(RECORDED_ERRORS) as unknown[] | undefined;
  const childErrors: unknown[] = [];
  const contextWithList = context.active().setValue(RECORDED_ERRORS, childErrors);
  return tracer.startActiveSpan(name, options, contextWithList, async (span) => {
    try {
      return await action(span);
    } catch (error) {
      const exception = toException(error);
      span.setStatus({ code: SpanStatusCode.ERROR, message: exception.message });
      span.setAttribute('error.type', errorTypeOf(error));
      if (!childErrors.includes(error)) span.recordException(exception);
      if (parentErrors && parentErrors.length < MAX_RECORDED_ERRORS) parentErrors.push(error);
      throw error;
    } finally {
      span.end();
    }
  });
}

/**
 * Converts any thrown value to an exception that a span can record. Of an object that is not an
 * `Error`, we take only `name`, `message` and `stack`, because its other fields may hold secrets.
 */
function toException(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  if (Object(thrown) !== thrown) return { name: typeof thrown, message: String(thrown) };
  const stringProperty = (key: string) => {
    const value = Reflect.get(thrown as object, key);
    return typeof value === 'string' ? value : undefined;
  };
  return {
    name: stringProperty('name') ?? 'object',
    message: stringProperty('message') ?? 'An object that is not an Error was thrown',
    stack: stringProperty('stack'),
  };
}

/** Returns the `error.type` attribute. Metrics use it too, so it must have few distinct values. */
export function errorTypeOf(error: unknown): string {
  if (error instanceof MediatorError || error instanceof MediatorAggregateError) return error.code;
  if (!(error instanceof Error)) return '_OTHER';
  return error.name === 'Error' ? error.constructor.name : error.name;
}
