import { AggregateRoot, Applies } from '@mediant/core';
import { ConflictException } from '@nestjs/common';
import { OrderCancelled, OrderPaid, OrderPlaced, PaymentRequested } from './events.js';

export interface OrderDetails {
  readonly id: number;
  readonly customer: string;
  readonly sku: string;
  readonly quantity: number;
}

export type OrderStatus = 'unpaid' | 'paid' | 'cancelled';

export class Order extends AggregateRoot {
  static place(details: OrderDetails): Order {
    const order = new Order(details, 'unpaid');
    order.apply(new OrderPlaced(details.id));
    order.apply(new PaymentRequested(details.id));
    return order;
  }

  constructor(
    readonly details: OrderDetails,
    public status: OrderStatus,
  ) {
    super();
  }

  pay(): void {
    const { id } = this.details;
    if (this.status !== 'unpaid')
      throw new ConflictException(`Order ${id} is already ${this.status}.`);
    this.apply(new OrderPaid(id));
  }

  /** A payment may arrive just as the deadline passes, and the order then stays paid. */
  cancelIfUnpaid(): void {
    if (this.status === 'unpaid') this.apply(new OrderCancelled(this.details.id));
  }

  @Applies(OrderPaid)
  protected paid(): void {
    this.status = 'paid';
  }

  @Applies(OrderCancelled)
  protected cancelled(): void {
    this.status = 'cancelled';
  }
}
