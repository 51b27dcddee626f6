/// <reference lib="esnext.disposable" preserve="true" />

// This folder has the public interfaces, and no logic. This file is for code that sends messages,
// handlers.ts for code that handles them, and container.ts for a dependency injection container.
import type { Class } from '../classes.js';
import type { Command, IEvent, MessageKind, Query, StreamQuery } from '../messages/messages.js';
import { shared } from '../shared-state.js';
import type { HandlerInfo, HandlerOptions, MessageOf, Targets } from './handlers.js';

// The mediator interfaces are abstract classes, so that each name is also an injection token.

/** Sends commands. */
export abstract class ICommandMediator {
  /** Runs a command through its pipeline and resolves to its handler's result. */
  abstract send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result>;
}

/** Asks queries. */
export abstract class IQueryMediator {
  /** Runs a query through its pipeline and resolves to its handler's answer. */
  abstract query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result>;
  /** Each iteration runs the query through its pipeline, starting at the first pull. */
  abstract stream<Item>(
    query: StreamQuery<Item>,
    settings?: MediationSettings,
  ): AsyncIterable<Item>;
}

/** Publishes events. */
export abstract class IEventMediator {
  /** Runs an event through its pipeline. It settles once every handler that started has ended. */
  abstract publish(event: IEvent, settings?: EventMediationSettings): Promise<void>;
}

/** Dispatches every kind of message. */
export abstract class IMediator implements ICommandMediator, IQueryMediator, IEventMediator {
  /** Runs a command through its pipeline and resolves to its handler's result. */
  abstract send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result>;
  /** Runs a query through its pipeline and resolves to its handler's answer. */
  abstract query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result>;
  /** Each iteration runs the query through its pipeline, starting at the first pull. */
  abstract stream<Item>(
    query: StreamQuery<Item>,
    settings?: MediationSettings,
  ): AsyncIterable<Item>;
  /** Runs an event through its pipeline. It settles once every handler that started has ended. */
  abstract publish(event: IEvent, settings?: EventMediationSettings): Promise<void>;
}

// @ts-expect-error See shared-state.ts.
ICommandMediator = shared('ICommandMediator', ICommandMediator);
// @ts-expect-error See shared-state.ts.
IQueryMediator = shared('IQueryMediator', IQueryMediator);
// @ts-expect-error See shared-state.ts.
IEventMediator = shared('IEventMediator', IEventMediator);
// @ts-expect-error See shared-state.ts.
IMediator = shared('IMediator', IMediator);

/**
 * The root mediator. Besides dispatching, it can add event handlers and observers, open scopes and
 * list its handlers. As an injection token it always gives the root, even inside a handler.
 */
export abstract class Mediator extends IMediator {
  /**
   * Adds a function as an event handler. A `publish` that is already running does not call it.
   *
   * @example
   * ```ts
   * const subscription = mediator.subscribe(OrderPlaced, (event) => console.log(event.orderId));
   * subscription.unsubscribe();
   * ```
   */
  abstract subscribe<const T extends Targets<IEvent>, Narrowed extends MessageOf<T> = MessageOf<T>>(
    target: T,
    handler: (event: NoInfer<Narrowed>, context: MediatorContext) => unknown,
    options?: HandlerOptions<MessageOf<T>, Narrowed>,
  ): Subscription;
  /** Adds the `@EventHandler`s of an instance that you built. */
  abstract attach(instance: object): Subscription;
  /**
   * Opens a scope that several dispatches share, such as those of one HTTP request.
   *
   * @example
   * ```ts
   * await using scope = mediator.createScope();
   * await scope.send(new PlaceOrder('book'));
   * ```
   */
  abstract createScope(): MediatorScope;
  /**
   * Lists all handlers in registration order or, for a message class, its handlers in run order.
   */
  abstract describe(messageType?: Class): HandlerInfo[];
  /** Adds an observer. The first one added is the outermost. */
  abstract observe(observer: MediatorObserver): Subscription;
}

// @ts-expect-error See shared-state.ts.
Mediator = shared('Mediator', Mediator);

/**
 * Undoes a `subscribe`, `attach` or `observe`, and works with `using`. A `publish` that is already
 * running keeps the handlers that it began with.
 */
export interface Subscription extends Disposable {
  unsubscribe(): void;
}

/** A mediator whose dispatches share scoped services. Works with `await using`. */
export interface MediatorScope extends IMediator, AsyncDisposable {
  /**
   * Supplies a token's value to everything built in this scope. The scope never disposes the value.
   */
  provide<T>(token: Class<T> | string | symbol, value: NoInfer<T>): this;
  /**
   * Disposes the scope's instances, and rejects if a disposer does. If dispatches are still under
   * way it returns at once, and the last of them disposes the instances.
   */
  dispose(): Promise<void>;
}

/** Settings for one dispatch. */
export interface MediationSettings {
  /** Cancels the dispatch. The mediator checks the signal before each handler. */
  readonly signal?: AbortSignal | undefined;
  /** Switches on the handlers that have one of these tags. */
  readonly tags?: readonly string[] | undefined;
  /** The initial entries of `context.items`. They are copied. */
  readonly items?:
    | Iterable<readonly [unknown, unknown]>
    | Readonly<Record<string, unknown>>
    | undefined;
  /** Selects main handlers. It has no effect on the other stages. */
  readonly handlerFilter?: ((handler: HandlerInfo) => boolean) | undefined;
  /** A behavior for this dispatch alone, outside all the others. */
  readonly around?: (<Result>(next: Next<Result>) => Promise<Result>) | undefined;
  /** Continues a correlation that began elsewhere, such as in an HTTP header. */
  readonly correlationId?: string | undefined;
  /** The id of whatever caused this dispatch, when that was not another dispatch. */
  readonly causationId?: string | undefined;
}

/** How an event's handlers run. A mediator can have defaults for these. */
export interface EventPolicy {
  /** Runs the handlers one at a time (the default), one priority at a time, or all at once. */
  readonly execution?: 'sequential' | 'phased' | 'parallel' | undefined;
  /** The most handlers that `phased` and `parallel` run at once. The default is no limit. */
  readonly concurrency?: number | undefined;
  /** Whether more handlers start after one has failed. The default is `stop`. */
  readonly onFailure?: 'stop' | 'continue' | undefined;
  /** Rejects with `NO_HANDLER` if no main handler runs. */
  readonly throwIfNoHandler?: boolean | undefined;
}

/** Settings for one `publish`. */
export interface EventMediationSettings extends MediationSettings, EventPolicy {}

/** The last argument of every handler. It describes the dispatch, and may be destructured. */
export interface MediatorContext<Result = unknown> {
  /** Aborts when the dispatch, or the attempt that this handler runs in, is cancelled. */
  readonly signal: AbortSignal;
  /** The tags that the caller set. */
  readonly tags: readonly string[];
  /** For passing values from one handler to a later one. Child dispatches have their own. */
  readonly items: Map<unknown, unknown>;
  /** A UUID for this dispatch. */
  readonly id: string;
  /** Shared by a dispatch and all that it causes. The default is the outermost `id`. */
  readonly correlationId: string;
  /** The `id` of the dispatch that caused this one. */
  readonly causationId: string | undefined;
  /** The context of the dispatch that sent or deferred this one, if that was still running. */
  readonly cause?: MediatorContext | undefined;
  /** Sends messages as children of this dispatch, with the same scope, signal and correlation. */
  readonly mediator: IMediator;
  /**
   * In a pre-handler, ends the dispatch with this result. In a post-handler, replaces the result.
   */
  respond(result: Result): void;
  /** In an error handler, stops the error and gives the caller this result instead. */
  recover(result: Result): void;
  /**
   * Publishes an event once the outermost dispatch has succeeded. It is dropped if this attempt,
   * or any dispatch around it, fails.
   */
  defer(event: IEvent): void;
}

/**
 * Runs the inner behaviors and the main stage, as one attempt. A behavior may skip it or call it
 * again. It ignores any arguments.
 */
export type Next<Result = unknown> = () => Promise<Result>;

/** A dispatch, as an observer sees it. */
export interface ObservedDispatch {
  readonly kind: MessageKind;
  /** The message. Once its schema has run, this is the parsed copy. */
  readonly message: object;
  readonly context: MediatorContext;
}

/**
 * Extension point: wraps every dispatch and every handler, for tracing and recording. Each method
 * must call `proceed` once, and resolve or reject as `proceed` does.
 */
export interface MediatorObserver {
  /**
   * Wraps all the stages, a stream's items, and the deferred events that are published at the end.
   * Background events start after it has ended.
   */
  aroundDispatch?<T>(dispatch: ObservedDispatch, proceed: () => Promise<T>): Promise<T>;
  /** Wraps building one handler and running it. */
  aroundHandler?<T>(
    dispatch: ObservedDispatch,
    handler: HandlerInfo,
    proceed: () => Promise<T>,
  ): Promise<T>;
}
