// A scoped binding is an ordinary binding in Inversify's request scope, so planning, constraints
// and activation treat it like any other. Inversify would keep its instance for one `get` only.
// During a dispatch we pass Inversify a cache that keeps it for the whole scope: see
// injection/scope-cache.ts.
import { type Class, MediatorError } from '@mediant/core';
import {
  type BindWhenOnFluentSyntax,
  type Container,
  decorate,
  inject,
  injectFromBase,
  type Newable,
  type ResolvedValueInjectOptions,
  type ServiceIdentifier,
} from 'inversify';
import { tokenName } from './diagnostics.js';
import { bindAsInjectable, metadataOf } from './injection/class-metadata.js';
import { scopeOf } from './injection/resolution-context.js';
import { markScoped } from './injection/scoped-service.js';

/** Makes a scoped service that is not a class of yours, such as a pooled connection. */
export interface ScopedFactory<T, Dependencies extends unknown[] = unknown[]> {
  /** The factory's arguments, as for `toResolvedValue`: tokens, or tokens with a name or tags. */
  readonly inject?: {
    readonly [Index in keyof Dependencies]:
      | ServiceIdentifier<Dependencies[Index]>
      | ResolvedValueInjectOptions<Dependencies[Index]>;
  };
  /** Makes the service, the first time that a scope needs it. It may be asynchronous. */
  readonly factory: (...dependencies: Dependencies) => T | Promise<T>;
}

/**
 * Binds a class so that each scope gets one instance of it. A scope is an outermost dispatch with
 * its children and deferred events, or all the dispatches made through one `createScope()`. When
 * the scope ends, the instance's `Symbol.asyncDispose` or `Symbol.dispose` method is called.
 *
 * @returns Inversify's builder, so that you can chain `whenNamed`, `onActivation` and the like.
 *
 * @example
 * ```ts
 * bindScoped(container, UnitOfWork);
 * ```
 */
export function bindScoped<T extends object>(
  container: Container,
  type: new (...args: never[]) => T,
): BindWhenOnFluentSyntax<T>;
/**
 * Binds a token so that each scope gets one instance of a class, or one result of a factory.
 *
 * @example
 * ```ts
 * bindScoped(container, Orders, SqlOrders);
 * bindScoped(container, Connection, { inject: [Pool], factory: (pool) => pool.connect() });
 * ```
 */
export function bindScoped<T, Dependencies extends unknown[] = []>(
  container: Container,
  token: ServiceIdentifier<T>,
  implementation: (new (...args: never[]) => NoInfer<T>) | ScopedFactory<NoInfer<T>, Dependencies>,
): BindWhenOnFluentSyntax<T>;
export function bindScoped(
  container: Container,
  token: ServiceIdentifier,
  implementation: Class<unknown> | ScopedFactory<unknown> = token as Class,
): BindWhenOnFluentSyntax<unknown> {
  if (typeof implementation === 'function') {
    const type = implementation as Newable<object>;
    return bindAsInjectable(type, () => {
      const guarded = markScoped(withScopeGuard(container, token, type), { type });
      return container.bind(token).to(guarded).inRequestScope();
    });
  }
  if (typeof implementation?.factory !== 'function') {
    throw new MediatorError(
      'INVALID_OPTION',
      `bindScoped has nothing to build for ${tokenName(token)}. Pass a class or { factory }, or look for a circular import.`,
    );
  }
  const { factory, inject: tokens = [] } = implementation;
  const guarded = markScoped((_guard: unknown, ...args: unknown[]) => factory(...args), {});
  return container
    .bind(token)
    .toResolvedValue(guarded, [bindScopeGuard(container, token), ...tokens])
    .inRequestScope();
}

/**
 * Declares a token whose value comes from outside the container, such as the current user. Give
 * each scope its value with `scope.provide`. Injecting the token in a scope that was given no value
 * is an error, unless there is a `default`.
 *
 * @example
 * ```ts
 * bindScopeValue(container, CurrentUser);
 * const mediator = await addMediator(container, { handlers: [PlaceOrderHandler] });
 *
 * await using scope = mediator.createScope().provide(CurrentUser, { id: 'ann' });
 * await scope.send(new PlaceOrder('mug'));
 * ```
 */
export function bindScopeValue<T>(
  container: Container,
  token: ServiceIdentifier<T>,
  options?: { readonly default: NoInfer<T> },
): BindWhenOnFluentSyntax<T> {
  const getDefault = () => {
    if (options) return options.default;
    const name = tokenName(token);
    throw new MediatorError(
      'SCOPE_VALUE_MISSING',
      `${name} was not provided. Dispatch through mediator.createScope().provide(${name}, value).`,
    );
  };
  // During a dispatch, ScopeCache supplies the value and Inversify never calls this function.
  const throwOutsideScope = () => {
    throw outsideScopeError(token);
  };
  return container
    .bind(token)
    .toDynamicValue(markScoped(throwOutsideScope, { getDefault }))
    .inRequestScope();
}

/**
 * Binds a hidden dependency that throws when it is resolved outside a scope, and returns its token.
 * A scoped service depends on this guard, so it is never built where nothing would dispose it.
 */
function bindScopeGuard(container: Container, token: ServiceIdentifier): symbol {
  const guard = Symbol(`scope of ${tokenName(token)}`);
  container
    .bind(guard)
    .toDynamicValue((context) => {
      if (!scopeOf(context)) throw outsideScopeError(token);
    })
    .inTransientScope();
  return guard;
}

/**
 * Makes the constructor that is bound in place of `type`. Its first parameter is the scope guard,
 * and the others are those of `type`. It returns an instance of `type` itself, not of a subclass.
 */
function withScopeGuard(
  container: Container,
  token: ServiceIdentifier,
  type: Newable<object>,
): Newable<object> {
  function Guarded(_guard: unknown, ...args: unknown[]): object {
    return new type(...args);
  }
  Object.setPrototypeOf(Guarded.prototype, type.prototype);
  Object.defineProperty(Guarded, 'name', { value: type.name });
  // Inversify copies the rest of the class's metadata. We copy the parameters, shifted by one.
  injectFromBase({ extendConstructorArguments: false })(Guarded);
  decorate(inject(bindScopeGuard(container, token)), Guarded, 0);
  const guarded = Guarded as unknown as Newable<object>;
  metadataOf(guarded)?.constructorArguments.push(...(metadataOf(type)?.constructorArguments ?? []));
  return guarded;
}

function outsideScopeError(token: ServiceIdentifier): MediatorError {
  return new MediatorError(
    'OUTSIDE_SCOPE',
    `${tokenName(token)} is scoped, but it was asked for outside a dispatch, or by a singleton. Inject it into something transient or scoped.`,
  );
}
