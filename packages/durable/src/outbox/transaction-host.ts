// Connects a durable mediator, real or recording, to the application's `transactions`.
import type { IEvent, MediatorContext } from '@mediant/core';
import type { Transaction } from '../database/user-transaction.js';
import { deliveryOf } from '../delivery/delivery.js';
import type { StoreEntry } from '../messages/store-entries.js';
import type { StoreOptions } from '../messages/store-options.js';
import type { JoinedOptions, TransactionHost } from '../transactions/host.js';
import type { TransactionManager } from '../transactions/transaction-manager.js';
import { findContextWithOutbox, OUTBOX, type Outbox } from './outbox.js';

interface BulkOutbox extends Outbox {
  storeAll(entries: readonly StoreEntry[], options: { transaction: Transaction }): Promise<unknown>;
}

/** The part of a `TransactionHost` that stores messages. */
export function storingThrough(
  outbox: BulkOutbox,
): Pick<TransactionHost, 'addOutboxTo' | 'storeEvents'> {
  return {
    addOutboxTo(context) {
      if (!findContextWithOutbox(context)) context.items.set(OUTBOX, outbox);
    },
    storeEvents(events, transaction) {
      const entries = events.map(({ event, context }) => entryFor(event, context));
      // `storeAll` keeps the order of a list, but takes one more statement than `publish`.
      if (entries.length > 1) return outbox.storeAll(entries, { transaction });
      const { message, ...options } = entries[0] as StoreEntry;
      return outbox.publish(message as IEvent, { ...options, transaction });
    },
  };
}

/** A deferred event is stored as `outboxOf(context)` would store it. */
function entryFor(message: IEvent, context: MediatorContext): StoreEntry {
  const outermost = findContextWithOutbox(context);
  return { message, causedBy: context, metadata: outermost && deliveryOf(outermost)?.metadata };
}

/**
 * Makes a call in the current transaction, unless it names a transaction itself. `call` gets the
 * options to add to its own.
 */
export function inCurrentTransaction<Result>(
  transactions: TransactionManager | undefined,
  options: object,
  call: (joined: JoinedOptions) => Promise<Result>,
): Promise<Result> {
  return !transactions || 'transaction' in options ? call({}) : transactions.join(call);
}

/** Adds the current transaction's options to a call's own, which win. */
export function withJoined(options: StoreOptions, joined: JoinedOptions): StoreOptions {
  if (Object.keys(joined).length === 0) return options;
  return { ...options, ...joined, causedBy: options.causedBy ?? joined.causedBy };
}
