import { CommandHandler, Implements, type MediatorContext } from '@mediant/core';
import { ITransactional } from '@mediant/durable';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { OrderCancelled, OrderChanged } from '../orders/events.js';
import { ORDER_COLUMNS, queryOrders } from '../orders/order.js';
import { AbandonOrder, MarkPaid } from './messages.js';

@Implements(ITransactional)
export class SettleOrder {
  constructor(@inject(Session) private readonly session: Session) {}

  @CommandHandler(MarkPaid)
  async markPaid({ orderId }: MarkPaid): Promise<void> {
    await this.session.query(`UPDATE orders SET payment = 'paid' WHERE id = $1`, [orderId]);
  }

  @CommandHandler(AbandonOrder)
  async abandon({ orderId, reason }: AbandonOrder, context: MediatorContext): Promise<void> {
    await this.session.query('UPDATE orders SET payment = $2 WHERE id = $1', [orderId, reason]);
    // If the customer has cancelled the order, no row matches, and its stock was released then.
    const [order] = await queryOrders(
      this.session,
      `UPDATE orders SET status = 'cancelled' WHERE id = $1 AND status = 'placed' RETURNING ${ORDER_COLUMNS}`,
      [orderId],
    );
    if (!order) return;
    context.defer(new OrderChanged(order));
    await context.mediator.publish(new OrderCancelled(order));
  }
}
