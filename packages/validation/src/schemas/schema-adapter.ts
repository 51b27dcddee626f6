// This folder hides the differences between schema libraries. Standard Schema only offers
// `validate`, but the parser must also know which keys a schema checks. keys.ts works those out,
// from the internals of Zod and Valibot that structure.ts reads. This file puts both behind one
// class.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { asyncZodValidatorFor } from '../zod/async-validator.js';
import { type KeyInfo, keyInfoOf } from './keys.js';

export type SchemaResult = StandardSchemaV1.Result<unknown>;
type ValidateFunction = (input: unknown) => SchemaResult | Promise<SchemaResult>;

const adapters = new WeakMap<StandardSchemaV1, SchemaAdapter>();

/** Wraps a user's schema, and caches what we find out about it. Each schema has one adapter. */
export class SchemaAdapter {
  readonly keys: KeyInfo;
  #validate: ValidateFunction | undefined;
  #rejectsEmptyObject: Promise<boolean> | undefined;

  static of(schema: StandardSchemaV1): SchemaAdapter {
    let adapter = adapters.get(schema);
    if (!adapter) {
      adapter = new SchemaAdapter(schema);
      adapters.set(schema, adapter);
    }
    return adapter;
  }

  private constructor(readonly schema: StandardSchemaV1) {
    this.keys = keyInfoOf(schema);
  }

  /** Runs the schema. A stack overflow becomes an issue, and any other error is passed on. */
  validate(input: unknown): SchemaResult | Promise<SchemaResult> {
    this.#validate ??= asyncZodValidatorFor(this.schema) ?? standardValidatorFor(this.schema);
    try {
      const result = this.#validate(input);
      return result instanceof Promise ? result.catch(resultForStackOverflow) : result;
    } catch (error) {
      return resultForStackOverflow(error);
    }
  }

  /**
   * Whether the schema's input has a required field. If its structure does not show that, we
   * validate an empty object once, and take an issue or an error for a yes.
   */
  hasRequiredField(): boolean | Promise<boolean> {
    const { hasRequired } = this.keys;
    if (hasRequired !== undefined) return hasRequired;
    this.#rejectsEmptyObject ??= (async () => this.validate({}))().then(
      ({ issues }) => issues !== undefined,
      () => true,
    );
    return this.#rejectsEmptyObject;
  }
}

function standardValidatorFor({ '~standard': standard }: StandardSchemaV1): ValidateFunction {
  return (input) => standard.validate(input);
}

/**
 * Schema libraries overflow the stack on very deep input, and on a very long list of issues. That
 * is the input's fault, so it is reported as an issue. Any other error is thrown again.
 */
export function resultForStackOverflow(error: unknown): SchemaResult {
  if (!isStackOverflow(error)) throw error;
  return { issues: [{ message: 'Too large or too deeply nested to check' }] };
}

export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  if (name === 'RangeError') return /call stack/i.test(message);
  // A regular expression is compiled on first use. If the stack runs out then, V8 throws a
  // SyntaxError.
  return name === 'SyntaxError' && /(stack overflow|call stack size exceeded)$/i.test(message);
}
