import { Query, QueryHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { CurrentUser } from './current-user.js';
import { type Order, Orders } from './orders.js';

export class ListOrders extends Query<Order[]> {}

@QueryHandler(ListOrders)
export class ListOrdersHandler {
  constructor(
    @Inject(Orders) private readonly orders: Orders,
    @Inject(CurrentUser) private readonly user: CurrentUser,
  ) {}

  handle(): Order[] {
    return this.orders.findByCustomer(this.user.name);
  }
}
