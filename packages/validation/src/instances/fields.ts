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

/**
 * Copies fields onto a message, except those that would hide a method or change its prototype.
 * Returns those, if there are any.
 */
export function copyFields(fields: Fields, message: object): Fields | undefined {
  let clashing: Fields | undefined;
  for (const key of Object.keys(fields)) {
    if (key in message) {
      clashing ??= {};
      defineField(clashing, key, fields[key]);
    } else (message as Fields)[key] = fields[key];
  }
  return clashing;
}
