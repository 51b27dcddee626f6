import { MediatorError } from '@mediant/core';
import { builtInKindOf, findLostProperty, minBytesOf } from './built-ins.js';
import type { Storable } from './storable.js';

/**
 * Deserializing is recursive, and this depth fits on any worker's stack. A storable counts as two
 * levels.
 */
const MAX_DEPTH = 1000;

/**
 * Walks through one value before it is stored, and throws at any part that would not be read back
 * exactly.
 */
export class ValueChecker {
  /**
   * For each instance of a storable class that was found, the storable's name and the encoded form.
   */
  readonly encodings = new Map<unknown, [string, unknown]>();
  readonly #seen = new Set<object>();
  /** The objects on the path from the root to the current one, each with its depth. */
  readonly #ancestors = new Map<object, number>();
  readonly #path: string[] = [];
  /** A lower bound for the size of the serialized value so far. */
  #minBytes = 0;

  constructor(
    private readonly storables: ReadonlyMap<object, Storable>,
    private readonly subject: string,
    private readonly maxBytes: number,
  ) {}

  /** `depthOfStorable` is the depth of the nearest storable whose encoded form contains `value`. */
  check(value: unknown, depthOfStorable = -1): void {
    if (typeof value === 'function' || typeof value === 'symbol')
      throw this.#unstorable(`it is a ${typeof value}. Leave it out`);
    if (typeof value !== 'object' || value === null) return;
    if ((this.#ancestors.get(value) ?? Infinity) <= depthOfStorable)
      throw this.#unstorable('it refers back through a storable, which could never be decoded');
    if (this.#seen.has(value)) return;

    const depth = this.#ancestors.size;
    if (depth > MAX_DEPTH) throw this.#unstorable(`it is nested more than ${MAX_DEPTH} deep`);
    this.#seen.add(value);
    this.#ancestors.set(value, depth);
    const storable = this.storables.get(Object.getPrototypeOf(value));
    if (storable) this.check(this.#encode(value, storable), depth);
    else {
      for (const [step, child] of this.#childrenOf(value)) {
        this.#path.push(step);
        this.check(child, depthOfStorable);
        this.#path.pop();
      }
    }
    this.#ancestors.delete(value);
  }

  #encode(value: object, { name, encode }: Storable): [string, unknown] {
    try {
      const encoding: [string, unknown] = [name, encode(value)];
      this.encodings.set(value, encoding);
      return encoding;
    } catch (cause) {
      throw this.#unstorable(`the "encode" of "${name}" threw. See the cause`, { cause });
    }
  }

  /**
   * Checks a built-in object, and returns its children, each with its step in the path of an error.
   */
  #childrenOf(value: object): [step: string, child: unknown][] {
    const kind = builtInKindOf(value);
    if (!kind) {
      const type = Object.getPrototypeOf(value).constructor?.name || 'a class';
      throw this.#unstorable(
        `it is an instance of ${type}. List a storable() for it in "values", or use plain objects, arrays, primitives, Date, Map or Set`,
      );
    }
    this.#minBytes += minBytesOf(value, kind, this.maxBytes);
    if (this.#minBytes > this.maxBytes) throw tooLarge(this.subject, 'too many', this.maxBytes);
    const lostProperty = findLostProperty(value, kind);
    if (lostProperty !== undefined)
      throw this.#unstorable(
        `its property "${lostProperty}" would be lost. Store a copy without it`,
      );

    if (kind === 'Object') return Object.entries(value).map(([key, child]) => [`.${key}`, child]);
    if (kind === 'Array') return Object.entries(value).map(([key, child]) => [`[${key}]`, child]);
    if (kind === 'Set') return [...(value as Set<unknown>)].map((child) => ['.values()', child]);
    if (kind !== 'Map') return [];
    return [...(value as Map<unknown, unknown>)].flatMap(([key, child]): [string, unknown][] => [
      ['.keys()', key],
      ['.values()', child],
    ]);
  }

  #unstorable(reason: string, options?: ErrorOptions): MediatorError {
    const path = this.#path.slice(0, 20).join('');
    return new MediatorError(
      'UNSTORABLE',
      `${this.subject}${path} cannot be stored: ${reason}.`,
      options,
    );
  }
}

export function tooLarge(
  subject: string,
  bytes: number | 'too many',
  limit: number,
): MediatorError {
  return new MediatorError(
    'MESSAGE_TOO_LARGE',
    `${subject} is ${bytes} bytes, and the limit is ${limit}. Store the data elsewhere and send its id, or raise "maxBytes".`,
  );
}
