// This folder holds the test doubles that users get. Neither needs a database.
// `RecordingDurableMediator`, below, is for code that stores messages, and `SagaTest` runs a saga.
// Both store a message through the same `OutboxWriter` as a real durable mediator, so `send` and
// `publish` refuse what production would refuse.
import { randomUUID } from 'node:crypto';
import { type Class, Command, type IEvent, type Subscription } from '@mediant/core';
import type { Transaction } from '../database/user-transaction.js';
import { DELIVERY, type Delivery } from '../delivery/delivery.js';
import { type DurableObserver, Observers } from '../delivery/observers.js';
import { DurableRuntime, SEALED } from '../durable-mediator.js';
import type { DurableOptions } from '../durable-options.js';
import { deserialize } from '../messages/deserialize.js';
import type { MessageKind } from '../messages/serialize.js';
import { requireDurable } from '../messages/serialize.js';
import { readEntries, type StoreEntry } from '../messages/store-entries.js';
import type { StoreOptions } from '../messages/store-options.js';
import type { DurableHealth } from '../operations/health.js';
import { type DurableStatus, summarize } from '../operations/status.js';
import { OUTBOX, type Outbox, type OutboxDefaults, withDefaults } from '../outbox/outbox.js';
import { OutboxWriter, type SerializedMessage } from '../outbox/outbox-writer.js';
import { inCurrentTransaction, storingThrough, withJoined } from '../outbox/transaction-host.js';
import type { RuntimeSagas } from '../sagas/contracts.js';
import { requireValidOverlap } from '../schedules/overlap.js';
import type { ScheduleOptions } from '../schedules/scheduler.js';
import type { DeadLetter } from '../storage/dead-letters.js';
import { TransactionManager } from '../transactions/transaction-manager.js';

/** A message that would have been stored. */
export interface StoredMessage {
  readonly id: string;
  readonly kind: 'command' | 'event';
  /** Its stored name. */
  readonly name: string;
  /** The message as a handler would get it: parsed, serialized and read back. */
  readonly message: object;
  readonly options: StoreOptions;
}

/** Options for {@link RecordingDurableMediator}. */
export interface RecordingOptions
  extends Pick<DurableOptions, 'values' | 'maxBytes' | 'transactions' | 'onError'> {
  /**
   * With `transactions`, the value of `transactions.current` inside `run`, such as a fake entity
   * manager. The application's `begin` and `sql` are not called.
   */
  readonly transaction?: unknown;
}

/**
 * A durable mediator for unit tests. It checks each message as a real one does, and keeps it in a
 * list. It has no database and delivers nothing, so it never has dead letters or saga instances.
 *
 * @example
 * ```ts
 * const durable = new RecordingDurableMediator();
 * await durable.publish(new OrderPlaced('o-1'));
 * expect(durable.messages(OrderPlaced)).toEqual([new OrderPlaced('o-1')]);
 * ```
 */
export class RecordingDurableMediator extends DurableRuntime {
  readonly [SEALED] = true;
  readonly queue = 'recording';
  /** The stored messages in order, without those that were cancelled. */
  readonly stored: StoredMessage[] = [];
  /** The declared schedules, by name. */
  readonly schedules = new Map<string, ScheduleOptions>();
  readonly sagas: RuntimeSagas = {
    get: async () => undefined,
    list: async () => [],
    purge: async () => 0,
    abort: async () => false,
  };
  readonly #writer: OutboxWriter;
  readonly #transactions: TransactionManager | undefined;
  readonly #detachTransactions: (() => void) | undefined;
  /** For each transaction, the messages that were cancelled in it, which a rollback brings back. */
  readonly #cancelled = new WeakMap<Transaction, StoredMessage[]>();

  constructor(options: RecordingOptions = {}) {
    super();
    const { transaction: handle, onError = console.error } = options;
    this.#writer = new OutboxWriter(options, new Observers(this.queue));
    this.#transactions = TransactionManager.from(options.transactions);
    this.#detachTransactions = this.#transactions?.attach({
      ...storingThrough(this),
      isEmbedded: false,
      definition: {
        begin: (work) => work(handle),
        sql: () => ({ query: async () => ({ rows: [] }) }),
      },
      onRollback: (transaction) => this.#rollBack(transaction),
      report: onError,
    });
  }

  /** Returns the stored messages of a class and its subclasses, or all of them. */
  messages<Message extends object = object>(type?: Class<Message>): Message[] {
    const all = this.stored.map(({ message }) => message);
    return all.filter((message) => !type || message instanceof type) as Message[];
  }

  /**
   * Returns `items` for a test context or a dispatch, which make `deliveryOf` and `outboxOf` work
   * in it.
   */
  deliveryItems(delivery: Partial<Delivery> = {}): Map<unknown, unknown> {
    const complete: Delivery = {
      messageId: randomUUID(),
      name: 'test',
      handler: undefined,
      attempt: 1,
      metadata: {},
      transaction: undefined,
      ...delivery,
    };
    return new Map<unknown, unknown>().set(DELIVERY, complete).set(OUTBOX, this);
  }

  publish(event: IEvent, options: StoreOptions = {}): Promise<string> {
    return this.#record('event', event, options);
  }

  send(command: Command<unknown>, options: StoreOptions = {}): Promise<string> {
    return this.#record('command', command, options);
  }

  /** Each message is recorded with the options of its entry, and with the list's transaction. */
  async storeAll(
    entries: readonly StoreEntry[],
    options: { readonly transaction?: Transaction } = {},
  ): Promise<string[]> {
    const given = readEntries(entries, options);
    return inCurrentTransaction(this.#transactions, options, (joined) => {
      const requests = given.map((request) => ({
        ...request,
        options: withJoined({ ...request.options, ...options }, joined),
      }));
      return this.#writer.enqueueAll(requests, (all) =>
        this.#keep(all.map((each, index) => this.#readBack(each, requests[index]?.options ?? {}))),
      );
    });
  }

  within(defaults: OutboxDefaults): Outbox {
    return withDefaults(this, defaults);
  }

  cancel(id: string, options: { readonly transaction?: Transaction } = {}): Promise<boolean> {
    return inCurrentTransaction(this.#transactions, options, async ({ transaction }) => {
      const removed = this.#remove((each) => each.id === id);
      if (transaction)
        this.#cancelled.set(transaction, [...(this.#cancelled.get(transaction) ?? []), ...removed]);
      return removed.length > 0;
    });
  }

  async schedule(name: string, options: ScheduleOptions): Promise<void> {
    requireDurable(options.message instanceof Command ? 'command' : 'event', options.message);
    requireValidOverlap(options.overlap);
    this.schedules.set(name, options);
  }

  async unschedule(name: string): Promise<boolean> {
    return this.schedules.delete(name);
  }

  /** Counts the stored messages. One with `delaySeconds` or `deliverAt` counts as `delayed`. */
  async status(): Promise<DurableStatus> {
    const rows = this.stored.map(({ name, options: { delaySeconds, deliverAt } }) => ({
      groupId: name,
      status: delaySeconds || deliverAt ? ('delayed' as const) : ('waiting' as const),
      count: 1,
      oldestSeconds: 0,
    }));
    return { ...summarize(rows), awaitingWorker: [], schedules: [], sagas: {} };
  }

  async health(): Promise<DurableHealth> {
    return { isHealthy: true, canStore: true, problems: [] };
  }

  observe(observer: DurableObserver): Subscription {
    return this.#writer.observers.add(observer);
  }

  async work(): Promise<void> {}

  async drain(): Promise<void> {}

  /** Gives `transactions` its own `begin` back. */
  async stop(): Promise<void> {
    this.#detachTransactions?.();
  }

  async deadLetters(): Promise<DeadLetter[]> {
    return [];
  }

  async replay(): Promise<number> {
    return 0;
  }

  async discard(): Promise<number> {
    return 0;
  }

  async retire(): Promise<number> {
    return 0;
  }

  async reinstate(): Promise<boolean> {
    return false;
  }

  #record(kind: MessageKind, message: object, given: StoreOptions): Promise<string> {
    return inCurrentTransaction(this.#transactions, given, (joined) => {
      const options = withJoined(given, joined);
      return this.#writer.enqueue(kind, message, options, (serialized) =>
        this.#keep([this.#readBack(serialized, options)]),
      );
    });
  }

  #rollBack(transaction: Transaction): void {
    this.#keep(this.#cancelled.get(transaction) ?? []);
    this.#remove(({ options }) => options.transaction === transaction);
  }

  #remove(matches: (message: StoredMessage) => boolean): StoredMessage[] {
    const removed = this.stored.filter(matches);
    for (const message of removed) this.stored.splice(this.stored.indexOf(message), 1);
    return removed;
  }

  #readBack(
    { kind, envelope, definition }: SerializedMessage,
    options: StoreOptions,
  ): StoredMessage {
    const message = deserialize(envelope, definition, this.#writer.codec);
    return { id: envelope.id, kind, name: envelope.name, message, options };
  }

  #keep(messages: readonly StoredMessage[]): void {
    // A repeated idempotency key gives the same id, and is stored only once.
    const ids = new Set(this.stored.map(({ id }) => id));
    for (const message of messages) {
      if (!ids.has(message.id)) this.stored.push(message);
      ids.add(message.id);
    }
  }
}
