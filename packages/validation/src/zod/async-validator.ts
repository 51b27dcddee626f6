// Zod loses track of promises in three ways, and each makes a failed refinement an unhandled
// rejection, which ends the process. Its Standard Schema method tries a synchronous pass first. It
// starts checks together but awaits them in turn. It drops a pending branch when another settles.
// So a schema that may be asynchronous is parsed through a copy whose parts watch their promises.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ZodCopier } from './copier.js';
import { type Definition, isUserCode, mayContain } from './parts.js';
import { withEveryPart } from './watching.js';

type Outcome = StandardSchemaV1.Result<unknown>;
type Validate = (input: unknown) => Outcome | Promise<Outcome>;

/** `undefined` for any other schema, which its Standard Schema method serves well. */
export function asyncZodValidatorFor(schema: Definition): Validate | undefined {
  if (typeof schema.safeParseAsync !== 'function') return undefined;
  if (!mayContain(schema, isUserCode)) {
    return mayContain(schema, ({ getter }) => !!getter) ? lazyValidatorFor(schema) : undefined;
  }

  const copy = new ZodCopier(schema).copy(schema);
  if (!mayContain(schema, ({ type }) => type === 'union')) {
    return (input) => copy.safeParseAsync(input).then(toOutcome);
  }
  // Only a union drops a promise, whose failure must still count.
  return (input) => withEveryPart(() => copy.safeParseAsync(input)).then(toOutcome);
}

/**
 * A lazy part may yet give a schema that is asynchronous. That doubt ends when Zod has cached each
 * such part, and from then on its faster, synchronous method serves.
 */
function lazyValidatorFor(schema: Definition): Validate {
  let doubtful = firstDoubtfulPartOf(schema);
  return (input) => {
    if (doubtful?._cachedInner) doubtful = firstDoubtfulPartOf(schema);
    if (!doubtful) return schema['~standard'].validate(input);
    return schema.safeParseAsync(input).then(toOutcome);
  };
}

function firstDoubtfulPartOf(schema: Definition): Definition | undefined {
  let found: Definition = {};
  const isInDoubt = mayContain(schema, (definition) => {
    const isDoubtful = isUserCode(definition) || (definition.getter && !definition._cachedInner);
    if (isDoubtful) found = definition;
    return !!isDoubtful;
  });
  return isInDoubt ? found : undefined;
}

function toOutcome({ data, error }: Definition): Outcome {
  return error ? { issues: error.issues } : { value: data };
}
