import type { Subscription } from '@mediant/core';
import {
  type Attributes,
  type BatchObservableCallback,
  type Meter,
  SpanKind,
  trace,
} from '@opentelemetry/api';
import type { InstrumentOptions } from './instrument.js';
import { durations, following, SCOPE, timed } from './meters.js';
import { inSpan } from './spans.js';

interface Stored {
  readonly queue: string;
  readonly name: string;
}

interface Delivered extends Stored {
  readonly messageId: string;
  readonly correlationId: string;
  readonly handler: string | undefined;
  readonly attempt: number;
}

type Counts = Record<(typeof STATES)[number] | 'dead' | 'oldestWaitSeconds', number>;

/** What `createDurableMediator` gives. It is spelt out, so that this package does not need that one. */
export interface ObservableDurableMediator {
  readonly queue: string;
  observe(observer: {
    aroundStore(
      message: Stored & { readonly kind: 'command' | 'event' },
      proceed: () => Promise<string>,
    ): Promise<string>;
    aroundDelivery(delivery: Delivered, proceed: () => Promise<void>): Promise<void>;
  }): Subscription;
  status(): Promise<{ readonly byName: Readonly<Record<string, Counts>> }>;
}

/** Options for {@link instrumentDurable}. */
export interface InstrumentDurableOptions extends Omit<InstrumentOptions, 'attributes'> {
  /** Whether each collection of metrics reads the queue's `status()`. The default is true. */
  readonly gauges?: boolean | undefined;
}

/** OpenTelemetry does not announce a new global provider, so an idle process looks this often. */
const PROVIDER_CHECK_MILLISECONDS = 5000;

const STATES = ['waiting', 'delayed', 'active'] as const;

/**
 * Adds a producer span for each message that is stored, a consumer span for each delivery, and metrics
 * for both and for the queue. They follow OpenTelemetry's conventions for messaging.
 */
export function instrumentDurable(
  durable: ObservableDurableMediator,
  { tracerProvider, meterProvider, gauges = true }: InstrumentDurableOptions = {},
): Subscription {
  const tracer = (tracerProvider ?? trace.getTracerProvider()).getTracer(SCOPE);
  let stopGauges = () => {};
  const meters = following(meterProvider, (meter) => {
    stopGauges();
    if (gauges) stopGauges = startGauges(meter, durable);
    return {
      sent: meter.createCounter('messaging.client.sent.messages', { unit: '{message}' }),
      storing: durations(
        meter,
        'messaging.client.operation.duration',
        'The duration of storing a message.',
      ),
      consumed: meter.createCounter('messaging.client.consumed.messages', { unit: '{message}' }),
      processing: durations(meter, 'messaging.process.duration', 'The duration of a delivery.'),
    };
  });
  meters();
  const providerCheck =
    gauges && !meterProvider ? setInterval(meters, PROVIDER_CHECK_MILLISECONDS).unref() : undefined;

  const observing = durable.observe({
    aroundStore(message, proceed) {
      const operation = message.kind === 'command' ? 'send' : 'publish';
      const attributes = attributesOf(message, operation, 'send');
      const options = { kind: SpanKind.PRODUCER, attributes };
      return inSpan(tracer, `${operation} ${message.name}`, options, async (span) => {
        const id = await timed(proceed, attributes, (seconds, outcome) => {
          meters().sent.add(1, outcome);
          meters().storing.record(seconds, outcome);
        });
        span.setAttribute('messaging.message.id', id);
        return id;
      });
    },
    aroundDelivery(delivery, proceed) {
      const attributes = {
        ...attributesOf(delivery, 'process', 'process'),
        ...(delivery.handler && { 'messaging.destination.subscription.name': delivery.handler }),
      };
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
      return inSpan(tracer, `process ${delivery.name}`, options, () =>
        timed(proceed, attributes, (seconds, outcome) => {
          meters().consumed.add(1, outcome);
          meters().processing.record(seconds, outcome);
        }),
      );
    },
  });

  const unsubscribe = () => {
    observing.unsubscribe();
    clearInterval(providerCheck);
    stopGauges();
  };
  return { unsubscribe, [Symbol.dispose]: unsubscribe };
}

function attributesOf(message: Stored, name: string, type: string): Attributes {
  return {
    ...destinationOf(message),
    'messaging.operation.name': name,
    'messaging.operation.type': type,
  };
}

function destinationOf({ queue, name }: Stored): Attributes {
  return {
    'messaging.system': 'mediant',
    'messaging.destination.name': name,
    'mediant.durable.queue': queue,
  };
}

/** Returns the way to stop them. */
function startGauges(meter: Meter, durable: ObservableDurableMediator): () => void {
  const gauge = (name: string, unit: string, description: string) =>
    meter.createObservableGauge(`mediant.durable.${name}`, { unit, description });
  const depth = gauge('depth', '{message}', 'What is waiting, delayed or being delivered.');
  const oldest = gauge('oldest_wait', 's', 'For how long the oldest waiting message has been due.');
  const dead = gauge('dead_letters', '{message}', 'What has failed for good.');
  // A name that has drained must report zero, or its last value would stand.
  const names = new Set<string>();

  const observe: BatchObservableCallback = async (result) => {
    const status = await statusUnlessStopped(durable);
    if (!status) return;
    const byName = new Map(Object.entries(status.byName));
    for (const name of byName.keys()) names.add(name);
    for (const name of names) {
      const [counts, attributes] = [
        byName.get(name),
        destinationOf({ queue: durable.queue, name }),
      ];
      for (const state of STATES) {
        result.observe(depth, counts?.[state] ?? 0, {
          ...attributes,
          'mediant.durable.state': state,
        });
      }
      result.observe(oldest, counts?.oldestWaitSeconds ?? 0, attributes);
      result.observe(dead, counts?.dead ?? 0, attributes);
    }
  };
  meter.addBatchObservableCallback(observe, [depth, oldest, dead]);
  return () => meter.removeBatchObservableCallback(observe, [depth, oldest, dead]);
}

/** An SDK collects once more as it shuts down, which is usually after the durable mediator has. */
function statusUnlessStopped(durable: ObservableDurableMediator) {
  const ignoreStopped = (error: unknown) => {
    if (Object(error).code !== 'STOPPED') throw error;
  };
  // A reading that `stop` interrupts fails with the driver's error. Only a second one says why.
  return durable.status().catch(() => durable.status().catch(ignoreStopped));
}
