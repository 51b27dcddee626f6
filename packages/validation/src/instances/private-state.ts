import { mayUsePrivateState, membersOf } from './class-members.js';
import type { Fields } from './fields.js';

type Member = (this: object, ...args: unknown[]) => unknown;

/**
 * `#private` fields cannot be copied, so the members of a parsed copy that use them run on the
 * original. The original wears the copy's public fields for the length of the call, and only then.
 */
export class PrivateState {
  readonly #members: [PropertyKey, PropertyDescriptor][];

  /** `undefined` for a class that has no such members, as most have not. */
  static of(prototype: object): PrivateState | undefined {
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

/** Puts the copy's fields on the original. The returned function undoes that exactly. */
function wear(original: Fields, copy: Fields): () => void {
  const own = Object.getOwnPropertyDescriptors(original);
  const worn = Object.keys(copy).filter((key) =>
    Reflect.defineProperty(original, key, {
      value: copy[key],
      writable: true,
      enumerable: true,
      configurable: true,
    }),
  );
  return () => {
    for (const key of worn) {
      // What the member wrote belongs to the copy.
      copy[key] = original[key];
      if (Object.hasOwn(own, key))
        Object.defineProperty(original, key, own[key] as PropertyDescriptor);
      else delete original[key];
    }
  };
}
