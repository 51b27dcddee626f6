import { type Command, type IEvent, type MediatorContext, MediatorError } from '@mediant/core';
import { deliveryOf } from '../delivery/delivery.js';
import type { StoreOptions } from '../messages/store-options.js';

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
 * The key, in a delivery's `context.items`, of the {@link Outbox} that stores to the same queue.
 */
export const OUTBOX = Symbol('outbox');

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
 * Returns an outbox for storing further messages during a delivery, or during any dispatch that it
 * leads to. They are stored in the delivery's transaction if it has one, and keep its correlation
 * id and metadata.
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
  for (let current: MediatorContext | undefined = context; current; current = current.cause) {
    const outbox = current.items.get(OUTBOX) as Outbox | undefined;
    if (!outbox) continue;
    const { transaction, metadata } = deliveryOf(current) ?? {};
    return withDefaults(outbox, {
      causedBy: context,
      metadata,
      ...(transaction && { transaction }),
    });
  }
  throw new MediatorError(
    'NO_DELIVERY',
    'outboxOf() was called outside a durable delivery. Elsewhere use durable.within(). For a child that a singleton sends, turn on "ambient".',
  );
}
