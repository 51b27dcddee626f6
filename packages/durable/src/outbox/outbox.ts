import { type Command, type IEvent, type MediatorContext, MediatorError } from '@mediant/core';
import { deliveryOf } from '../delivery/delivery.js';
import type { StoreOptions } from '../messages/store-options.js';
import type { TransactionManager } from '../transactions/transaction-manager.js';

/**
 * Stores messages with some options already filled in. It is both a type and an injection token.
 */
export abstract class Outbox {
  /**
   * Stores an event, which a worker later delivers to each of its handlers. Resolves to the
   * message's id.
   */
  abstract publish(event: IEvent, options?: StoreOptions): Promise<string>;
  /** Stores a command, and resolves to the message's id. */
  abstract send(command: Command<unknown>, options?: StoreOptions): Promise<string>;
}

/**
 * The options that an {@link Outbox} fills in. A call's own options win, but `metadata` is merged.
 */
export type OutboxDefaults = Pick<
  StoreOptions,
  'transaction' | 'causedBy' | 'correlationId' | 'causationId' | 'metadata'
>;

/**
 * The key of an {@link Outbox} in the `context.items` of a delivery, or of a dispatch that has begun
 * a transaction.
 */
export const OUTBOX = Symbol('outbox');

/** The key, in a delivery's `context.items`, of its durable mediator's `transactions`. */
export const TRANSACTIONS = Symbol('transactions');

export function withDefaults(outbox: Outbox, defaults: OutboxDefaults): Outbox {
  const addDefaults = ({ transaction, ...options }: StoreOptions): StoreOptions => ({
    ...defaults,
    // A call's `causedBy` supplies a correlation id and a causation id, which must beat the default
    // ones.
    ...(options.causedBy && { correlationId: undefined, causationId: undefined }),
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    ...(transaction && { transaction }),
    ...(options.metadata && { metadata: { ...defaults.metadata, ...options.metadata } }),
  });
  return {
    publish: (event, options = {}) => outbox.publish(event, addDefaults(options)),
    send: (command, options = {}) => outbox.send(command, addDefaults(options)),
  };
}

/**
 * Returns an outbox for storing further messages during a delivery or a `transactions.run`, or
 * during any dispatch that those lead to. The messages are stored in the current transaction if
 * there is one, and keep the correlation id and the delivery's metadata.
 *
 * @example
 * ```ts
 * @EventHandler(OrderPlaced, { name: 'request-payment' })
 * class RequestPayment {
 *   async handle(event: OrderPlaced, context: MediatorContext) {
 *     await outboxOf(context).send(new ChargeCard(event.orderId));
 *   }
 * }
 * ```
 */
export function outboxOf(context: MediatorContext): Outbox {
  const origin = findContextWithOutbox(context);
  if (!origin) throw noDelivery();
  const outbox = origin.items.get(OUTBOX) as Outbox;
  const transactions = origin.items.get(TRANSACTIONS) as TransactionManager | undefined;
  const { transaction, metadata } = deliveryOf(origin) ?? {};
  function outboxForCall(): Outbox {
    // Where `transactions` knows the calling code, it decides, so that `outside` takes effect.
    const usesDelivery = transaction && !transactions?.hasChosenTransaction;
    return withDefaults(outbox, {
      causedBy: context,
      metadata,
      ...(usesDelivery && { transaction }),
    });
  }
  return {
    publish: (event, options) => outboxForCall().publish(event, options),
    send: (command, options) => outboxForCall().send(command, options),
  };
}

/** Finds the context that has an outbox: this one, or that of a dispatch which led to it. */
export function findContextWithOutbox(context: MediatorContext): MediatorContext | undefined {
  let current: MediatorContext | undefined = context;
  while (current && !current.items.get(OUTBOX)) current = current.cause;
  return current;
}

function noDelivery(): MediatorError {
  return new MediatorError(
    'NO_DELIVERY',
    'outboxOf() was called outside a durable delivery, and outside a transactions.run() whose "transactions" were given to a durable mediator. Elsewhere use durable.within(). For a child that a singleton sends, turn on "ambient".',
  );
}
