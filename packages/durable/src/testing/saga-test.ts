import { randomUUID } from 'node:crypto';
import {
  type Class,
  type Command,
  createMediator,
  type IEvent,
  type Mediator,
  MediatorError,
} from '@mediant/core';
import { requireDelay } from '../checks.js';
import { createDelivery, decodeMessage } from '../delivery/decoded-message.js';
import { dispatchMessage } from '../delivery/dispatch-message.js';
import { Observers } from '../delivery/observers.js';
import { findSupportedMessages, type SupportedMessage } from '../delivery/supported-messages.js';
import type { WorkOptions } from '../delivery/work-options.js';
import type { DurableOptions } from '../durable-options.js';
import { deserialize } from '../messages/deserialize.js';
import type { Envelope } from '../messages/envelope.js';
import type { MessageKind } from '../messages/serialize.js';
import type { StoreOptions } from '../messages/store-options.js';
import { OUTBOX, type Outbox } from '../outbox/outbox.js';
import { OutboxWriter, type SerializedMessage } from '../outbox/outbox-writer.js';
import type { SagaInstance, StateOf } from '../sagas/contracts.js';
import type { SagaDefinition } from '../sagas/definition.js';
import { requireSagaDefinition } from '../sagas/definition.js';
import { requireKey, toSagaInstance } from '../sagas/instances.js';
import { failureEnvelope, takeDueTimeouts } from '../sagas/internal-events.js';
import { prepareSagas } from '../sagas/prepare-sagas.js';
import { SAGA_BACKEND, type SagaBackend } from '../sagas/saga-store.js';
import { readState } from '../sagas/state.js';
import { fromJobOutput, toJobOutput } from '../storage/stored-error.js';
import { MemorySagaStore } from './memory-saga-store.js';

/** Options for {@link SagaTest}. */
export interface SagaTestOptions
  extends Pick<DurableOptions, 'values' | 'maxBytes'>,
    Pick<WorkOptions, 'configureScope' | 'messages'> {
  /**
   * A mediator that has the saga, and supplies its dependencies and pipeline. By default, one is
   * made for it.
   */
  readonly mediator?: Mediator | undefined;
  /** Where the virtual clock starts. The default is now. */
  readonly now?: Date | undefined;
}

/**
 * Drives one saga with no database and a virtual clock, by the rules that a worker uses. Each
 * method resolves when all the steps that follow from it have run, and rejects if one of them
 * throws.
 *
 * @example
 * ```ts
 * const test = new SagaTest(Checkout);
 * await test.publish(new OrderPlaced('o-1'));
 * await test.advance(900);
 * expect(test.sent(CancelOrder)).toHaveLength(1);
 * ```
 */
export class SagaTest<Type extends object> {
  readonly #saga: SagaDefinition;
  readonly #mediator: Mediator;
  readonly #supportedMessages: ReadonlyMap<string, SupportedMessage>;
  readonly #writer: OutboxWriter;
  readonly #configureScope: SagaTestOptions['configureScope'];
  #store: MemorySagaStore;
  /** The events that have yet to be delivered to the saga, soonest first. */
  readonly #queue: { envelope: Envelope; dueAt: number }[] = [];
  readonly #sent: (SerializedMessage & { message: object; hasFailed?: boolean })[] = [];
  readonly #storedIds = new Set<string>();
  #lastCall: Promise<unknown> = Promise.resolve();

  constructor(saga: Class<Type>, options: SagaTestOptions = {}) {
    this.#saga = requireSagaDefinition(saga);
    this.#mediator = options.mediator ?? createMediator({ handlers: [saga] });
    if (!prepareSagas(this.#mediator).includes(this.#saga)) {
      throw new MediatorError(
        'INVALID_SAGA',
        `"mediator" lacks ${saga.name}. Add it to "handlers".`,
      );
    }
    this.#supportedMessages = findSupportedMessages(this.#mediator, options.messages ?? []);
    this.#writer = new OutboxWriter(options, new Observers('test'));
    this.#configureScope = options.configureScope;
    this.#store = new MemorySagaStore((options.now ?? new Date()).getTime());
  }

  get now(): Date {
    return new Date(this.#store.now);
  }

  /**
   * Returns the commands and events that the saga has stored, in order. `type` selects one class.
   */
  sent<Message extends object = object>(type?: Class<Message>): Message[] {
    const all = this.#sent.map(({ message }) => message);
    return all.filter((message) => !type || message instanceof type) as Message[];
  }

  /** Returns the instance with this key, if it has started. */
  get(key: string | number): SagaInstance<StateOf<Type>> | undefined {
    const instance = this.#store.instances.get(requireKey(key));
    if (!instance || instance.status === 'unstarted') return undefined;
    const state = readState(this.#saga, instance, this.#writer.codec);
    return toSagaInstance(instance, state as StateOf<Type>);
  }

  /** Delivers an event to the saga. A delayed one waits for `advance`. */
  publish(event: IEvent, options: StoreOptions = {}): Promise<void> {
    return this.#runExclusively(async () => {
      await this.#writer.enqueue('event', event, options, (serialized) => {
        if (!this.#isForSaga(serialized.envelope)) throw this.#noStep(event);
        if (this.#isNew(serialized)) this.#enqueue(serialized);
      });
      await this.#runUntil(this.#store.now);
    });
  }

  /**
   * Moves the clock forward, and runs each timeout and each delayed event at its own time on the
   * way.
   */
  advance(seconds: number): Promise<void> {
    return this.#runExclusively(() => {
      requireDelay(seconds, 'seconds');
      return this.#runUntil(this.#store.now + seconds * 1000);
    });
  }

  /**
   * Fails a command for good: one from `sent()`, or the first of a class that has not failed yet.
   */
  fail(command: Command<unknown> | Class<Command<unknown>>, error: unknown): Promise<void> {
    return this.#runExclusively(() => {
      const matches = (message: object) =>
        typeof command === 'function' ? message instanceof command : message === command;
      const found = this.#sent.find(({ message, hasFailed }) => matches(message) && !hasFailed);
      if (!found?.envelope.sentBy) {
        throw new MediatorError(
          'EXPECTATION_FAILED',
          `The saga has sent no such command that could still fail. It has sent: ${this.#sent.map(({ definition }) => definition.type.name).join(', ') || 'nothing'}.`,
        );
      }
      found.hasFailed = true;
      const { key } = found.envelope.sentBy;
      // The error goes through JSON, as it would through the database.
      const stored = fromJobOutput(JSON.parse(JSON.stringify(toJobOutput(error)))).error;
      const failure = { key, letterId: randomUUID(), command: found.envelope, error: stored };
      this.#enqueue({ envelope: failureEnvelope(this.#saga.name, failure, this.#writer.codec) });
      return this.#runUntil(this.#store.now);
    });
  }

  /** Runs public calls one after another, even if the test does not await each. */
  #runExclusively(work: () => Promise<void>): Promise<void> {
    const turn = this.#lastCall.then(work);
    this.#lastCall = turn.catch(() => {});
    return turn;
  }

  /** Delivers events and timeouts in the order of their times, until none is due by `end`. */
  async #runUntil(end: number): Promise<void> {
    for (;;) {
      const timeouts = [...this.#store.instances.values()].flatMap((each) => each.timeouts);
      const pending = [...this.#queue, ...timeouts.filter(({ isQueued }) => !isQueued)];
      const next = pending.reduce((soonest, { dueAt }) => Math.min(soonest, dueAt), Infinity);
      this.#store.now = Math.max(this.#store.now, Math.min(next, end));
      if (next > end) return;

      if (this.#queue[0]?.dueAt === next)
        await this.#deliver(this.#queue.shift()?.envelope as Envelope);
      else {
        for (const instance of this.#store.instances.values()) {
          for (const envelope of takeDueTimeouts(instance, next, this.#writer.codec))
            this.#enqueue({ envelope });
        }
      }
    }
  }

  async #deliver(envelope: Envelope): Promise<void> {
    const store = new MemorySagaStore(this.#store.now, this.#store);
    const backend: SagaBackend = { writer: this.#writer, storeFor: () => store };
    const enqueue =
      (kind: MessageKind) =>
      (message: object, options: StoreOptions = {}) =>
        this.#writer.enqueue(kind, message, options, (serialized) => store.send(serialized));
    const outbox: Outbox = { publish: enqueue('event'), send: enqueue('command') };
    const decoded = decodeMessage(
      envelope,
      this.#supportedMessages.get(envelope.name) as SupportedMessage,
      this.#writer.codec,
    );
    const delivery = createDelivery(decoded, this.#saga.name, 1, undefined);

    await using scope = this.#mediator.createScope();
    await this.#configureScope?.(scope, delivery);
    await dispatchMessage(scope, decoded, delivery, {
      contextItems: [
        [SAGA_BACKEND, backend],
        [OUTBOX, outbox],
      ],
    });

    this.#store = store;
    for (const each of store.addedToInbox) this.#enqueue({ envelope: each });
    for (const serialized of store.sent.filter((each) => this.#isNew(each))) {
      this.#sent.push({
        ...serialized,
        message: deserialize(serialized.envelope, serialized.definition, this.#writer.codec),
      });
      this.#enqueue(serialized);
    }
  }

  #enqueue({
    envelope,
    placement = {},
  }: Pick<SerializedMessage, 'envelope'> & Partial<SerializedMessage>): void {
    if (!this.#isForSaga(envelope)) return;
    const { now } = this.#store;
    const { deliverAt, delaySeconds = 0 } = placement;
    const dueAt = Math.max(now, deliverAt?.getTime() ?? now + delaySeconds * 1000);
    this.#queue.splice(this.#queue.findLastIndex((each) => each.dueAt <= dueAt) + 1, 0, {
      envelope,
      dueAt,
    });
  }

  #isForSaga({ name }: Envelope): boolean {
    return this.#supportedMessages.get(name)?.handlers.has(this.#saga.name) === true;
  }

  /**
   * Remembers a message, and returns `false` if it repeats an idempotency key, which gives it the
   * same id.
   */
  #isNew({ envelope: { id } }: SerializedMessage): boolean {
    const isNew = !this.#storedIds.has(id);
    this.#storedIds.add(id);
    return isNew;
  }

  #noStep(event: object): MediatorError {
    return new MediatorError(
      'INVALID_MESSAGE',
      `The saga "${this.#saga.name}" has no step for ${event.constructor.name}. For a subclass of one of its events, list that in "messages".`,
    );
  }
}
