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
import { IRequiresUser } from '../access/authorize.js';
import { CurrentUser } from '../access/current-user.js';
import { INotifiesCustomer, OrderChanged, OrderPlaced } from './events.js';
import { Card, ORDER_COLUMNS, type Order, queryOrders } from './order.js';

// PostgreSQL's text type cannot hold a NUL character or an unpaired surrogate.
const isStorable = (text: string) => !/[\0\p{Surrogate}]/u.test(text);
const text = z.string().refine(isStorable, 'Remove NUL characters and unpaired surrogates');

@Implements(IRequiresUser)
export class PlaceOrder extends commandOf(
  z.strictObject({
    sku: text.min(1).max(64),
    quantity: z.int().min(1).max(1000),
    note: text.max(500).default(''),
    silent: z.boolean().default(false).describe('Leaves out the confirmation'),
    card: Card.optional().describe('Starts a checkout, which cancels the order unless it is paid'),
  }),
)<Order> {}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler implements ICommandHandler<PlaceOrder> {
  constructor(
    @inject(Session) private readonly session: Session,
    @inject(CurrentUser) private readonly user: CurrentUser,
    @inject(IEventMediator) private readonly events: IEventMediator,
  ) {}

  async handle(
    { sku, quantity, note, silent, card }: PlaceOrder,
    context: MediatorContext,
  ): Promise<Order> {
    const rows = await queryOrders(
      this.session,
      `INSERT INTO orders (user_id, sku, quantity, note, payment) VALUES ($1, $2, $3, $4, $5) RETURNING ${ORDER_COLUMNS}`,
      [this.user.id, sku, quantity, note, card ? 'pending' : null],
    );
    const order = rows[0] as Order;
    context.defer(new OrderChanged(order));
    await this.events.publish(new OrderPlaced(order, card), {
      handlerFilter: (handler) => !(silent && handler.is(INotifiesCustomer)),
    });
    return order;
  }
}
