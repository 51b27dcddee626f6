import type { Class, MediatorContext, MediatorScope } from '@mediant/core';
import { MediatorError } from '@mediant/core';
import type { ConstructorOptions } from 'pg-boss';
import type { Delivery } from './delivery/delivery.js';
import type { EmbeddedDatabase, Transaction } from './storage/connection.js';

/** Options for `createDurableMediator`. */
export interface DurableOptions {
  /** A PostgreSQL connection string, or a PGlite instance, which stays yours to close. */
  readonly database: string | EmbeddedDatabase;
  /** Names this set of queues. All its workers must have the same handlers. Default: `mediant`. */
  readonly queue?: string | undefined;
  /** Kept in the database: it applies to what any process stores from now on. */
  readonly retry?: RetryPolicy | undefined;
  /** The largest message that is stored, once serialized. The default is 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Gets failed deliveries and the database's errors. The default is `console.error`. */
  readonly onError?: ((error: unknown, delivery?: Delivery) => void) | undefined;
  /** Passed to pg-boss: `schema`, `max`, `ssl`, `useListenNotify` and so on. */
  readonly pgBoss?: Omit<ConstructorOptions, 'db' | 'connectionString'> | undefined;
}

/** When a delivery is given up, and when it is tried again. All are whole numbers. */
export interface RetryPolicy {
  /** How many times a failed delivery is tried again. The default is 10. */
  readonly limit?: number | undefined;
  /** The first wait, which then doubles, with jitter. The default is 1. With 0 there is no wait. */
  readonly delaySeconds?: number | undefined;
  /** The longest wait. The default is 3600. */
  readonly maxDelaySeconds?: number | undefined;
  /** How long one attempt may take before its signal aborts. The default is 900. */
  readonly timeoutSeconds?: number | undefined;
}

/** Options for storing one message. */
export interface StoreOptions {
  /** Stores the message if and only if this transaction commits. Without one, it is stored now. */
  readonly transaction?: Transaction;
  /** The context of the dispatch that is storing the message. It gives both ids. */
  readonly causedBy?: Pick<MediatorContext, 'id' | 'correlationId'> | undefined;
  /** Continues a correlation that began elsewhere. The default is the message's id. */
  readonly correlationId?: string | undefined;
  /** The id of whatever caused the message, when that was not a dispatch. */
  readonly causationId?: string | undefined;
  /** Delivers no sooner than this many seconds from now. */
  readonly delaySeconds?: number | undefined;
  /** A second message with the same name and key is not stored. */
  readonly idempotencyKey?: string | undefined;
  /** Messages with the same key are delivered one at a time, in the order they were stored. */
  readonly orderKey?: string | undefined;
  /** The tags of each delivery's dispatch. */
  readonly tags?: readonly string[] | undefined;
  /** Travels beside the message, for `configureScope`: a tenant or a user, for example. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
}

/** Options for `work`. */
export interface WorkOptions {
  /** How many batches run at once, and as many again with an `orderKey`. The default is 4. */
  readonly concurrency?: number | undefined;
  /** How many deliveries are fetched, run and recorded together. The default is 1. */
  readonly batchSize?: number | undefined;
  /** How often to look for delayed messages and retries. The default is 1, and the least 0.5. */
  readonly pollingIntervalSeconds?: number | undefined;
  /** `@Durable` classes that handlers reach only through a base class or a marker. */
  readonly messages?: readonly Class[] | undefined;
  /** Picks the errors that are not worth a retry. They become dead letters at once. */
  readonly isPermanent?: ((error: unknown) => boolean) | undefined;
  /** Called with each delivery's fresh scope, to `provide` values. */
  readonly configureScope?: ((scope: MediatorScope, delivery: Delivery) => unknown) | undefined;
}

export function requireOption(isValid: boolean, option: string, expected: string): void {
  if (!isValid) throw new MediatorError('INVALID_OPTION', `"${option}" must be ${expected}.`);
}

export function requireWholeNumbers(least: number, options: Record<string, number>): void {
  for (const [option, value] of Object.entries(options)) {
    requireOption(
      Number.isInteger(value) && value >= least,
      option,
      `a whole number, ${least} or more`,
    );
  }
}
