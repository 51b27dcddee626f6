// This folder describes a message's input as JSON Schema. This file asks each of the class's
// schemas to convert itself. If the class has several, combine.ts makes one document that accepts
// what a dispatch accepts, and definitions.ts merges the `$defs` of those schemas.
import { type Class, MediatorError } from '@mediant/core';
import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { declarationsOf } from '../classes/declarations.js';
import { isStackOverflow, SchemaAdapter } from '../schemas/schema-adapter.js';
import { zodDefinitionOf } from '../zod/internals.js';
import { combine } from './combine.js';
import type { JsonSchema } from './definitions.js';

/**
 * Returns the JSON Schema of a message's input, for an OpenAPI document. The default target,
 * `draft-2020-12`, suits OpenAPI 3.1. The schema must be from Zod 4 or ArkType, or be a Valibot
 * schema wrapped in `toStandardJsonSchema`.
 *
 * @throws A `MediatorError` with the code `NO_JSON_SCHEMA` if the class has no schema, or if its
 * schema cannot be converted.
 *
 * @example
 * ```ts
 * class PlaceOrder extends commandOf(z.object({ sku: z.string() }))<string> {}
 *
 * const requestBody = { content: { 'application/json': { schema: jsonSchemaOf(PlaceOrder) } } };
 * ```
 */
export function jsonSchemaOf(
  messageType: Class,
  options: Partial<StandardJSONSchemaV1.Options> = {},
): JsonSchema {
  const { target = 'draft-2020-12' } = options;
  const declarations = declarationsOf(messageType?.prototype ?? null);
  const noJsonSchema = (advice: string, cause?: unknown) =>
    new MediatorError('NO_JSON_SCHEMA', `${messageType?.name} has no JSON Schema. ${advice}`, {
      cause,
    });
  if (declarations.length === 0) {
    throw noJsonSchema('Declare a schema with commandOf or @Validate.');
  }

  const converted = declarations.map(({ schema }) => {
    const { jsonSchema, vendor } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
    const isZod = vendor === 'zod';
    if (!jsonSchema) {
      const fix = isZod
        ? 'Write it with Zod 4, and not with its Mini edition.'
        : 'For Valibot, wrap it in toStandardJsonSchema.';
      throw noJsonSchema(`This ${vendor} schema cannot make one. ${fix}`);
    }
    const libraryOptions = {
      ...(isZod && { unrepresentable: convertNonJsonZodType }),
      ...options.libraryOptions,
    };
    try {
      const json = jsonSchema.input({ target, libraryOptions });
      return { json, keys: SchemaAdapter.of(schema).keys };
    } catch (cause) {
      throw noJsonSchema(adviceFor(cause), cause);
    }
  });
  return combine(converted, target === 'draft-2020-12' ? '$defs' : 'definitions');
}

/**
 * Zod calls this for each type that JSON does not have, and would otherwise throw. A schema that
 * coerces to such a type does accept JSON, so we describe the JSON that it accepts.
 */
function convertNonJsonZodType(site: { zodSchema: object; path: readonly unknown[] }) {
  const { type, coerce } = zodDefinitionOf(site.zodSchema) ?? {};
  if (coerce && type === 'date') {
    const strings = ['date-time', 'date'].map((format) => ({ type: 'string', format }));
    return { anyOf: [...strings, { type: 'number' }] };
  }
  if (coerce && type === 'bigint') {
    return { anyOf: [{ type: 'string', pattern: '^[+-]?\\d+$' }, { type: 'integer' }] };
  }
  // A `Date` branch in a union is for callers within the process, and JSON must match another
  // branch. So this branch gets the schema that matches nothing.
  const isUnionBranch = site.path.at(-2) === 'anyOf';
  return type === 'date' && isUnionBranch ? { not: {} } : 'throw';
}

function adviceFor(cause: unknown): string {
  if (isStackOverflow(cause)) {
    return 'Its schema never ends. Let the getter return a schema that exists, and not make a new one.';
  }
  const { message } = cause as Error;
  const example = /\bdate\b/i.test(message) ? ', such as z.coerce.date() or a parsed string' : '';
  return `Use an input type that JSON has${example}: ${message}`;
}
