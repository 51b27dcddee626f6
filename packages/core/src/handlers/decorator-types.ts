import type { Class } from '../classes.js';
import type { MediatorContext } from '../dispatch/context.js';
import type { Target } from '../messages/lineage.js';
import type { Marker } from '../messages/markers.js';
import type {
  IBehavior,
  IErrorHandler,
  IEventHandler,
  IPostHandler,
  IPreHandler,
  IRequestHandler,
  IStreamHandler,
} from './contracts.js';

/** When a handler runs, and where in its stage. */
export interface HandlerOptions<Message = object, Narrowed extends Message = Message> {
  /** Lower runs first. The default is 0. */
  readonly priority?: number | undefined;
  /** Runs the handler only for dispatches that have one of these tags. */
  readonly tags?: readonly string[] | undefined;
  /** Runs the handler only when this returns true, synchronously. A type guard narrows its message. */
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

interface Contracts<Message> {
  request: IRequestHandler<Message>;
  stream: IStreamHandler<Message>;
  event: IEventHandler<Message>;
  pre: IPreHandler<Message>;
  behavior: IBehavior<Message>;
  post: IPostHandler<Message>;
  error: IErrorHandler<Message>;
}

type Role = keyof Contracts<unknown>;

/** Goes on a class that fulfils `Contract`, or on a method with the same signature. */
export interface HandlerDecorator<Contract, Method = Contract[keyof Contract]> {
  (method: Method, context: ClassMethodDecoratorContext): void;
  (prototype: object, key: string | symbol, descriptor: { value?: Method }): void;
  <Key extends string | symbol>(prototype: Record<Key, Method>, key: Key): void;
  (type: Class<Contract>, context?: ClassDecoratorContext): void;
}

/** Makes a decorator for the given targets. */
export type TargetedDecoratorFactory<R extends Role, Message = object> = <
  const T extends Targets<Message>,
  Narrowed extends MessageOf<T> = MessageOf<T>,
>(
  target: T,
  options?: HandlerOptions<MessageOf<T>, Narrowed>,
) => HandlerDecorator<Contracts<NoInfer<Narrowed>>[R]>;

/** Makes a decorator for the given targets or, given none, for every message. */
export type StageDecoratorFactory<R extends Role> = TargetedDecoratorFactory<R> &
  ((
    options?: HandlerOptions & { readonly prototype?: never },
  ) => HandlerDecorator<Contracts<object>[R]>);
