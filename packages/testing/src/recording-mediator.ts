import {
  type Awaitable,
  Behavior,
  type Class,
  Command,
  createMediator,
  type EventMediationSettings,
  type IEvent,
  IMediator,
  type MediationSettings,
  type Mediator,
  MediatorError,
  Query,
  type ResultOf,
  type StreamQuery,
} from '@mediant/core';
import { record } from './recorder.js';
import type { Recording } from './recording.js';

type StubFunction = (message: object) => unknown;

/**
 * A behavior that answers every command and query. It never calls `next`, so no main handler is
 * needed.
 */
class Stubs {
  readonly byPrototype = new Map<object, StubFunction>();

  around(message: object): unknown {
    // The stub of the message's own class wins, and then that of its nearest ancestor.
    let prototype = Object.getPrototypeOf(message);
    while (prototype) {
      const stub = this.byPrototype.get(prototype);
      if (stub) return stub(message);
      prototype = Object.getPrototypeOf(prototype);
    }
    const { name } = Object.getPrototypeOf(message).constructor;
    throw new MediatorError('NO_STUB', `${name} has no stub. Call stub(${name}, result) first.`);
  }
}
// As a target, `Query` also selects stream queries.
Behavior([Command, Query], { name: 'stub' })(Stubs);

/**
 * A test double for `IMediator`, `ICommandMediator`, `IQueryMediator` or `IEventMediator`. It runs
 * none of your handlers: it records each message, and answers commands and queries from its stubs.
 * Schemas still apply, as they do in a real mediator.
 *
 * @example
 * ```ts
 * const mediator = new RecordingMediator().stub(PlaceOrder, 'o-1');
 * await new OrdersController(mediator).create({ sku: 'A-1' });
 *
 * mediator.recording.expectDispatched(PlaceOrder, { sku: 'A-1' });
 * ```
 */
export class RecordingMediator extends IMediator {
  readonly #stubs = new Stubs();
  readonly #mediator: Mediator = createMediator({ handlers: [this.#stubs] });
  /** Everything that was dispatched through this mediator. */
  readonly recording: Recording = record(this.#mediator);

  /**
   * Sets the answer for a class of command, query or stream query, and for its subclasses. A
   * message without a stub is rejected with the code `NO_STUB`.
   *
   * @param answer The result, which for a stream query is its items. Or a function that gets the
   * message, and returns the result or throws.
   */
  stub<Message extends Command<unknown> | Query<unknown> | StreamQuery<unknown>>(
    type: Class<Message>,
    answer: NoInfer<ResultOf<Message> | ((message: Message) => Awaitable<ResultOf<Message>>)>,
  ): this {
    this.#stubs.byPrototype.set(
      type.prototype,
      typeof answer === 'function' ? (answer as StubFunction) : () => answer,
    );
    return this;
  }

  /** Records the command, and resolves to its stub's answer. */
  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return this.#mediator.send(command, settings);
  }

  /** Records the query, and resolves to its stub's answer. */
  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return this.#mediator.query(query, settings);
  }

  /** Records the stream query, and yields its stub's items. */
  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    return this.#mediator.stream(query, settings);
  }

  /** Records the event. An event needs no stub, and `throwIfNoHandler` is ignored. */
  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return this.#mediator.publish(event, { ...settings, throwIfNoHandler: false });
  }
}
