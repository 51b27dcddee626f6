// Helpers that inspect classes and values at run time.
import { isPromise } from './awaitable.js';

/** Any class, abstract or not, whose instances are `Instance`. */
export type Class<Instance = object> = abstract new (...args: never[]) => Instance;

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && value.prototype !== undefined;
}

/**
 * True for object literals and module namespaces. Their prototypes differ: Bun gives a namespace
 * one of its own, and under Jest some objects come from another realm.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || isObjectPrototype(prototype)) return true;
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'Module';
}

/** Whether a value can be a message: an instance of a class, and not an array or a promise. */
export function canBeMessage(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return !(isPlainObject(value) || Array.isArray(value) || isPromise(value));
}

function isObjectPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

/**
 * The class of an instance. It reads the prototype, as an instance may have a `constructor` field.
 */
export function classOf(instance: object): Class {
  return Object.getPrototypeOf(instance)?.constructor ?? Object;
}

/** A class's prototypes, from its most basic ancestor below `Object` to its own. */
export function prototypeChain(prototype: object | null): object[] {
  if (prototype === null || isObjectPrototype(prototype)) return [];
  return [...prototypeChain(Object.getPrototypeOf(prototype)), prototype];
}

export function nameOf(named: { readonly name: string }): string {
  return named.name || '(anonymous)';
}

export function classNameOf(instance: object): string {
  return nameOf(classOf(instance));
}

/** Says what a value is without showing its contents, which may be secret. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isClass(value)) return `the class ${nameOf(value)}`;
  if (isPlainObject(value)) return 'a plain object';
  return typeof value === 'object' ? `an instance of ${classNameOf(value)}` : `a ${typeof value}`;
}
