import { MediatorAggregateError, MediatorError } from '@mediant/core';
import {
  context,
  createContextKey,
  type Span,
  type SpanOptions,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api';

/** The errors that the spans inside the active one have recorded. */
const RECORDED = createContextKey('mediant.recorded-errors');

/** Runs an action with a new span active. Each span is marked with a failure, but one records it. */
export function inSpan<T>(
  tracer: Tracer,
  name: string,
  options: SpanOptions,
  action: (span: Span) => Promise<T>,
): Promise<T> {
  const outside = context.active().getValue(RECORDED) as unknown[] | undefined;
  const inside: unknown[] = [];
  const parent = context.active().setValue(RECORDED, inside);
  return tracer.startActiveSpan(name, options, parent, async (span) => {
    try {
      return await action(span);
    } catch (error) {
      const exception = exceptionOf(error);
      span.setStatus({ code: SpanStatusCode.ERROR, message: exception.message });
      span.setAttribute('error.type', errorTypeOf(error));
      if (!inside.includes(error)) span.recordException(exception);
      // A loop that a handler has started can outlive it, and must not fill this.
      if (outside && outside.length < 100) outside.push(error);
      throw error;
    } finally {
      span.end();
    }
  });
}

/** Anything can be thrown. An object's other fields are left out, because they may be secret. */
function exceptionOf(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  if (Object(thrown) !== thrown) return { name: typeof thrown, message: String(thrown) };
  const textAt = (key: string) => {
    const value = Reflect.get(thrown as object, key);
    return typeof value === 'string' ? value : undefined;
  };
  return {
    name: textAt('name') ?? 'object',
    message: textAt('message') ?? 'An object that is not an Error was thrown',
    stack: textAt('stack'),
  };
}

/** Has few possible values, as a metric's attribute must. */
export function errorTypeOf(error: unknown): string {
  if (error instanceof MediatorError || error instanceof MediatorAggregateError) return error.code;
  if (!(error instanceof Error)) return '_OTHER';
  return error.name === 'Error' ? error.constructor.name : error.name;
}
