import { membersOf, prototypeChain } from './class-members.js';
import { callsSuper, usesPrivateState } from './class-source.js';
import { defineField, type Fields } from './fields.js';

type Member = (this: object, ...args: unknown[]) => unknown;

/**
 * `#private` fields cannot be copied, so the members of a parsed copy that use them run on the
 * original. The original wears the copy's public fields for the length of the call, and only then.
 */
export class PrivateState {
  readonly #members: [PropertyKey, PropertyDescriptor][];

  /** `undefined` for a class that has no such members, as most have not. */
  static of(prototype: object): PrivateState | undefined {
    if (!prototypeChain(prototype).some((ancestor) => usesPrivateState(ancestor.constructor)))
      return undefined;
    // A call through `super` reaches a method that is not among the class's own members.
    const mayUsePrivateState = (code: unknown) => usesPrivateState(code) || callsSuper(code);
    const members = [...membersOf(prototype)].filter(([, { value, get, set }]) =>
      [value, get, set].some(mayUsePrivateState),
    );
    return members.length > 0 ? new PrivateState(members) : undefined;
  }

  private constructor(members: [PropertyKey, PropertyDescriptor][]) {
    this.#members = members;
  }

  share(original: object, copy: object): void {
    const borrow = (member: Member) =>
      function borrowed(...args: unknown[]) {
        const takeOff = wear(original as Fields, copy as Fields);
        try {
          const result = member.apply(original, args);
          return result === original ? copy : result;
        } finally {
          takeOff();
        }
      };

    for (const [key, { value, get, set }] of this.#members) {
      if (Object.hasOwn(copy, key)) continue;
      const forwarded = value
        ? { value: borrow(value) }
        : { get: get && borrow(get), set: set && borrow(set) };
      Object.defineProperty(copy, key, { ...forwarded, configurable: true });
    }
  }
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
