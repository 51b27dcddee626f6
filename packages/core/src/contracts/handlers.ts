// The interfaces that handlers implement, the options of their decorators, and `HandlerInfo`.
import type { Awaitable } from '../awaitable.js';
import type { Class } from '../classes.js';
import type { Marker } from '../messages/markers.js';
import type {
  Command,
  IEvent,
  ItemOf,
  MessageKind,
  Query,
  ResultOf,
  StreamQuery,
} from '../messages/messages.js';
import type { Target } from '../messages/targets.js';
import type { MediatorContext, Next } from './mediator.js';

// The handler methods are declared as properties, because TypeScript checks a method's parameters
// loosely. Classes still implement them with ordinary methods.

type ContextOf<Message> = MediatorContext<ResultOf<Message>>;
type AnyQuery = Query<unknown> | StreamQuery<unknown>;

/** The main handler of a command or a query. */
export interface IRequestHandler<Message> {
  handle: (message: Message, context: ContextOf<Message>) => Awaitable<ResultOf<Message>>;
}

/** The main handler of a stream query, or of a marker that stream queries implement. */
export interface IStreamHandler<Message> {
  handle: (
    query: Message,
    context: ContextOf<Message>,
  ) => Awaitable<AsyncIterable<ItemOf<Message>> | Iterable<ItemOf<Message>>>;
}

/** Runs a command and returns its result. */
export interface ICommandHandler<T extends Command<unknown>> extends IRequestHandler<T> {}

/** Answers a query. */
export interface IQueryHandler<T extends Query<unknown>> extends IRequestHandler<T> {}

/** Yields the items of a stream query, usually from an async generator. */
export interface IStreamQueryHandler<T extends StreamQuery<unknown>> extends IStreamHandler<T> {}

/** Reacts to an event. What it returns is awaited, and then ignored. */
export interface IEventHandler<T = IEvent> {
  handle: (event: T, context: MediatorContext) => unknown;
}

/** Runs before the behaviors. Throw to refuse the message, or call `context.respond`. */
export interface IPreHandler<T = object> {
  preHandle: (message: T, context: ContextOf<T>) => Awaitable<void>;
}

/** Wraps the main stage, as a transaction, a retry or a cache does. */
export interface IBehavior<T = object> {
  around: (message: T, next: Next<ResultOf<T>>, context: ContextOf<T>) => Awaitable<ResultOf<T>>;
}

/** Runs after the behaviors have succeeded. `context.respond` replaces the result. */
export interface IPostHandler<T = object> {
  postHandle: (message: T, result: ResultOf<T>, context: ContextOf<T>) => Awaitable<void>;
}

/** Sees a failure on its way to the caller. Only `context.recover` stops it. */
export interface IErrorHandler<T = object> {
  handleError: (message: T, error: unknown, context: ContextOf<T>) => Awaitable<void>;
}

/** A pre-handler for commands. */
export interface ICommandPreHandler<T extends Command<unknown> = Command<unknown>>
  extends IPreHandler<T> {}

/** A post-handler for commands. */
export interface ICommandPostHandler<T extends Command<unknown> = Command<unknown>>
  extends IPostHandler<T> {}

/** An error handler for commands. */
export interface ICommandErrorHandler<T extends Command<unknown> = Command<unknown>>
  extends IErrorHandler<T> {}

/** A pre-handler for queries and stream queries. */
export interface IQueryPreHandler<T extends AnyQuery = AnyQuery> extends IPreHandler<T> {}

/** A post-handler for queries and stream queries. */
export interface IQueryPostHandler<T extends AnyQuery = AnyQuery> extends IPostHandler<T> {}

/** An error handler for queries and stream queries. */
export interface IQueryErrorHandler<T extends AnyQuery = AnyQuery> extends IErrorHandler<T> {}

/** A pre-handler for events. */
export interface IEventPreHandler<T extends IEvent = IEvent> extends IPreHandler<T> {}

/** A post-handler for events. */
export interface IEventPostHandler<T extends IEvent = IEvent> extends IPostHandler<T> {}

/** An error handler for events. */
export interface IEventErrorHandler<T extends IEvent = IEvent> extends IErrorHandler<T> {}

/** The options of a handler decorator. They say whether the handler runs, and in which order. */
export interface HandlerOptions<Message = object, Narrowed extends Message = Message> {
  /** Lower runs first. The default is 0. */
  readonly priority?: number | undefined;
  /** Runs the handler only for dispatches that have one of these tags. */
  readonly tags?: readonly string[] | undefined;
  /**
   * Runs the handler only when this returns true, synchronously. A type guard narrows its message.
   */
  readonly when?:
    | ((message: Message, context: MediatorContext) => message is Narrowed)
    | ((message: Message, context: MediatorContext) => boolean)
    | undefined;
  /** A name that survives renaming and minifying, for errors, traces and durable delivery. */
  readonly name?: string | undefined;
}

/** A class whose instances are `Message`, a marker, or an array of these. */
export type Targets<Message = object> =
  Class<Message> | Marker<never> | readonly (Class<Message> | Marker<never>)[];

/** The messages that a target, or an array of targets, selects. */
export type MessageOf<T> = T extends readonly (infer Each extends Target)[]
  ? MessageOf<Each>
  : T extends Class<infer Instance>
    ? Instance
    : T extends Marker<infer Shape>
      ? Shape
      : never;

/** The stages of the pipeline, in the order they start. */
export type Stage = 'pre' | 'behavior' | 'main' | 'post' | 'error';

/** One handler, as registered for one target. */
export interface HandlerInfo {
  readonly stage: Stage;
  /** The kind of message that a main handler serves. Other stages serve any kind. */
  readonly kind: MessageKind | undefined;
  /** The class or marker that the handler was declared for, or `undefined` for every message. */
  readonly target: Target | undefined;
  /**
   * The handler's class. It is `undefined` for a subscribed function and for a message's schema.
   */
  readonly type: Class | undefined;
  /** The `name` option, if it was given one. */
  readonly name: string | undefined;
  /** A label for people to read: the `name` option, or else the class and the method. */
  readonly label: string;
  readonly priority: number;
  readonly tags: readonly string[];
  /** Whether the handler has a `when` condition. */
  readonly conditional: boolean;
  /** Whether the handler's class implements this marker, or is or extends this class. */
  is(markerOrClass: Target): boolean;
}
