import { EventHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { OrderPlaced, StockReserved } from './events.js';
import { Crm, Mailer, Warehouse } from './services.js';

@EventHandler(OrderPlaced)
export class UpdateCrm {
  constructor(@Inject(Crm) private readonly crm: Crm) {}

  handle({ orderId }: OrderPlaced): Promise<void> {
    return this.crm.addOrder(orderId);
  }
}

@EventHandler(OrderPlaced)
export class SendReceipt {
  constructor(@Inject(Mailer) private readonly mailer: Mailer) {}

  handle({ orderId }: OrderPlaced): Promise<void> {
    return this.mailer.sendReceipt(orderId);
  }
}

@EventHandler(StockReserved)
export class PackOrder {
  constructor(@Inject(Warehouse) private readonly warehouse: Warehouse) {}

  handle({ orderId }: StockReserved): Promise<void> {
    return this.warehouse.pack(orderId);
  }
}
