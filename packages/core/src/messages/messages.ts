// This folder defines what a message is. This file has the four kinds, markers.ts has interfaces
// that exist at run time, and targets.ts works out which classes and markers a message matches.
// incompatible-copies.ts recognizes messages from a copy of core that is too old to work with this
// one.
import type { Awaitable } from '../awaitable.js';
import { shared } from '../shared-state.js';
import { type Marker, marker } from './markers.js';

// These keys exist only for the compiler. They carry a message's result type and, because they are
// protected, stop the compiler from accepting one kind of message as another.
declare const result: unique symbol;
declare const item: unique symbol;

// Each class below also has a compile-time member whose name is a sentence. When a message of the
// wrong kind is passed, the compiler prints that name as the missing property, so the error says
// what to do. The member is protected because a private one loses its type in a declaration file,
// and only `never` fits every index signature that a subclass may have.

/**
 * A request to change something. Exactly one handler runs it and returns `Result`.
 *
 * @example
 * ```ts
 * class PlaceOrder extends Command<string> {
 *   constructor(readonly sku: string) {
 *     super();
 *   }
 * }
 * const orderId = await mediator.send(new PlaceOrder('book'));
 * ```
 */
export abstract class Command<Result = void> {
  declare protected readonly [result]: Result;
  declare protected readonly 'Expected a command. Extend Command, or use query() for a query, stream() for a stream query and publish() for an event': never;
}

/**
 * A request for data. Exactly one handler answers it with `Result`.
 *
 * @example
 * ```ts
 * class CountOrders extends Query<number> {}
 * const count = await mediator.query(new CountOrders());
 * ```
 */
export abstract class Query<Result> {
  declare protected readonly [result]: Result;
  declare protected readonly 'Expected a query. Extend Query, or use send() for a command, stream() for a stream query and publish() for an event': never;
}

/**
 * A request for data that arrives one `Item` at a time. Exactly one handler yields the items.
 *
 * @example
 * ```ts
 * class ListOrders extends StreamQuery<Order> {}
 * for await (const order of mediator.stream(new ListOrders())) console.log(order);
 * ```
 */
export abstract class StreamQuery<Item> {
  declare protected readonly [item]: Item;
  declare protected readonly 'Expected a stream query. Extend StreamQuery, or use send() for a command, query() for a query and publish() for an event': never;
}

// @ts-expect-error See shared-state.ts.
Command = shared('Command', Command);
// @ts-expect-error See shared-state.ts.
Query = shared('Query', Query);
// @ts-expect-error See shared-state.ts.
StreamQuery = shared('StreamQuery', StreamQuery);

/** An instance of any class that is not a command or a query. Implementing it is optional. */
export type IEvent = object &
  NotCommandOrQuery<'Expected an event. Use send() for a command, and query() for a query'> &
  NotStreamQuery<'Expected an event. Use stream() for a stream query'> &
  NotClass<'Expected an event, not its class. Create an instance with new'>;

// The parts of `IEvent`. Their type argument does nothing, but the compiler prints it in its error.
type NotCommandOrQuery<_Fix> = { readonly [result]?: never };
type NotStreamQuery<_Fix> = { readonly [item]?: never };
type NotClass<_Fix> = { readonly [Symbol.hasInstance]?: never };

/** As the target of a handler, selects every event. */
export const IEvent: Marker<IEvent> = shared('IEvent', marker('IEvent'));

/** The four kinds of message. */
export type MessageKind = 'command' | 'query' | 'stream' | 'event';

/**
 * The result of a message, as behaviors and post-handlers see it. The items of a stream query go
 * straight to the caller, so its result is either nothing or more items to send.
 */
export type ResultOf<Message> = Message extends Command<infer Result> | Query<infer Result>
  ? Result
  : Message extends StreamQuery<infer Item>
    ? // biome-ignore lint/suspicious/noConfusingVoidType: a behavior may return nothing
      Iterable<Item> | AsyncIterable<Item> | void
    : unknown;

/** The type of the items that a stream query yields. */
export type ItemOf<Message> = Message extends StreamQuery<infer Item> ? Item : unknown;

/**
 * Extension point for schema libraries. When a message class has a method under this key, every
 * mediator calls it as a pre-handler at priority -1000, and later stages get what it returns.
 */
export const parseMessage: unique symbol = Symbol.for('@mediant/core parseMessage');

/** A message that checks itself. See {@link parseMessage}. */
export interface ParsableMessage {
  /** Returns an instance of the same class, or throws to refuse the message. */
  [parseMessage](): Awaitable<object>;
}

/** The kind of the messages that have this prototype. */
export function kindOf(prototype: object): MessageKind {
  const isOrExtends = (base: { prototype: object }) =>
    prototype === base.prototype || Object.prototype.isPrototypeOf.call(base.prototype, prototype);
  if (isOrExtends(Command)) return 'command';
  if (isOrExtends(Query)) return 'query';
  return isOrExtends(StreamQuery) ? 'stream' : 'event';
}
