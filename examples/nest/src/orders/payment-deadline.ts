import { ContinuedBy, OnTimeout, Saga, type SagaContext, StartedBy } from '@mediant/durable';
import { CancelUnpaidOrder } from './cancel-unpaid-order.js';
import { OrderPaid, PaymentRequested } from './events.js';

const PAYMENT_SECONDS = Number(process.env.PAYMENT_SECONDS || 15 * 60);
if (!Number.isFinite(PAYMENT_SECONDS) || PAYMENT_SECONDS <= 0) {
  throw new Error('Set PAYMENT_SECONDS to a number above 0.');
}

/** Cancels an order that is not paid in time. Each instance's key is the id of its order. */
@Saga('shop.payment-deadline', { initial: () => ({}) })
export class PaymentDeadline {
  @StartedBy(PaymentRequested, (event) => event.id)
  start(_: PaymentRequested, saga: SagaContext<object>): void {
    saga.setTimeout('payment', PAYMENT_SECONDS);
  }

  @ContinuedBy(OrderPaid, (event) => event.id)
  paid(_: OrderPaid, saga: SagaContext<object>): void {
    saga.complete();
  }

  @OnTimeout('payment')
  expired(saga: SagaContext<object>): void {
    saga.send(new CancelUnpaidOrder(Number(saga.key)));
    saga.complete();
  }
}
