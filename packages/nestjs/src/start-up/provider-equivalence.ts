// Nest builds a provider once for each module that lists it. Two such providers count as the same
// handler only if they are configured alike. Otherwise, running just one of them would skip the
// other's settings. It is not always possible to tell, so a `Comparison` says what to assume then.
import { isDeepStrictEqual } from 'node:util';
import { ModuleRef } from '@nestjs/core';
import {
  isSingleton,
  type NestProvider,
  providersNeededBy,
  resolveAlias,
} from '../scopes/provider-graph.js';

const PLAIN_PROTOTYPES = new Set([
  null,
  ...[Object, Array, Set, Map].map((type) => type.prototype),
]);

export interface Comparison {
  /**
   * Gives the answer for two providers that are not built in the same way, and are not equal plain
   * data.
   */
  readonly ifUnproven: (a: NestProvider, b: NestProvider) => boolean;
  /** A further test for each pair of singletons that are built in the same way. */
  readonly haveSameState?: (a: unknown, b: unknown) => boolean;
}

/**
 * For a class with only pre-handlers, such as an access check. It may run twice, but must never be
 * skipped.
 */
export const PROVABLY_EQUAL: Comparison = { ifUnproven: () => false };

/**
 * For any other handler. It must not run twice merely because we cannot compare one of its
 * dependencies.
 */
export const NOT_VISIBLY_DIFFERENT: Comparison = { ifUnproven: lookAlike };

/**
 * For the warning after start-up. It also compares the data that modules have since put in the
 * instances.
 */
export const STILL_ALIKE: Comparison = { ifUnproven: lookAlike, haveSameState: haveSameData };

/** Whether two providers give the same value, or are built in the same way from equivalent ones. */
export function areEquivalent(
  first: NestProvider,
  second: NestProvider,
  { ifUnproven, haveSameState = () => true }: Comparison,
): boolean {
  // A pair that comes up again counts as equal: it is part of a cycle, or was found equal already.
  const compared = new Map<object, Set<object>>();
  function wasCompared(a: object, b: object): boolean {
    const partners = compared.get(a) ?? new Set();
    const isKnown = partners.has(b);
    compared.set(a, partners.add(b));
    return isKnown;
  }

  function providersMatch(a: NestProvider | undefined, b: NestProvider | undefined): boolean {
    if (a === b) return true;
    if (!a || !b) return false;
    if (a.isAlias || b.isAlias) return providersMatch(resolveAlias(a), resolveAlias(b));
    if (wasCompared(a, b)) return true;
    if (isSingleton(a) && isSingleton(b) && isSameData(a.instance, b.instance)) return true;
    // Two ModuleRefs are never provably equal, because each can look up any setting of its own
    // module.
    if (!a.metatype || a.metatype !== b.metatype || a.token === ModuleRef) return ifUnproven(a, b);
    if (isSingleton(a) && isSingleton(b) && !haveSameState(a.instance, b.instance)) return false;
    const [neededByA, neededByB] = [providersNeededBy(a), providersNeededBy(b)];
    return (
      neededByA.length === neededByB.length &&
      neededByA.every((each, at) => providersMatch(each, neededByB[at]))
    );
  }
  return providersMatch(first, second);
}

/**
 * Whether two providers show no difference, although they cannot be proved equal. An example is the
 * clients from two calls of `ClientsModule.register` with equal options.
 */
function lookAlike(a: NestProvider, b: NestProvider): boolean {
  if (a.token === ModuleRef && b.token === ModuleRef) return true;
  if (!isSingleton(a) || !isSingleton(b)) return a.isFactory && b.isFactory;
  if (isPlainData(a.instance) || isPlainData(b.instance)) return false;
  const isSameClass = Object.getPrototypeOf(a.instance) === Object.getPrototypeOf(b.instance);
  return isSameClass && haveSameData(a.instance, b.instance);
}

/** Whether two instances agree in the fields that hold plain data, such as a list of roles. */
function haveSameData(a: unknown, b: unknown): boolean {
  const dataOf = (instance: unknown) =>
    Object.entries(Object(instance)).filter(
      ([, value]) => value !== undefined && isPlainData(value),
    );
  return isDeepStrictEqual(dataOf(a), dataOf(b));
}

/**
 * Whether two values are equal by themselves, however they were built. Plain data is compared by
 * value. A class instance equals only itself here, because its private fields may differ.
 */
function isSameData(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isPlainData(a) && isDeepStrictEqual(a, b));
}

/** Whether a value holds only primitives, plain objects, arrays, sets and maps, at any depth. */
function isPlainData(root: unknown): boolean {
  const values = new Set([root]);
  // The loop also visits the values that it adds to the set.
  for (const value of values) {
    if (typeof value === 'function') return false;
    if (typeof value !== 'object' || value === null) continue;
    if (!PLAIN_PROTOTYPES.has(Object.getPrototypeOf(value))) return false;
    const isCollection = value instanceof Set || value instanceof Map;
    for (const part of isCollection ? value : Object.values(value)) values.add(part);
  }
  return true;
}
