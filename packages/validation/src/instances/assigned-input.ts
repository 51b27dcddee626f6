// Protects a generated class against mass assignment by a tool.
//
// class-transformer, and so Nest's ValidationPipe, calls a constructor with no arguments and then
// assigns a request's body to the instance. The parser would take an unknown key such as `isAdmin`
// for a field that the program set, and pass it unchecked. The body can also overwrite a field that
// the class sets, such as `role = 'member'`. So we construct the message again, with the assigned
// fields as its input.
//
// A dispatch does this only if the schema has a required field, because only then is a call without
// arguments sure to be a tool's. For a class whose fields are all optional, @mediant/nestjs does it
// after the pipes of a parameter. Elsewhere such a class is not protected, and `from` is the way to
// build it. See `rebuildIfByTool` and `rebuildAfterPipe` in ../message-classes.ts.
import { defineField, type Fields, isEnumerable } from './fields.js';
import type { MessageInitializer } from './initializer.js';
import { constructorInputOf } from './metadata.js';

/**
 * Returns a new message of the same class, whose input is the fields that were assigned to
 * `original`. Returns `original` itself if it was not constructed the way a tool does it, with no
 * arguments.
 *
 * @param mayBeFromRequest Returns false for a field that the program is known to have set.
 */
export function rebuildWithAssignedInput(
  original: Fields,
  initializer: MessageInitializer,
  mayBeFromRequest: (key: string) => boolean = () => true,
): Fields {
  if (constructorInputOf(original)?.isMadeByFrom) return original;
  // Until it is initialized below, this message shows what the constructors alone produce.
  const fresh = constructSameClass(original);
  if (!fresh || !gotSameInputKeys(original, fresh)) return original;

  const defaultInput = inputOf(fresh);
  const classFields = new Map(
    Object.entries(fresh).filter(([key]) => !Object.hasOwn(defaultInput, key)),
  );
  // Each field of `original` ends in one of three ways:
  //
  // - A field that the request did not assign keeps its value, as a field of the class.
  // - A field that the request assigned, or that the schema names, becomes input for the schema.
  // - A value that the request assigned over one that the class sets is dropped.
  const assigned: Fields = {};
  for (const key of initializer.possibleInputKeysOf(original)) {
    // A field that is declared without a value, for example to carry a decorator, still accepts
    // input.
    const isSetByClass = classFields.get(key) !== undefined;
    const isSchemaInput = initializer.schemaKeys.has(key) && !isSetByClass;
    const wasAssigned =
      mayBeFromRequest(key) && !isUnchangedSinceConstruction(original, fresh, key);
    if (!wasAssigned && !isSchemaInput) {
      // The original's value is the one to keep: `fresh` may have generated another id.
      classFields.set(key, original[key]);
    } else if (!isSetByClass && original[key] !== undefined) {
      defineField(assigned, key, original[key]);
    }
  }

  initializer.initialize(fresh, applySubclassDefaults(assigned, fresh));
  for (const [key, value] of classFields) defineField(fresh, key, value);
  copyUncheckedFields(original, fresh, initializer.keptKeys);
  return fresh;
}

/**
 * Returns `undefined` if the constructor throws. A tool cannot have called it with these arguments.
 */
function constructSameClass(message: object, ...args: unknown[]): Fields | undefined {
  try {
    return new (Object.getPrototypeOf(message).constructor)(...args);
  } catch {
    return undefined;
  }
}

/**
 * Whether the base constructor got no more for `original` than it gets in a call without arguments.
 * Values are not compared, because a subclass may pass a new id or date each time.
 */
function gotSameInputKeys(original: object, fresh: object): boolean {
  if (constructorInputOf(original)?.isAbsent !== constructorInputOf(fresh)?.isAbsent) return false;
  const defaultInput = inputOf(fresh);
  return Object.entries(inputOf(original)).every(
    ([key, value]) => value === undefined || defaultInput[key] !== undefined,
  );
}

/**
 * A subclass's constructor may add to its input, as in
 * `super({ page: 1, ...input, source: 'web' })`. Only that constructor knows that the input may
 * replace `page` and not `source`. So we call it with the assigned fields, and see what it passes
 * to `super`. If it turns out not to take an input object, as in
 * `constructor(sku) { super({ sku }) }`, the assigned fields override its defaults.
 */
function applySubclassDefaults(assigned: Fields, fresh: object): Fields {
  if (constructorInputOf(fresh)?.isAbsent) return assigned;
  const passedToSuper = inputOf(constructSameClass(fresh, assigned) ?? {});
  const takesInputObject =
    Object.keys(assigned).every((key) => Object.hasOwn(passedToSuper, key)) &&
    !Object.values(passedToSuper).includes(assigned);
  return takesInputObject ? passedToSuper : { ...inputOf(fresh), ...assigned };
}

function inputOf(message: object): Fields {
  return Object(constructorInputOf(message)?.input);
}

/**
 * Copies the fields in `keep`, and the symbols and non-enumerable properties that the program
 * added.
 */
function copyUncheckedFields(from: Fields, to: Fields, keptKeys: ReadonlySet<PropertyKey>): void {
  for (const key of Reflect.ownKeys(from)) {
    const isHidden = typeof key === 'symbol' || !isEnumerable(from, key);
    if (keptKeys.has(key) || (isHidden && !Object.hasOwn(to, key))) {
      Reflect.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
    }
  }
}

const writeCountsByMessage = new WeakMap<object, Map<PropertyKey, number>>();

/**
 * Wraps a message in a proxy that counts the writes to each field. A value alone does not show who
 * wrote it: a random id from the constructor looks like a forged id from a request. The count does.
 */
export function withWriteCounts<Message extends object>(message: Message): Message {
  const counts = new Map<PropertyKey, number>();
  const proxy = new Proxy(message, {
    defineProperty(target, key, descriptor) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return Reflect.defineProperty(target, key, descriptor);
    },
  });
  writeCountsByMessage.set(proxy, counts);
  return proxy;
}

/**
 * Whether a field of `original` had exactly as many writes as the constructors made to `fresh`. The
 * answer is false if the writes were not counted.
 */
function isUnchangedSinceConstruction(original: object, fresh: object, key: PropertyKey): boolean {
  const writes = writeCountsByMessage.get(original)?.get(key);
  return writes !== undefined && writes === writeCountsByMessage.get(fresh)?.get(key);
}
