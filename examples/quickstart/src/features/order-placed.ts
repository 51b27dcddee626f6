import { EventHandler, type IEvent, type IEventHandler, Implements, marker } from '@mediant/core';

export class OrderPlaced implements IEvent {
  constructor(readonly orderId: string) {}
}

export const IHighPriority = marker('IHighPriority');

@EventHandler(OrderPlaced)
@Implements(IHighPriority)
export class ReserveStock implements IEventHandler<OrderPlaced> {
  handle(event: OrderPlaced): void {
    console.log(`   ReserveStock (high priority) handled ${event.orderId}`);
  }
}

@EventHandler(OrderPlaced)
export class SendReceipt implements IEventHandler<OrderPlaced> {
  handle(event: OrderPlaced): void {
    console.log(`   SendReceipt handled ${event.orderId}`);
  }
}
