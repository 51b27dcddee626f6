import { EventHandler } from '@mediant/core';
import { Inject, Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { OrderPlaced } from './events.js';
import { ReserveStock } from './reserve-stock.js';

@Injectable()
export class OrderSaga {
  constructor(@Inject(CommandBus) private readonly commands: CommandBus) {}

  @EventHandler(OrderPlaced)
  async reserveStock({ orderId }: OrderPlaced): Promise<void> {
    await this.commands.execute(new ReserveStock(orderId));
  }
}
