// A library's issue does not say which union it is about, so the union is looked up in the schema.
import type { Path } from './issues.js';
import { keysOf } from './keys.js';
import { type Structure, structureOf } from './structure.js';

/** A function can make a schema that has more candidates at each level. Past this, the search ends. */
const MAX_CANDIDATES = 200;

const cachedStructureOf = cached(structureOf);

/** The keys that a branch of a union names. */
export const keysNamedBy = cached((branch: object) => keysOf(branch).named);

/**
 * The branches of the union that checked the value at a path, if only one union can have. The path
 * is walked once, with every part of the schema that may apply at each step.
 */
export function choicesAt(schema: object, path: Path): readonly object[] | undefined {
  let candidates = [schema];
  for (const key of path) {
    const parts = unwrap(candidates, ({ branches = [], inner = [] }) => [...branches, ...inner]);
    candidates = parts.flatMap(({ fields = {}, items = [] }) =>
      Object.hasOwn(fields, key) ? (fields[key] as object) : items,
    );
  }
  const parts = unwrap(candidates, ({ branches, inner = [] }) => (branches ? [] : inner));
  const [first, ...others] = new Set(parts.flatMap(({ branches }) => (branches ? [branches] : [])));
  return others.length === 0 ? first : undefined;
}

/** Some schemas, and all those that they hand the same value to, each once. */
function unwrap(
  schemas: readonly object[],
  innerOf: (structure: Structure) => readonly object[],
): Structure[] {
  const found = new Set(schemas);
  // A set also visits what is added to it during the loop.
  for (const schema of found) {
    if (found.size > MAX_CANDIDATES) return [];
    for (const inner of innerOf(cachedStructureOf(schema))) found.add(inner);
  }
  return [...found].map(cachedStructureOf);
}

function cached<Value>(compute: (schema: object) => Value): (schema: object) => Value {
  const values = new WeakMap<object, Value>();
  return (schema) => {
    if (!values.has(schema)) values.set(schema, compute(schema));
    return values.get(schema) as Value;
  };
}
