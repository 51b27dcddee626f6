// This folder serializes the values inside a message, a saga's state or metadata. `Codec`, below,
// uses the devalue library, which keeps dates, maps, sets and cycles. Before it writes a value,
// `ValueChecker` refuses anything that would not be read back exactly, with the help of
// `built-ins.ts`. `storable.ts` lets users add their own classes.
import { MediatorError } from '@mediant/core';
import { defaultParseOperations, parse, stringify } from 'devalue';
import { requireStorables, type Storable } from './storable.js';
import { ValueChecker } from './value-checker.js';

/**
 * Turns values into text and back. The text has no NUL and no lone surrogate, which `jsonb` would
 * refuse.
 */
export class Codec {
  readonly #byPrototype: ReadonlyMap<object, Storable>;
  readonly #byName: ReadonlyMap<string, Storable>;

  constructor(values: readonly Storable[]) {
    requireStorables(values);
    this.#byPrototype = new Map(values.map((value) => [value.prototype, value]));
    this.#byName = new Map(values.map((value) => [value.name, value]));
  }

  /**
   * `subject` names the value in error messages. `maxBytes` only stops a huge value early, so the
   * caller must still check the size of the text.
   */
  write(
    value: object,
    subject: string,
    maxBytes = Infinity,
  ): { text: string; hasStorables: boolean } {
    const checker = new ValueChecker(this.#byPrototype, subject, maxBytes);
    checker.check(value);
    const { encodings } = checker;
    try {
      const text = stringify(value, { storable: (part) => encodings.get(part) }, WRITE_OPTIONS);
      return { text, hasStorables: encodings.size > 0 };
    } catch (error) {
      // devalue's error holds the whole value, which must not end up in logs, so it is not kept as
      // the cause.
      const { message, path = '' } = error as Error & { path?: string };
      throw new MediatorError('UNSTORABLE', `${subject}${path} cannot be stored: ${message}.`);
    }
  }

  /**
   * `ifUnknown` is called for a storable that this process does not have. By default, reading
   * fails.
   */
  read<T>(text: string, ifUnknown: (name: string, encoded: unknown) => unknown = refuseUnknown): T {
    const storable = ([name, encoded]: [string, unknown]) => {
      const known = this.#byName.get(name);
      return known ? known.decode(encoded) : ifUnknown(name, encoded);
    };
    return parse(text, { storable }, READ_OPTIONS);
  }
}

/**
 * An `ifUnknown` for showing a value to a person: it gives a storable's name and its stored form.
 */
export function keepEncoded(storable: string, encoded: unknown): object {
  return { storable, encoded };
}

function refuseUnknown(name: string): never {
  throw new MediatorError(
    'UNKNOWN_VALUE',
    `This worker has no storable named "${name}". List it in "values".`,
  );
}

// A typed array is written with a copy of only its own bytes, since the rest of its buffer may hold
// unrelated data. That also gives us a way to tell a `Buffer` from a `Uint8Array`. devalue writes
// an offset and a length only for a view of part of a buffer, so we make it write them for a
// `Buffer`, and read a view that has them for its whole buffer as one. Plain devalue can still read
// the text.

const WRITE_OPTIONS: Parameters<typeof stringify>[2] = {
  operations: {
    viewInfo: (view) => ({
      buffer: new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice().buffer,
      byteOffset: 0,
      byteLength: view.byteLength,
      length: view.length,
      bufferByteLength: Buffer.isBuffer(view) ? Infinity : view.byteLength,
    }),
  },
};

const READ_OPTIONS: Parameters<typeof parse>[2] = {
  operations: {
    fromViewInfo: (kind, buffer, offset, length) =>
      kind === 'Uint8Array' && offset === 0 && length === buffer.byteLength
        ? Buffer.from(buffer)
        : defaultParseOperations.fromViewInfo(kind, buffer, offset, length),
  },
};
