import {
  CommandHandler,
  type ICommandHandler,
  IEventMediator,
  Implements,
  type MediatorContext,
} from '@mediant/core';
import { commandOf } from '@mediant/validation';
import { inject } from 'inversify';
import { z } from 'zod';
import { Session } from '../../database/session.js';
import { Problem } from '../../problem.js';
import { IRequiresUser } from '../access/authorize.js';
import { OrderCancelled, OrderChanged } from './events.js';
import { GetOrder } from './get-order.js';
import { ORDER_COLUMNS, type Order, queryOrders } from './order.js';

@Implements(IRequiresUser)
export class CancelOrder extends commandOf(z.object({ id: z.uuid() }))<Order> {}

@CommandHandler(CancelOrder)
export class CancelOrderHandler implements ICommandHandler<CancelOrder> {
  constructor(
    @inject(Session) private readonly session: Session,
    @inject(IEventMediator) private readonly events: IEventMediator,
  ) {}

  async handle({ id }: CancelOrder, context: MediatorContext): Promise<Order> {
    // This query throws a 404 unless the user is allowed to see the order.
    await context.mediator.query(new GetOrder({ id }));
    const [order] = await queryOrders(
      this.session,
      `UPDATE orders SET status = 'cancelled' WHERE id = $1 AND status = 'placed' RETURNING ${ORDER_COLUMNS}`,
      [id],
    );
    if (!order) throw new Problem(409, 'This order has been cancelled already.');
    context.defer(new OrderChanged(order));
    await this.events.publish(new OrderCancelled(order));
    return order;
  }
}
