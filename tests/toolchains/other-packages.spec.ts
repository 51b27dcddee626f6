// Jest tests as a user writes them, for the durable, testing and OpenTelemetry packages.
import { PGlite } from '@electric-sql/pglite';
import { createMediator, EventHandler } from '@mediant/core';
import { createDurableMediator, Durable, RecordingDurableMediator } from '@mediant/durable';
import { instrument } from '@mediant/opentelemetry';
import { record } from '@mediant/testing';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';

@Durable('shop.invoice-due')
class InvoiceDue {
  constructor(readonly dueAt: Date) {}
}

const event = new InvoiceDue(new Date('2030-01-31'));

test('records and traces a dispatch, with no database', async () => {
  const spans = new InMemorySpanExporter();
  const spanProcessors = [new SimpleSpanProcessor(spans)];
  const mediator = createMediator();
  instrument(mediator, { tracerProvider: new BasicTracerProvider({ spanProcessors }) });
  const recording = record(mediator);
  await mediator.publish(event);
  expect(recording.messages(InvoiceDue)).toEqual([event]);
  expect(spans.getFinishedSpans().map(({ name }) => name)).toEqual(['publish InvoiceDue']);
});

test('records a durable message, with no database', async () => {
  const durable = new RecordingDurableMediator();
  await durable.publish(event);
  expect(durable.messages(InvoiceDue)).toEqual([event]);
});

test('delivers a durable message through PGlite', async () => {
  @EventHandler(InvoiceDue, { name: 'write-invoice' })
  class WriteInvoice {
    constructor(readonly handle: (event: InvoiceDue) => void) {}
  }

  const database = await PGlite.create();
  const durable = await createDurableMediator({ database });
  await durable.publish(event);
  const delivered = await new Promise((resolve, reject) => {
    durable.work(createMediator({ handlers: [new WriteInvoice(resolve)] })).catch(reject);
  });
  expect(delivered).toEqual(event);
  await durable.stop();
  await database.close();
}, 120_000);
