import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { type Internals, zodDefinitionOf } from '../zod/internals.js';
import { isOptionalField, structureOf } from './structure.js';

/** What we know about the top-level keys of a schema's input. */
export interface KeyInfo {
  /** The keys that the schema is known to check. */
  readonly named: ReadonlySet<PropertyKey>;
  /**
   * Whether `named` is the whole list. It is not for a record or for `z.preprocess`, for example.
   */
  readonly isComplete: boolean;
  /** Whether the schema is known to reject other keys. */
  readonly isStrict: boolean;
  /** Whether the input has at least one required field, or `undefined` if we cannot tell. */
  readonly hasRequired?: boolean | undefined;
}

const UNKNOWN: KeyInfo = { named: new Set(), isComplete: false, isStrict: false };

/**
 * Whether a schema also gets the keys that only the class's other schemas name. It does if it may
 * need them, because its own list is incomplete, and is not known to reject them.
 */
export function receivesOtherSchemasKeys({ isComplete, isStrict }: KeyInfo): boolean {
  return !isComplete && !isStrict;
}

export function keyInfoOf(schema: object): KeyInfo {
  try {
    return readKeyInfo(schema);
  } catch {
    // Either a lazy schema is not ready yet, or the library cannot list the keys, as for an ArkType
    // union.
    return UNKNOWN;
  }
}

function readKeyInfo(schema: object): KeyInfo {
  const { fields, isStrict = false, branches = [], inner = [], preprocesses } = structureOf(schema);
  if (fields) return keyInfoOfObject(fields, isStrict);

  const nested = [...branches, ...inner].map(readKeyInfo);
  if (nested.length === 0) return zodDefinitionOf(schema) ? UNKNOWN : keyInfoOfOtherLibrary(schema);
  return {
    named: new Set(nested.flatMap(({ named }) => [...named])),
    isComplete: !preprocesses && nested.every((each) => each.isComplete),
    isStrict: nested.every((each) => each.isStrict),
    get hasRequired() {
      return nested.length === 1 && !preprocesses ? nested[0]?.hasRequired : undefined;
    },
  };
}

function keyInfoOfObject(
  fields: Readonly<Record<PropertyKey, object>>,
  isStrict: boolean,
): KeyInfo {
  let hasRequired: boolean | undefined;
  return {
    named: new Set(Reflect.ownKeys(fields)),
    isComplete: true,
    isStrict,
    // This is a getter because a field of a recursive schema may not be ready when its class is
    // declared. Each `new Message()` without input reads it, so the answer is cached once there is
    // one.
    get hasRequired() {
      hasRequired ??= hasRequiredAmong(fields);
      return hasRequired;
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

function keyInfoOfOtherLibrary(schema: Internals): KeyInfo {
  const { vendor, jsonSchema }: Partial<StandardJSONSchemaV1.Props> = schema['~standard'];
  if (vendor === 'arktype') {
    const props: { key: PropertyKey; required: boolean }[] = schema.in.props;
    const named = new Set(props.map(({ key }) => key));
    const hasRequired = props.some(({ required }) => required);
    return { named, isComplete: true, isStrict: false, hasRequired };
  }
  // The last source is the JSON Schema. Valibot's `toStandardJsonSchema` wrapper exposes nothing
  // else.
  const { properties = {}, additionalProperties } =
    jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { errorMode: 'ignore' } }) ?? {};
  const isStrict = additionalProperties === false;
  return { named: new Set(Object.keys(Object(properties))), isComplete: isStrict, isStrict };
}
