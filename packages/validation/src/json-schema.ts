import { type Class, MediatorError } from '@mediant/core';
import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { schemasOf } from './schemas/declared-schemas.js';

type JsonSchema = Record<string, unknown>;

/** The keywords of an object schema that can be combined without changing what it accepts. */
const MERGEABLE = new Set([
  '$schema',
  'type',
  'properties',
  'required',
  'additionalProperties',
  'title',
  'description',
]);

/**
 * The JSON Schema of what a message's constructor takes, for OpenAPI. The default target,
 * `draft-2020-12`, suits OpenAPI 3.1.
 */
export function jsonSchemaOf(
  messageType: Class,
  options: Partial<StandardJSONSchemaV1.Options> = {},
): JsonSchema {
  const schemas = schemasOf(messageType?.prototype ?? null);
  const refuse = (reason: string, cause?: unknown) =>
    new MediatorError('NO_JSON_SCHEMA', `${messageType?.name} has no JSON Schema. ${reason}`, {
      cause,
    });
  if (schemas.length === 0) throw refuse('Declare a schema with commandOf or @Validate.');

  const parts = schemas.map(({ standard }) => {
    const { jsonSchema, vendor } = standard['~standard'] as Partial<StandardJSONSchemaV1.Props>;
    if (!jsonSchema) {
      throw refuse(
        `This ${vendor} schema cannot make one. For Valibot, wrap it in toStandardJsonSchema.`,
      );
    }
    try {
      return jsonSchema.input({ target: 'draft-2020-12', ...options });
    } catch (cause) {
      throw refuse(`Use an input type that JSON has: ${(cause as Error).message}`, cause);
    }
  });
  return parts.reduce(combine);
}

/** A subclass's input must satisfy its parent's schema and its own. */
function combine(parent: JsonSchema, child: JsonSchema): JsonSchema {
  const isSimple = (schema: JsonSchema) => Object.keys(schema).every((key) => MERGEABLE.has(key));
  if (!isSimple(parent) || !isSimple(child)) return { allOf: [parent, child] };

  // Merged, because under `allOf` a strict parent would refuse the child's fields.
  const properties = new Map(Object.entries(parent.properties ?? {}));
  for (const [key, own] of Object.entries(child.properties ?? {})) {
    const inherited = properties.get(key) ?? own;
    properties.set(
      key,
      JSON.stringify(inherited) === JSON.stringify(own) ? own : { allOf: [inherited, own] },
    );
  }
  const required = [...new Set([parent.required ?? [], child.required ?? []].flat())];
  return { ...parent, ...child, properties: Object.fromEntries(properties), required };
}
