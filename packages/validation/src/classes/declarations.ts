// This folder records which schemas each message class has. This file is the registry,
// prototypes.ts walks a class's ancestors, and shared-state.ts lets all copies of the package use
// one registry.
//
// A class from one copy can extend a class from another, so `Declaration` and `ConstructorInput`
// objects pass between versions of the package. Their property names must not change, and a
// property that is added must be optional, because an older copy does not set it.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { prototypeChain } from './prototypes.js';
import { shared } from './shared-state.js';

/**
 * A schema that one `@Validate`, or one call of a function such as `commandOf`, gave to a class.
 */
export interface Declaration {
  readonly schema: StandardSchemaV1;
  /** The `keep` option of `@Validate`: fields that belong to the class and pass unchecked. */
  readonly keep?: readonly PropertyKey[];
  /** Returns the input that a message's constructor was given. Only a generated class has this. */
  readonly givenTo?: (message: object) => ConstructorInput | undefined;
  /**
   * Takes a message whose constructor got no input, and returns the message to check in its place.
   * That is a rebuilt one if a tool such as class-transformer filled in the original. Only a
   * generated class has this.
   */
  readonly rebuildIfByTool?: (message: object) => object | Promise<object>;
}

/** A record of the argument that a generated base class's constructor got for one message. */
export interface ConstructorInput {
  /** The argument. It may be any value, because `from` accepts any request body. */
  readonly input: unknown;
  /** Whether the argument was `undefined`. `input` is then an empty object. */
  isAbsent?: boolean;
  /** Whether the static `from` method made the message, and therefore no tool did. */
  isMadeByFrom?: boolean;
  /** The input's fields that were not copied to the message, if any. The schemas still get them. */
  readonly rest?: Record<string, unknown>;
}

// Other copies read and write both of these properties.
const registry = shared('declarations', {
  byPrototype: new WeakMap<object, readonly Declaration[]>(),
  /**
   * Goes up with each new declaration, so that a cache can cheaply tell that nothing has changed.
   */
  revision: 0,
});

export function addDeclaration(prototype: object, declaration: Declaration): void {
  registry.byPrototype.set(prototype, [...ownDeclarationsOf(prototype), declaration]);
  registry.revision++;
}

/** Returns the declarations on the class itself, without those that it inherits. */
export function ownDeclarationsOf(prototype: object): readonly Declaration[] {
  return registry.byPrototype.get(prototype) ?? [];
}

/** Returns the declarations of a class and its ancestors, base class first. */
export function declarationsOf(prototype: object | null): Declaration[] {
  return prototypeChain(prototype).flatMap(ownDeclarationsOf);
}

/** Whether a function such as `commandOf` made the declaration, and not `@Validate`. */
export function isGenerated(declaration: Declaration): boolean {
  return declaration.givenTo !== undefined;
}

interface CacheEntry<Value> {
  readonly prototype: object;
  readonly value: Value;
  /** How many declarations the class and its ancestors had when the value was created. */
  readonly declarationCount: number;
  /** The registry's revision when the count was last checked. */
  readonly revision: number;
}

/**
 * Memoizes `create` for each class. The value is created again if the class or one of its ancestors
 * gains a declaration.
 */
export function cachePerClass<Value>(
  create: (prototype: object) => Value,
): (prototype: object) => Value {
  const entries = new WeakMap<object, CacheEntry<Value>>();
  // Most calls are for the same class as the call before, and this saves them the map lookup.
  let lastUsed: CacheEntry<Value> | undefined;

  function refresh(prototype: object, stale: CacheEntry<Value> | undefined): CacheEntry<Value> {
    const declarationCount = declarationsOf(prototype).length;
    const value = stale?.declarationCount === declarationCount ? stale.value : create(prototype);
    const entry = { prototype, value, declarationCount, revision: registry.revision };
    entries.set(prototype, entry);
    return entry;
  }

  return (prototype) => {
    const entry = lastUsed?.prototype === prototype ? lastUsed : entries.get(prototype);
    lastUsed = entry?.revision === registry.revision ? entry : refresh(prototype, entry);
    return lastUsed.value;
  };
}
