/**
 * Returns a value that every copy of this package in the process shares. The first copy to load
 * supplies it. The copies may be different versions, so a value's name and shape must never change.
 */
export function shared<Value>(name: string, initial: Value): Value {
  const key = Symbol.for(`@mediant/validation/${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}
