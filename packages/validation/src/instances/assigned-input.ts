// class-transformer, and so Nest's ValidationPipe, calls a constructor with no arguments and then
// assigns a request's body to the instance. What it assigns looks like the class's own fields, which
// pass unchecked, and it overwrites those. So such a message is built again, with that as its input.
import { defineField, type Fields, isEnumerable } from './fields.js';
import type { Filler } from './filler.js';
import { givenTo } from './notes.js';
import { isAsConstructed } from './write-counts.js';

/**
 * A new message of the same class, whose input is what was assigned to the given one. That one is
 * returned instead if its constructor got other input than a call without arguments gives it.
 *
 * @param mayBeAssigned Fields for which this is false are the program's own, and stay as they are.
 */
export function withAssignedInput(
  filled: Fields,
  filler: Filler,
  mayBeAssigned: (key: string) => boolean = () => true,
): Fields {
  if (givenTo(filled)?.isMadeByFrom) return filled;
  const message = constructLike(filled);
  if (!message || !hasSameInputKeys(filled, message)) return filled;

  const defaults = inputOf(message);
  const own = new Map(Object.entries(message).filter(([key]) => !Object.hasOwn(defaults, key)));
  const assigned: Fields = {};
  for (const key of filler.inputKeysOf(filled)) {
    // A field that is declared without a value, as for a decorator's sake, is still open to input.
    const isInitialized = own.get(key) !== undefined;
    const isInputField = filler.checked.has(key) && !isInitialized;
    const isAssigned = mayBeAssigned(key) && !isAsConstructed(filled, message, key);
    if (!isAssigned && !isInputField) own.set(key, filled[key]);
    else if (!isInitialized && filled[key] !== undefined) defineField(assigned, key, filled[key]);
  }

  filler.fill(message, inputFrom(assigned, message));
  for (const [key, value] of own) defineField(message, key, value);
  copyUncheckedFields(filled, message, filler.kept);
  return message;
}

/** `undefined` if the constructor throws for these arguments. No tool can have called it so. */
function constructLike(message: object, ...args: unknown[]): Fields | undefined {
  try {
    return new (Object.getPrototypeOf(message).constructor)(...args);
  } catch {
    return undefined;
  }
}

/** Compares which fields the base constructor got, since their values may be ids or dates. */
function hasSameInputKeys(message: object, blank: object): boolean {
  if (givenTo(message)?.isAbsent !== givenTo(blank)?.isAbsent) return false;
  const defaults = inputOf(blank);
  return Object.entries(inputOf(message)).every(
    ([key, value]) => value === undefined || defaults[key] !== undefined,
  );
}

/**
 * A subclass's constructor may add to its input, as in `super({ page: 1, ...input, source: 'web' })`.
 * Only that constructor knows which of those fields the input may replace, so it is asked.
 */
function inputFrom(assigned: Fields, blank: object): Fields {
  if (givenTo(blank)?.isAbsent) return assigned;
  const passedOn = inputOf(constructLike(blank, assigned) ?? {});
  const takesInput =
    Object.keys(assigned).every((key) => Object.hasOwn(passedOn, key)) &&
    !Object.values(passedOn).includes(assigned);
  return takesInput ? passedOn : { ...inputOf(blank), ...assigned };
}

function inputOf(message: object): Fields {
  return Object(givenTo(message)?.input);
}

/** Copies what `keep` lists, and the symbols and hidden properties that the program has added. */
function copyUncheckedFields(from: Fields, to: Fields, kept: ReadonlySet<PropertyKey>): void {
  for (const key of Reflect.ownKeys(from)) {
    const isHidden = typeof key === 'symbol' || !isEnumerable(from, key);
    if (kept.has(key) || (isHidden && !Object.hasOwn(to, key))) {
      Reflect.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
    }
  }
}
