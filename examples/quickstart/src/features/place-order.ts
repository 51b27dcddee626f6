import { CommandHandler, type ICommandHandler, IEventMediator } from '@mediant/core';
import { commandOf } from '@mediant/validation';
import { inject } from 'inversify';
import { z } from 'zod';
import { Orders } from '../orders.js';
import { OrderPlaced } from './order-placed.js';

export class PlaceOrder extends commandOf(
  z.object({ sku: z.string().min(1), quantity: z.int().positive() }),
)<string> {}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler implements ICommandHandler<PlaceOrder> {
  constructor(
    @inject(Orders) private readonly orders: Orders,
    @inject(IEventMediator) private readonly events: IEventMediator,
  ) {}

  async handle(command: PlaceOrder): Promise<string> {
    const id = await this.orders.add(command.sku, command.quantity);
    console.log(`   PlaceOrderHandler saved ${id}, and publishes OrderPlaced`);
    await this.events.publish(new OrderPlaced(id));
    return id;
  }
}
