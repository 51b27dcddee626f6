// Standard Schema does not say what a schema is made of. This is where Zod 3, Zod 4 and Valibot do.
import { type Definition, zodDefinitionOf, zodShapeIn } from '../zod/parts.js';

/** As much of a schema as tells where a value goes. */
export interface Structure {
  /** An object's schemas, by key. */
  readonly fields?: Readonly<Record<PropertyKey, object>>;
  /** Whether an object refuses other keys. */
  readonly isStrict?: boolean;
  /** The schemas for the items of a list, or for the values under other keys. */
  readonly items?: readonly object[];
  /** The choices of a union. */
  readonly branches?: readonly object[];
  /** The schemas that a wrapper or an intersection hands its value to. */
  readonly inner?: readonly object[];
  /** Whether the value is rewritten before `inner` gets it. */
  readonly preprocesses?: boolean;
}

export function structureOf(schema: object): Structure {
  const definition = zodDefinitionOf(schema);
  if (definition) return zodStructure(definition);
  return (schema as Definition).kind === 'schema' && '~run' in schema
    ? valibotStructure(schema)
    : {};
}

const OPTIONAL = /^(Zod(Optional|Default|Catch|Any|Unknown)|(exact_)?optional|nullish)$/;

/** Whether an object's input may leave out the field that this schema checks. */
export function isOptionalField(schema: Definition): boolean {
  if (schema._zod) return schema._zod.optin !== undefined;
  if (OPTIONAL.test(zodDefinitionOf(schema)?.typeName ?? schema.type)) return true;
  const { branches = [], inner = [] } = structureOf(schema);
  return [...branches, ...inner].some(isOptionalField);
}

function zodStructure(definition: Definition): Structure {
  const { type, typeName, catchall, element, valueType, items = [], rest, options } = definition;
  const { innerType, schema, getter, left, right, effect } = definition;
  const preprocesses =
    effect?.type === 'preprocess' || zodDefinitionOf(definition.in)?.type === 'transform';
  const piped = preprocesses ? definition.out : definition.in;
  return {
    fields: zodShapeIn(definition),
    isStrict: definition.unknownKeys === 'strict' || zodDefinitionOf(catchall)?.type === 'never',
    items: present(catchall, element, valueType, ...items, rest, typeName === 'ZodArray' && type),
    branches: options,
    inner: present(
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

/** A lazy Valibot schema is chosen by its input, so it is not looked into. */
function valibotStructure(schema: Definition): Structure {
  const { type, entries, item, items = [], value, rest, options, wrapped } = schema;
  return {
    fields: entries,
    isStrict: type === 'strict_object',
    items: present(item, ...items, value, rest),
    branches: type === 'union' || type === 'variant' ? options : undefined,
    inner: type === 'intersect' ? options : present(wrapped),
  };
}

function present(...schemas: (object | false | undefined)[]): object[] {
  return schemas.filter((schema) => !!schema);
}
