// What we know about JavaScript's built-in objects. We recognize a class by its name and the length
// of its prototype chain, and never with `instanceof`, because under Jest Node's own values come
// from another realm.
import { isDeepStrictEqual } from 'node:util';

const KINDS =
  /^(Array|Map|Set|Date|RegExp|URL|URLSearchParams|ArrayBuffer|DataView|Number|String|Boolean|BigInt|\w+\d(Clamped)?Array|Temporal\.\w+)$/;

/**
 * Returns `Object` for a plain object, or the name of a built-in class that we can store. A
 * subclass is neither.
 */
export function builtInKindOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return 'Object';
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  const [name, depth] = [prototype.constructor?.name, chainLengthOf(prototype)];
  if (kind === 'Object') {
    const isPlain = depth === 0 && (name === kind || Reflect.ownKeys(prototype).length === 0);
    return isPlain ? kind : undefined;
  }
  // Above a class's prototype there is only `Object`. A typed array also has `TypedArray`, and a
  // `Buffer` has `Uint8Array` as well.
  if (Buffer.isBuffer(value)) return depth === 3 ? kind : undefined;
  const isExact = name === kind.replace('Temporal.', '') && depth === (isTypedArray(value) ? 2 : 1);
  return isExact && KINDS.test(kind) ? kind : undefined;
}

/** Returns the name of a property that serializing would drop, if the value has one. */
export function findLostProperty(value: object, kind: string): string | undefined {
  // Listing a typed array's keys would make a string for each element. A fresh view of the same
  // bytes has no extra properties, so comparing with one is a cheaper test.
  if (isTypedArray(value) && isDeepStrictEqual(value, value.subarray())) return undefined;
  if (kind === 'RegExp' && (value as RegExp).lastIndex !== 0) return 'lastIndex';
  if (kind === 'ArrayBuffer' && Reflect.get(value, 'resizable')) return 'resizable';

  const isIndexed = kind === 'Array' || kind === 'String' || isTypedArray(value);
  const isLost = (key: string | symbol) => {
    const isEnumerable = Object.prototype.propertyIsEnumerable.call(value, key);
    if (typeof key === 'symbol') return isEnumerable;
    if (kind === 'Object') return !isEnumerable || key === '__proto__';
    return isEnumerable && !(isIndexed && isIndex(key));
  };
  return Reflect.ownKeys(value).find(isLost)?.toString();
}

/**
 * A cheap lower bound for a value's serialized size, so that a huge one is refused before we walk
 * it.
 */
export function minBytesOf(value: object, kind: string, limit: number): number {
  if (kind === 'Map' || kind === 'Set') return (value as Set<unknown>).size;
  if (kind === 'ArrayBuffer' || ArrayBuffer.isView(value)) return (value as ArrayBuffer).byteLength;
  if (!Array.isArray(value)) return 1;
  // The holes of a sparse array take no room.
  let length = 0;
  while (length <= limit && length in value) length++;
  return length;
}

function chainLengthOf(prototype: object): number {
  const parent = Object.getPrototypeOf(prototype);
  return parent === null ? 0 : 1 + chainLengthOf(parent);
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'subarray' in value;
}

function isIndex(key: string): boolean {
  return String(Number(key) >>> 0) === key && key !== '4294967295';
}
