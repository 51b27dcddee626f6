import { generatedPrototypes, membersOf, prototypeChain } from './class-members.js';
import { fieldsDeclaredIn } from './class-source.js';
import { defineField, type Fields } from './fields.js';

/** Tells a message's input, which its schemas decide about, from the fields that its class adds. */
export class FieldSorter {
  readonly #checked: ReadonlySet<string>;
  /** Checked keys that the class serves through a getter. */
  readonly #getters: readonly string[];
  /** For a class written by hand. A generated one copies only what its schema names. */
  readonly #declared: ReadonlySet<string> | undefined;
  readonly #copiesEveryKey: boolean;

  constructor(prototype: object, keysOfSchemas: readonly (ReadonlySet<string> | undefined)[]) {
    const chain = prototypeChain(prototype);
    const members = membersOf(prototype);
    this.#checked = new Set(keysOfSchemas.flatMap((keys) => [...(keys ?? [])]));
    this.#getters = [...this.#checked].filter((key) => members.get(key)?.get);
    this.#declared = chain.some((ancestor) => generatedPrototypes.has(ancestor))
      ? undefined
      : new Set(chain.flatMap((ancestor) => fieldsDeclaredIn(ancestor.constructor)));
    this.#copiesEveryKey = keysOfSchemas[0] === undefined;
  }

  get isHandWritten(): boolean {
    return this.#declared !== undefined;
  }

  /** Whether a schema names this key. */
  isChecked(key: string): boolean {
    return this.#checked.has(key);
  }

  /** Whether the message can be given to its schema just as it is. */
  hasOnlyCheckedFields(message: object): boolean {
    for (const key in message) if (!this.#checked.has(key)) return false;
    return true;
  }

  /** @param given What a generated constructor was given, if that is more than it copied. */
  sort(message: Fields, given: Fields = {}): { input: Fields; added: Fields } {
    const [input, added]: [Fields, Fields] = [{ ...given }, {}];
    for (const [key, value] of Object.entries(message)) {
      if (this.#isAdded(key, value, given)) defineField(added, key, value);
      // A subclass's bare field declaration sets `undefined`, which must not erase the input.
      else if (value !== undefined || !Object.hasOwn(given, key)) defineField(input, key, value);
    }
    for (const key of this.#getters)
      if (!Object.hasOwn(given, key)) defineField(input, key, message[key]);
    return { input, added };
  }

  #isAdded(key: string, value: unknown, given: Fields): boolean {
    if (this.#checked.has(key)) return false;
    if (this.#declared) return this.#declared.has(key);
    return !(this.#copiesEveryKey && Object.hasOwn(given, key) && Object.is(given[key], value));
  }
}
