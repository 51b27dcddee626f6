import type { BindingConstraints, DynamicValueBuilder } from 'inversify';
import { type Binding, type Bindings, dependenciesOf, isSingleton } from './bindings.js';
import { outsideAnyDispatch } from './resolver.js';

// A singleton outlives the dispatch that happens to build it, so it must not see that dispatch.

const shielded = new WeakSet<DynamicValueBuilder<unknown>>();

/**
 * Whether a request comes from a singleton, at any depth. Inversify asks while it plans.
 *
 * A request knows its ancestors' tokens but not their bindings. Where `@multiInject` gathers both
 * singletons and others that ask for the same thing, `whenMixed` is the answer.
 */
export function isForSingleton(
  bindings: Bindings,
  request: BindingConstraints,
  whenMixed: boolean,
): boolean {
  const parent = request.getAncestor();
  if (!parent) return false;
  const askers = bindings.matching(parent).filter((binding) => asksFor(binding, request));
  const isSingletonHere = askers.some(isSingleton) && (whenMixed || askers.every(isSingleton));
  return isSingletonHere || isForSingleton(bindings, parent, whenMixed);
}

/** Hides the dispatch from singleton `toDynamicValue` builders, whose requests have no ancestors. */
export function shieldDynamicSingletons(bindings: Bindings): void {
  for (const binding of bindings.all()) {
    if (binding.type !== 'DynamicValue' || !isSingleton(binding)) continue;
    const build = binding.value;
    if (shielded.has(build)) continue;
    const value: typeof build = (context) => outsideAnyDispatch(() => build(context));
    shielded.add(value);
    Object.assign(binding, { value });
  }
}

function asksFor(binding: Binding, { serviceIdentifier }: BindingConstraints): boolean {
  return dependenciesOf(binding).some(({ token }) => token === serviceIdentifier);
}
