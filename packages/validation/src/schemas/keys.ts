import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { type Definition, zodDefinitionOf } from '../zod/parts.js';
import { isOptionalField, structureOf } from './structure.js';

/** What can be told about the top-level keys of a schema's input. */
export interface Keys {
  readonly named: ReadonlySet<PropertyKey>;
  /** If not, the schema may also be about keys that it does not name. */
  readonly isComplete: boolean;
  /** Whether it is known to refuse other keys. */
  readonly isStrict: boolean;
  /** Whether the input must have some field, if that can be told. */
  readonly hasRequired?: boolean | undefined;
}

const UNKNOWN: Keys = { named: new Set(), isComplete: false, isStrict: false };

/** Whether a schema is also given the keys that only a class's other schemas name. */
export function takesUnnamed({ isComplete, isStrict }: Keys): boolean {
  return !isComplete && !isStrict;
}

export function keysOf(schema: object): Keys {
  try {
    return keysIn(schema);
  } catch {
    // A lazy part is not ready yet, or a library cannot describe this one, such as ArkType a union.
    return UNKNOWN;
  }
}

function keysIn(schema: object): Keys {
  const { fields, isStrict = false, branches = [], inner = [], preprocesses } = structureOf(schema);
  if (fields) {
    return {
      named: new Set(Reflect.ownKeys(fields)),
      isComplete: true,
      isStrict,
      // A getter, because a field of a recursive schema may not be ready while its class is made.
      get hasRequired() {
        return hasRequiredAmong(fields);
      },
    };
  }

  const parts = [...branches, ...inner].map(keysIn);
  if (parts.length === 0) return zodDefinitionOf(schema) ? UNKNOWN : keysInOtherLibrary(schema);
  return {
    named: new Set(parts.flatMap(({ named }) => [...named])),
    isComplete: !preprocesses && parts.every((part) => part.isComplete),
    isStrict: parts.every((part) => part.isStrict),
    get hasRequired() {
      return parts.length === 1 && !preprocesses ? parts[0]?.hasRequired : undefined;
    },
  };
}

function hasRequiredAmong(fields: Readonly<Record<PropertyKey, object>>): boolean | undefined {
  try {
    return !Reflect.ownKeys(fields).every((key) => isOptionalField(fields[key] as object));
  } catch {
    // A lazy field is not ready yet.
    return undefined;
  }
}

function keysInOtherLibrary(schema: Definition): Keys {
  const { vendor, jsonSchema }: Partial<StandardJSONSchemaV1.Props> = schema['~standard'];
  if (vendor === 'arktype') {
    const props: { key: PropertyKey; required: boolean }[] = schema.in.props;
    const named = new Set(props.map(({ key }) => key));
    const hasRequired = props.some(({ required }) => required);
    return { named, isComplete: true, isStrict: false, hasRequired };
  }
  // This is all that is left of a Valibot schema in `toStandardJsonSchema`.
  const { properties = {}, additionalProperties } =
    jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { errorMode: 'ignore' } }) ?? {};
  const isStrict = additionalProperties === false;
  return { named: new Set(Object.keys(Object(properties))), isComplete: isStrict, isStrict };
}
