import { Inject } from '@nestjs/common';
import { Command, CommandHandler, EventPublisher } from '@nestjs/cqrs';
import { Order } from './order.js';
import { OrderRepository } from './order-repository.js';

export class PlaceOrder extends Command<string> {
  constructor(readonly orderId: string) {
    super();
  }
}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler {
  constructor(
    @Inject(OrderRepository) private readonly orders: OrderRepository,
    @Inject(EventPublisher) private readonly publisher: EventPublisher,
  ) {}

  async execute({ orderId }: PlaceOrder): Promise<string> {
    const order = this.publisher.mergeObjectContext(new Order(orderId));
    order.place();
    await this.orders.save(order);
    order.commit();
    return order.status;
  }
}
