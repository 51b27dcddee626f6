/** Lists a class's prototype and those of its ancestors, base class first, without `Object`'s. */
export function prototypeChain(prototype: object | null): object[] {
  if (prototype === null || prototype === Object.prototype) return [];
  return [...prototypeChain(Object.getPrototypeOf(prototype)), prototype];
}

/** Finds the method or accessor that a class has, or inherits, under a key. */
export function findMember(prototype: object, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = prototypeChain(prototype).findLast((ancestor) => Object.hasOwn(ancestor, key));
  return owner && Object.getOwnPropertyDescriptor(owner, key);
}
