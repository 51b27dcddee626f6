import { type Class, MediatorError, type ResolutionScope } from '@mediant/core';
import type { Container, Newable, ResolutionContext, ServiceIdentifier } from 'inversify';
import { tokenName } from '../names.js';
import { type Binding, type Bindings, requestFor } from './bindings.js';
import { prepareClass } from './prepare-class.js';
import { Resolution, scopeOf } from './resolution.js';
import type { Resolver } from './resolver.js';

/** Makes a scoped service that is not a class of yours, such as a pooled connection. */
export interface ScopedFactory<T, Dependencies extends unknown[] = unknown[]> {
  /** The tokens of the factory's arguments. */
  readonly inject?: {
    readonly [Index in keyof Dependencies]: ServiceIdentifier<Dependencies[Index]>;
  };
  readonly factory: (...dependencies: Dependencies) => T | Promise<T>;
}

/** What stands behind a scoped binding. A provided value has no maker. */
export interface ScopedService {
  readonly maker?: symbol;
}

/** Keyed by the binding's function, which is what survives `container.snapshot()`. */
const services = new WeakMap<object, ScopedService>();

/** Binds a class to one instance per scope: per outermost dispatch, or per `createScope()`. */
export function bindScoped(container: Container, type: new (...args: never[]) => object): void;
/** Binds a token to one instance per scope of a class, or of what a factory makes. */
export function bindScoped<T, Dependencies extends unknown[] = []>(
  container: Container,
  token: ServiceIdentifier<T>,
  implementation: (new (...args: never[]) => NoInfer<T>) | ScopedFactory<NoInfer<T>, Dependencies>,
): void;
export function bindScoped(
  container: Container,
  token: ServiceIdentifier,
  implementation: Class<unknown> | ScopedFactory<unknown> = token as Class,
): void {
  const maker = Symbol(tokenName(token));
  if (typeof implementation === 'function') {
    prepareClass(implementation as Class, () =>
      container
        .bind(maker)
        .to(implementation as Newable)
        .inTransientScope(),
    );
  } else if (typeof implementation?.factory === 'function') {
    const { factory, inject = [] } = implementation;
    container
      .bind(maker)
      .toResolvedValue(factory, [...inject])
      .inTransientScope();
  } else {
    throw new MediatorError(
      'INVALID_OPTION',
      `bindScoped has nothing to build for ${tokenName(token)}. Pass a class or { factory }, or look for a circular import.`,
    );
  }

  bindToScope(container, token, { maker }, (scope, resolver) =>
    scope.instance(maker, (inner) => new Resolution(resolver, inner).run(resolver.planFor(maker))),
  );
}

/**
 * Declares a token whose value each request scope supplies with `scope.provide`. Without a
 * `default`, injecting it where none was provided is an error.
 */
export function bindScopeValue<T>(
  container: Container,
  token: ServiceIdentifier<T>,
  options?: { readonly default: NoInfer<T> },
): void {
  bindToScope(container, token, {}, () => {
    if (options) return options.default;
    const name = tokenName(token);
    throw new MediatorError(
      'SCOPE_VALUE_MISSING',
      `${name} was not provided. Dispatch through mediator.createScope().provide(${name}, value).`,
    );
  });
}

export function scopedServiceOf(binding: Binding): ScopedService | undefined {
  return binding.type === 'DynamicValue' ? services.get(binding.value) : undefined;
}

export function checkProvided(bindings: Bindings, token: unknown): void {
  if (bindings.matching(requestFor({ token: token as ServiceIdentifier })).some(scopedServiceOf))
    return;
  const name = tokenName(token);
  throw new MediatorError(
    'UNDECLARED_SCOPE_VALUE',
    `Nothing would see the value provided for ${name}. Declare it with bindScopeValue(container, ${name}).`,
  );
}

function bindToScope(
  container: Container,
  token: ServiceIdentifier,
  service: ScopedService,
  whenNotProvided: (scope: ResolutionScope, resolver: Resolver) => unknown,
): void {
  const resolve = (context: ResolutionContext) => {
    const scope = scopeOf(context);
    if (!scope) throw outsideScope(token);
    const { provided } = scope;
    return provided?.has(token)
      ? provided.get(token)
      : whenNotProvided(scope, (context as Resolution).resolver);
  };
  services.set(resolve, service);
  container.bind(token).toDynamicValue(resolve).inTransientScope();
}

function outsideScope(token: ServiceIdentifier): MediatorError {
  return new MediatorError(
    'OUTSIDE_SCOPE',
    `${tokenName(token)} is scoped, but it was asked for outside a dispatch, or by a singleton. Inject it into something transient or scoped.`,
  );
}
