export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Unlike an assignment, this never runs a setter, such as that of `__proto__`. */
export function defineField(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Like `Object.create`, but the engine learns how much room the instances need. */
export function blankConstructorFor(prototype: object): new () => Fields {
  function Blank() {}
  Blank.prototype = prototype;
  return Blank as unknown as new () => Fields;
}

/** Copies fields onto messages, except those that would hide a method or change the prototype. */
export class FieldCopier {
  /** The keys of the last copy that left nothing out. Asking the prototype about a key is slow. */
  #safeKeys: string[] = [];
  #safeFor: object | undefined;

  /** @param only If given, other keys are left out too. */
  constructor(private readonly only?: ReadonlySet<string>) {}

  /** Returns the fields that it left out, if there are any. */
  copy(fields: Fields, message: object, prototype: object): Fields | undefined {
    if (prototype === this.#safeFor && hasOnlyKeys(fields, this.#safeKeys)) {
      Object.assign(message, fields);
      return undefined;
    }

    const keys = Object.keys(fields);
    let leftOut: Fields | undefined;
    for (const key of keys) {
      if (key in prototype || this.only?.has(key) === false) {
        leftOut ??= {};
        defineField(leftOut, key, fields[key]);
      } else (message as Fields)[key] = fields[key];
    }
    if (!leftOut && keys.length <= MAX_REMEMBERED_KEYS)
      [this.#safeKeys, this.#safeFor] = [keys, prototype];
    return leftOut;
  }
}

const MAX_REMEMBERED_KEYS = 100;

function hasOnlyKeys(fields: Fields, keys: readonly string[]): boolean {
  let index = 0;
  for (const key in fields) if (key !== keys[index++]) return false;
  return true;
}
