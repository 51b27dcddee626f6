import type { ConstructorOptions } from 'pg-boss';
import type { EmbeddedDatabase } from './database/embedded.js';
import type { Delivery } from './delivery/delivery.js';
import type { RetryPolicy } from './storage/retry-policy.js';
import type { Transactions } from './transactions/contracts.js';
import type { Storable } from './values/storable.js';

/** Options for `createDurableMediator`. */
export interface DurableOptions {
  /** A PostgreSQL connection string, or a PGlite instance, which you must close yourself. */
  readonly database: string | EmbeddedDatabase;
  /**
   * Names this set of queues, to keep apart services that share a database. The default is
   * `mediant`.
   */
  readonly queue?: string | undefined;
  /**
   * The retry policy. It is kept in the database, so it applies to the messages that any process
   * stores later.
   */
  readonly retry?: RetryPolicy | undefined;
  /**
   * The application's transactions, from `defineTransactions`. Messages are then stored in the
   * current one, and transactional handlers and sagas' steps run in one. They must be on the same
   * database, and belong to no other durable mediator.
   */
  readonly transactions?: Transactions | undefined;
  /** The size limit for a serialized message. The default is 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** The classes that may be stored inside a message. See `storable`. */
  readonly values?: readonly Storable[] | undefined;
  /**
   * Erases a delivered message's fields and metadata from the database after this many seconds,
   * plus at most a minute. Its idempotency key stays taken for the usual week, which is also the
   * largest value. Without this option, the message is deleted with its key.
   */
  readonly keepDeliveredSeconds?: number | undefined;
  /**
   * Gets failed deliveries, warnings and the database's errors. The default writes the error to
   * `console.error`, with a description of its delivery.
   */
  readonly onError?: ((error: unknown, delivery?: Delivery) => void) | undefined;
  /** Options that are passed on to pg-boss: `schema`, `max`, `ssl`, `useListenNotify` and so on. */
  readonly pgBoss?: Omit<ConstructorOptions, 'db' | 'connectionString'> | undefined;
}
