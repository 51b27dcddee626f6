// This folder has the handler decorators. A decorator only records its arguments, in
// declarations.ts. Nothing is registered until the class is passed to a mediator.
// decorator-types.ts has the types that make the compiler check a handler against its message.
import { type Class, isClass, isPlainObject } from '../classes.js';
import type { HandlerOptions, Stage } from '../contracts/handlers.js';
import { MediatorError } from '../errors.js';
import { looksLikeMarker } from '../messages/incompatible-copies.js';
import type { Command, IEvent, MessageKind, Query, StreamQuery } from '../messages/messages.js';
import { shared } from '../shared-state.js';
import { declareClass, declareMethod } from './declarations.js';
import type { StageDecoratorFactory, TargetedDecoratorFactory } from './decorator-types.js';

/**
 * Declares the main handler of a command. On a class, it calls `handle(command, context)`.
 * Like every handler decorator, it can also go on a method of any name.
 *
 * @example
 * ```ts
 * @CommandHandler(PlaceOrder)
 * class PlaceOrderHandler {
 *   async handle(command: PlaceOrder, context: MediatorContext): Promise<string> {
 *     const orderId = await orders.insert(command.sku);
 *     context.defer(new OrderPlaced(orderId));
 *     return orderId;
 *   }
 * }
 * ```
 */
export const CommandHandler: TargetedDecoratorFactory<
  'request',
  Command<unknown>
> = decoratorFactory('main', 'handle', 'command');

/**
 * Declares the main handler of a query. On a class, it calls `handle(query, context)`.
 *
 * @example
 * ```ts
 * class OrderQueries {
 *   @QueryHandler(CountOrders)
 *   count(): Promise<number> {
 *     return orders.count();
 *   }
 * }
 * ```
 */
export const QueryHandler: TargetedDecoratorFactory<'request', Query<unknown>> = decoratorFactory(
  'main',
  'handle',
  'query',
);

/**
 * Declares the main handler of a stream query. On a class, it calls `handle(query, context)`.
 *
 * @example
 * ```ts
 * @StreamQueryHandler(ListOrders)
 * class ListOrdersHandler {
 *   async *handle(): AsyncIterable<Order> {
 *     for await (const page of orders.pages()) yield* page;
 *   }
 * }
 * ```
 */
export const StreamQueryHandler: TargetedDecoratorFactory<
  'stream',
  StreamQuery<unknown>
> = decoratorFactory('main', 'handle', 'stream');

/**
 * Declares a handler of an event. On a class, it calls `handle(event, context)`.
 *
 * @example
 * ```ts
 * @EventHandler(OrderPlaced)
 * class SendReceipt {
 *   async handle(event: OrderPlaced): Promise<void> {
 *     await mailer.sendReceipt(event.orderId);
 *   }
 * }
 * ```
 */
export const EventHandler: TargetedDecoratorFactory<'event', IEvent> = decoratorFactory(
  'main',
  'handle',
  'event',
);

/**
 * Declares a pre-handler. On a class, it calls `preHandle(message, context)`.
 * It runs before the behaviors, and can throw to refuse the message.
 *
 * @example
 * ```ts
 * @PreHandler(Command)
 * class RequireUser {
 *   preHandle(_: object, context: MediatorContext): void {
 *     if (!context.items.has('user')) throw new Error('Sign in first');
 *   }
 * }
 * ```
 */
export const PreHandler: StageDecoratorFactory<'pre'> = decoratorFactory('pre', 'preHandle');

/**
 * Declares a behavior. On a class, it calls `around(message, next, context)`.
 * It wraps the main handlers, which run when it calls `next`.
 *
 * @example
 * ```ts
 * @Behavior()
 * class LogDuration {
 *   async around(message: object, next: Next): Promise<unknown> {
 *     const start = performance.now();
 *     try {
 *       return await next();
 *     } finally {
 *       console.log(message.constructor.name, performance.now() - start);
 *     }
 *   }
 * }
 * ```
 */
export const Behavior: StageDecoratorFactory<'behavior'> = decoratorFactory('behavior', 'around');

/**
 * Declares a post-handler. On a class, it calls `postHandle(message, result, context)`.
 * It runs after the behaviors have succeeded.
 *
 * @example
 * ```ts
 * @PostHandler(PlaceOrder)
 * class LogOrder {
 *   postHandle(command: PlaceOrder, orderId: string): void {
 *     console.log(`Order ${orderId} is for ${command.sku}`);
 *   }
 * }
 * ```
 */
export const PostHandler: StageDecoratorFactory<'post'> = decoratorFactory('post', 'postHandle');

/**
 * Declares an error handler. On a class, it calls `handleError(message, error, context)`.
 * The caller still gets the error, unless the handler calls `context.recover`.
 *
 * @example
 * ```ts
 * @ErrorHandler(CountOrders)
 * class CountFallback {
 *   handleError(_: CountOrders, error: unknown, context: MediatorContext<number>): void {
 *     console.error(error);
 *     context.recover(0);
 *   }
 * }
 * ```
 */
export const ErrorHandler: StageDecoratorFactory<'error'> = decoratorFactory(
  'error',
  'handleError',
);

/**
 * `@PreHandler` without its parentheses is a compile error, but many toolchains do not check types.
 * With experimental decorators, the factory then takes the handler class for its target, and the
 * decorator that it returns replaces that class. This map leads from such a decorator back to the
 * class, so that a mediator that is given the decorator can report the mistake.
 */
export const classReplacedByDecorator = shared('mistakenFor', new WeakMap<object, Class>());

export function missingParenthesesError(decorated: string): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `The handler decorator on ${decorated} lacks its parentheses. Call it, as in @PreHandler().`,
  );
}

/** @param method The method that is called when the decorator is on a class. */
function decoratorFactory(stage: Stage, method: string, kind?: MessageKind) {
  return (...args: unknown[]) => {
    // Counting the arguments keeps an `undefined` target from meaning "every message".
    const hasNoTarget = args.length === 0 || (isPlainObject(args[0]) && !looksLikeMarker(args[0]));
    if (isDecoratorContext(args[1]))
      throw missingParenthesesError(String(Object(args[1]).name ?? args[1]));
    const [target, options] = stage !== 'main' && hasNoTarget ? [Object, args[0]] : args;
    const declaration = {
      stage,
      kind,
      method,
      targets: Array.isArray(target) ? [...target] : [target],
      options: (options ?? {}) as HandlerOptions,
    };

    const decorator = (decorated: unknown, context?: PropertyKey | DecoratorContext): void => {
      const isOnClass =
        context === undefined || (typeof context === 'object' && context.kind === 'class');
      if (isOnClass) declareClass(decorated, declaration);
      else declareMethod(decorated, context, declaration);
    };
    // A target that has the handler's method is probably the handler itself, decorated without
    // parentheses. An experimental class decorator gets no second argument, so we cannot be sure
    // yet.
    if (isClass(target) && method in target.prototype)
      classReplacedByDecorator.set(decorator, target);
    return decorator;
  };
}

/**
 * Whether a value is the second argument of a decorator: a standard context, or a member's name.
 */
function isDecoratorContext(value: unknown): boolean {
  return (
    typeof value === 'string' || typeof value === 'symbol' || 'addInitializer' in Object(value)
  );
}
