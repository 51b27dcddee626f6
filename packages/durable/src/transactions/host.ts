// What a `transactions` object and its durable mediator know of each other.
import type { MediatorContext } from '@mediant/core';
import type { Transaction } from '../database/user-transaction.js';
import type { StoreOptions } from '../messages/store-options.js';
import type { TransactionsDefinition } from './contracts.js';
import type { EventToStore } from './unit-of-work.js';

/** The durable mediator that a `transactions` object belongs to. */
export interface TransactionHost {
  readonly isEmbedded: boolean;
  /** A test double's replacement for the application's definition. */
  readonly definition?: TransactionsDefinition<unknown>;
  /** Makes `outboxOf` work in this dispatch. */
  addOutboxTo(context: MediatorContext): void;
  storeEvents(events: readonly EventToStore[], transaction: Transaction): Promise<unknown>;
  /** Asks the database, on a connection of the host's own, whether this transaction rolled back. */
  wasRolledBack?(transactionId: string): Promise<boolean>;
  onRollback?(transaction: Transaction): void;
  report(warning: unknown): void;
}

/** The options that a call gets from the current transaction. */
export type JoinedOptions = Pick<StoreOptions, 'transaction' | 'causedBy'>;
