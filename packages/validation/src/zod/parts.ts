// biome-ignore lint/suspicious/noExplicitAny: another library's internals, which vary by version
export type Definition = Record<string, any>;

/** A function can make a schema that never ends. One this deep is taken to be such. */
const MAX_DEPTH = 50;
const SKIPPED = new Set(['defaultValue', 'shape', '_cachedInner']);

/** Anything that is not a Zod schema, or a check in one, has none. */
export function zodDefinitionOf(value: unknown): Definition | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { _zod, _def } = value as Definition;
  return _zod?.def ?? (_def?.typeName ? _def : undefined);
}

export function zodShapeIn({ shape }: Definition): Record<PropertyKey, object> | undefined {
  return typeof shape === 'function' ? shape() : shape;
}

/** Whether a part is a refinement or a transform, which may return a promise. */
export function isUserCode({ type, check, transform, effect }: Definition): boolean {
  return check === 'custom' || !!transform || !!effect || type === 'promise';
}

/** Whether a part, or one within it, passes a test. Where that cannot be told, it may. */
export function mayContain(root: unknown, test: (definition: Definition) => boolean): boolean {
  const seen = new Set<Definition>();
  const visit = (part: unknown, depth: number): boolean => {
    const definition = zodDefinitionOf(part);
    if (!definition || seen.has(definition)) return false;
    seen.add(definition);
    if (depth > MAX_DEPTH || test(definition)) return true;
    return contentsOf(definition).some((inner) => visit(inner, depth + 1));
  };
  try {
    return visit(root, 0);
  } catch {
    // A lazy part is not ready yet. If an input needs it, Zod will report that.
    return true;
  }
}

/** The keys of a definition that may hold parts. Reading a default would call the user's function. */
export function partKeysOf(definition: Definition): string[] {
  return Object.keys(definition).filter(
    (key) => !SKIPPED.has(key) && typeof definition[key] === 'object',
  );
}

function contentsOf(definition: Definition): unknown[] {
  const shape = zodShapeIn(definition) ?? {};
  const contents: unknown[] = Reflect.ownKeys(shape).map((key) => shape[key]);
  return contents.concat(
    ...partKeysOf(definition).map((key) => definition[key]),
    // Zod 4 keeps the first schema that a lazy part gives it, so that one is what will run.
    definition._cachedInner ?? definition.getter?.(),
  );
}
