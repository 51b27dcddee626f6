import { Query, QueryHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { OrderRepository } from './order-repository.js';

export class GetStatus extends Query<string | undefined> {
  constructor(readonly orderId: string) {
    super();
  }
}

@QueryHandler(GetStatus)
export class GetStatusHandler {
  constructor(@Inject(OrderRepository) private readonly orders: OrderRepository) {}

  handle({ orderId }: GetStatus): Promise<string | undefined> {
    return this.orders.statusOf(orderId);
  }
}
