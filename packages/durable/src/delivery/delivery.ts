import { type Marker, type MediatorContext, marker } from '@mediant/core';
import type { SqlClient } from '../database/user-transaction.js';

/** One attempt to hand a stored message to one handler. */
export interface Delivery {
  /**
   * It is the same for every handler, retry and replay, so a handler can use it to detect a repeat.
   */
  readonly messageId: string;
  /** The message's stored name. */
  readonly name: string;
  /**
   * The event handler's name. It is `undefined` for a command, and for an event that has no
   * handlers.
   */
  readonly handler: string | undefined;
  /** It is 1 for the first attempt. */
  readonly attempt: number;
  /**
   * The correlation id of the delivery's dispatch, which a worker always sets. It is not
   * enumerable, so spreading a delivery leaves it out.
   */
  readonly correlationId?: string;
  /** The `metadata` option that the message was stored with. */
  readonly metadata: Readonly<Record<string, unknown>>;
  /** For an {@link ITransactional} handler. Queries made here commit together with the delivery. */
  readonly transaction: SqlClient | undefined;
  /** For a message from a schedule: the time that it was scheduled for. */
  readonly scheduledFor?: Date;
}

/**
 * Marks a handler whose writes to `delivery.transaction` must take effect exactly once.
 *
 * @example
 * ```ts
 * @Implements(ITransactional)
 * @EventHandler(OrderPlaced, { name: 'write-invoice' })
 * class WriteInvoice {
 *   async handle(event: OrderPlaced, context: MediatorContext) {
 *     const transaction = deliveryOf(context)?.transaction;
 *     await transaction?.query('INSERT INTO invoices (order_id) VALUES ($1)', [event.orderId]);
 *   }
 * }
 * ```
 */
export const ITransactional: Marker = marker('ITransactional');

/**
 * Marks a handler whose transaction must be READ COMMITTED, whatever the database's default is. A
 * saga has this marker: it waits for the lock on its instance's row, and at a stricter level it
 * would then fail.
 */
export const IReadsCommitted: Marker = marker('IReadsCommitted');

/** The key of the {@link Delivery} in `context.items`. */
export const DELIVERY = Symbol('delivery');

/**
 * Returns the delivery that a dispatch was started for. It returns `undefined` for an ordinary
 * dispatch, and for a message that a delivery's handler sends.
 *
 * @example
 * ```ts
 * function isRetry(context: MediatorContext) {
 *   return (deliveryOf(context)?.attempt ?? 1) > 1;
 * }
 * ```
 */
export function deliveryOf(context: MediatorContext): Delivery | undefined {
  return context.items.get(DELIVERY) as Delivery | undefined;
}

/** Passes an error or a warning to the user's `onError`. It never throws. */
export type ErrorReporter = (error: unknown, delivery?: Delivery) => void;
