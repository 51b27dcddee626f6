import {
  ContinuedBy,
  type Failure,
  OnFailure,
  OnTimeout,
  Saga,
  type SagaContext,
  StartedBy,
} from '@mediant/durable';
import { inject } from 'inversify';
import {
  AbandonOrder,
  CardCharged,
  ChargeCard,
  CheckoutStarted,
  CheckoutWithdrawn,
  MarkPaid,
  Refund,
} from './messages.js';

export const PAYMENT_TIMEOUT_SECONDS = Symbol('payment timeout');

interface State {
  isPaid: boolean;
  isCancelled: boolean;
}

/**
 * Charges the card for an order whose stock is already reserved. If payment fails, the order is
 * cancelled and its stock released.
 */
@Saga('checkout', { initial: () => ({ isPaid: false, isCancelled: false }) })
export class Checkout {
  constructor(@inject(PAYMENT_TIMEOUT_SECONDS) private readonly timeoutSeconds: number) {}

  @StartedBy(CheckoutStarted, ({ orderId }) => orderId)
  start({ orderId, card }: CheckoutStarted, saga: SagaContext<State>): void {
    saga.send(new ChargeCard(orderId, card));
    saga.setTimeout('payment', this.timeoutSeconds);
  }

  /** A charge can still succeed after the checkout has ended. It is then refunded. */
  @ContinuedBy(CardCharged, ({ orderId }) => orderId, { afterCompletion: true })
  paid(_: CardCharged, saga: SagaContext<State>): void {
    saga.state.isPaid = !saga.state.isCancelled;
    saga.send(saga.state.isPaid ? new MarkPaid(saga.key) : new Refund(saga.key));
    saga.complete();
  }

  @OnFailure(ChargeCard)
  declined({ error }: Failure<ChargeCard>, saga: SagaContext<State>): void {
    abandon(saga, error.code === 'CARD_DECLINED' ? 'declined' : 'failed');
  }

  @OnTimeout('payment')
  timedOut(saga: SagaContext<State>): void {
    abandon(saga, 'timed out');
  }

  /**
   * The customer may cancel at any time. `CancelOrder` releases the stock, so only the payment is
   * left to settle.
   */
  @ContinuedBy(CheckoutWithdrawn, ({ orderId }) => orderId, { afterCompletion: true })
  withdrawn(_: CheckoutWithdrawn, saga: SagaContext<State>): void {
    if (saga.state.isPaid) saga.send(new Refund(saga.key));
    else if (!saga.state.isCancelled) saga.send(new AbandonOrder(saga.key, 'withdrawn'));
    saga.state.isPaid = false;
    saga.state.isCancelled = true;
    saga.complete();
  }
}

function abandon(saga: SagaContext<State>, reason: AbandonOrder['reason']): void {
  saga.state.isCancelled = true;
  saga.send(new AbandonOrder(saga.key, reason));
  saga.complete();
}
