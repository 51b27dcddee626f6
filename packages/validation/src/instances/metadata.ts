// Attaches hidden metadata to a message: the input that its constructor got, or a mark that it is
// the result of parsing. Each copy of this package sees only the metadata that it attached, so
// another copy reads the input through the `givenTo` function of the class's declaration.
import type { ConstructorInput } from '../classes/declarations.js';

type Metadata = ConstructorInput | 'parsed';

/** Returns the input of a generated class's constructor. A parsed message has none. */
export function constructorInputOf(message: object): ConstructorInput | undefined {
  const metadata = MetadataField.get(message);
  return typeof metadata === 'object' ? metadata : undefined;
}

export function setConstructorInput(message: object, constructorInput: ConstructorInput): void {
  MetadataField.set(message, constructorInput);
}

/** Whether the parser built this message. Parsing it again would apply its transforms twice. */
export function isParsed(message: object): boolean {
  return MetadataField.get(message) === 'parsed';
}

/** @param message A new object, which has no metadata yet. */
export function markParsed(message: object): void {
  new MetadataField(message, 'parsed');
}

class ReturnsTarget {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: `target` must become the subclass's `this`
    return target;
  }
}

/**
 * `new MetadataField(message, value)` adds a private field to the existing `message`, because the
 * base constructor returns that object. The field is as invisible as a `WeakMap` entry, and much
 * cheaper.
 */
class MetadataField extends ReturnsTarget {
  #value: Metadata;

  constructor(message: object, value: Metadata) {
    super(message);
    this.#value = value;
  }

  static get(message: object): Metadata | undefined {
    return #value in message ? message.#value : undefined;
  }

  static set(message: object, value: Metadata): void {
    if (#value in message) message.#value = value;
    else new MetadataField(message, value);
  }
}
