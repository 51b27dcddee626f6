import { Behavior, CommandHandler, createMediator } from '@mediant/core';
import { Durable, defineTransactions, outboxOf, RecordingDurableMediator } from '@mediant/durable';
import { createTestContext } from '@mediant/testing';
import { expect, it } from 'vitest';
import { failureOf } from '../../../tests/support.ts';
import { on, Ping, throwing } from '../../core/test/fixtures.ts';

@Durable('test.recorded')
class Recorded {
  constructor(readonly value: unknown) {}
}

const noDatabase = new Error('There is no database');
const transactions = defineTransactions({ begin: throwing(noDatabase), sql: throwing(noDatabase) });
const inTransaction = on(Behavior, Ping, (_, next, context) => transactions.run(next, context));
const send = (handle) =>
  createMediator({ handlers: [inTransaction, on(CommandHandler, Ping, handle)] }).send(new Ping());

it("gives the handler the test's object, and records its deferred durable events", async () => {
  const transaction = { name: 'fake manager' };
  const durable = new RecordingDurableMediator({ transactions, transaction });

  const current = await send((_, { defer }) => {
    defer(new Recorded(1));
    defer(new Recorded(2));
    return transactions.current;
  });

  expect(current).toBe(transaction);
  expect(durable.messages()).toEqual([new Recorded(1), new Recorded(2)]);
});

it('undoes what a failed transaction stored or cancelled', async () => {
  const durable = new RecordingDurableMediator({ transactions });
  const earlier = await durable.publish(new Recorded('earlier'));

  await failureOf(
    send(async (_, context) => {
      await durable.cancel(earlier);
      await durable.cancel(await durable.publish(new Recorded('cancelled')));
      await outboxOf(context).publish(new Recorded('lost'));
      await durable.storeAll([{ message: new Recorded('lost too') }]);
      await transactions.outside(() => durable.publish(new Recorded('outside')));
      throw new Error('broken');
    }),
  );

  const values = durable.messages(Recorded).map(({ value }) => value);
  expect(values.sort()).toEqual(['earlier', 'outside']);
});

it('works with a test context, for calling a handler directly', async () => {
  const durable = new RecordingDurableMediator({ transactions, transaction: 'fake' });
  const context = createTestContext({ correlationId: 'c-1' });

  await transactions.run(
    () => outboxOf(context).publish(new Recorded(transactions.current)),
    context,
  );

  expect(durable.stored).toMatchObject([
    { message: { value: 'fake' }, options: { causedBy: { correlationId: 'c-1' } } },
  ]);
});

it("uses the application's begin again once it has stopped", async () => {
  await new RecordingDurableMediator({ transactions }).stop();

  expect(await failureOf(send(() => {}))).toBe(noDatabase);
});
