import { QueryHandler } from '@mediant/core';
import { queryOf } from '@mediant/validation';
import { Inject } from '@nestjs/common';
import { z } from 'zod';
import { CurrentUser } from './current-user.js';
import type { OrderDetails, OrderStatus } from './order.js';
import { Orders } from './orders.js';

export interface OrderWithStatus extends OrderDetails {
  readonly status: OrderStatus;
}

export class GetOrder extends queryOf(z.object({ id: z.int() }))<OrderWithStatus> {}

@QueryHandler(GetOrder)
export class GetOrderHandler {
  constructor(
    @Inject(Orders) private readonly orders: Orders,
    @Inject(CurrentUser) private readonly user: CurrentUser,
  ) {}

  async handle({ id }: GetOrder): Promise<OrderWithStatus> {
    const { details, status } = await this.orders.get(id, this.user.name);
    return { ...details, status };
  }
}
