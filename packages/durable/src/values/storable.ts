import { MediatorError } from '@mediant/core';
import { isValidName, NAME_RULE, requireOption } from '../checks.js';

/** How the instances of one class are stored. Make one with {@link storable}. */
export interface Storable {
  /** The name that is stored with each encoded instance. */
  readonly name: string;
  /** The storable applies to objects that have exactly this prototype. */
  readonly prototype: object;
  /** Returns the value that is stored in place of an instance. */
  encode(value: object): unknown;
  /** Rebuilds an instance from the stored value. */
  decode(encoded: unknown): unknown;
}

/**
 * Lets the instances of a class be stored, at any depth, under a name that must never change.
 * `encode` may return anything that can be stored. A subclass needs a `storable` of its own.
 *
 * @example
 * ```ts
 * const money = storable(Money, 'money', {
 *   encode: ({ cents, currency }) => ({ cents, currency }),
 *   decode: ({ cents, currency }) => new Money(cents, currency),
 * });
 * const durable = await createDurableMediator({ database, values: [money] });
 * ```
 */
export function storable<Value extends object, Encoded>(
  type: { readonly prototype: Value; readonly name: string },
  name: string,
  coding: { encode(value: Value): Encoded; decode(encoded: Encoded): NoInfer<Value> },
): Storable {
  const refuse = (fix: string) =>
    new MediatorError('INVALID_DURABLE', `storable(${type?.name}): ${fix}`);
  if (typeof type !== 'function' || !(type as { prototype?: object }).prototype)
    throw refuse('give it a class.');
  const { prototype } = type as { prototype: object };
  if (prototype === Object.prototype || prototype === Array.prototype)
    throw refuse('plain objects and arrays are stored as they are.');
  if (!isValidName(name)) throw refuse(`give it a name of ${NAME_RULE}`);
  if (typeof coding?.encode !== 'function' || typeof coding.decode !== 'function')
    throw refuse('give it the functions "encode" and "decode".');
  return {
    name,
    prototype,
    encode: (value) => coding.encode(value as Value),
    decode: (encoded) => coding.decode(encoded as Encoded),
  };
}

export function requireStorables(values: readonly Storable[]): void {
  requireOption(
    Array.isArray(values) && values.every((value) => typeof value?.encode === 'function'),
    'values',
    'an array of what storable() returns',
  );
  for (const value of values) {
    const duplicate = values.find(
      (other) =>
        other !== value && (other.name === value.name || other.prototype === value.prototype),
    );
    requireOption(
      !duplicate,
      'values',
      `free of repeats, but "${value.name}" and "${duplicate?.name}" share a name or a class`,
    );
  }
}
