// Nest builds a provider once for each module that lists it. Two such providers are one handler only
// if they are configured alike. Otherwise running just one of them would skip the other's settings.
import { isDeepStrictEqual } from 'node:util';
import { ModuleRef } from '@nestjs/core';
import { providersNeededBy, targetOf } from '../scopes/dependencies.js';
import { isSingleton, type NestProvider } from '../scopes/nest-provider.js';

const PLAIN_PROTOTYPES = new Set([
  null,
  ...[Object, Array, Set, Map].map((type) => type.prototype),
]);

export interface Comparison {
  /** Decides about two providers that are neither built in the same way nor give equal plain data. */
  readonly ifUnproven: (a: NestProvider, b: NestProvider) => boolean;
  /** A further test for each pair of singletons that are built in the same way. */
  readonly haveSameState?: (a: unknown, b: unknown) => boolean;
}

/** For a guard, which may safely run twice, and must never be skipped. */
export const PROVABLY_EQUAL: Comparison = { ifUnproven: () => false };

/** For any other handler, which must not repeat its effects because of an opaque dependency. */
export const NOT_VISIBLY_DIFFERENT: Comparison = { ifUnproven: lookAlike };

/** For a warning, once modules have had the chance to set their providers up. */
export const STILL_ALIKE: Comparison = { ifUnproven: lookAlike, haveSameState: haveSameData };

/** Whether two providers give the same value, or are built in the same way from equivalent ones. */
export function areEquivalent(
  first: NestProvider,
  second: NestProvider,
  { ifUnproven, haveSameState = () => true }: Comparison,
): boolean {
  // A pair that comes up again is either part of a cycle, or has been found equal already.
  const compared = new Map<object, Set<object>>();
  function isRepeat(a: object, b: object): boolean {
    const partners = compared.get(a) ?? new Set();
    const isKnown = partners.has(b);
    compared.set(a, partners.add(b));
    return isKnown;
  }

  function providersMatch(a: NestProvider | undefined, b: NestProvider | undefined): boolean {
    if (a === b) return true;
    if (!a || !b) return false;
    if (a.isAlias || b.isAlias) return providersMatch(targetOf(a), targetOf(b));
    if (isRepeat(a, b)) return true;
    if (isSingleton(a) && isSingleton(b) && isSameData(a.instance, b.instance)) return true;
    // A ModuleRef can look up any setting of its own module.
    if (!a.metatype || a.metatype !== b.metatype || a.token === ModuleRef) return ifUnproven(a, b);
    if (isSingleton(a) && isSingleton(b) && !haveSameState(a.instance, b.instance)) return false;
    const [ofA, ofB] = [providersNeededBy(a), providersNeededBy(b)];
    return ofA.length === ofB.length && ofA.every((each, at) => providersMatch(each, ofB[at]));
  }
  return providersMatch(first, second);
}

/** True, for example, of the clients from two calls of `ClientsModule.register` with equal options. */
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

/** Instances of classes count only if they are the same one, as they may differ in private fields. */
function isSameData(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isPlainData(a) && isDeepStrictEqual(a, b));
}

function isPlainData(root: unknown): boolean {
  const values = new Set([root]);
  // A set also visits what is added to it during the loop.
  for (const value of values) {
    if (typeof value === 'function') return false;
    if (typeof value !== 'object' || value === null) continue;
    if (!PLAIN_PROTOTYPES.has(Object.getPrototypeOf(value))) return false;
    const isCollection = value instanceof Set || value instanceof Map;
    for (const part of isCollection ? value : Object.values(value)) values.add(part);
  }
  return true;
}
