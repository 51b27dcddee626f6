import { MediatorError } from '@mediant/core';
import { memberOf, prototypeChain } from '../classes/prototypes.js';
import { inferPrivateUse, type PrivateUse } from '../inference/inference.js';
import { defineField, type Fields } from './fields.js';

type Member = (this: object, ...args: unknown[]) => unknown;

/**
 * `#private` fields cannot be copied, so the members of a parsed copy that use them run on the
 * original. The original wears the copy's public fields for the length of the call, and only then.
 */
export class PrivateState {
  /** `undefined` for a class that has no such members, as most have not. */
  static of(prototype: object, checked: ReadonlySet<PropertyKey>): PrivateState | undefined {
    const members = [...inferPrivateUse(prototypeChain(prototype), checked)].map(([key, use]) => ({
      key,
      use,
      member: memberOf(prototype, key) ?? {},
    }));
    return members.length > 0 ? new PrivateState(members) : undefined;
  }

  private constructor(
    private readonly members: { key: PropertyKey; use: PrivateUse; member: PropertyDescriptor }[],
  ) {}

  share(original: object, copy: object): void {
    for (const { key, use, member } of this.members) {
      if (Object.hasOwn(copy, key)) continue;
      const wrap = (code: Member) => {
        const borrowed = onOriginal(code, original, copy);
        if (use.kind === 'certain') return borrowed;
        return onCopy(code, copy, (error, args) =>
          use.kind === 'keyed' && isReadOfMissingState(error, use.keys)
            ? borrowed(...args)
            : explainFailure(error, key, copy),
        );
      };
      const { value, get, set } = member;
      const wrapped = value
        ? { value: wrap(value), configurable: true }
        : { get: get && wrap(get), set: set && wrap(set), configurable: true };
      Object.defineProperty(copy, key, wrapped);
    }
  }
}

function onOriginal(member: Member, original: object, copy: object) {
  return (...args: unknown[]) => {
    const takeOff = wear(original as Fields, copy as Fields);
    try {
      const result = member.apply(original, args);
      return result === original ? copy : result;
    } finally {
      takeOff();
    }
  };
}

/** Runs a member on the copy, and leaves it to `onTypeError` if it throws or rejects with one. */
function onCopy(
  member: Member,
  copy: object,
  onTypeError: (error: Error, args: unknown[]) => unknown,
) {
  return (...args: unknown[]) => {
    const recover = (error: unknown) => {
      if (Object(error).name !== 'TypeError') throw error;
      return onTypeError(error as Error, args);
    };
    try {
      const result = member.apply(copy, args);
      return result instanceof Promise ? result.catch(recover) : result;
    } catch (error) {
      return recover(error);
    }
  };
}

/** A helper finds no entry for the copy in its `WeakMap`, and then reads the key from `undefined`. */
function isReadOfMissingState({ message }: Error, keys: readonly string[]): boolean {
  return keys.some((key) => message.includes(`of undefined (reading '${key}')`));
}

/** A wrapper, such as a decorator's, may have had effects already, so it is not run again. */
function explainFailure(cause: Error, key: PropertyKey, copy: object): never {
  if (!/private/i.test(cause.message)) throw cause;
  throw new MediatorError(
    'PRIVATE_MEMBER',
    `${Object.getPrototypeOf(copy).constructor.name}.${String(key)} reaches a #private member through a wrapper or a helper, and a parsed message is a copy that has none. Use the member in a getter or a plain method, and call that.`,
    { cause },
  );
}

/** Gives the original the copy's fields in place of its own. The returned function undoes that. */
function wear(original: Fields, copy: Fields): () => void {
  if (!Object.isExtensible(original)) return () => {};
  const own = Object.getOwnPropertyDescriptors(original);
  replaceFields(original, Object.getOwnPropertyDescriptors({ ...copy }));
  return () => {
    // What the member wrote belongs to the copy.
    for (const [key, value] of Object.entries(original)) defineField(copy, key, value);
    replaceFields(original, own);
  };
}

function replaceFields(target: Fields, fields: PropertyDescriptorMap): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  for (const [key, field] of Object.entries(fields)) Reflect.defineProperty(target, key, field);
}
