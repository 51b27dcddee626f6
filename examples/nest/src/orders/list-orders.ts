import { Query, QueryHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { CurrentUser } from './current-user.js';
import type { OrderDetails } from './order.js';
import { Orders } from './orders.js';

export class ListOrders extends Query<OrderDetails[]> {}

@QueryHandler(ListOrders)
export class ListOrdersHandler {
  constructor(
    @Inject(Orders) private readonly orders: Orders,
    @Inject(CurrentUser) private readonly user: CurrentUser,
  ) {}

  async handle(): Promise<OrderDetails[]> {
    const orders = await this.orders.findByCustomer(this.user.name);
    return orders.map((order) => order.details);
  }
}
