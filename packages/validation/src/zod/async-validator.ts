// Zod loses track of promises in three ways, and each makes a failed refinement an unhandled
// rejection, which ends the process. Its Standard Schema method tries a synchronous pass first. It
// starts checks together but awaits them in turn. It drops a pending branch when another settles.
// So a schema that may be asynchronous is parsed through a copy whose parts watch their promises.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ZodCopier } from './copier.js';
import { type Definition, isUserCode, mayContain } from './parts.js';
import { withEveryPart } from './watching.js';

type Outcome = StandardSchemaV1.Result<unknown>;

/** `undefined` for any other schema, which its Standard Schema method serves well. */
export function asyncZodValidatorFor(
  schema: Definition,
): ((input: unknown) => Promise<Outcome>) | undefined {
  if (typeof schema.safeParseAsync !== 'function') return undefined;
  const runsUserCode = mayContain(schema, isUserCode);
  // A lazy schema may be a different one each time it is asked for.
  if (!runsUserCode && !mayContain(schema, ({ getter }) => !!getter)) return undefined;

  const copy = runsUserCode ? new ZodCopier(schema).copy(schema) : schema;
  if (!runsUserCode || !mayContain(schema, ({ type }) => type === 'union')) {
    return (input) => copy.safeParseAsync(input).then(toOutcome);
  }
  // Only a union drops a promise, whose failure must still count.
  return (input) => withEveryPart(() => copy.safeParseAsync(input)).then(toOutcome);
}

function toOutcome({ data, error }: Definition): Outcome {
  return error ? { issues: error.issues } : { value: data };
}
