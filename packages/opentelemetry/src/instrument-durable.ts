import type { Subscription } from '@mediant/core';
import {
  type Attributes,
  type BatchObservableCallback,
  type Meter,
  SpanKind,
  trace,
} from '@opentelemetry/api';
import type { InstrumentOptions } from './instrument.js';
import {
  createDurationHistogram,
  INSTRUMENTATION_SCOPE,
  instrumentsPerProvider,
  measureDuration,
} from './metrics.js';
import { runInSpan } from './spans.js';

/** A durable message's queue, and the name that it is stored under. */
interface Stored {
  readonly queue: string;
  readonly name: string;
}

/** One attempt to deliver a stored message. */
interface Delivered extends Stored {
  readonly messageId: string;
  readonly correlationId: string;
  readonly handler: string | undefined;
  readonly attempt: number;
}

/** The queue's statistics for one message name. */
type Counts = Record<(typeof STATES)[number] | 'dead' | 'oldestWaitSeconds', number> & {
  readonly retrying?: number;
};

/**
 * The members of a durable mediator that {@link instrumentDurable} uses. The result of
 * `createDurableMediator` has them. They are declared here, so that this package does not depend on
 * `@mediant/durable`.
 */
export interface ObservableDurableMediator {
  /** The name of the mediator's queue. */
  readonly queue: string;
  /** Adds an observer that wraps the storing and the delivery of each message. */
  observe(observer: {
    aroundStore(
      message: Stored & { readonly kind: 'command' | 'event' },
      proceed: () => Promise<string>,
    ): Promise<string>;
    aroundDelivery(delivery: Delivered, proceed: () => Promise<void>): Promise<void>;
  }): Subscription;
  /** Reads the queue's statistics, for the gauges. */
  status(): Promise<{ readonly byName: Readonly<Record<string, Counts>> }>;
}

/** Options for {@link instrumentDurable}. */
export interface InstrumentDurableOptions extends Omit<InstrumentOptions, 'attributes'> {
  /**
   * Whether to report the queue's depth, oldest wait, retries and dead letters. Each collection of
   * metrics then calls `status()`, which queries the database. The default is true.
   */
  readonly gauges?: boolean | undefined;
}

/**
 * OpenTelemetry does not announce a new global meter provider. We check for one on each message,
 * and also at this interval, so that an idle process starts to report its gauges too.
 */
const PROVIDER_CHECK_MILLISECONDS = 5000;

/** The states that the depth gauge reports. */
const STATES = ['waiting', 'delayed', 'active'] as const;

/**
 * Adds a producer span for each message that is stored, a consumer span for each delivery, and
 * metrics for both and for the queue. They follow OpenTelemetry's conventions for messaging. Call
 * {@link instrument} too, for the spans of the dispatch inside each delivery.
 *
 * @example
 * ```ts
 * instrument(mediator);
 * instrumentDurable(durable);
 * ```
 */
export function instrumentDurable(
  durable: ObservableDurableMediator,
  { tracerProvider, meterProvider, gauges = true }: InstrumentDurableOptions = {},
): Subscription {
  const tracer = (tracerProvider ?? trace.getTracerProvider()).getTracer(INSTRUMENTATION_SCOPE);
  let stopGauges = () => {};
  const getInstruments = instrumentsPerProvider(meterProvider, (meter) => {
    stopGauges();
    if (gauges) stopGauges = startGauges(meter, durable);
    return {
      sent: meter.createCounter('messaging.client.sent.messages', { unit: '{message}' }),
      storeDuration: createDurationHistogram(
        meter,
        'messaging.client.operation.duration',
        'The duration of storing a message.',
      ),
      consumed: meter.createCounter('messaging.client.consumed.messages', { unit: '{message}' }),
      processDuration: createDurationHistogram(
        meter,
        'messaging.process.duration',
        'The duration of a delivery.',
      ),
    };
  });
  // The first call starts the gauges, which must not wait for a message.
  getInstruments();
  const providerCheck =
    gauges && !meterProvider
      ? setInterval(getInstruments, PROVIDER_CHECK_MILLISECONDS).unref()
      : undefined;

  const subscription = durable.observe({
    aroundStore(message, proceed) {
      const operation = message.kind === 'command' ? 'send' : 'publish';
      const attributes = operationAttributes(message, operation, 'send');
      const options = { kind: SpanKind.PRODUCER, attributes };
      return runInSpan(tracer, `${operation} ${message.name}`, options, async (span) => {
        const id = await measureDuration(proceed, attributes, (seconds, finalAttributes) => {
          getInstruments().sent.add(1, finalAttributes);
          getInstruments().storeDuration.record(seconds, finalAttributes);
        });
        span.setAttribute('messaging.message.id', id);
        return id;
      });
    },
    aroundDelivery(delivery, proceed) {
      const attributes = {
        ...operationAttributes(delivery, 'process', 'process'),
        ...(delivery.handler && { 'messaging.destination.subscription.name': delivery.handler }),
      };
      // The durable mediator has restored the trace context in which the message was stored.
      const producer = trace.getActiveSpan()?.spanContext();
      const options = {
        kind: SpanKind.CONSUMER,
        links: producer ? [{ context: producer }] : [],
        attributes: {
          ...attributes,
          'messaging.message.id': delivery.messageId,
          'messaging.message.conversation_id': delivery.correlationId,
          'mediant.delivery.attempt': delivery.attempt,
        },
      };
      return runInSpan(tracer, `process ${delivery.name}`, options, () =>
        measureDuration(proceed, attributes, (seconds, finalAttributes) => {
          getInstruments().consumed.add(1, finalAttributes);
          getInstruments().processDuration.record(seconds, finalAttributes);
        }),
      );
    },
  });

  const unsubscribe = () => {
    subscription.unsubscribe();
    clearInterval(providerCheck);
    stopGauges();
  };
  return { unsubscribe, [Symbol.dispose]: unsubscribe };
}

function operationAttributes(message: Stored, name: string, type: string): Attributes {
  return {
    ...destinationAttributes(message),
    'messaging.operation.name': name,
    'messaging.operation.type': type,
  };
}

function destinationAttributes({ queue, name }: Stored): Attributes {
  return {
    'messaging.system': 'mediant',
    'messaging.destination.name': name,
    'mediant.durable.queue': queue,
  };
}

/** Registers the queue's gauges, and returns a function that stops them. */
function startGauges(meter: Meter, durable: ObservableDurableMediator): () => void {
  const gauge = (name: string, unit: string, description: string) =>
    meter.createObservableGauge(`mediant.durable.${name}`, { unit, description });
  const depth = gauge('depth', '{message}', 'What is waiting, delayed or being delivered.');
  const oldest = gauge('oldest_wait', 's', 'For how long the oldest waiting message has been due.');
  const dead = gauge('dead_letters', '{message}', 'What has failed for good.');
  // This is a part of `delayed`. As a further state of `depth`, it would be counted twice in a sum.
  const retrying = gauge('retrying', '{message}', 'What has failed, and waits for a retry.');
  const gauges = [depth, oldest, dead, retrying];
  // When a message name drops out of the status, it must report zero. Otherwise its last value
  // would remain.
  const seenNames = new Set<string>();

  const observe: BatchObservableCallback = async (result) => {
    const status = await statusUnlessStopped(durable);
    if (!status) return;
    const byName = new Map(Object.entries(status.byName));
    for (const name of byName.keys()) seenNames.add(name);
    for (const name of seenNames) {
      const counts = byName.get(name);
      const attributes = destinationAttributes({ queue: durable.queue, name });
      for (const state of STATES) {
        result.observe(depth, counts?.[state] ?? 0, {
          ...attributes,
          'mediant.durable.state': state,
        });
      }
      result.observe(oldest, counts?.oldestWaitSeconds ?? 0, attributes);
      result.observe(dead, counts?.dead ?? 0, attributes);
      result.observe(retrying, counts?.retrying ?? 0, attributes);
    }
  };
  meter.addBatchObservableCallback(observe, gauges);
  return () => meter.removeBatchObservableCallback(observe, gauges);
}

/**
 * Resolves to `undefined` if the durable mediator has stopped. An SDK collects metrics once more as
 * it shuts down, and by then the mediator has usually stopped.
 */
function statusUnlessStopped(durable: ObservableDurableMediator) {
  const ignoreStopped = (error: unknown) => {
    if (Object(error).code !== 'STOPPED') throw error;
  };
  // If `stop` interrupts a `status()` call, that call fails with the database driver's error. Only
  // a second call fails with `STOPPED`.
  return durable.status().catch(() => durable.status().catch(ignoreStopped));
}
