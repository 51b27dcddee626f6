import {
  type Attributes,
  type Histogram,
  type Meter,
  type MeterProvider,
  metrics,
} from '@opentelemetry/api';
import { errorTypeOf } from './spans.js';

/** The name under which our tracers and meters report. */
export const INSTRUMENTATION_SCOPE = '@mediant/opentelemetry';

// The SDK's default buckets suit values in milliseconds. We record seconds, and a dispatch can take
// far less than a millisecond.
const BUCKETS_IN_SECONDS = [
  0.0001, 0.0005, 0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60,
];

/**
 * Returns a function that gives the instruments for the current meter provider.
 *
 * An application may register its global provider after it has instrumented a mediator. A tracer
 * switches to that provider by itself, but a meter does not. So we call `create` again when the
 * provider changes.
 */
export function instrumentsPerProvider<Instruments>(
  explicitProvider: MeterProvider | undefined,
  create: (meter: Meter) => Instruments,
): () => Instruments {
  let cached: { provider: MeterProvider; instruments: Instruments } | undefined;
  return () => {
    const provider = explicitProvider ?? metrics.getMeterProvider();
    if (cached?.provider !== provider) {
      cached = { provider, instruments: create(provider.getMeter(INSTRUMENTATION_SCOPE)) };
    }
    return cached.instruments;
  };
}

export function createDurationHistogram(
  meter: Meter,
  name: string,
  description: string,
): Histogram {
  const advice = { explicitBucketBoundaries: BUCKETS_IN_SECONDS };
  return meter.createHistogram(name, { description, unit: 's', advice });
}

/**
 * Runs an action, and passes its duration to `record`. If it fails, the attributes include
 * `error.type`.
 */
export async function measureDuration<T>(
  action: () => Promise<T>,
  attributes: Attributes,
  record: (seconds: number, attributes: Attributes) => void,
): Promise<T> {
  const start = performance.now();
  let finalAttributes = attributes;
  try {
    return await action();
  } catch (error) {
    finalAttributes = { ...attributes, 'error.type': errorTypeOf(error) };
    throw error;
  } finally {
    record((performance.now() - start) / 1000, finalAttributes);
  }
}
