import { parseMessage } from '@mediant/core';

export function prototypeChain(prototype: object | null): object[] {
  if (prototype === null || prototype === Object.prototype) return [];
  return [...prototypeChain(Object.getPrototypeOf(prototype)), prototype];
}

/** The base classes that `commandOf` and its kin have made, by prototype. */
export const generatedPrototypes = new WeakSet<object>();

/** A class's methods and accessors, inherited ones included. */
export function membersOf(prototype: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const ancestor of prototypeChain(prototype)) {
    for (const key of Reflect.ownKeys(ancestor)) {
      members.set(key, Object.getOwnPropertyDescriptor(ancestor, key) as PropertyDescriptor);
    }
  }
  members.delete('constructor');
  members.delete(parseMessage);
  return members;
}
