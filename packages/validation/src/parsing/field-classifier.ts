import type { ConstructorInput } from '../classes/declarations.js';
import { findMember } from '../classes/prototypes.js';
import { defineField, type Fields, isEnumerable, isFields } from '../instances/fields.js';
import { type KeyInfo, receivesOtherSchemasKeys } from '../schemas/keys.js';
import { ClassFields } from './class-fields.js';

/** A message's fields, grouped by how the parser treats them. */
export interface ClassifiedFields {
  /** The fields that go to the schemas, which check, strip, keep or reject them. */
  readonly input: Fields;
  /** The fields that belong to the class. They pass unchecked. */
  readonly classFields: Fields;
  /**
   * Symbols and non-enumerable properties. A request cannot contain those, so they pass unchecked
   * too.
   */
  readonly hiddenKeys: PropertyKey[];
}

/**
 * Separates a message's input from the fields that belong to its class. A mistake in one direction
 * lets a request's field reach a handler unchecked. A mistake in the other strips a field that the
 * program set.
 *
 * ```ts
 * class Invite extends commandOf(z.object({ email: z.email() })) {
 *   role = 'member';
 * }
 * Invite.from({ email: 'a@example.com', isAdmin: true });
 * ```
 *
 * Here `role` is a class field, and passes unchecked. `email` and `isAdmin` are input, so the
 * schema checks the first and strips the second.
 *
 * "Input" means whatever goes to the schemas. `constructorInput` is one source of it: the argument
 * that a generated class's constructor got. It is `undefined` for a hand-written class.
 */
export class FieldClassifier {
  /**
   * The keys that at least one of the class's schemas names. They are always input, even if in
   * `keep`.
   */
  readonly schemaKeys: ReadonlySet<PropertyKey>;
  readonly #schemaKeysInOrder: readonly PropertyKey[];
  readonly #prototype: object;
  readonly #classFields: ClassFields;
  /** The schema keys and kept keys that the class implements as getters. */
  readonly #getterKeys: readonly PropertyKey[];
  /**
   * Whether a generated constructor also copies the keys that no schema names: see
   * `MessageInitializer`.
   */
  readonly #copiesUnknownKeys: boolean;

  /** @param keyInfos One for each of the class's schemas, base class first. */
  constructor(prototype: object, keyInfos: readonly KeyInfo[]) {
    this.schemaKeys = new Set(keyInfos.flatMap(({ named }) => [...named]));
    this.#schemaKeysInOrder = [...this.schemaKeys];
    this.#prototype = prototype;
    this.#classFields = new ClassFields(prototype);
    this.#getterKeys = [...this.schemaKeys, ...this.#classFields.keptKeys].filter(
      (key) => findMember(prototype, key)?.get,
    );
    this.#copiesUnknownKeys = !keyInfos[0]?.isComplete;
  }

  /**
   * Whether the message is exactly its input, so that a schema can validate it without `classify`.
   */
  hasOnlySchemaFields(message: Fields, constructorInput: ConstructorInput | undefined): boolean {
    if (this.#classFields.keptKeys.size > 0) return false;
    if (constructorInput && (constructorInput.rest || !isFields(constructorInput.input))) {
      return false;
    }
    let count = 0;
    for (const key in message) {
      // Fields usually come in the schema's order, and a comparison is faster than a lookup in the
      // set.
      if (key !== this.#schemaKeysInOrder[count++] && !this.schemaKeys.has(key)) return false;
      if (constructorInput && wasCleared(message, key, constructorInput)) return false;
    }
    // The loop does not see symbols or non-enumerable properties. This call is slow, but any one
    // message may have gained such a property, so its answer cannot be cached for the class.
    return Reflect.ownKeys(message).length === count;
  }

  classify(message: Fields, constructorInput: ConstructorInput | undefined): ClassifiedFields {
    const input: Fields = {};
    const classFields: Fields = {};
    const hiddenKeys: PropertyKey[] = [];

    for (const key of Reflect.ownKeys(message)) {
      if (this.schemaKeys.has(key)) {
        defineField(input, key, this.#readSchemaField(message, key, constructorInput));
      } else if (typeof key === 'symbol' || !isEnumerable(message, key)) {
        // The property is dropped if it hides a member of the class, or if it came with the input.
        const isDropped = key in this.#prototype || equalsInput(message, key, constructorInput);
        if (!isDropped) hiddenKeys.push(key);
      } else if (this.#isClassField(message, key, constructorInput)) {
        defineField(classFields, key, message[key]);
      } else {
        defineField(input, key, message[key]);
        // A field can be both: the input may happen to have the very value that a subclass sets.
        if (this.#classFields.includesAllButInput && this.#classFields.isDeclaredInSource(key)) {
          defineField(classFields, key, message[key]);
        }
      }
    }

    // The schemas also get the input that the constructor did not copy, so that a strict one can
    // reject it.
    for (const [key, value] of Object.entries(constructorInput?.rest ?? {})) {
      // A field in `keep` is never taken from the input.
      const isKept = !this.schemaKeys.has(key) && this.#classFields.keptKeys.has(key);
      if (!isKept && !Object.hasOwn(input, key)) defineField(input, key, value);
    }

    for (const key of this.#getterKeys) {
      const group = this.schemaKeys.has(key) ? input : classFields;
      if (!Object.hasOwn(group, key)) defineField(group, key, message[key]);
    }
    return { input, classFields, hiddenKeys };
  }

  /**
   * Builds the object that one schema validates. It leaves out the fields that belong to the class
   * or to another of its schemas, because a strict schema would reject them.
   */
  inputFor(keyInfo: KeyInfo, { input, classFields }: ClassifiedFields): Fields {
    const { named, isComplete } = keyInfo;
    const fields: Fields = {};
    // A schema that cannot list all of its keys may check a field that we inferred to be the
    // class's. So it gets those fields too, though not those that are only in `keep`.
    if (!isComplete) {
      for (const key in classFields) {
        if (this.#classFields.inferredKeys.has(key)) defineField(fields, key, classFields[key]);
      }
    }
    for (const key of Reflect.ownKeys(input)) {
      const isAnotherSchemasKey = this.schemaKeys.has(key) && !named.has(key);
      if (isAnotherSchemasKey && !receivesOtherSchemasKeys(keyInfo)) continue;
      // A key that no schema names can be both input and a class field. A schema that lists all of
      // its keys has no use for it.
      const isAlsoClassField = !this.schemaKeys.has(key) && Object.hasOwn(classFields, key);
      if (isAlsoClassField && isComplete) continue;
      defineField(fields, key, input[key]);
    }
    return fields;
  }

  /**
   * Adds the class's fields and hidden properties to the parsed message, where the output has none.
   */
  copyUncheckedFields(
    original: object,
    parsed: object,
    { classFields, hiddenKeys }: ClassifiedFields,
  ): void {
    for (const key in classFields) {
      if (!Object.hasOwn(parsed, key)) defineField(parsed, key, classFields[key]);
    }
    for (const key of hiddenKeys) {
      const property = Object.getOwnPropertyDescriptor(original, key);
      if (property && !Object.hasOwn(parsed, key)) Object.defineProperty(parsed, key, property);
    }
    this.#classFields.warnOfStrippedFields(original, parsed, this.schemaKeys);
  }

  #isClassField(
    message: Fields,
    key: string,
    constructorInput: ConstructorInput | undefined,
  ): boolean {
    const { keptKeys, inferredKeys, includesAllButInput } = this.#classFields;
    if (keptKeys.has(key) || inferredKeys.has(key)) return true;
    if (!includesAllButInput) return false;
    const isCopiedInput = this.#copiesUnknownKeys && equalsInput(message, key, constructorInput);
    return !isCopiedInput;
  }

  /**
   * When a subclass declares a schema's field again, JavaScript resets the field to `undefined`
   * after the base constructor has filled it. We then read the input's value. If no class declares
   * the field, the program cleared it on purpose, and it stays `undefined`.
   */
  #readSchemaField(
    message: Fields,
    key: PropertyKey,
    constructorInput: ConstructorInput | undefined,
  ): unknown {
    const isRedeclared =
      wasCleared(message, key, constructorInput) && this.#classFields.isDeclaredInSource(key);
    return isRedeclared ? inputValue(constructorInput, key) : message[key];
  }
}

function inputValue(constructorInput: ConstructorInput | undefined, key: PropertyKey): unknown {
  const input = Object(constructorInput?.input);
  return Object.hasOwn(input, key) ? input[key] : undefined;
}

/** Whether a field is `undefined` although the constructor's input had a value for it. */
function wasCleared(
  message: Fields,
  key: PropertyKey,
  constructorInput: ConstructorInput | undefined,
): boolean {
  return message[key] === undefined && inputValue(constructorInput, key) !== undefined;
}

/** Whether the constructor's input has this key, with the same value as the message. */
function equalsInput(
  message: Fields,
  key: PropertyKey,
  constructorInput: ConstructorInput | undefined,
): boolean {
  const input = Object(constructorInput?.input);
  return Object.hasOwn(input, key) && Object.is(input[key], message[key]);
}
