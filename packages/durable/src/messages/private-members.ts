import { type Class, parseMessage } from '@mediant/core';

/** Patterns in a class's source that show that it has `#private` members. */
const PRIVATE_MEMBER_PATTERNS = [
  /\bthis\.#/,
  // Below ES2022, TypeScript keeps each private member in a WeakMap that is named after the class
  // and the member.
  /\b_[\w$]+_[\w$]+\.(set|add)\(_?this\b/,
  // TypeScript, Babel, SWC, Oxc and esbuild compile private members to calls of these helpers.
  /(class_?private_?(field|method)|__private(Add|Get|Set))[\w.]*\)?\(_?this\d*\b/i,
];

/**
 * Whether a class or one of its bases has `#private` members. Storing would silently drop their
 * values, and they cannot be seen on an instance, so we have to look at the class's source.
 */
export function usesPrivateMembers(type: Class): boolean {
  const source = String(type);
  const hasPrivateMembers = PRIVATE_MEMBER_PATTERNS.some((pattern) => pattern.test(source));
  if (hasPrivateMembers && !isMadeFromSchema(type)) return true;
  const base = Object.getPrototypeOf(type);
  return base.prototype !== undefined && usesPrivateMembers(base);
}

/**
 * A class from `commandOf` or `eventOf` may keep its raw input in private. A parsed message needs
 * none.
 */
function isMadeFromSchema(type: Class): boolean {
  const hasNoMethods = Object.getOwnPropertyNames(type.prototype).length === 1;
  return hasNoMethods && Object.hasOwn(type.prototype, parseMessage);
}

/**
 * Babel's loose mode leaves no pattern in the source. It turns each private member into a hidden
 * property.
 */
export function hasLoosePrivateMembers(instance: object): boolean {
  return Object.getOwnPropertyNames(instance).some((key) => /^__private_\d+_/.test(key));
}
