import { MediatorError } from '@mediant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ValidationIssue } from '../validation-error.js';
import { keysOf } from './keys.js';
import { zodValidatorFor } from './zod.js';

export type Outcome = StandardSchemaV1.Result<unknown>;
export type Validate = (input: unknown) => Outcome | Promise<Outcome>;

// Valibot, and ArkType before version 3, end their messages with the value that they refused.
const QUOTED_VALUE = /(: Received | but received | \(was ).*$/s;

/** A Standard Schema, with what is worked out about it on first use. */
export class Schema {
  #validate: Validate | undefined;
  #keys: { readonly known: ReadonlySet<string> | undefined } | undefined;

  constructor(
    readonly standard: StandardSchemaV1,
    user: string,
  ) {
    if (typeof standard?.['~standard']?.validate === 'function') return;
    const fix =
      standard === undefined
        ? 'Look for a circular import.'
        : 'Pass, for example, z.object({ ... }).';
    throw new MediatorError('INVALID_SCHEMA', `${user} was not given a Standard Schema. ${fix}`);
  }

  /** The input's top-level keys, if the library tells them. */
  get keys(): ReadonlySet<string> | undefined {
    this.#keys ??= { known: keysOf(this.standard) };
    return this.#keys.known;
  }

  validate(input: unknown): Outcome | Promise<Outcome> {
    this.#validate ??= zodValidatorFor(this.standard) ?? standardValidatorFor(this.standard);
    try {
      const outcome = this.#validate(input);
      return outcome instanceof Promise ? outcome.catch(refuseIfOverflow) : outcome;
    } catch (error) {
      return refuseIfOverflow(error);
    }
  }

  toIssue({ path = [], message }: StandardSchemaV1.Issue): ValidationIssue {
    const isZod = this.standard['~standard'].vendor === 'zod';
    return {
      path: Array.from(path, (segment) => {
        const key = typeof segment === 'object' ? segment.key : segment;
        return typeof key === 'number' ? key : String(key);
      }),
      message: isZod ? message : message.replace(QUOTED_VALUE, ''),
    };
  }
}

function standardValidatorFor({ '~standard': props }: StandardSchemaV1): Validate {
  return (input) => props.validate(input);
}

/** Schema libraries overflow the stack on very deep input, and on a very long list of issues. */
function refuseIfOverflow(error: unknown): Outcome {
  if (!(error instanceof RangeError && /call stack/i.test(error.message))) throw error;
  return { issues: [{ message: 'Too large or too deeply nested to check' }] };
}
