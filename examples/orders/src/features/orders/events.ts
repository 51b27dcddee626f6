import { type IEvent, marker } from '@mediant/core';
import type { Card, Order } from './order.js';

/** Published inside the transaction: a handler that throws undoes the order. */
export class OrderPlaced implements IEvent {
  constructor(
    readonly order: Order,
    readonly card?: Card,
  ) {}
}

/** Published inside the transaction. */
export class OrderCancelled implements IEvent {
  constructor(readonly order: Order) {}
}

/** Deferred until the command has succeeded, so its handlers see only committed changes. */
export class OrderChanged implements IEvent {
  constructor(readonly order: Order) {}
}

/** Marks the handlers that are skipped when an order is placed with `silent`. */
export const INotifiesCustomer = marker('INotifiesCustomer');
