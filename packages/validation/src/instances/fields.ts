// Helpers for writing fields whose keys come from a request. A key such as `__proto__` or
// `constructor` must not change a message's prototype or hide one of its methods.

export type Fields = Record<PropertyKey, unknown>;

/** Whether a value is an object other than an array. */
export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isEnumerable(fields: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(fields, key);
}

/** Sets a field. Unlike an assignment, this never runs a setter, such as that of `__proto__`. */
export function defineField(target: object, key: PropertyKey, value: unknown): void {
  if (key in target) {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    (target as Fields)[key] = value;
  }
}

/** A request can have any number of keys, so the copier does not hold on to a longer list. */
const MAX_CACHED_KEYS = 100;

/** Copies fields to the messages of one class, and skips every key that its prototype has. */
export class FieldCopier {
  /**
   * The keys of the last object that was copied with nothing skipped. Looking up keys in the
   * prototype is slow, so an object with these keys in this order is copied without the lookups.
   */
  #safeKeys: string[] = [];

  /** @param shouldCopy A further filter for string keys. Enumerable symbols are always copied. */
  constructor(
    private readonly prototype: object,
    private readonly shouldCopy: (key: string) => boolean = () => true,
  ) {}

  /** Returns the fields that were skipped, if there are any. */
  copy(source: Fields, message: object): Fields | undefined {
    if (!this.#hasOnlySafeKeys(source)) return this.#copyKeyByKey(source, message as Fields);
    Object.assign(message, source);
    return undefined;
  }

  #hasOnlySafeKeys(source: Fields): boolean {
    const safeKeys = this.#safeKeys;
    let index = 0;
    for (const key in source) if (key !== safeKeys[index++]) return false;
    return true;
  }

  #copyKeyByKey(source: Fields, message: Fields): Fields | undefined {
    const keys = Object.keys(source);
    let skipped: Fields | undefined;
    for (const key of keys) {
      if (this.shouldCopy(key) && !(key in this.prototype)) {
        message[key] = source[key];
      } else {
        skipped ??= {};
        defineField(skipped, key, source[key]);
      }
    }
    for (const key of Object.getOwnPropertySymbols(source)) {
      if (isEnumerable(source, key)) message[key] = source[key];
    }
    if (!skipped && keys.length <= MAX_CACHED_KEYS) this.#safeKeys = keys;
    return skipped;
  }
}
