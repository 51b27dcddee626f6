import { MediatorError } from '@mediant/core';
import { findMember, prototypeChain } from '../classes/prototypes.js';
import { inferPrivateUse, type PrivateUse } from '../inference/inference.js';
import { defineField, type Fields } from '../instances/fields.js';

/** A method, a getter or a setter. */
type Method = (this: object, ...args: unknown[]) => unknown;

interface PrivateStateUser {
  readonly key: PropertyKey;
  readonly use: PrivateUse;
  readonly descriptor: PropertyDescriptor;
}

/**
 * Keeps a class's private state reachable from a parsed message.
 *
 * A parsed message is a new object, and `#private` fields and `WeakMap` entries cannot be copied to
 * it. So each method or accessor that uses them is forwarded to the original message. The original
 * has the parsed public fields in place of its own during such a call, and only then.
 */
export class PrivateMembers {
  /**
   * Returns `undefined` for a class in which nothing uses private state, which is the usual case.
   */
  static of(prototype: object, schemaKeys: ReadonlySet<PropertyKey>): PrivateMembers | undefined {
    const uses = inferPrivateUse(prototypeChain(prototype), schemaKeys);
    const members = [...uses].map(([key, use]) => ({
      key,
      use,
      descriptor: findMember(prototype, key) ?? {},
    }));
    return members.length > 0 ? new PrivateMembers(members) : undefined;
  }

  private constructor(private readonly members: readonly PrivateStateUser[]) {}

  /** Overrides each of these members on `parsed` with a non-enumerable wrapper. */
  forward(original: object, parsed: object): void {
    for (const { key, use, descriptor } of this.members) {
      // The parsed value of a getter is already a field.
      if (Object.hasOwn(parsed, key)) continue;

      const wrap = (method: Method) => {
        const callOnOriginal = bindToOriginal(method, original, parsed);
        if (use.kind === 'certain') return callOnOriginal;
        // The member may not need private state after all, so it runs on the parsed message first.
        return bindToParsed(method, parsed, (error, args) =>
          use.kind === 'keyed' && isReadOfMissingState(error, use.keys)
            ? callOnOriginal(...args)
            : rethrowWithExplanation(error, key, parsed),
        );
      };
      const { value, get, set } = descriptor;
      const wrapper = value
        ? { value: wrap(value), configurable: true }
        : { get: get && wrap(get), set: set && wrap(set), configurable: true };
      Object.defineProperty(parsed, key, wrapper);
    }
  }
}

function bindToOriginal(method: Method, original: object, parsed: object) {
  return (...args: unknown[]) => {
    const restoreFields = swapInParsedFields(original as Fields, parsed as Fields);
    try {
      const result = method.apply(original, args);
      // A method that returns `this` must not hand out the unparsed message.
      return result === original ? parsed : result;
    } finally {
      restoreFields();
    }
  };
}

/** If the method throws a `TypeError`, or rejects with one, `onTypeError` decides the result. */
function bindToParsed(
  method: Method,
  parsed: object,
  onTypeError: (error: Error, args: unknown[]) => unknown,
) {
  return (...args: unknown[]) => {
    const onError = (error: unknown) => {
      if (Object(error).name !== 'TypeError') throw error;
      return onTypeError(error as Error, args);
    };
    try {
      const result = method.apply(parsed, args);
      return result instanceof Promise ? result.catch(onError) : result;
    } catch (error) {
      return onError(error);
    }
  };
}

/**
 * Recognizes the error of a helper such as `(owner, key) => secrets.get(owner)[key]`. Its `WeakMap`
 * has no entry for the parsed message, so it reads the key from `undefined`.
 */
function isReadOfMissingState({ message }: Error, keys: readonly string[]): boolean {
  return keys.some((key) => message.includes(`of undefined (reading '${key}')`));
}

/**
 * Turns the engine's error about a `#private` member into one that names the fix. The call is not
 * retried on the original, because a wrapper, such as a decorator's, may already have had side
 * effects.
 */
function rethrowWithExplanation(cause: Error, key: PropertyKey, parsed: object): never {
  if (!/private/i.test(cause.message)) throw cause;
  throw new MediatorError(
    'PRIVATE_MEMBER',
    `${Object.getPrototypeOf(parsed).constructor.name}.${String(key)} reaches a #private member through a wrapper or a helper, and a parsed message is a copy that has none. Use the member in a getter or a plain method, and call that.`,
    { cause },
  );
}

/**
 * Replaces the original's public fields with the parsed ones, and returns a function that undoes
 * that. A frozen or otherwise non-extensible original is left as it is.
 */
function swapInParsedFields(original: Fields, parsed: Fields): () => void {
  if (!Object.isExtensible(original)) return () => {};
  const originalFields = Object.getOwnPropertyDescriptors(original);
  replaceFields(original, Object.getOwnPropertyDescriptors({ ...parsed }));
  return () => {
    // The method was called on the parsed message, so its writes to public fields belong there.
    for (const [key, value] of Object.entries(original)) defineField(parsed, key, value);
    replaceFields(original, originalFields);
  };
}

function replaceFields(target: Fields, fields: PropertyDescriptorMap): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  for (const [key, field] of Object.entries(fields)) Reflect.defineProperty(target, key, field);
}
