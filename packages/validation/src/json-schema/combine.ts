import { type KeyInfo, receivesOtherSchemasKeys } from '../schemas/keys.js';
import {
  Definitions,
  type DefinitionsKeyword,
  isSameJson,
  type JsonSchema,
} from './definitions.js';

/** One of a class's schemas, converted to JSON Schema. */
interface ConvertedSchema {
  readonly json: JsonSchema;
  readonly keys: KeyInfo;
}

/** The keywords of an object schema that can be merged without changing what the schema accepts. */
const MERGEABLE_KEYWORD =
  /^(type|properties|required|additionalProperties|title|description|readOnly|deprecated|x-.*)$/;
const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];

/**
 * Combines a class's schemas into one JSON Schema, by the rules of a dispatch. The input must
 * satisfy every schema, and a schema does not see the keys that only the others name. So a strict
 * parent must be made to allow the keys of its subclass.
 *
 * @param converted At least one schema, base class first.
 */
export function combine(
  converted: readonly ConvertedSchema[],
  definitionsKeyword: DefinitionsKeyword,
): JsonSchema {
  const { json: first } = converted[0] as ConvertedSchema;
  if (converted.length === 1) return first;

  const definitions = new Definitions(definitionsKeyword);
  const schemaKeys = converted.flatMap(({ keys }) =>
    [...keys.named].filter((key) => typeof key === 'string'),
  );
  const schemas = converted.map(({ json, keys }) => {
    const unseenKeys = receivesOtherSchemasKeys(keys)
      ? []
      : schemaKeys.filter((key) => !keys.named.has(key));
    return allowKeys(unseenKeys, definitions.extractFrom(json), definitions);
  });
  return {
    ...('$schema' in first && { $schema: first.$schema }),
    ...(schemas.every(isMergeable) ? schemas.reduce(merge) : { type: 'object', allOf: schemas }),
    ...definitions.toKeyword(),
  };
}

/**
 * Returns an object schema that also allows these keys, with any value. A `$ref` is replaced by a
 * copy of its definition, because other references to that definition must not allow the keys.
 */
function allowKeys(keys: string[], schema: JsonSchema, definitions: Definitions): JsonSchema {
  const { $ref, ...otherKeywords } = schema;
  const definition = definitions.resolve($ref);
  if (definition) return allowKeys(keys, { ...definition, ...otherKeywords }, definitions);

  const widened = { ...schema };
  for (const combinator of COMBINATORS) {
    const subschemas = schema[combinator];
    if (Array.isArray(subschemas)) {
      widened[combinator] = subschemas.map((each) => allowKeys(keys, each, definitions));
    }
  }
  if ('additionalProperties' in schema) {
    const anyValues = Object.fromEntries(keys.map((key) => [key, {}]));
    widened.properties = { ...Object(schema.properties), ...anyValues };
  }
  return widened;
}

function isMergeable(schema: JsonSchema): boolean {
  return (
    schema.type === 'object' &&
    Object.keys(schema).every((keyword) => MERGEABLE_KEYWORD.test(keyword))
  );
}

/**
 * Merges two object schemas. We prefer this to `allOf`, because tools that list fields do not look
 * in one.
 */
function merge(parent: JsonSchema, child: JsonSchema): JsonSchema {
  const keys = new Set(
    [parent, child].flatMap(({ properties = {} }) => Object.keys(Object(properties))),
  );
  const properties = [...keys].map((key) => [
    key,
    intersect(schemaForKey(key, parent), schemaForKey(key, child)),
  ]);
  const additionalProperties = intersect(parent.additionalProperties, child.additionalProperties);
  return {
    ...parent,
    ...child,
    properties: Object.fromEntries(properties),
    required: [...new Set([parent.required ?? [], child.required ?? []].flat())],
    ...(additionalProperties !== undefined && { additionalProperties }),
  };
}

function schemaForKey(key: string, { properties, additionalProperties }: JsonSchema): unknown {
  const named = Object(properties);
  return Object.hasOwn(named, key) ? named[key] : additionalProperties;
}

/**
 * Returns a schema that accepts only what both accept. A schema may also be `true`, `false` or
 * absent.
 */
function intersect(one: unknown, other: unknown): unknown {
  if (one === false || other === false) return false;
  if (acceptsAnything(other)) return one ?? other;
  return acceptsAnything(one) || isSameJson(one, other) ? other : { allOf: [one, other] };
}

function acceptsAnything(schema: unknown): boolean {
  return schema === undefined || schema === true || isSameJson(schema, {});
}
