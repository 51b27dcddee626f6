import { type IQueryHandler, Query, QueryHandler } from '@mediant/core';
import { inject } from 'inversify';
import { type Order, Orders } from '../orders.js';

export class GetOrder extends Query<Order | undefined> {
  constructor(readonly id: string) {
    super();
  }
}

@QueryHandler(GetOrder)
export class GetOrderHandler implements IQueryHandler<GetOrder> {
  constructor(@inject(Orders) private readonly orders: Orders) {}

  handle(query: GetOrder): Promise<Order | undefined> {
    return this.orders.find(query.id);
  }
}
