import { Command, CommandHandler, Implements, type MediatorContext } from '@mediant/core';
import { Durable, ITransactional } from '@mediant/durable';
import { Inject } from '@nestjs/common';
import { Orders } from './orders.js';

@Durable('shop.cancel-unpaid-order')
export class CancelUnpaidOrder extends Command {
  constructor(readonly id: number) {
    super();
  }
}

/** A worker runs this. `ITransactional` makes its write commit together with the delivery. */
@CommandHandler(CancelUnpaidOrder)
@Implements(ITransactional)
export class CancelUnpaidOrderHandler {
  constructor(@Inject(Orders) private readonly orders: Orders) {}

  async handle({ id }: CancelUnpaidOrder, context: MediatorContext): Promise<void> {
    const order = await this.orders.get(id);
    order.cancelIfUnpaid();
    await this.orders.save(order);
    order.commit(context);
  }
}
