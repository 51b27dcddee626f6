import type { Given } from '../classes/declarations.js';
import { memberOf } from '../classes/prototypes.js';
import { type Keys, takesUnnamed } from '../schemas/keys.js';
import { defineField, type Fields, isEnumerable, isFields } from './fields.js';
import { OwnFields } from './own-fields.js';

/** A message's fields, by who decides about them. */
export interface Sorted {
  /** What the schemas check, strip, keep or refuse. */
  readonly input: Fields;
  /** What the class adds, which passes as it is. */
  readonly added: Fields;
  /** Symbols and properties that are not enumerable. No request can bring those, so they pass too. */
  readonly hidden: PropertyKey[];
}

/** Tells a message's input from the fields that its class adds. */
export class FieldSorter {
  /** The keys that a schema names. */
  readonly checked: ReadonlySet<PropertyKey>;
  readonly #checkedInOrder: readonly PropertyKey[];
  readonly #prototype: object;
  readonly #own: OwnFields;
  /** Checked and kept keys that the class serves through a getter. */
  readonly #getters: readonly PropertyKey[];
  /** Whether a generated constructor has to copy keys that no schema names. */
  readonly #copiesEveryKey: boolean;

  constructor(prototype: object, keysOfSchemas: readonly Keys[]) {
    this.checked = new Set(keysOfSchemas.flatMap(({ named }) => [...named]));
    this.#checkedInOrder = [...this.checked];
    this.#prototype = prototype;
    this.#own = new OwnFields(prototype);
    this.#getters = [...this.checked, ...this.#own.kept].filter(
      (key) => memberOf(prototype, key)?.get,
    );
    this.#copiesEveryKey = !keysOfSchemas[0]?.isComplete;
  }

  /** Whether there is nothing to sort, so that a schema can be given the message just as it is. */
  isAllInput(message: Fields, given: Given | undefined): boolean {
    if (this.#own.kept.size > 0 || (given && (given.rest || !isFields(given.input)))) return false;
    let count = 0;
    for (const key in message) {
      // Fields mostly come in the schema's order, and comparing is faster than looking up.
      if (key !== this.#checkedInOrder[count++] && !this.checked.has(key)) return false;
      if (given && isErased(message, key, given)) return false;
    }
    // The loop has not seen symbols, nor properties that are not enumerable.
    return Reflect.ownKeys(message).length === count;
  }

  sort(message: Fields, given: Given | undefined): Sorted {
    const sorted: Sorted = { input: {}, added: {}, hidden: [] };
    for (const key of Reflect.ownKeys(message)) {
      if (this.checked.has(key)) defineField(sorted.input, key, this.#read(message, key, given));
      else if (typeof key === 'symbol' || !isEnumerable(message, key)) {
        if (!(key in this.#prototype || isCopied(message, key, given))) sorted.hidden.push(key);
      } else if (this.#isAdded(message, key, given)) defineField(sorted.added, key, message[key]);
      else {
        defineField(sorted.input, key, message[key]);
        // The input may happen to have the very value that the subclass sets.
        if (this.#own.areAllButInput && this.#own.isDeclared(key)) {
          defineField(sorted.added, key, message[key]);
        }
      }
    }
    for (const [key, value] of Object.entries(given?.rest ?? {})) {
      // A field of the class's own is never taken from the input.
      const isOwn = !this.checked.has(key) && this.#own.kept.has(key);
      if (!isOwn && !Object.hasOwn(sorted.input, key)) defineField(sorted.input, key, value);
    }
    for (const key of this.#getters) {
      const share = this.checked.has(key) ? sorted.input : sorted.added;
      if (!Object.hasOwn(share, key)) defineField(share, key, message[key]);
    }
    return sorted;
  }

  /** Leaves out what belongs to the class or to another schema: a strict one would refuse it. */
  inputFor(keys: Keys, { input, added }: Sorted): Fields {
    const { named, isComplete } = keys;
    const fields: Fields = {};
    // A schema that does not tell all its keys may be about any field that the user did not keep.
    if (!isComplete) {
      for (const key in added) {
        if (this.#own.inferred.has(key)) defineField(fields, key, added[key]);
      }
    }
    for (const key of Reflect.ownKeys(input)) {
      const isWanted = this.checked.has(key)
        ? named.has(key) || takesUnnamed(keys)
        : !Object.hasOwn(added, key) || !isComplete;
      if (isWanted) defineField(fields, key, input[key]);
    }
    return fields;
  }

  /** Gives the parsed copy what is not the schemas' to decide about. */
  carryOver(message: object, parsed: object, { added, hidden }: Sorted): void {
    for (const key in added) if (!Object.hasOwn(parsed, key)) defineField(parsed, key, added[key]);
    for (const key of hidden) {
      const property = Object.getOwnPropertyDescriptor(message, key);
      if (property && !Object.hasOwn(parsed, key)) Object.defineProperty(parsed, key, property);
    }
    this.#own.warnOfStripped(message, parsed, this.checked);
  }

  #isAdded(message: Fields, key: string, given: Given | undefined): boolean {
    if (this.#own.kept.has(key) || this.#own.inferred.has(key)) return true;
    return this.#own.areAllButInput && !(this.#copiesEveryKey && isCopied(message, key, given));
  }

  /** A subclass that declares a field again erases the input, unlike code that means to clear it. */
  #read(message: Fields, key: PropertyKey, given: Given | undefined): unknown {
    const isDeclaredAgain = isErased(message, key, given) && this.#own.isDeclared(key);
    return isDeclaredAgain ? inputAt(given, key) : message[key];
  }
}

function inputAt(given: Given | undefined, key: PropertyKey): unknown {
  const input = Object(given?.input);
  return Object.hasOwn(input, key) ? input[key] : undefined;
}

function isErased(message: Fields, key: PropertyKey, given: Given | undefined): boolean {
  return message[key] === undefined && inputAt(given, key) !== undefined;
}

function isCopied(message: Fields, key: PropertyKey, given: Given | undefined): boolean {
  return Object.hasOwn(Object(given?.input), key) && Object.is(inputAt(given, key), message[key]);
}
