import { Command, CommandHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { EventBus } from '@nestjs/cqrs';
import { StockReserved } from './events.js';
import { Warehouse } from './services.js';

export class ReserveStock extends Command<void> {
  constructor(readonly orderId: string) {
    super();
  }
}

@CommandHandler(ReserveStock)
export class ReserveStockHandler {
  constructor(
    @Inject(Warehouse) private readonly warehouse: Warehouse,
    @Inject(EventBus) private readonly eventBus: EventBus,
  ) {}

  async handle({ orderId }: ReserveStock): Promise<void> {
    await this.warehouse.reserve(orderId);
    this.eventBus.publish(new StockReserved(orderId));
  }
}
