import { EventHandler, Mediator } from '@mediant/core';
import { Inject, Injectable } from '@nestjs/common';
import { OrderPlaced } from './events.js';
import { ReserveStock } from './reserve-stock.js';

@Injectable()
export class OrderSaga {
  constructor(@Inject(Mediator) private readonly mediator: Mediator) {}

  @EventHandler(OrderPlaced, { name: 'reserve-stock' })
  async reserveStock({ orderId }: OrderPlaced): Promise<void> {
    await using scope = this.mediator.createScope();
    await scope.send(new ReserveStock(orderId));
  }
}
