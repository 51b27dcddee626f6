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
import type { RuntimeSagas } from '../sagas/contracts.js';
import { requireValidOverlap } from '../schedules/overlap.js';
import type { ScheduleOptions } from '../schedules/scheduler.js';
import type { DeadLetter } from '../storage/dead-letters.js';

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

  constructor(options: Pick<DurableOptions, 'values' | 'maxBytes'> = {}) {
    super();
    this.#writer = new OutboxWriter(options, new Observers(this.queue));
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
    const requests = readEntries(entries, options);
    return this.#writer.enqueueAll(requests, (all) =>
      this.#keep(
        all.map((each, index) => this.#readBack(each, { ...requests[index]?.options, ...options })),
      ),
    );
  }

  within(defaults: OutboxDefaults): Outbox {
    return withDefaults(this, defaults);
  }

  async cancel(id: string): Promise<boolean> {
    const index = this.stored.findIndex((each) => each.id === id);
    return index >= 0 && this.stored.splice(index, 1).length > 0;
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

  async stop(): Promise<void> {}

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

  #record(kind: MessageKind, given: object, options: StoreOptions): Promise<string> {
    return this.#writer.enqueue(kind, given, options, (serialized) =>
      this.#keep([this.#readBack(serialized, options)]),
    );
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
