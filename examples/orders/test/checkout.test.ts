import { createMediator } from '@mediant/core';
import { deliveryOf, SagaTest } from '@mediant/durable';
import { afterAll, describe, expect, it, vi } from 'vitest';
import {
  createServerDatabase,
  serverUrl,
  startNextPgliteFromTemplate,
} from '../../../tests/database.ts';
import { startApp } from '../src/app.ts';
import { Checkout } from '../src/features/checkout/checkout.ts';
import {
  CardCharged,
  CheckoutStarted,
  CheckoutWithdrawn,
  Refund,
} from '../src/features/checkout/messages.ts';
import { OrderPlaced } from '../src/features/orders/events.ts';
import { GetOrder } from '../src/features/orders/get-order.ts';

const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
startNextPgliteFromTemplate();
const app = await startApp({
  databaseUrl: serverUrl && (await createServerDatabase()),
  dataDir: 'memory://',
  port: 0,
  paymentTimeoutSeconds: 4,
});
afterAll(() => app.stop());

async function call(path, body?, as = 'customer-1') {
  const response = await fetch(`${app.url}/orders${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: {
      authorization: `Bearer ${as}`,
      ...(body && { 'content-type': 'application/json' }),
    },
    body: body ? JSON.stringify(body) : undefined,
  });
  return { code: response.status, ...(await response.json()) };
}
const mugs = async () =>
  (await app.database.query(`SELECT available FROM stock WHERE sku = 'mug'`)).rows[0].available;
const outcomeOf = ({ id }) =>
  expect.poll(() => call(`/${id}`).then(({ status, payment }) => `${status}, ${payment}`), {
    timeout: 30_000,
  });

it('keeps the stock of a paid order, and releases that of every other exactly once', {
  tags: ['slow'],
}, async () => {
  const cards = ['good', 'declined', 'no-answer', 'late', 'good', 'no-answer'];
  const [paid, declined, silent, late, returned, withdrawn] = await Promise.all(
    cards.map((card, index) => call('', { sku: 'mug', quantity: 2 ** index, card })),
  );
  expect(paid).toMatchObject({ code: 201, status: 'placed', payment: 'pending' });
  await call(`/${withdrawn.id}/cancel`, null);

  await outcomeOf(returned).toBe('placed, paid');
  await call(`/${returned.id}/cancel`, null);
  await outcomeOf(returned).toBe('cancelled, refunded');
  await outcomeOf(declined).toBe('cancelled, declined');
  await outcomeOf(withdrawn).toBe('cancelled, withdrawn');
  await outcomeOf(silent).toBe('cancelled, timed out');
  await outcomeOf(late).toBe('cancelled, refunded');
  await outcomeOf(paid).toBe('placed, paid');
  expect([await mugs(), logged.mock.calls]).toEqual([999, []]);
});

it('delivers each message as the user who caused it, and in the correlation of that request', async () => {
  const [deliveries, requests] = [new Map(), new Map()];
  using _ = app.mediator.observe({
    aroundDispatch({ message, context }, proceed) {
      const { name, metadata } = deliveryOf(context) ?? {};
      if (name) deliveries.set(name, [metadata.userId, requests.get(context.correlationId)]);
      else if (!context.cause) requests.set(context.correlationId, message.constructor.name);
      return proceed();
    },
  });
  const order = await call('', { sku: 'lamp', quantity: 1, card: 'good' });
  await outcomeOf(order).toBe('placed, paid');
  await call(`/${order.id}/cancel`, null, 'admin');
  await outcomeOf(order).toBe('cancelled, refunded');
  await expect
    .poll(() => Object.fromEntries(deliveries), { timeout: 30_000 })
    .toMatchObject({
      'orders.send-confirmation': ['customer-1', 'PlaceOrder'],
      'checkout.started': ['customer-1', 'PlaceOrder'],
      'orders.mark-paid': ['customer-1', 'PlaceOrder'],
      'payments.refund': ['admin', 'CancelOrder'],
    });
});

it('says nothing of a payment for an order without a card', async () => {
  expect(await call('', { sku: 'lamp', quantity: 1 })).not.toHaveProperty('payment');
});

it("answers 500 when a handler's own child dispatch is invalid", async () => {
  using _ = app.mediator.subscribe(OrderPlaced, (_, { mediator }) =>
    mediator.query(new GetOrder({ id: 'no uuid' })),
  );
  expect(await call('', { sku: 'lamp', quantity: 1 })).toMatchObject({
    code: 500,
    detail: expect.not.stringContaining('id'),
  });
  expect(await call('/no-uuid')).toMatchObject({ code: 400 });
});

describe('the saga alone', () => {
  it('refunds once, when a cancellation follows a charge that came too late', async () => {
    const test = new SagaTest(Checkout, {
      mediator: createMediator({ handlers: [new Checkout(900)] }),
    });
    await test.publish(new CheckoutStarted('o1', 'late'));
    await test.advance(900);
    await test.publish(new CardCharged('o1'));
    await test.publish(new CheckoutWithdrawn('o1'));
    expect(test.sent(Refund)).toEqual([new Refund('o1')]);
  });
});
