import { declarationsOf } from '../classes/declarations.js';
import { Schema } from '../schemas/schema.js';
import { FieldCopier, type Fields, isFields } from './fields.js';
import { Noted } from './notes.js';

/**
 * Puts the input on the messages of a generated class. Keeping unknown keys off them is what tells
 * those from a subclass's own fields.
 */
export class Filler {
  /** The fields that are listed in `keep`, and that no schema names. */
  readonly kept: ReadonlySet<PropertyKey>;
  /** The keys that a schema names. */
  readonly checked: ReadonlySet<PropertyKey>;
  readonly #copiesEveryKey: boolean;
  readonly #copier: FieldCopier;

  constructor(prototype: object) {
    const declarations = declarationsOf(prototype);
    const keys = declarations.map(({ schema }) => Schema.of(schema).keys);
    const listed = declarations.flatMap(({ keep = [] }) => keep);
    this.checked = new Set(keys.flatMap(({ named }) => [...named]));
    this.kept = new Set(listed.filter((key) => !this.checked.has(key)));
    this.#copiesEveryKey = !keys[0]?.isComplete;
    this.#copier = new FieldCopier(
      prototype,
      (key) => this.checked.has(key) || (this.#copiesEveryKey && !this.kept.has(key)),
    );
  }

  /** Copies the input's fields to a message, and notes there what the input was. */
  fill(message: object, given: unknown): void {
    if (!isFields(given)) {
      const isAbsent = given === undefined;
      Noted.set(message, { input: isAbsent ? {} : given, isAbsent });
      return;
    }
    const input = Object.getPrototypeOf(given) === Object.prototype ? given : this.#flatten(given);
    const rest = this.#copier.copy(input, message);
    Noted.set(message, {
      input: this.#copiesEveryKey ? { ...input } : input,
      isAbsent: false,
      rest,
    });
  }

  /** The keys of a message that may hold input, a checked one behind a setter included. */
  inputKeysOf(message: Fields): string[] {
    return Object.keys(this.#flatten(message)).filter((key) => !this.kept.has(key));
  }

  /** An instance of a class may serve a field through a getter, which copying would miss. */
  #flatten(input: Fields): Fields {
    let fields = input;
    for (const key of this.checked) {
      const isInherited = key in input && !Object.hasOwn(input, key) && !(key in Object.prototype);
      if (isInherited) fields = { ...fields, [key]: input[key] };
    }
    return fields;
  }
}
