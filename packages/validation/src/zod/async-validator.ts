// This folder keeps an async Zod refinement that rejects from crashing the process. Zod abandons
// promises in three ways, and each turns such a rejection into an unhandled one:
//
// - Its Standard Schema method tries a synchronous pass first, and starts again when it meets a
//   promise.
// - It starts a value's checks together but awaits them one by one, so a later one can reject
//   unobserved.
// - A union drops a pending branch when another branch succeeds.
//
// So we parse a schema that may be asynchronous with `safeParseAsync`, and on a copy of the schema.
// schema-copier.ts makes the copy, with each node wrapped by promise-tracking.ts to handle its
// promises. internals.ts reads Zod's schemas, for this folder and for others.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Internals, isLazy, mayBeAsync, mayContain } from './internals.js';
import { awaitTrackedPromises } from './promise-tracking.js';
import { ZodSchemaCopier } from './schema-copier.js';

type SchemaResult = StandardSchemaV1.Result<unknown>;
type ValidateFunction = (input: unknown) => SchemaResult | Promise<SchemaResult>;

/**
 * Returns a function that validates safely with a Zod schema that may be asynchronous. For any
 * other schema it returns `undefined`, because the Standard Schema method is safe to use.
 */
export function asyncZodValidatorFor(schema: Internals): ValidateFunction | undefined {
  if (typeof schema.safeParseAsync !== 'function') return undefined;
  if (!mayContain(schema, mayBeAsync)) {
    return mayContain(schema, isLazy) ? lazyValidatorFor(schema) : undefined;
  }

  const copy = new ZodSchemaCopier(schema).copy(schema);
  if (!mayContain(schema, ({ type }) => type === 'union')) {
    return (input) => copy.safeParseAsync(input).then(toSchemaResult);
  }
  // Only a union can succeed while it has a promise pending. If that promise rejects, the dispatch
  // must fail.
  return (input) => awaitTrackedPromises(() => copy.safeParseAsync(input)).then(toSchemaResult);
}

/**
 * Validates with a schema that looks synchronous, but has lazy nodes. A lazy node may still return
 * an asynchronous schema when Zod calls it. So we parse asynchronously until Zod has cached the
 * result of every lazy node. If none of those is asynchronous, we then switch to Zod's faster
 * synchronous method.
 */
function lazyValidatorFor(schema: Internals): ValidateFunction {
  let blocker = findBlockerOfSyncParsing(schema);
  return (input) => {
    // The search is repeated only when Zod has resolved the lazy node that it found last time.
    if (blocker?._cachedInner) blocker = findBlockerOfSyncParsing(schema);
    if (!blocker) return schema['~standard'].validate(input);
    return schema.safeParseAsync(input).then(toSchemaResult);
  };
}

/**
 * Returns the definition of the first node that may be asynchronous, or that is lazy and
 * unresolved. If the schema cannot be inspected in full, it returns an empty definition, which
 * blocks for good.
 */
function findBlockerOfSyncParsing(schema: Internals): Internals | undefined {
  let blocker: Internals = {};
  const isBlocked = mayContain(schema, (definition) => {
    const blocks = mayBeAsync(definition) || (isLazy(definition) && !definition._cachedInner);
    if (blocks) blocker = definition;
    return blocks;
  });
  return isBlocked ? blocker : undefined;
}

function toSchemaResult({ data, error }: Internals): SchemaResult {
  return error ? { issues: error.issues } : { value: data };
}
