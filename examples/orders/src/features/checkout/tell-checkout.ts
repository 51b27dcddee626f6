import { EventHandler, type MediatorContext } from '@mediant/core';
import { outboxOf } from '@mediant/durable';
import { inject } from 'inversify';
import { CurrentUser } from '../access/current-user.js';
import { OrderCancelled, OrderPlaced } from '../orders/events.js';
import { CheckoutStarted, CheckoutWithdrawn } from './messages.js';

/**
 * A saga receives only durable events, so this stores one for each order event, in the order's own
 * transaction.
 */
export class TellCheckout {
  constructor(@inject(CurrentUser) private readonly user: CurrentUser) {}

  @EventHandler(OrderPlaced)
  async placed({ order, card }: OrderPlaced, context: MediatorContext): Promise<void> {
    const metadata = { userId: this.user.id };
    if (card) await outboxOf(context).publish(new CheckoutStarted(order.id, card), { metadata });
  }

  @EventHandler(OrderCancelled)
  async cancelled({ order }: OrderCancelled, context: MediatorContext): Promise<void> {
    if (!order.payment) return;
    const metadata = { userId: this.user.id };
    await outboxOf(context).publish(new CheckoutWithdrawn(order.id), { metadata });
  }
}
