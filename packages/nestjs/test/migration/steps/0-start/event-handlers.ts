import { Inject } from '@nestjs/common';
import { EventsHandler } from '@nestjs/cqrs';
import { OrderPlaced, StockReserved } from './events.js';
import { Crm, Mailer, Warehouse } from './services.js';

@EventsHandler(OrderPlaced)
export class UpdateCrm {
  constructor(@Inject(Crm) private readonly crm: Crm) {}

  handle({ orderId }: OrderPlaced): Promise<void> {
    return this.crm.addOrder(orderId);
  }
}

@EventsHandler(OrderPlaced)
export class SendReceipt {
  constructor(@Inject(Mailer) private readonly mailer: Mailer) {}

  handle({ orderId }: OrderPlaced): Promise<void> {
    return this.mailer.sendReceipt(orderId);
  }
}

@EventsHandler(StockReserved)
export class PackOrder {
  constructor(@Inject(Warehouse) private readonly warehouse: Warehouse) {}

  handle({ orderId }: StockReserved): Promise<void> {
    return this.warehouse.pack(orderId);
  }
}
