import { EventHandler } from '@mediant/core';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { Problem } from '../../problem.js';
import { OrderCancelled, OrderPlaced } from '../orders/events.js';

export class KeepStock {
  constructor(@inject(Session) private readonly session: Session) {}

  @EventHandler(OrderPlaced)
  async reserve({ order }: OrderPlaced): Promise<void> {
    // One statement both checks and reduces the stock, so two orders cannot both get the last item.
    const { rows } = await this.session.query(
      'UPDATE stock SET available = available - $2 WHERE sku = $1 AND available >= $2 RETURNING sku',
      [order.sku, order.quantity],
    );
    if (rows.length === 0)
      throw new Problem(409, 'Another order has just taken this stock. Order fewer.');
  }

  @EventHandler(OrderCancelled)
  async release({ order }: OrderCancelled): Promise<void> {
    await this.session.query('UPDATE stock SET available = available + $2 WHERE sku = $1', [
      order.sku,
      order.quantity,
    ]);
  }
}
