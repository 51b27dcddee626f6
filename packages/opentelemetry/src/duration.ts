import { type Attributes, type Histogram, type MeterProvider, metrics } from '@opentelemetry/api';

// The SDK's default buckets suit milliseconds, and a dispatch can take far less than one.
const BUCKETS = [
  0.0001, 0.0005, 0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60,
];

/** Makes a function that records the time since `start`, a reading of `performance.now()`. */
export function durationRecorder(
  scope: string,
  given: MeterProvider | undefined,
): (start: number, attributes: Attributes) => void {
  let known: { provider: MeterProvider; histogram: Histogram } | undefined;
  return (start, attributes) => {
    // Unlike a tracer, a meter does not follow a global provider that is registered later.
    const provider = given ?? metrics.getMeterProvider();
    if (known?.provider !== provider) {
      const histogram = provider.getMeter(scope).createHistogram('mediant.dispatch.duration', {
        description: 'The duration of a dispatch, through all its stages.',
        unit: 's',
        advice: { explicitBucketBoundaries: BUCKETS },
      });
      known = { provider, histogram };
    }
    known.histogram.record((performance.now() - start) / 1000, attributes);
  };
}
