import type { Fields } from './fields.js';

/** What this package knows about a message beyond its fields. */
export type Note =
  /** It came out of its schemas, and must not go through them again. */
  | 'parsed'
  /** Its constructor was given something that has no fields, such as `null` or an array. */
  | { readonly whole: unknown }
  /** Its constructor was given these keys, which the class uses for something else. */
  | { readonly clashing: Fields };

class Identity {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: makes the subclass's field land on `target`
    return target;
  }
}

/** Adds a private field to any object: as invisible as a `WeakMap` entry, and much cheaper. */
export class Noted extends Identity {
  readonly #note: Note;

  constructor(message: object, note: Note) {
    super(message);
    this.#note = note;
  }

  static noteOn(message: object): Note | undefined {
    return #note in message ? message.#note : undefined;
  }
}
