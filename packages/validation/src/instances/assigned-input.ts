// class-transformer, and so Nest's ValidationPipe, calls a constructor with no arguments and then
// assigns a request's body to the instance. What it assigns looks like the class's own fields, which
// pass unchecked, and it overwrites those. So such a message is built again, with that as its input.
import { defineField, type Fields, isEnumerable } from './fields.js';
import type { Filler } from './filler.js';
import { givenTo } from './notes.js';

/**
 * A new message of the same class, whose input is what was assigned to this one. A message whose
 * constructor was called with real input is returned as it is.
 */
export function withAssignedInput(assigned: Fields, filler: Filler): Fields {
  if (givenTo(assigned)?.isMadeByFrom) return assigned;
  const message = constructWithoutArguments(assigned);
  if (!message || !hasSameInput(assigned, message)) return assigned;

  // A subclass's constructor may hand its base some input even when it has no arguments.
  const input = { ...inputOf(message) };
  const ofClass = new Map(Object.entries(message).filter(([key]) => !Object.hasOwn(input, key)));
  for (const key of filler.inputKeysOf(assigned)) {
    // A field that is declared without a value, as for a decorator's sake, is still open to input.
    const isInput = ofClass.get(key) === undefined && assigned[key] !== undefined;
    if (isInput) defineField(input, key, assigned[key]);
  }
  filler.fill(message, input);
  for (const [key, value] of ofClass) defineField(message, key, value);
  copyUncheckedFields(assigned, message, filler.kept);
  return message;
}

/** `undefined` if the constructor needs arguments, in which case no tool can have called it. */
function constructWithoutArguments(like: object): Fields | undefined {
  try {
    return new (Object.getPrototypeOf(like).constructor)();
  } catch {
    return undefined;
  }
}

/** Compares which fields the base constructor got, since their values may be ids or dates. */
function hasSameInput(message: object, blank: object): boolean {
  if (givenTo(message)?.isAbsent !== givenTo(blank)?.isAbsent) return false;
  const defaults = inputOf(blank);
  return Object.entries(inputOf(message)).every(
    ([key, value]) => value === undefined || defaults[key] !== undefined,
  );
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
