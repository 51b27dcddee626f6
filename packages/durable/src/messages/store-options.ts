import { types } from 'node:util';
import type { MediatorContext } from '@mediant/core';
import {
  MAX_DELAY_SECONDS,
  MAX_INTEGER,
  requireDelay,
  requireOption,
  requireWholeNumbers,
} from '../checks.js';
import type { Transaction } from '../database/user-transaction.js';

/** Options for storing one message. */
export interface StoreOptions {
  /**
   * Stores the message if and only if this transaction commits. The default is the current one of
   * the `transactions` option. With neither, the message is stored at once.
   */
  readonly transaction?: Transaction;
  /**
   * The context of the dispatch that stores the message. It supplies the correlation and causation
   * ids.
   */
  readonly causedBy?: Pick<MediatorContext, 'id' | 'correlationId'> | undefined;
  /** Continues a correlation that began elsewhere. The default is the message's id. */
  readonly correlationId?: string | undefined;
  /** The id of whatever caused the message, when that was not a dispatch. */
  readonly causationId?: string | undefined;
  /** Delivers no sooner than this many seconds from the call. */
  readonly delaySeconds?: number | undefined;
  /** Delivers no sooner than this, by the database's clock. */
  readonly deliverAt?: Date | undefined;
  /**
   * Among due messages, a lower number goes first. It never reorders one order key. The default is
   * 0.
   */
  readonly priority?: number | undefined;
  /** A second message with the same name and key is not stored. */
  readonly idempotencyKey?: string | undefined;
  /**
   * Messages with the same key are delivered one at a time, in the order they were stored. A
   * delayed message does not hold up its key: later messages go ahead until it is due.
   */
  readonly orderKey?: string | undefined;
  /** The tags of each delivery's dispatch. */
  readonly tags?: readonly string[] | undefined;
  /**
   * Data that is stored with the message, such as a tenant or a user. `configureScope` can read it.
   */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
}

/** The store options that decide a job's place in the queue: when it is due, and in what order. */
export interface Placement {
  readonly delaySeconds?: number | undefined;
  readonly deliverAt?: Date | undefined;
  readonly priority?: number | undefined;
  readonly orderKey?: string | undefined;
}

/** Checks those options and picks them out. */
export function placementOf(options: StoreOptions): Placement {
  const { delaySeconds, deliverAt, priority, orderKey } = options;
  if (delaySeconds !== undefined) requireDelay(delaySeconds, 'delaySeconds');
  if (priority !== undefined) requireWholeNumbers({ priority }, -MAX_INTEGER, MAX_INTEGER);
  if (deliverAt === undefined) return { delaySeconds, priority, orderKey };

  requireOption(delaySeconds === undefined, 'deliverAt', 'given without "delaySeconds"');
  requireOption(
    types.isDate(deliverAt) && deliverAt.getTime() <= Date.now() + MAX_DELAY_SECONDS * 1000,
    'deliverAt',
    'a valid Date, at most 10 years ahead',
  );
  // PostgreSQL cannot hold every date that JavaScript can, and any past one means "now".
  return { deliverAt: new Date(Math.max(deliverAt.getTime(), 0)), priority, orderKey };
}
