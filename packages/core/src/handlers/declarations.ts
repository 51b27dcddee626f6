// Stores what the handler decorators declared, for mediators to read when they start.
//
// Declarations are stored under a holder. That is the class's prototype or, for a standard method
// decorator, the class's metadata object. All copies of core share the collections in this file, so
// their names and the members of `Declaration` must not change.
import { type Class, classOf, describeValue, isClass } from '../classes.js';
import type { HandlerOptions, Stage } from '../contracts/handlers.js';
import { MediatorError } from '../errors.js';
import type { MessageKind } from '../messages/messages.js';
import { shared } from '../shared-state.js';

/**
 * The arguments of one handler decorator. They are validated when a mediator registers the class.
 */
export interface Declaration {
  readonly stage: Stage;
  readonly kind: MessageKind | undefined;
  readonly targets: readonly unknown[];
  readonly options: HandlerOptions;
  readonly method: PropertyKey;
  readonly isOnMethod?: boolean;
}

// A standard method decorator cannot see its class, only the class's metadata object, and
// compilers make that object only if this symbol exists.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');
const metadataKey = symbols.metadata;

const declarations = shared('declarations', new WeakMap<object, Declaration[]>());

/** Every holder in the process, so that an error can name a handler that was never registered. */
const loadedHolders = shared('loaded', new Set<WeakRef<object>>());
const cleanup = new FinalizationRegistry<WeakRef<object>>((entry) => loadedHolders.delete(entry));

/**
 * Keeps a holder in memory until a mediator registers it. Otherwise a class that its file does not
 * export could be garbage collected before we report it.
 */
const neverRegistered = shared('neverRegistered', new Set<object>());

const NONE: readonly Declaration[] = [];

export function declareClass(type: unknown, declaration: Declaration): void {
  if (!isClass(type)) throw misplacedDecoratorError(describeValue(type));
  declare(type.prototype, declaration);
}

export function declareMethod(
  decorated: unknown,
  context: PropertyKey | DecoratorContext,
  declaration: Declaration,
): void {
  const place = placeOfMethod(decorated, context);
  if (!place) {
    throw misplacedDecoratorError(String(typeof context === 'object' ? context.name : context));
  }
  declare(place.holder, { ...declaration, method: place.method, isOnMethod: true });
}

/**
 * Reads the arguments of a method decorator, standard or experimental. The result is `undefined`
 * unless they are those of a public instance method.
 */
export function placeOfMethod(
  decorated: unknown,
  context: PropertyKey | DecoratorContext,
): { readonly holder: object; readonly method: PropertyKey } | undefined {
  const isStandard = typeof context === 'object';
  const method = isStandard ? (context.name as PropertyKey) : context;
  const holder = isStandard ? context.metadata : decorated;
  const isPublicInstanceMethod = isStandard
    ? context.kind === 'method' && !context.static && !context.private
    : typeof decorated === 'object';
  return holder && isPublicInstanceMethod ? { holder, method } : undefined;
}

/** A class's own declarations, and those on the methods it inherits and does not redeclare. */
export function declarationsOf(type: Class): readonly Declaration[] {
  const onPrototype = ownDeclarationsOf(type.prototype);
  const own = Object.hasOwn(type, metadataKey)
    ? [...ownDeclarationsOf(Reflect.get(type, metadataKey)), ...onPrototype]
    : onPrototype;
  const base = Object.getPrototypeOf(type);
  const ofBase = isClass(base) ? declarationsOf(base) : NONE;
  if (ofBase.length === 0) return own;
  const isInherited = ({ isOnMethod, method }: Declaration) =>
    isOnMethod && !own.some((other) => other.method === method);
  return [...ofBase.filter(isInherited), ...own];
}

/** A class's declarations, plus those of the classes that a container replaces with this class. */
export function declarationsWithReplaced(
  replaced: readonly Class[],
  type: Class,
): readonly Declaration[] {
  const own = declarationsOf(type);
  const isTakenOver = ({ method }: Declaration) =>
    method in type.prototype && !own.some((other) => other.method === method);
  return [...replaced.flatMap(declarationsOf).filter(isTakenOver), ...own];
}

/**
 * Whether a value is a class with a handler decorator, or an instance of one. It lets another
 * container pick the handlers out of all that it holds.
 *
 * @example
 * ```ts
 * const mediator = createMediator({ handlers: services.filter(isHandler) });
 * ```
 */
export function isHandler(value: unknown): boolean {
  if (Object(value) !== value) return false;
  const type = isClass(value) ? value : classOf(value as object);
  return isClass(type) && declarationsOf(type).length > 0;
}

/** The holders of a class and of its base classes. */
export function holdersOf(type: Class): object[] {
  const base = Object.getPrototypeOf(type);
  const metadata = Object.hasOwn(type, metadataKey) ? [Reflect.get(type, metadataKey)] : [];
  return [type.prototype, ...metadata, ...(isClass(base) ? holdersOf(base) : [])];
}

export function ownDeclarationsOf(holder: object): readonly Declaration[] {
  return declarations.get(holder) ?? NONE;
}

/** All the holders that are still in memory, in the order they were loaded. */
export function allHolders(): object[] {
  return [...loadedHolders].flatMap((entry) => entry.deref() ?? []);
}

/** Records that a mediator has registered a holder. It can then be collected with that mediator. */
export function markRegistered(holder: object): void {
  neverRegistered.delete(holder);
}

/**
 * Whether any mediator in this process has ever registered a holder's class, or a subclass of it.
 */
export function wasRegistered(holder: object): boolean {
  return !neverRegistered.has(holder);
}

function declare(holder: object, declaration: Declaration): void {
  if (!declarations.has(holder)) {
    const entry = new WeakRef(holder);
    loadedHolders.add(entry);
    cleanup.register(holder, entry);
    neverRegistered.add(holder);
  }
  declarations.set(holder, [...ownDeclarationsOf(holder), declaration]);
}

function misplacedDecoratorError(place: string): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `A handler decorator is on ${place}. Put it on a class, or on a method that is neither static nor #private.`,
  );
}
