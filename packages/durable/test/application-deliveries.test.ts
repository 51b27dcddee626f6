import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Command,
  CommandHandler,
  ErrorHandler,
  EventHandler,
  Implements,
  PostHandler,
  PreHandler,
} from '@mediant/core';
import { defineTransactions, deliveryOf, ITransactional, outboxOf } from '@mediant/durable';
import { expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { gate } from '../../../tests/support.ts';
import { openApplication } from './application.ts';
import { db, Job, Noted, on, throwing } from './harness.ts';

class Child extends Command {}

const broken = new Error('broken');
const ignore = () => {};

function transactional(run) {
  const type = on(CommandHandler, Job, run);
  Implements(ITransactional)(type);
  return type;
}

it("shares one transaction between a pre-handler's delivery.transaction and the handler", async () => {
  const { durable, work, drained, inTransaction, write, notes } = await openApplication();
  await work([
    inTransaction,
    on(PreHandler, Job, (_, context) => write('pre', deliveryOf(context).transaction)),
    transactional(async (_, context) => {
      await write('handler');
      if (deliveryOf(context).attempt === 1) throw broken;
    }),
  ]);

  await durable.send(new Job());
  await drained();

  expect(await notes()).toEqual(['pre', 'handler']);
});

it('runs the handler in the async context of begin, where some ORMs keep their transaction', async () => {
  const storage = new AsyncLocalStorage();
  const transactions = defineTransactions({
    begin: (work) => db.transaction((client) => storage.run(client, () => work(client))),
    sql: (client) => client,
  });
  const { durable, work, drained } = await openApplication({ transactions });
  const seen = [];
  await work([transactional(() => seen.push(storage.getStore(), transactions.current))]);

  await durable.send(new Job());
  await drained();

  expect(seen[0]).toBeDefined();
  expect(seen[0]).toBe(seen[1]);
});

it("stores a deferred event with the delivery's metadata, though a post-handler fails", async () => {
  const { durable, work, drained, errors } = await openApplication();
  const seen = [];
  await work([
    transactional((_, { defer }) => defer(new Noted())),
    on(PostHandler, Job, throwing(broken)),
    on(EventHandler, Noted, (_, context) => seen.push(deliveryOf(context)), { name: 'record' }),
  ]);

  await durable.send(new Job(), { metadata: { tenant: 'a' }, correlationId: 'c-1' });
  await drained();

  expect(seen).toMatchObject([{ metadata: { tenant: 'a' }, correlationId: 'c-1' }]);
  expect(errors).toEqual([broken]);
});

it.each([
  ['TRANSACTION_ENDED', (_, { mediator }) => mediator.send(new Child()).catch(ignore)],
  ['UNSTORABLE', (_, { defer }) => defer(new Noted(ignore))],
  ['TRANSACTION_CONTROL', ({ transactions }) => transactions.current.query('ROLLBACK')],
])(
  'fails with %s if a handler cannot commit, whatever an error handler says',
  async (code, misbehave) => {
    const app = await openApplication({ retry: { limit: 0 } });
    await app.work([
      app.inTransaction,
      transactional(async (_, context) => {
        await app.write('lost');
        await misbehave(app, context);
      }),
      on(CommandHandler, Child, throwing(broken)),
      on(ErrorHandler, Job, (_, __, { recover }) => recover()),
    ]);

    await app.durable.send(new Job());
    await app.drained();

    expect(await app.durable.deadLetters()).toMatchObject([{ error: { code } }]);
    expect(await app.notes()).toEqual([]);
  },
);

it.runIf(serverUrl)(
  'keeps what outboxOf stores outside the transaction of a failed delivery',
  async () => {
    const { transactions, durable, work, drained } = await openApplication({ retry: { limit: 0 } });
    const seen = [];
    await work([
      transactional(async (_, context) => {
        const outbox = outboxOf(context);
        await outbox.publish(new Noted('lost'));
        await transactions.outside(() => outbox.publish(new Noted('kept')));
        throw broken;
      }),
      on(EventHandler, Noted, ({ value }) => seen.push(value), { name: 'record' }),
    ]);

    await durable.send(new Job());
    await drained();

    expect(seen).toEqual(['kept']);
  },
);

it.runIf(serverUrl)('lets the first query choose the isolation level', async () => {
  const { durable, work, drained, write, notes, errors } = await openApplication();
  await work([
    transactional(async (_, context) => {
      const { transaction } = deliveryOf(context);
      await transaction.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE');
      const { rows } = await transaction.query('SHOW transaction_isolation');
      await write(rows[0].transaction_isolation);
    }),
  ]);

  await durable.send(new Job());
  await drained();

  expect([await notes(), errors]).toEqual([['serializable'], []]);
});

it('runs its own statements where an ORM finds its transaction in the async context', async () => {
  const storage = new AsyncLocalStorage();
  const transactions = defineTransactions({
    begin: (work) => db.transaction((client) => storage.run(client, work)),
    sql: () => ({ query: (text, values) => storage.getStore().query(text, values) }),
  });
  const { durable, work, drained, errors } = await openApplication({ transactions });
  const seen = [];
  await work([
    transactional((_, { defer }) => defer(new Noted('stored'))),
    on(EventHandler, Noted, ({ value }) => seen.push(value), { name: 'record' }),
  ]);

  await durable.send(new Job());
  await drained();

  expect([seen, errors]).toEqual([['stored'], []]);
});

it('spends no retry on a timeout while it waits for a connection', { tags: ['slow'] }, async () => {
  const poolHasRoom = gate();
  const transactions = defineTransactions({
    begin: (work) => poolHasRoom.opened.then(() => db.transaction(work)),
    sql: (client) => client,
  });
  const { durable, work, drained, write, notes } = await openApplication({
    transactions,
    retry: { limit: 0, timeoutSeconds: 2 },
    onError: () => poolHasRoom.open(),
  });
  await work([transactional((_, context) => write(`attempt ${deliveryOf(context).attempt}`))]);

  await durable.send(new Job(), { orderKey: 'k' });
  await drained();

  expect(await notes()).toEqual(['attempt 1']);
});

it('is not done if begin fails, though an error handler recovers', async () => {
  const transactions = defineTransactions({ begin: throwing(broken), sql: (client) => client });
  const { durable, work, drained } = await openApplication({ transactions, retry: { limit: 0 } });
  await work([transactional(ignore), on(ErrorHandler, Job, (_, __, { recover }) => recover())]);

  await durable.send(new Job());
  await drained();

  expect(await durable.deadLetters()).toMatchObject([{ error: { message: 'broken' } }]);
});
