// The types that make the compiler check a decorated handler against its message, and explain what
// is wrong when the two do not fit.
import type { Awaitable } from '../awaitable.js';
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

/** The interface that a handler must implement, for each role that it can have. */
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

// `HandlerDecorator` is declared twice, and the declarations merge. The compiler tries the later
// declaration's overloads first, and when no overload fits it reports only the one that it tried
// last. So the overload here, which accepts no real handler, supplies the error message. Coming
// first in the file also keeps it out of `Parameters<>`, which reads the last overload.
export interface HandlerDecorator<Contract, Method = Contract[keyof Contract]> {
  /** Not for calling. It turns a mistake into a compile error that says how to fix it. */
  // biome-ignore lint/style/useShorthandFunctionType: a type alias cannot merge
  <Decorated, const Key, Value>(
    // The first branch lets the compiler infer `Decorated`. It is taken only for `any`, which the
    // compiler substitutes when it checks that a user's own function is a `HandlerDecorator`.
    decorated: 0 extends 1 & Decorated
      ? Decorated
      : Mistake<DecoratedMethod<Decorated, Key, Value, keyof Contract>, Method, keyof Contract>,
    key?: Key,
    descriptor?: { value?: Value },
  ): void;
}

/**
 * The decorator that `CommandHandler(PlaceOrder)` and the like return. It goes on a class that
 * implements `Contract`, or on a method with the same signature as the contract's method.
 */
export interface HandlerDecorator<Contract, Method = Contract[keyof Contract]> {
  /** On a method, as a standard decorator. */
  (method: Method, context: ClassMethodDecoratorContext): void;
  /** On a method, with `experimentalDecorators`. */
  (prototype: object, key: string | symbol, descriptor: { value?: Method }): void;
  /** On a method, as a plain call. */
  <Key extends string | symbol>(prototype: Record<Key, Method>, key: Key): void;
  /** On a class. */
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

type AnyFunction = (...args: never) => unknown;

type MemberOf<Owner, Key> = Key extends keyof Owner ? Owner[Key] : 'missing';

/** Finds the method that a decorator would register, from the arguments of any of its forms. */
type DecoratedMethod<Decorated, Key, Value, Name> = [Value] extends [AnyFunction]
  ? Value
  : Key extends string | symbol
    ? MemberOf<Decorated, Key>
    : Decorated extends Class<infer Instance>
      ? MemberOf<Instance, Name>
      : Decorated;

/** A sentence that says why the method `Found` is not an `Expected`, with the types that differ. */
type Mistake<Found, Expected, Name> = [Found] extends ['missing']
  ? `The class has no such public method. Add ${Name & string}(), or put the decorator on the method that you have`
  : [Found] extends [Expected]
    ? Misplaced
    : [Found, Expected] extends [
          (...args: never) => infer Returned,
          (...args: infer Passed) => infer Result,
        ]
      ? [Found] extends [(...args: Passed) => unknown]
        ? WrongResult<Result, Name> & { expected: Awaited<Result>; found: Awaited<Returned> }
        : WrongParameters & { expected: Passed }
      : Misplaced;

type Misplaced = 'Put this decorator on a method, or on a class that has a public constructor';

type WrongParameters = 'These parameters do not fit the message. Change their types, or the target';

type WrongResult<Result, Name> = Name extends 'preHandle' | 'postHandle' | 'handleError'
  ? 'The returned value would be ignored. Throw instead, or call context.respond() or context.recover()'
  : [Awaitable<void>, Result] extends [Result, Awaitable<void>]
    ? 'The message declares no result. Add its type, as in Command<string> or commandOf(schema)<string>'
    : Name extends 'around'
      ? 'Return the result of next(), or another value of the same type'
      : 'Return the result type that the message class declares, or change that type';
