import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validate } from './schema.js';

interface Internals {
  readonly def: Record<string, unknown>;
  check?: (payload: unknown) => unknown;
}

interface ZodSchema {
  readonly _zod?: Internals;
  safeParseAsync(
    input: unknown,
  ): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>;
}

/**
 * Zod's Standard Schema method tries a synchronous pass first. An async refinement then runs twice,
 * and the first run's rejection is unhandled. So a schema that might be asynchronous goes straight
 * to `safeParseAsync`, and only the others keep the faster synchronous pass.
 */
export function zodValidatorFor(schema: StandardSchemaV1): Validate | undefined {
  const zod = schema as StandardSchemaV1 & ZodSchema;
  if (schema['~standard'].vendor !== 'zod' || typeof zod.safeParseAsync !== 'function')
    return undefined;
  const parts = partsOf(zod, new Set());
  if (zod._zod && !parts.some(mayBeAsync)) return undefined;
  parts.forEach(guardRejections);
  return async (input) => {
    const { data, error } = await zod.safeParseAsync(input);
    return error ? { issues: error.issues } : { value: data };
  };
}

/** The internals of a schema and of every schema and check within it. */
function partsOf(value: unknown, seen: Set<unknown>): Internals[] {
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  const part = (value as ZodSchema)._zod;
  const holder = part?.def ?? (value as Record<string, unknown>);
  // Reading `defaultValue` would call the user's function.
  const keys = Object.keys(holder).filter((key) => !part || key !== 'defaultValue');
  return [...(part ? [part] : []), ...keys.flatMap((key) => partsOf(holder[key], seen))];
}

/** A lazy schema may be a different one each time it is asked for, so it is not looked into. */
function mayBeAsync({ def }: Internals): boolean {
  return def.check === 'custom' || !!def.transform || def.type === 'promise' || def.type === 'lazy';
}

const guarded = new WeakSet<Internals>();

/**
 * Zod starts all the refinements of one value together but awaits them in turn, so a later one that
 * rejects first is an unhandled rejection. Marking its promise as handled changes no outcome.
 */
function guardRejections(part: Internals): void {
  const { check } = part;
  if (part.def.check !== 'custom' || !check || guarded.has(part)) return;
  guarded.add(part);
  part.check = (payload) => {
    const returned = check(payload);
    if (returned instanceof Promise) returned.catch(() => {});
    return returned;
  };
}
