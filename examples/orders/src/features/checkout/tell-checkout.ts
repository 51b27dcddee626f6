import { EventHandler, type MediatorContext } from '@mediant/core';
import { Outbox } from '@mediant/durable';
import { inject } from 'inversify';
import { OrderCancelled, OrderPlaced } from '../orders/events.js';
import { CheckoutStarted, CheckoutWithdrawn } from './messages.js';

/**
 * A saga receives only durable events, so this stores one for each order event, in the order's own
 * transaction.
 */
export class TellCheckout {
  constructor(@inject(Outbox) private readonly outbox: Outbox) {}

  @EventHandler(OrderPlaced)
  async placed({ order, card }: OrderPlaced, causedBy: MediatorContext): Promise<void> {
    if (card) await this.outbox.publish(new CheckoutStarted(order.id, card), { causedBy });
  }

  @EventHandler(OrderCancelled)
  async cancelled({ order }: OrderCancelled, causedBy: MediatorContext): Promise<void> {
    if (order.payment) await this.outbox.publish(new CheckoutWithdrawn(order.id), { causedBy });
  }
}
