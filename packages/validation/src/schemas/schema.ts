import type { StandardSchemaV1 } from '@standard-schema/spec';
import { asyncZodValidatorFor } from '../zod/async-validator.js';
import { messageOf, type Path } from './issues.js';
import { type Keys, keysOf } from './keys.js';
import { isOverflow } from './overflow.js';
import { explainIssues } from './unions.js';

export type Outcome = StandardSchemaV1.Result<unknown>;

const schemas = new WeakMap<StandardSchemaV1, Schema>();

/** A Standard Schema, with what is worked out about it once. */
export class Schema {
  readonly keys: Keys;
  readonly #standard: StandardSchemaV1;
  #validate: ((input: unknown) => Outcome | Promise<Outcome>) | undefined;
  #refusesEmpty: Promise<boolean> | undefined;

  static of(standard: StandardSchemaV1): Schema {
    const schema = schemas.get(standard) ?? new Schema(standard);
    schemas.set(standard, schema);
    return schema;
  }

  private constructor(standard: StandardSchemaV1) {
    this.#standard = standard;
    this.keys = keysOf(standard);
  }

  validate(input: unknown): Outcome | Promise<Outcome> {
    this.#validate ??= asyncZodValidatorFor(this.#standard) ?? standardValidatorFor(this.#standard);
    try {
      const outcome = this.#validate(input);
      return outcome instanceof Promise ? outcome.catch(refuseIfOverflow) : outcome;
    } catch (error) {
      return refuseIfOverflow(error);
    }
  }

  /** The first issues of an outcome, as they are reported, and how many there are in all. */
  issuesIn(
    { issues = [] }: Outcome,
    input: unknown,
    maxKept: number,
  ): { kept: { path: Path; message: string }[]; total: number } {
    const { vendor } = this.#standard['~standard'];
    const { kept, total } = explainIssues(issues, this.#standard, input, maxKept);
    return {
      kept: kept.map(({ issue, path }) => ({ path, message: messageOf(issue, vendor) })),
      total,
    };
  }

  /** Whether its input has a required field. A schema that does not tell is tried on no fields. */
  hasRequiredField(): boolean | Promise<boolean> {
    if (this.keys.hasRequired !== undefined) return this.keys.hasRequired;
    this.#refusesEmpty ??= (async () => this.validate({}))().then(
      ({ issues }) => issues !== undefined,
      () => true,
    );
    return this.#refusesEmpty;
  }
}

function standardValidatorFor({ '~standard': props }: StandardSchemaV1) {
  return (input: unknown) => props.validate(input);
}

export function refuseIfOverflow(error: unknown): Outcome {
  if (!isOverflow(error)) throw error;
  return { issues: [{ message: 'Too large or too deeply nested to check' }] };
}
