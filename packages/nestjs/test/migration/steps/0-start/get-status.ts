import { Inject } from '@nestjs/common';
import { Query, QueryHandler } from '@nestjs/cqrs';
import { OrderRepository } from './order-repository.js';

export class GetStatus extends Query<string | undefined> {
  constructor(readonly orderId: string) {
    super();
  }
}

@QueryHandler(GetStatus)
export class GetStatusHandler {
  constructor(@Inject(OrderRepository) private readonly orders: OrderRepository) {}

  execute({ orderId }: GetStatus): Promise<string | undefined> {
    return this.orders.statusOf(orderId);
  }
}
