// A library's issue has a path, but no reference to the union that raised it. This file finds the
// union by following that path through the schema.
import { keyInfoOf } from '../schemas/keys.js';
import { type Structure, structureOf } from '../schemas/structure.js';
import type { Path } from './library-issue.js';

/**
 * The search gives up when more schemas than this may apply to one value. A schema that a recursive
 * function builds can double their number at each level.
 */
const MAX_CANDIDATES = 200;

const cachedStructureOf = memoize(structureOf);

/** Returns the top-level keys that a union's branch names. */
export const keysNamedBy = memoize((branch: object) => keyInfoOf(branch).named);

/**
 * Returns the branches of the union that checked the value at a path, or `undefined` unless exactly
 * one union can have checked it. The path is walked once, carrying every schema that may apply at
 * each step.
 */
export function branchSchemasAt(schema: object, path: Path): readonly object[] | undefined {
  let candidates = [schema];
  for (const key of path) {
    const structures = unwrap(candidates, ({ branches = [], inner = [] }) => [
      ...branches,
      ...inner,
    ]);
    candidates = structures.flatMap(({ fields = {}, items = [] }) =>
      Object.hasOwn(fields, key) ? (fields[key] as object) : items,
    );
  }
  // At the end of the path, unwrap only as far as the outermost unions.
  const structures = unwrap(candidates, ({ branches, inner = [] }) => (branches ? [] : inner));
  const unions = new Set(structures.flatMap(({ branches }) => (branches ? [branches] : [])));
  return unions.size === 1 ? [...unions][0] : undefined;
}

/**
 * Returns the structures of these schemas and of all that `nestedIn` leads to from them, each once.
 */
function unwrap(
  schemas: readonly object[],
  nestedIn: (structure: Structure) => readonly object[],
): Structure[] {
  const found = new Set(schemas);
  // A loop over a set also visits the items that are added during the loop.
  for (const schema of found) {
    if (found.size > MAX_CANDIDATES) return [];
    for (const nested of nestedIn(cachedStructureOf(schema))) found.add(nested);
  }
  return [...found].map(cachedStructureOf);
}

function memoize<Value>(compute: (schema: object) => Value): (schema: object) => Value {
  const values = new WeakMap<object, Value>();
  return (schema) => {
    if (!values.has(schema)) values.set(schema, compute(schema));
    return values.get(schema) as Value;
  };
}
