// Finds the decorators of Inversify's that will silently have no effect. Inversify injects only
// what a class declares itself, and ignores an inherited `@inject`. It calls `@preDestroy` only on
// singletons.
import type { Class } from '@mediant/core';
import { tokenName, warn } from '../diagnostics.js';
import { metadataOf } from '../injection/class-metadata.js';

/** The constructor that a compiler writes for a subclass that has fields but no constructor. */
const FORWARDING_CONSTRUCTOR =
  /constructor\s*\((?:\.\.\.(\w+))?\)\s*\{\s*super\(\.\.\.(?:arguments|\1)\)/;
/**
 * The call that passes all arguments to the base, in a class that was compiled to an ES5 function.
 */
const ES5_FORWARDING_CALL = /,\s*(?:arguments|\[\w*\]\.concat\(\w+\))\)/;

/** Warns of inherited `@inject` properties, and of a scoped class that relies on `@preDestroy`. */
export function warnOfIgnoredDecorators(type: Class<unknown>, isScoped: boolean): void {
  const lost = lostInheritedProperties(type);
  if (lost.length > 0) {
    warn(
      `${tokenName(type)} inherits @inject on ${lost.map(String).join(', ')}, which Inversify leaves undefined. Add @injectFromHierarchy().`,
    );
  }
  if (isScoped && !isDisposable(type) && metadataOf(type)?.lifecycle.preDestroyMethodNames.size) {
    warn(
      `${tokenName(type)} is scoped, so its @preDestroy is never called. Give it [Symbol.dispose]() or [Symbol.asyncDispose]().`,
    );
  }
}

/**
 * Whether a base class expects injected constructor arguments that it will not get. That happens
 * when the subclass only forwards its own arguments, and declares none for Inversify to inject.
 */
export function losesInheritedArguments(type: Class<unknown>): boolean {
  const base = baseClassOf(type);
  if (!base || hasInjectedArguments(type) || !forwardsArguments(type)) return false;
  return hasInjectedArguments(base) || losesInheritedArguments(base);
}

export function baseClassOf(type: Class<unknown>): Class<unknown> | undefined {
  const base = Object.getPrototypeOf(type);
  return base?.prototype ? base : undefined;
}

/**
 * The properties that have `@inject` in a base class, and that Inversify leaves undefined in
 * `type`.
 */
function lostInheritedProperties(type: Class<unknown>): (string | symbol)[] {
  const lost: (string | symbol)[] = [];
  for (let base = baseClassOf(type); base; base = baseClassOf(base)) {
    for (const [key, element] of metadataOf(base)?.properties ?? []) {
      if ('value' in element && !metadataOf(type)?.properties.has(key)) lost.push(key);
    }
  }
  return lost;
}

function isDisposable({ prototype }: Class<unknown>): boolean {
  return Symbol.dispose in prototype || Symbol.asyncDispose in prototype;
}

function hasInjectedArguments(type: Class<unknown>): boolean {
  return (metadataOf(type)?.constructorArguments.length ?? 0) > 0;
}

/** Whether a subclass passes its arguments straight to its base. Only its source text can tell. */
function forwardsArguments(type: Class<unknown>): boolean {
  const source = Function.prototype.toString.call(type);
  if (!source.startsWith('class')) return ES5_FORWARDING_CALL.test(source);
  return !/\bconstructor\s*\(/.test(source) || FORWARDING_CONSTRUCTOR.test(source);
}
