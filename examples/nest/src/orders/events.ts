import { Durable } from '@mediant/durable';

class OrderEvent {
  constructor(readonly id: number) {}
}

// These events are published in this process, after the commit.
export class OrderPlaced extends OrderEvent {}
export class OrderCancelled extends OrderEvent {}

// These are stored in the order's transaction, so they survive a crash and are retried.
@Durable('shop.payment-requested')
export class PaymentRequested extends OrderEvent {}
@Durable('shop.order-paid')
export class OrderPaid extends OrderEvent {}
