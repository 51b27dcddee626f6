import { Command, CommandHandler, type MediatorContext } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { Order } from './order.js';
import { OrderRepository } from './order-repository.js';

export class PlaceOrder extends Command<string> {
  constructor(readonly orderId: string) {
    super();
  }
}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler {
  constructor(@Inject(OrderRepository) private readonly orders: OrderRepository) {}

  async handle({ orderId }: PlaceOrder, context: MediatorContext): Promise<string> {
    const order = new Order(orderId);
    order.place();
    await this.orders.save(order);
    order.commit(context);
    return order.status;
  }
}
