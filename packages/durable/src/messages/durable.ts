// This folder turns a message object into stored data and back. `@Durable`, below, gives a class
// its stored name and version. `serialize.ts` checks a message and wraps it in an `Envelope`, and
// `deserialize.ts` rebuilds the object. `job-type.ts` says which worker can take an envelope, and
// `store-options.ts` holds the options that decide when and in what order it is delivered.
import { type Class, MediatorError } from '@mediant/core';
import { isValidName, NAME_RULE } from '../checks.js';
import { usesPrivateMembers } from './private-members.js';

/** A message's own enumerable properties. */
export type Fields = Record<string, unknown>;

/** How a stored message's fields have changed over time. */
export interface Versioning {
  /** The version that is stored from now on. The default is 1. */
  readonly version?: number | undefined;
  /** For each older version, a function from its stored fields to those of the next version. */
  readonly upcast?:
    | Readonly<Record<number, (fields: Record<string, unknown>) => object>>
    | undefined;
}

/** What `@Durable` recorded about a message class. */
export interface DurableDefinition {
  readonly version: number;
  readonly upcast: NonNullable<Versioning['upcast']>;
  readonly name: string;
  readonly type: Class;
}

const definitionsByPrototype = new WeakMap<object, DurableDefinition>();

/**
 * Lets a command or an event be stored, under a name that must never change. Its own enumerable
 * fields are what is stored. A subclass needs a name of its own.
 *
 * @example
 * ```ts
 * @Durable('orders.placed', {
 *   version: 2,
 *   upcast: { 1: (fields) => ({ ...fields, currency: 'EUR' }) },
 * })
 * class OrderPlaced {
 *   constructor(
 *     readonly orderId: string,
 *     readonly currency: string,
 *   ) {}
 * }
 * ```
 */
export function Durable(
  name: string,
  versioning: Versioning = {},
): (type: Class, context?: ClassDecoratorContext) => void {
  const { version = 1, upcast = {} } = versioning;
  return (type) => {
    const refuse = (fix: string) =>
      new MediatorError('INVALID_DURABLE', `@Durable on ${type.name}: ${fix}`);
    if (!isValidName(name)) throw refuse(`give it a name of ${NAME_RULE}`);
    if (usesPrivateMembers(type))
      throw refuse('#private members cannot be stored. Use ordinary fields.');
    const problem = versioningProblem(version, upcast);
    if (problem) throw refuse(problem);
    definitionsByPrototype.set(type.prototype, { name, type, version, upcast });
  };
}

/** Checks that every upcaster leads to the current version. Returns advice for the user if not. */
export function versioningProblem(
  version: number,
  upcast: DurableDefinition['upcast'],
): string | undefined {
  if (!Number.isInteger(version) || version < 1) return 'make "version" a whole number, 1 or more.';
  const gap = Object.keys(upcast)
    .map(Number)
    .find((from) => !(from + 1 === version || (from < version && from + 1 in upcast)));
  if (gap === undefined) return undefined;
  return `upcaster ${gap} does not lead to version ${version}. Give one for each version between.`;
}

export function durableDefinitionOf(prototype: object): DurableDefinition | undefined {
  return definitionsByPrototype.get(prototype);
}
