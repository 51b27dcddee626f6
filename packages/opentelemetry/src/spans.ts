import { type Attributes, type Span, SpanStatusCode, type Tracer } from '@opentelemetry/api';

/** Runs an action with a new span active, and records its failure. */
export function inSpan<T>(
  tracer: Tracer,
  name: string,
  attributes: Attributes,
  action: (span: Span) => Promise<T>,
): Promise<T> {
  return tracer.startActiveSpan(name, { attributes }, async (span) => {
    try {
      return await action(span);
    } catch (error) {
      span.setStatus({ code: SpanStatusCode.ERROR });
      span.setAttribute('error.type', errorTypeOf(error));
      if (error instanceof Error) span.recordException(error);
      throw error;
    } finally {
      span.end();
    }
  });
}

/** Has few possible values, as a metric's attribute must. */
export function errorTypeOf(error: unknown): string {
  if (!(error instanceof Error)) return '_OTHER';
  return error.name === 'Error' ? error.constructor.name : error.name;
}
