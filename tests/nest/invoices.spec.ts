// Tests as a Nest user writes them, with durable messages. They are copied into new projects.
import { PGlite } from '@electric-sql/pglite';
import { Command, CommandHandler, EventHandler, IMediator } from '@mediant/core';
import { Durable, DurableMediator, RecordingDurableMediator } from '@mediant/durable';
import { MediantModule } from '@mediant/nestjs';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { Test } from '@nestjs/testing';

class CloseOrder extends Command {}

@Durable('shop.invoice-due')
class InvoiceDue {
  constructor(readonly dueAt: Date) {}
}

const DUE_AT = new Date('2030-01-31');

@CommandHandler(CloseOrder)
class CloseOrderHandler {
  constructor(private readonly durable: DurableMediator) {}

  async handle(): Promise<void> {
    await this.durable.publish(new InvoiceDue(DUE_AT));
  }
}

@EventHandler(InvoiceDue, { name: 'write-invoice' })
class WriteInvoice {
  handle: (event: InvoiceDue) => void = () => {};
}

const moduleWith = (database: string | PGlite) =>
  Test.createTestingModule({
    imports: [MediantModule.forRoot(), MediantDurableModule.forRoot({ database })],
    providers: [CloseOrderHandler, WriteInvoice],
  });

it('records a durable message, with no database', async () => {
  const durable = new RecordingDurableMediator();
  const app = await moduleWith('postgres://localhost/never-opened')
    .overrideProvider(DurableMediator)
    .useValue(durable)
    .compile();
  await app.get(IMediator).send(new CloseOrder());
  expect(durable.messages(InvoiceDue)).toEqual([new InvoiceDue(DUE_AT)]);
});

it('delivers a durable message through PGlite', async () => {
  const database = await PGlite.create();
  const app = await moduleWith(database).compile();
  const delivered = new Promise((resolve) => {
    app.get(WriteInvoice).handle = resolve;
  });
  await app.init();
  await app.get(IMediator).send(new CloseOrder());
  expect(await delivered).toEqual(new InvoiceDue(DUE_AT));
  await app.close();
  await database.close();
}, 120_000);
