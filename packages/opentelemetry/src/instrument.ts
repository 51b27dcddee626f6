import type { Mediator, ObservedDispatch, Subscription } from '@mediant/core';
import {
  type Attributes,
  type MeterProvider,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';
import {
  createDurationHistogram,
  INSTRUMENTATION_SCOPE,
  instrumentsPerProvider,
  measureDuration,
} from './metrics.js';
import { errorTypeOf, runInSpan } from './spans.js';

/** Options for {@link instrument}. */
export interface InstrumentOptions {
  /** The provider that creates the spans. The default is the global tracer provider. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** The provider that records the metrics. The default is the global meter provider. */
  readonly meterProvider?: MeterProvider | undefined;
  /** Returns extra attributes for a dispatch's span. It gets the message before any validation. */
  readonly attributes?: ((message: object) => Attributes | undefined) | undefined;
}

const METHOD_BY_KIND = { command: 'send', query: 'query', stream: 'stream', event: 'publish' };

/**
 * Adds a span for every dispatch and every handler, and the histogram `mediant.dispatch.duration`.
 * No field of a message is recorded unless the `attributes` option returns it. To stop, unsubscribe
 * from the result.
 *
 * @example
 * ```ts
 * instrument(mediator, {
 *   attributes: (message) => (message instanceof PlaceOrder ? { sku: message.sku } : undefined),
 * });
 * ```
 */
export function instrument(mediator: Mediator, options: InstrumentOptions = {}): Subscription {
  const tracer = (options.tracerProvider ?? trace.getTracerProvider()).getTracer(
    INSTRUMENTATION_SCOPE,
  );
  const getHistogram = instrumentsPerProvider(options.meterProvider, (meter) =>
    createDurationHistogram(
      meter,
      'mediant.dispatch.duration',
      'The duration of a dispatch, through all its stages.',
    ),
  );

  return mediator.observe({
    aroundDispatch(dispatch, proceed) {
      const attributes = messageAttributes(dispatch);
      const name = `${METHOD_BY_KIND[dispatch.kind]} ${attributes['mediant.message.type']}`;
      return runInSpan(tracer, name, { attributes }, async (span) => {
        if (span.isRecording()) {
          span.setAttributes(idAttributes(dispatch));
          try {
            span.setAttributes(options.attributes?.(dispatch.message) ?? {});
          } catch (error) {
            // Telemetry must not fail the dispatch.
            span.addEvent('mediant.attributes.failed', { 'error.type': errorTypeOf(error) });
          }
        }
        return measureDuration(proceed, attributes, (...measured) =>
          getHistogram().record(...measured),
        );
      });
    },
    aroundHandler: (dispatch, { label, stage }, proceed) =>
      runInSpan(
        tracer,
        label,
        { attributes: { ...messageAttributes(dispatch), 'mediant.handler.stage': stage } },
        proceed,
      ),
  });
}

function messageAttributes({ kind, message }: ObservedDispatch): Attributes {
  return {
    'mediant.message.kind': kind,
    'mediant.message.type': Object.getPrototypeOf(message).constructor.name,
  };
}

function idAttributes({ context }: ObservedDispatch): Attributes {
  return {
    'mediant.dispatch.id': context.id,
    'mediant.correlation.id': context.correlationId,
    'mediant.causation.id': context.causationId,
  };
}
