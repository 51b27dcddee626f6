import { CommandHandler, type MediatorContext } from '@mediant/core';
import { commandOf } from '@mediant/validation';
import { Inject } from '@nestjs/common';
import { z } from 'zod';
import { CurrentUser } from './current-user.js';
import { Orders } from './orders.js';

export class PayOrder extends commandOf(z.object({ id: z.int() })) {}

@CommandHandler(PayOrder)
export class PayOrderHandler {
  constructor(
    @Inject(Orders) private readonly orders: Orders,
    @Inject(CurrentUser) private readonly user: CurrentUser,
  ) {}

  async handle({ id }: PayOrder, context: MediatorContext): Promise<void> {
    const order = await this.orders.get(id, this.user.name);
    order.pay();
    await this.orders.save(order);
    order.commit(context);
  }
}
