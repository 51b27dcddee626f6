// Standard Schema does not expose the schemas that are nested in a schema. This file reads them
// from the internals of Zod 3, Zod 4 and Valibot. Any other library's schema has an empty
// structure.
import { type Internals, zodDefinitionOf, zodShapeOf } from '../zod/internals.js';

/** The schemas that one schema passes its value, or pieces of its value, on to. */
export interface Structure {
  /** The schema of each of an object's fields. */
  readonly fields?: Readonly<Record<PropertyKey, object>>;
  /** Whether an object rejects other keys. */
  readonly isStrict?: boolean;
  /**
   * The schemas for the items of an array or a tuple, or for the values of keys outside `fields`.
   */
  readonly items?: readonly object[];
  /** The alternatives of a union. */
  readonly branches?: readonly object[];
  /**
   * The schemas that get the whole value: both sides of an intersection, or what `optional` and the
   * like wrap.
   */
  readonly inner?: readonly object[];
  /** Whether the value is rewritten before `inner` gets it. */
  readonly preprocesses?: boolean;
}

export function structureOf(schema: object): Structure {
  const definition = zodDefinitionOf(schema);
  if (definition) return zodStructure(definition);
  return (schema as Internals).kind === 'schema' && '~run' in schema
    ? valibotStructure(schema)
    : {};
}

/** The type names, in Zod 3 and Valibot, of the schemas that accept a missing field. */
const OPTIONAL_TYPE = /^(Zod(Optional|Default|Catch|Any|Unknown)|(exact_)?optional|nullish)$/;

/** Whether an object's input may leave out the field that this schema checks. */
export function isOptionalField(schema: Internals): boolean {
  if (schema._zod) return schema._zod.optin !== undefined;
  if (OPTIONAL_TYPE.test(zodDefinitionOf(schema)?.typeName ?? schema.type)) return true;
  const { branches = [], inner = [] } = structureOf(schema);
  return [...branches, ...inner].some(isOptionalField);
}

/**
 * Reads both versions' properties. Zod 3 keeps a schema's kind in `typeName`, and Zod 4 in `type`.
 */
function zodStructure(definition: Internals): Structure {
  const { type, typeName, catchall, element, valueType, items = [], rest, options } = definition;
  const { innerType, schema, getter, left, right, effect } = definition;
  const preprocesses =
    effect?.type === 'preprocess' || zodDefinitionOf(definition.in)?.type === 'transform';
  const piped = preprocesses ? definition.out : definition.in;
  return {
    fields: zodShapeOf(definition),
    isStrict: definition.unknownKeys === 'strict' || zodDefinitionOf(catchall)?.type === 'never',
    items: compact(catchall, element, valueType, ...items, rest, typeName === 'ZodArray' && type),
    branches: options,
    inner: compact(
      innerType,
      schema,
      getter?.(),
      piped,
      left,
      right,
      typeName === 'ZodBranded' && type,
    ),
    preprocesses,
  };
}

/** Valibot's `lazy` takes the input to choose its schema, so we cannot look inside it. */
function valibotStructure(schema: Internals): Structure {
  const { type, entries, item, items = [], value, rest, options, wrapped } = schema;
  return {
    fields: entries,
    isStrict: type === 'strict_object',
    items: compact(item, ...items, value, rest),
    branches: type === 'union' || type === 'variant' ? options : undefined,
    inner: type === 'intersect' ? options : compact(wrapped),
  };
}

function compact(...schemas: (object | false | undefined)[]): object[] {
  return schemas.filter((schema) => !!schema);
}
