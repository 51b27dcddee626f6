// Inversify has no place on a binding for data of ours, so this file remembers which bindings are
// scoped.
import { type Class, MediatorError } from '@mediant/core';
import type { ServiceIdentifier } from 'inversify';
import { tokenName } from '../diagnostics.js';
import type { Binding, ContainerInspector } from './container-inspector.js';

/** Describes one binding that was made by `bindScoped` or `bindScopeValue`. */
export interface ScopedService {
  /** The class that the user gave to `bindScoped`. A factory or a scope value has none. */
  readonly type?: Class<unknown>;
  /**
   * Set only by `bindScopeValue`, whose values are provided and never built. It is called when the
   * scope was given no value, and throws if there is no default.
   */
  readonly getDefault?: () => unknown;
}

/**
 * The key is the class or function that was bound. The binding object would not do, because
 * `container.snapshot()` clones it.
 */
const scopedServices = new WeakMap<object, ScopedService>();

/** Records that any binding to this class or function is scoped, and returns it. */
export function markScoped<T extends object>(implementation: T, service: ScopedService): T {
  scopedServices.set(implementation, service);
  return implementation;
}

/** Returns `undefined` for a binding that is not scoped. */
export function scopedServiceOf(binding: Binding): ScopedService | undefined {
  if (binding.type === 'Instance') return scopedServices.get(binding.implementationType);
  if (binding.type === 'ResolvedValue') return scopedServices.get(binding.factory);
  return binding.type === 'DynamicValue' ? scopedServices.get(binding.value) : undefined;
}

/** Makes `scope.provide` refuse a token with no scoped binding, whose value would be ignored. */
export function assertTokenIsScoped(inspector: ContainerInspector, token: unknown): void {
  for (const binding of inspector.allBindings(token as ServiceIdentifier)) {
    if (scopedServiceOf(binding)) return;
  }
  const name = tokenName(token);
  throw new MediatorError(
    'UNDECLARED_SCOPE_VALUE',
    `Nothing would see the value provided for ${name}. Declare it with bindScopeValue(container, ${name}).`,
  );
}
