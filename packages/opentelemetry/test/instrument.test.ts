import {
  Behavior,
  CommandHandler,
  createMediator,
  EventHandler,
  PostHandler,
  QueryHandler,
  StreamQueryHandler,
  whenIdle,
} from '@mediant/core';
import { instrument, instrumentDurable } from '@mediant/opentelemetry';
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, tick } from '../../../tests/support.ts';
import { Ask, Count, Happened, mediatorOf, on, Ping, throwing } from '../../core/test/fixtures.ts';
import { db, eventually, Job, Noted, open } from '../../durable/test/harness.ts';

const exporter = new InMemorySpanExporter();
trace.setGlobalTracerProvider(
  new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
);
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
propagation.setGlobalPropagator(new W3CTraceContextPropagator());
beforeEach(() => exporter.reset());

function instrumented(handlers, options?) {
  const mediator = mediatorOf(handlers);
  instrument(mediator, options);
  return mediator;
}

/** The path from the root to each span that has no children. */
function leaves() {
  const spans = exporter.getFinishedSpans();
  const parentOf = (span) =>
    spans.find((other) => other.spanContext().spanId === span.parentSpanContext?.spanId);
  const pathTo = (span) =>
    parentOf(span) ? `${pathTo(parentOf(span))} > ${span.name}` : span.name;
  return spans.filter((span) => !spans.some((other) => parentOf(other) === span)).map(pathTo);
}

const answer = on(QueryHandler, Ask, tick, { name: 'answer' });

it("ends a dispatch's span before its background events, which stay its children", async () => {
  const handlers = [
    on(CommandHandler, Ping, (_, { defer }) => defer(new Happened()), { name: 'ping' }),
    on(EventHandler, Happened, tick, { name: 'listen' }),
  ];
  const mediator = createMediator({ handlers, deferredEvents: 'background' });
  instrument(mediator);
  await mediator.send(new Ping());
  expect(leaves()).toEqual(['send Ping > ping']);
  await whenIdle(mediator);
  expect(leaves()).toEqual(['send Ping > ping', 'send Ping > publish Happened > listen']);
});

it('nests handlers, children and deferred events, in dispatches that interleave', async () => {
  const mediator = instrumented([
    answer,
    on(Behavior, Ping, (_, next) => tick().then(next), { name: 'around' }),
    on(
      CommandHandler,
      Ping,
      (_, { defer, mediator }) => defer(new Happened()) ?? mediator.query(new Ask()),
      { name: 'ping' },
    ),
    on(PostHandler, Ping, tick, { name: 'after' }),
    on(EventHandler, Happened, tick, { name: 'listen' }),
  ]);
  await Promise.all([mediator.send(new Ping()), mediator.send(new Ping())]);
  const paths = [
    'send Ping > after',
    'send Ping > around > ping > query Ask > answer',
    'send Ping > publish Happened > listen',
  ];
  expect(leaves().sort()).toEqual(paths.flatMap((path) => [path, path]));
  const traces = exporter.getFinishedSpans().map((span) => span.spanContext().traceId);
  expect(traces.filter((id) => id === traces[0])).toHaveLength(traces.length / 2);
});

it("keeps a stream's work inside its span, and its consumer's outside", async () => {
  const mediator = instrumented([
    answer,
    on(
      StreamQueryHandler,
      Count,
      async function* (_, context) {
        for (const item of [1, 2, 3]) yield context.mediator.query(new Ask()).then(() => item);
      },
      { name: 'count' },
    ),
  ]);
  for await (const item of mediator.stream(new Count())) {
    await mediator.publish(new Happened());
    if (item === 2) break;
  }
  const inside = 'stream Count > count > query Ask > answer';
  expect(leaves()).toEqual([inside, 'publish Happened', inside, 'publish Happened']);
});

it('continues the trace in each durable delivery', async () => {
  const { durable, drained } = await open();
  const mediator = instrumented([
    on(CommandHandler, Ping, () => durable.publish(new Noted()), { name: 'ping' }),
    ['mail', 'audit'].map((name) => on(EventHandler, Noted, () => {}, { name })),
  ]);
  await durable.work(mediator);
  await mediator.send(new Ping());
  await drained();
  expect(leaves().sort()).toEqual([
    'send Ping > ping > publish Noted > audit',
    'send Ping > ping > publish Noted > mail',
  ]);
});

it('links producer and consumer spans across the queue, and records a failure once', async () => {
  const { durable, drained } = await open({ retry: { limit: 0 } });
  instrumentDurable(durable);
  await durable.work(
    instrumented([on(EventHandler, Noted, throwing(new RangeError('full')), { name: 'mail' })]),
  );
  const id = await durable.publish(new Noted(), { correlationId: 'c' });
  await drained();

  expect(leaves()).toEqual(['publish test.noted > process test.noted > publish Noted > mail']);
  const spans = exporter.getFinishedSpans();
  const [producer, consumer] = [SpanKind.PRODUCER, SpanKind.CONSUMER].map((kind) =>
    spans.find((span) => span.kind === kind),
  );
  const common = {
    'messaging.system': 'mediant',
    'messaging.destination.name': 'test.noted',
    'messaging.message.id': id,
  };
  expect(producer.attributes).toMatchObject({
    ...common,
    'messaging.operation.name': 'publish',
    'messaging.operation.type': 'send',
  });
  expect(consumer).toMatchObject({
    links: [{ context: { spanId: producer.spanContext().spanId } }],
    status: { code: SpanStatusCode.ERROR, message: 'full' },
    attributes: {
      ...common,
      'messaging.operation.type': 'process',
      'messaging.destination.subscription.name': 'mail',
      'messaging.message.conversation_id': 'c',
      'error.type': 'RangeError',
    },
  });
  expect(spans.flatMap(({ name, events }) => events.map(() => name))).toEqual(['mail']);
});

it("measures a queue's depth, its oldest wait, its deliveries and its dead letters", async () => {
  const reader = new (class extends MetricReader {})();
  const { durable, work } = await open({ retry: { limit: 0 } });
  using _ = instrumentDurable(durable, { meterProvider: new MeterProvider({ readers: [reader] }) });
  const read = async () =>
    Object.fromEntries(
      (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics.flatMap(
        ({ descriptor, dataPoints }) =>
          dataPoints.map(({ attributes, value }) => [
            [descriptor.name, attributes['mediant.durable.state'] ?? attributes['error.type'] ?? []]
              .flat()
              .join(' '),
            value.count ?? value,
          ]),
      ),
    );
  for (const value of [1, 2, 3]) await durable.send(new Job(value));
  const before = await read();
  expect(before).toMatchObject({
    'messaging.client.sent.messages': 3,
    'mediant.durable.depth waiting': 3,
  });
  expect(before['mediant.durable.oldest_wait']).toBeGreaterThan(0);

  await work([
    on(CommandHandler, Job, ({ value }) => value === 3 && Promise.reject(new TypeError())),
  ]);
  await eventually(read).toMatchObject({
    'mediant.durable.depth waiting': 0,
    'mediant.durable.oldest_wait': 0,
    'mediant.durable.dead_letters': 1,
    'messaging.client.consumed.messages': 2,
    'messaging.process.duration': 2,
    'messaging.process.duration TypeError': 1,
  });

  await durable.send(new Job(4), { delaySeconds: 3600 });
  await db.query(`UPDATE pgboss.queue SET retry_limit = 1, retry_delay = 3600 WHERE name = $1`, [
    durable.queue,
  ]);
  await durable.send(new Job(3));
  await eventually(read).toMatchObject({
    'mediant.durable.depth delayed': 2,
    'mediant.durable.retrying': 1,
  });
});

it('records one error object again for each dispatch that it fails', async () => {
  const mediator = instrumented([on(CommandHandler, Ping, throwing(new Error()))]);
  for (const _ of [1, 2]) await failureOf(mediator.send(new Ping()));
  expect(exporter.getFinishedSpans().flatMap(({ events }) => events)).toHaveLength(2);
});

it('records errors and ids, and no message contents', async () => {
  class Declined extends Error {}
  const error = new Declined('no funds');
  const mediator = instrumented([on(CommandHandler, Ping, throwing(error))]);
  expect(await failureOf(mediator.send(new Ping('hunter2'), { correlationId: 'c' }))).toBe(error);
  const spans = exporter
    .getFinishedSpans()
    .map(({ status, attributes, events }) => ({ status, attributes, events }));
  const failed = { status: { code: SpanStatusCode.ERROR, message: 'no funds' } };
  expect(spans.map(({ events }) => events)).toMatchObject([
    [{ attributes: { 'exception.message': 'no funds' } }],
    [],
  ]);
  expect(spans).toMatchObject([
    { ...failed, attributes: { 'error.type': 'Declined', 'mediant.handler.stage': 'main' } },
    { ...failed, attributes: { 'mediant.message.kind': 'command', 'mediant.correlation.id': 'c' } },
  ]);
  expect(JSON.stringify(spans)).not.toContain('hunter2');
});

it('adds the attributes it is asked to, and survives a function that throws', async () => {
  const mediator = instrumented([], { attributes: ({ value }) => ({ length: value.length }) });
  await mediator.publish(new Happened('abc'));
  await mediator.publish(new Happened());
  expect(exporter.getFinishedSpans()).toMatchObject([
    { attributes: { length: 3 } },
    { events: [{ name: 'mediant.attributes.failed' }] },
  ]);
});

it('fills a histogram, even when the SDK is registered later, until it is unsubscribed', async () => {
  const mediator = mediatorOf();
  const subscription = instrument(mediator);
  await mediator.publish(new Happened());
  const reader = new (class extends MetricReader {})();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  await Promise.allSettled([
    mediator.publish(new Happened()),
    mediator.publish(new Happened()),
    mediator.send(new Ping()),
  ]);
  subscription.unsubscribe();
  await mediator.publish(new Happened());

  const [metric] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
  expect(metric.descriptor).toMatchObject({ name: 'mediant.dispatch.duration', unit: 's' });
  expect(
    metric.dataPoints
      .map(({ attributes, value }) => [Object.values(attributes).join(), value.count])
      .sort(),
  ).toEqual([
    ['command,Ping,NO_HANDLER', 1],
    ['event,Happened', 2],
  ]);
});

it.each([
  ['sold out', 'string', 'sold out'],
  [{ message: 'sold out', card: 'hunter2' }, 'object', 'sold out'],
  [{ card: 'hunter2' }, 'object', 'An object that is not an Error was thrown'],
  [undefined, 'undefined', 'undefined'],
])('records a thrown %j once, and gives each span its message', async (thrown, type, message) => {
  await failureOf(instrumented([on(CommandHandler, Ping, throwing(thrown))]).send(new Ping()));
  const spans = exporter.getFinishedSpans();
  expect(spans.map(({ status }) => status)).toEqual(
    Array(2).fill({ code: SpanStatusCode.ERROR, message }),
  );
  expect(spans.flatMap(({ events }) => events.map(({ attributes }) => attributes))).toEqual([
    { 'exception.type': type, 'exception.message': message },
  ]);
});

class ManualReader extends MetricReader {
  onForceFlush = async () => {};
  onShutdown = async () => {};

  async read() {
    const { resourceMetrics, errors } = await this.collect();
    const all = resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    return { errors, byName: Object.fromEntries(all.map((each) => [each.descriptor.name, each])) };
  }
}

it('measures storing, and collects without an error while and after it stops', async () => {
  const { durable } = await open();
  const reader = new ManualReader();
  instrumentDurable(durable, { meterProvider: new MeterProvider({ readers: [reader] }) });
  await durable.send(new Job());
  const [whileStopping] = await Promise.all([reader.read(), durable.stop()]);
  const { errors, byName } = await reader.read();
  expect([...whileStopping.errors, ...errors]).toEqual([]);
  expect(byName['messaging.client.operation.duration']).toMatchObject({
    descriptor: { unit: 's' },
    dataPoints: [{ attributes: { 'messaging.operation.name': 'send' }, value: { count: 1 } }],
  });
});

it('starts the gauges of an idle process when the SDK starts later', async () => {
  const { durable } = await open();
  await durable.send(new Job());
  metrics.disable();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { unsubscribe } = instrumentDurable(durable);

  const reader = new ManualReader();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  vi.advanceTimersByTime(15_000);
  const { byName } = await reader.read();
  expect(byName['mediant.durable.depth'].dataPoints.map(({ value }) => value)).toEqual([1, 0, 0]);
  unsubscribe();
  expect(vi.getTimerCount()).toBe(0);
});
