import { Command, CommandHandler, type MediatorContext } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { StockReserved } from './events.js';
import { Warehouse } from './services.js';

export class ReserveStock extends Command<void> {
  constructor(readonly orderId: string) {
    super();
  }
}

@CommandHandler(ReserveStock)
export class ReserveStockHandler {
  constructor(@Inject(Warehouse) private readonly warehouse: Warehouse) {}

  async handle({ orderId }: ReserveStock, context: MediatorContext): Promise<void> {
    await this.warehouse.reserve(orderId);
    context.defer(new StockReserved(orderId));
  }
}
