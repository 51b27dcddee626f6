// This folder puts data on message objects. This file does the work of a generated class's
// constructor. It copies the input with fields.ts, and records that input on the message with
// metadata.ts, for the parser to read at dispatch. assigned-input.ts initializes a message again
// when a tool such as class-transformer has bypassed the constructor.
import { declarationsOf } from '../classes/declarations.js';
import { SchemaAdapter } from '../schemas/schema-adapter.js';
import { FieldCopier, type Fields, isFields } from './fields.js';
import { setConstructorInput } from './metadata.js';

/**
 * Copies a constructor's input to the messages of one generated class.
 *
 * Keys that no schema names are left off the message. The parser relies on that: any other field
 * that it finds there was set by the program, and not by a request. The exception is a base schema
 * that cannot list all of its keys. Then every key is copied, and the parser compares values with
 * the input.
 */
export class MessageInitializer {
  /** The keys that at least one of the class's schemas names. */
  readonly schemaKeys: ReadonlySet<PropertyKey>;
  /** The keys that a `keep` option lists, and that no schema names. */
  readonly keptKeys: ReadonlySet<PropertyKey>;
  readonly #copiesUnknownKeys: boolean;
  readonly #copier: FieldCopier;

  constructor(prototype: object) {
    const declarations = declarationsOf(prototype);
    const keyInfos = declarations.map(({ schema }) => SchemaAdapter.of(schema).keys);
    const listedInKeep = declarations.flatMap(({ keep = [] }) => keep);
    this.schemaKeys = new Set(keyInfos.flatMap(({ named }) => [...named]));
    this.keptKeys = new Set(listedInKeep.filter((key) => !this.schemaKeys.has(key)));
    this.#copiesUnknownKeys = !keyInfos[0]?.isComplete;
    this.#copier = new FieldCopier(
      prototype,
      (key) => this.schemaKeys.has(key) || (this.#copiesUnknownKeys && !this.keptKeys.has(key)),
    );
  }

  /** Copies the input's fields to a message, and records the input in the message's metadata. */
  initialize(message: object, input: unknown): void {
    if (!isFields(input)) {
      const isAbsent = input === undefined;
      setConstructorInput(message, { input: isAbsent ? {} : input, isAbsent });
      return;
    }
    const isPlainObject = Object.getPrototypeOf(input) === Object.prototype;
    const fields = isPlainObject ? input : this.#withInheritedFields(input);
    const rest = this.#copier.copy(fields, message);
    setConstructorInput(message, {
      // The parser's comparison needs a snapshot, because the caller may change its object later.
      input: this.#copiesUnknownKeys ? { ...fields } : fields,
      isAbsent: false,
      rest,
    });
  }

  /**
   * Lists the keys of a message that may hold input. These include a schema key that the class
   * implements as an accessor, because a tool's assignment went through its setter.
   */
  possibleInputKeysOf(message: Fields): string[] {
    return Object.keys(this.#withInheritedFields(message)).filter((key) => !this.keptKeys.has(key));
  }

  /**
   * Adds the schema keys that an object inherits. An instance of a class may provide a field
   * through a getter on its prototype, and copying its own properties would miss that field.
   */
  #withInheritedFields(source: Fields): Fields {
    let fields = source;
    for (const key of this.schemaKeys) {
      const isInherited =
        key in source && !Object.hasOwn(source, key) && !(key in Object.prototype);
      if (isInherited) fields = { ...fields, [key]: source[key] };
    }
    return fields;
  }
}
