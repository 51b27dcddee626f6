// Reads the internals of Zod 3 and Zod 4. A Zod schema is a tree. We call each schema or check in
// it a node, and each node has a definition, an object that holds its settings and its child nodes.

// biome-ignore lint/suspicious/noExplicitAny: another library's internals, which vary by version
export type Internals = Record<string, any>;

/**
 * A recursive function can build a schema that is infinitely deep. We assume so beyond this depth.
 */
const MAX_DEPTH = 50;

/**
 * Reading `defaultValue` would call the user's function. The other two keys are read separately.
 */
const SKIPPED_KEYS = new Set(['defaultValue', 'shape', '_cachedInner']);

/** Returns a node's definition, or `undefined` if the value is not a Zod schema or check. */
export function zodDefinitionOf(value: unknown): Internals | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { _zod, _def } = value as Internals;
  return _zod?.def ?? (_def?.typeName ? _def : undefined);
}

/** Returns the fields in the definition of an object schema. Zod 3 keeps them behind a function. */
export function zodShapeOf({ shape }: Internals): Record<PropertyKey, object> | undefined {
  return typeof shape === 'function' ? shape() : shape;
}

/**
 * Whether a definition is that of a refinement, a transform or `z.promise`, which may give a
 * promise.
 */
export function mayBeAsync({ type, check, transform, effect }: Internals): boolean {
  return check === 'custom' || !!transform || !!effect || type === 'promise';
}

/** Whether a definition is that of `z.lazy`. */
export function isLazy({ getter }: Internals): boolean {
  return !!getter;
}

/**
 * Whether the definition of a node, or of any node below it, passes a test. The answer is also true
 * if some of the tree cannot be inspected, because it is too deep or because a lazy node throws.
 */
export function mayContain(root: unknown, test: (definition: Internals) => boolean): boolean {
  const seen = new Set<Internals>();
  const visit = (node: unknown, depth: number): boolean => {
    const definition = zodDefinitionOf(node);
    if (!definition || seen.has(definition)) return false;
    seen.add(definition);
    if (depth > MAX_DEPTH || test(definition)) return true;
    return childrenOf(definition).some((child) => visit(child, depth + 1));
  };
  try {
    return visit(root, 0);
  } catch {
    // A lazy node is not ready yet. If an input needs that node, Zod will report the error.
    return true;
  }
}

/** Lists the keys of a definition that may hold child nodes, other than an object's fields. */
export function childKeysOf(definition: Internals): string[] {
  return Object.keys(definition).filter(
    (key) => !SKIPPED_KEYS.has(key) && typeof definition[key] === 'object',
  );
}

/** The list may also have values that are not nodes. */
function childrenOf(definition: Internals): unknown[] {
  const shape = zodShapeOf(definition) ?? {};
  const fields: unknown[] = Reflect.ownKeys(shape).map((key) => shape[key]);
  return fields.concat(
    ...childKeysOf(definition).map((key) => definition[key]),
    // Zod 4 caches the first schema that a lazy node returns, and runs that one from then on.
    definition._cachedInner ?? definition.getter?.(),
  );
}
