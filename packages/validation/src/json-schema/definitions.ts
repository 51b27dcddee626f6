/** A JSON Schema document, or a schema within one. */
export type JsonSchema = Record<string, unknown>;

/**
 * The keyword that holds a document's definitions: `$defs` in draft 2020-12, and `definitions`
 * before.
 */
export type DefinitionsKeyword = '$defs' | 'definitions';

/** Keywords whose values are data. A `$ref` key inside one is not a reference. */
const DATA_KEYWORDS = new Set(['const', 'default', 'enum', 'example', 'examples']);
/** Keywords whose values map names to schemas. A name such as `default` is not a keyword there. */
const SCHEMA_MAP_KEYWORDS = new Set(['properties', 'patternProperties', 'dependentSchemas']);

/** Collects the definitions of several JSON Schema documents that are being combined into one. */
export class Definitions {
  readonly #keyword: DefinitionsKeyword;
  readonly #byName = new Map<string, JsonSchema>();

  constructor(keyword: DefinitionsKeyword) {
    this.#keyword = keyword;
  }

  /**
   * Adds a document's definitions to the collection, renaming any that clash. Returns the
   * document's root schema, with its references updated.
   */
  extractFrom({ $schema, $defs, definitions, ...root }: JsonSchema): JsonSchema {
    const incoming = new Map<string, unknown>(
      Object.entries({ ...Object($defs), ...Object(definitions) }),
    );
    // In the combined document, `#` means the combined schema. A recursive reference must still
    // mean this document's root alone, so that root becomes a definition too.
    const rootName = unusedName('Self', new Set([...this.#byName.keys(), ...incoming.keys()]));
    const refersToRoot = JSON.stringify([root, ...incoming.values()]).includes('"$ref":"#"');
    if (refersToRoot) incoming.set(rootName, root);

    const updateReferences = (schema: unknown, newNames: ReadonlyMap<string, string>) =>
      mapReferences(schema, (reference) => {
        const name = reference === '#' ? rootName : definitionNameIn(reference);
        return incoming.has(name) ? this.#referenceTo(newNames.get(name) ?? name) : reference;
      }) as JsonSchema;

    // Definitions with the same name are shared only if every such pair is equal. Otherwise all of
    // them are renamed, because two that look equal may refer to two that differ.
    const clashing = [...incoming.keys()].filter((name) => this.#byName.has(name));
    const areAllEqual = clashing.every((name) =>
      isSameJson(this.#byName.get(name), updateReferences(incoming.get(name), new Map())),
    );
    const newNames = new Map<string, string>();
    for (const name of areAllEqual ? [] : clashing) {
      const taken = new Set([...this.#byName.keys(), ...incoming.keys(), ...newNames.values()]);
      newNames.set(name, unusedName(name, taken));
    }

    for (const [name, schema] of incoming) {
      this.#byName.set(newNames.get(name) ?? name, updateReferences(schema, newNames));
    }
    return updateReferences(root, newNames);
  }

  /** Returns the collected definition that a `$ref` value points to, if there is one. */
  resolve(reference: unknown): JsonSchema | undefined {
    if (typeof reference !== 'string') return undefined;
    return this.#byName.get(definitionNameIn(reference));
  }

  /**
   * Returns `{ $defs: ... }` or `{ definitions: ... }` for the combined document, or `{}` if there
   * are none.
   */
  toKeyword(): JsonSchema {
    return this.#byName.size > 0 ? { [this.#keyword]: Object.fromEntries(this.#byName) } : {};
  }

  #referenceTo(name: string): string {
    return `#/${this.#keyword}/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  }
}

export function isSameJson(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * Returns `Address` for `#/$defs/Address`, and an empty string for a reference to anything else.
 */
function definitionNameIn(reference: string): string {
  const [, escaped = ''] = /^#\/(?:\$defs|definitions)\/([^/]+)$/.exec(reference) ?? [];
  return escaped.replaceAll('~1', '/').replaceAll('~0', '~');
}

function unusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}

/** Returns a deep copy of a schema, with `map` applied to the value of each `$ref`. */
function mapReferences(schema: unknown, map: (reference: string) => string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => mapReferences(item, map));
  if (typeof schema !== 'object' || schema === null) return schema;
  return mapValues(schema, (value, keyword) => {
    if (keyword === '$ref' && typeof value === 'string') return map(value);
    if (SCHEMA_MAP_KEYWORDS.has(keyword)) {
      return mapValues(Object(value), (each) => mapReferences(each, map));
    }
    return DATA_KEYWORDS.has(keyword) ? value : mapReferences(value, map);
  });
}

function mapValues(object: object, map: (value: unknown, key: string) => unknown): JsonSchema {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}
