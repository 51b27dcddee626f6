import type { StandardSchemaV1 } from '@standard-schema/spec';
import { sharedByCopies } from './copies.js';
import { prototypeChain } from './prototypes.js';

/** What one `@Validate`, or one call of `commandOf` or its kin, said about a class. */
export interface Declaration {
  readonly schema: StandardSchemaV1;
  readonly keep?: readonly PropertyKey[];
  /** Only for a generated class: what a message was made from. */
  readonly givenTo?: (message: object) => Given | undefined;
  /** Only for a generated class: the message to check in place of one that was given no input. */
  readonly rebuildIfByTool?: (message: object) => object | Promise<object>;
}

export interface Given {
  readonly input: unknown;
  /** Whether the constructor got no input at all. `input` is then an empty object. */
  isAbsent?: boolean;
  isMadeByFrom?: boolean;
  /** The part of the input that did not become fields, if there is any. */
  readonly rest?: Record<string, unknown>;
}

const registry = sharedByCopies('declarations', {
  byPrototype: new WeakMap<object, readonly Declaration[]>(),
  revision: 0,
});

export function addDeclaration(prototype: object, declaration: Declaration): void {
  registry.byPrototype.set(prototype, [...ownDeclarationsOf(prototype), declaration]);
  registry.revision++;
}

export function ownDeclarationsOf(prototype: object): readonly Declaration[] {
  return registry.byPrototype.get(prototype) ?? [];
}

/** A class's declarations, from its most basic ancestor's to its own. */
export function declarationsOf(prototype: object | null): Declaration[] {
  return prototypeChain(prototype).flatMap(ownDeclarationsOf);
}

/** Works something out once for each class, and again if it or an ancestor gains a declaration. */
export function perClass<Value>(make: (prototype: object) => Value): (prototype: object) => Value {
  type Entry = { prototype: object; value: Value; declared: number; revision: number };
  const entries = new WeakMap<object, Entry>();
  let last: Entry | undefined;

  function refresh(prototype: object, stale: Entry | undefined): Entry {
    const declared = declarationsOf(prototype).length;
    const value = stale?.declared === declared ? stale.value : make(prototype);
    const entry = { prototype, value, declared, revision: registry.revision };
    entries.set(prototype, entry);
    return entry;
  }

  return (prototype) => {
    const entry = last?.prototype === prototype ? last : entries.get(prototype);
    last = entry?.revision === registry.revision ? entry : refresh(prototype, entry);
    return last.value;
  };
}
