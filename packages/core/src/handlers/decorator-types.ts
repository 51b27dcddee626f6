import type { Class } from '../classes.js';
import type {
  HandlerOptions,
  IBehavior,
  IErrorHandler,
  IEventHandler,
  IPostHandler,
  IPreHandler,
  IRequestHandler,
  IStreamHandler,
  MessageOf,
  Targets,
} from '../contracts/handlers.js';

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
