import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validate } from './schema.js';

interface ZodSchema {
  readonly _zod?: { readonly def: Record<string, unknown> };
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
  if (zod._zod && !callsUserCode(zod, new Set())) return undefined;
  return async (input) => {
    const { data, error } = await zod.safeParseAsync(input);
    return error ? { issues: error.issues } : { value: data };
  };
}

/** Whether there is a refinement or a transform anywhere in a schema: any may return a promise. */
function callsUserCode(part: unknown, seen: Set<unknown>): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const def = (part as ZodSchema)._zod?.def;
  if (!def) return Object.values(part).some((each) => callsUserCode(each, seen));

  // A lazy schema may be a different one each time it is asked for, so it is not looked into.
  if (def.check === 'custom' || def.transform || def.type === 'promise' || def.type === 'lazy')
    return true;
  // Reading `defaultValue` would call the user's function.
  return Object.keys(def).some((key) => key !== 'defaultValue' && callsUserCode(def[key], seen));
}
