import { CommandHandler, type MediatorContext } from '@mediant/core';
import { commandOf } from '@mediant/validation';
import { Inject } from '@nestjs/common';
import { z } from 'zod';
import { CurrentUser } from './current-user.js';
import { Order, type OrderDetails } from './order.js';
import { Orders } from './orders.js';

export class PlaceOrder extends commandOf(
  z.object({ sku: z.string().min(1), quantity: z.int().positive() }),
)<OrderDetails> {}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler {
  constructor(
    @Inject(Orders) private readonly orders: Orders,
    @Inject(CurrentUser) private readonly user: CurrentUser,
  ) {}

  async handle({ sku, quantity }: PlaceOrder, context: MediatorContext): Promise<OrderDetails> {
    const id = await this.orders.nextId();
    const order = Order.place({ id, customer: this.user.name, sku, quantity });
    await this.orders.save(order);
    order.commit(context);
    return order.details;
  }
}
