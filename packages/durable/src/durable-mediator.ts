import type { Command, IEvent, Mediator, Subscription } from '@mediant/core';
import type { Retirement } from './catalog/retirement.js';
import type { Transaction } from './database/user-transaction.js';
import type { DurableObserver } from './delivery/observers.js';
import type { WorkOptions } from './delivery/work-options.js';
import type { StoreEntry } from './messages/store-entries.js';
import type { StoreOptions } from './messages/store-options.js';
import type { DurableHealth } from './operations/health.js';
import type { DurableStatus } from './operations/status.js';
import type { Outbox, OutboxDefaults } from './outbox/outbox.js';
import type { RuntimeSagas, Sagas } from './sagas/contracts.js';
import type { ScheduleOptions } from './schedules/scheduler.js';
import type { DeadLetter } from './storage/dead-letters.js';

/**
 * Stores messages in the database and delivers them later. It is both a type and an injection
 * token.
 */
export abstract class DurableMediator {
  /**
   * Stores an event, which a worker later delivers to each of its handlers. Resolves to the
   * message's id.
   *
   * @example
   * ```ts
   * await client.query('BEGIN');
   * await client.query('INSERT INTO orders (id) VALUES ($1)', ['o-1']);
   * await durable.publish(new OrderPlaced('o-1'), { transaction: client });
   * await client.query('COMMIT');
   * ```
   */
  abstract publish(event: IEvent, options?: StoreOptions): Promise<string>;
  /** Stores a command, and resolves to the message's id. The command's result is discarded. */
  abstract send(command: Command<unknown>, options?: StoreOptions): Promise<string>;
  /**
   * Starts a worker in this process, which delivers stored messages through `mediator`. It resolves
   * once the worker is running.
   *
   * @example
   * ```ts
   * await durable.work(mediator, { concurrency: 8, maxConcurrency: { 'send-email': 2 } });
   * ```
   */
  abstract work(mediator: Mediator, options?: WorkOptions): Promise<void>;
  /**
   * Lists the deliveries that failed for good, oldest first. `after` is the last `id` of the
   * previous page.
   */
  abstract deadLetters(page?: {
    readonly limit?: number;
    readonly after?: string;
  }): Promise<DeadLetter[]>;
  /**
   * Queues dead letters again, in their original order and with fresh retries. Resolves to how
   * many. It works in batches of 1,000. If it fails halfway, the rest are still dead letters, so
   * call it again.
   */
  abstract replay(ids: readonly string[]): Promise<number>;
  /**
   * Deletes dead letters for good, and frees their idempotency keys. Resolves to how many there
   * were.
   */
  abstract discard(ids: readonly string[]): Promise<number>;
  /**
   * Stops taking deliveries, waits for those that are running, and closes the connections. After
   * `timeoutSeconds`, 30 by default, it aborts their signals. They are delivered again, with no
   * retry spent. It resolves within 10 seconds of the timeout, whatever the database does.
   */
  abstract stop(options?: { readonly timeoutSeconds?: number }): Promise<void>;
}

/**
 * A {@link DurableMediator} that can also be operated. It is the base of {@link DurableRuntime},
 * which new code should use, and is also an injection token.
 */
export abstract class ManagedDurableMediator extends DurableMediator {
  /** The `queue` option. */
  abstract readonly queue: string;
  /** Reads and deletes the instances of sagas. */
  abstract readonly sagas: Sagas;
  /**
   * Returns an outbox with these options filled in. Bind it as a scoped service, with a request's
   * transaction.
   */
  abstract within(defaults: OutboxDefaults): Outbox;
  /**
   * Cancels the waiting deliveries of the message with this id, and resolves to whether there were
   * any. A delivery that is already running goes on.
   */
  abstract cancel(id: string, options?: { readonly transaction?: Transaction }): Promise<boolean>;
  /**
   * Stores a message at each time of a cron expression, once, however many processes declare the
   * schedule. The schedule is kept in the database until `unschedule` is called.
   *
   * @example
   * ```ts
   * await durable.schedule('nightly-report', { cron: '0 3 * * *', message: new SendReport() });
   * ```
   */
  abstract schedule(name: string, options: ScheduleOptions): Promise<void>;
  /**
   * Deletes a schedule, and resolves to whether it existed. Messages that it has stored are still
   * delivered.
   */
  abstract unschedule(name: string): Promise<boolean>;
  /** Counts the jobs, dead letters and saga instances, and lists the schedules. */
  abstract status(): Promise<DurableStatus>;
  /** Stops the workers as `stop` does, but leaves everything else open until `stop` is called. */
  abstract drain(options?: { readonly timeoutSeconds?: number }): Promise<void>;
  /** Adds an observer. The first one added is the outermost. */
  abstract observe(observer: DurableObserver): Subscription;
  /**
   * Declares that a handler, a message or a version is gone for good, even if an old worker starts
   * again. Its waiting jobs become dead letters, and this resolves to how many. Later events skip a
   * retired handler.
   */
  abstract retire(retirement: Retirement): Promise<number>;
  /** Undoes `retire`, from now on. Resolves to whether there was anything to undo. */
  abstract reinstate(retirement: Retirement): Promise<boolean>;
}

/**
 * The package does not export this key, so no user's class can have the member that it names. That
 * is why adding a member to {@link DurableRuntime} breaks nobody.
 */
export const SEALED = Symbol('DurableRuntime');

/**
 * What `createDurableMediator` returns. It is also an injection token. Later releases may add
 * members, so you can neither implement nor extend it. In a test, use `RecordingDurableMediator`.
 */
export abstract class DurableRuntime extends ManagedDurableMediator {
  abstract readonly [SEALED]: true;
  /** Reads, aborts and deletes the instances of sagas. */
  abstract override readonly sagas: RuntimeSagas;
  /**
   * Stores commands and events with a few statements, all or none, and resolves to their ids in the
   * order of the list. Messages with one order key keep that order, and a repeated idempotency key
   * is stored once.
   *
   * @example
   * ```ts
   * const entries = orderIds.map((id) => ({ message: new OrderPlaced(id), orderKey: id }));
   * await durable.storeAll(entries, { transaction });
   * ```
   */
  abstract storeAll(
    entries: readonly StoreEntry[],
    options?: { readonly transaction?: Transaction },
  ): Promise<string[]>;
  /**
   * Checks this process's connection to the database and its workers. It answers within 5 seconds,
   * and never rejects.
   *
   * @example
   * ```ts
   * const { canStore } = await durable.health();
   * response.status(canStore ? 200 : 503).end();
   * ```
   */
  abstract health(): Promise<DurableHealth>;
}
