import type { Given } from '../classes/declarations.js';

/** What this package knows about a message. One that is `parsed` must not be parsed again. */
export type Note = Given | 'parsed';

class Identity {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: makes the subclass's field land on `target`
    return target;
  }
}

/** Adds a private field to any object: as invisible as a `WeakMap` entry, and much cheaper. */
export class Noted extends Identity {
  #note: Note;

  constructor(message: object, note: Note) {
    super(message);
    this.#note = note;
  }

  /** Adds a note, or replaces the one that the message has. */
  static set(message: object, note: Note): void {
    if (#note in message) message.#note = note;
    else new Noted(message, note);
  }

  static noteOn(message: object): Note | undefined {
    return #note in message ? message.#note : undefined;
  }
}

/** What the message of a generated class was made from, unless it has been parsed. */
export function givenTo(message: object): Given | undefined {
  const note = Noted.noteOn(message);
  return typeof note === 'object' ? note : undefined;
}
