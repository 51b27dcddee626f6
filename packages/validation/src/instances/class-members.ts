import { parseMessage } from '@mediant/core';

// JavaScript cannot list a class's fields or tell who uses its private ones, so its source is read.

export function prototypeChain(prototype: object | null): object[] {
  if (prototype === null || prototype === Object.prototype) return [];
  return [...prototypeChain(Object.getPrototypeOf(prototype)), prototype];
}

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const FIELD = new RegExp(
  [
    String.raw`\bthis\.(${NAME})\s*(?:\?\?|\|\|)?=(?!=)`, // this.total = 1
    String.raw`(?<=[{};\n]\s*)(${NAME})\s*(?:[;}]|=(?![=>]))`, // total = 1;
    String.raw`\(this,\s*["'](${NAME})["']`, // the same, compiled for an older runtime
  ].join('|'),
  'gu',
);

/** `this.#total`, or what compilers turn it into: a call with `this` as its first argument. */
const MAY_USE_PRIVATE_STATE = /#|\(this\s*[,)]/;

/** Classes of this package, whose source says nothing about a user's fields. */
export const generatedClasses = new WeakSet<object>();

/** The fields that a class and its ancestors declare or assign by name. */
export function declaredFieldsOf(prototype: object): Set<string> {
  const sources = prototypeChain(prototype)
    .map(({ constructor: type }) => type)
    .filter((type) => !generatedClasses.has(type))
    .map((type) => Function.prototype.toString.call(type));
  const matches = sources.flatMap((source) => [...source.matchAll(FIELD)]);
  return new Set(matches.map((match) => (match[1] ?? match[2] ?? match[3]) as string));
}

/** A class's methods and accessors, inherited ones included. */
export function membersOf(prototype: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const ancestor of prototypeChain(prototype)) {
    for (const key of Reflect.ownKeys(ancestor)) {
      members.set(key, Object.getOwnPropertyDescriptor(ancestor, key) as PropertyDescriptor);
    }
  }
  members.delete('constructor');
  members.delete(parseMessage);
  return members;
}

export function mayUsePrivateState(member: unknown): boolean {
  if (typeof member !== 'function') return false;
  const source = Function.prototype.toString.call(member);
  // A call through `super` reaches a method that is not among the class's own members.
  return MAY_USE_PRIVATE_STATE.test(source) || /\bsuper\./.test(source);
}
