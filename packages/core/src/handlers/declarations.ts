import { type Class, classOf, describeValue, isClass } from '../classes.js';
import type { Stage } from '../contracts/handler-info.js';
import type { HandlerOptions } from '../contracts/handler-options.js';
import { MediatorError } from '../errors.js';
import type { MessageKind } from '../messages/messages.js';
import { shared } from '../shared-state.js';
import { rememberLoaded } from './loaded-handlers.js';

/** What one decorator said. It is checked when a mediator registers the class. */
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

/** Keyed by prototype or, for standard method decorators, by metadata object. */
const declarations = shared('declarations', new WeakMap<object, Declaration[]>());

const NONE: readonly Declaration[] = [];

export function declareClass(type: unknown, declaration: Declaration): void {
  if (!isClass(type)) throw misplaced(describeValue(type));
  declare(type.prototype, declaration);
}

export function declareMethod(
  decorated: unknown,
  context: PropertyKey | DecoratorContext,
  declaration: Declaration,
): void {
  const isStandard = typeof context === 'object';
  const method = isStandard ? (context.name as PropertyKey) : context;
  const owner = isStandard ? context.metadata : decorated;
  const isReachable = isStandard
    ? context.kind === 'method' && !context.static && !context.private
    : typeof decorated === 'object';
  if (!owner || !isReachable) throw misplaced(String(method));
  declare(owner, { ...declaration, method, isOnMethod: true });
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

/** A class's declarations, with those that it takes over from the classes that it replaces. */
export function declarationsInPlaceOf(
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
 */
export function isHandler(value: unknown): boolean {
  if (Object(value) !== value) return false;
  const type = isClass(value) ? value : classOf(value as object);
  return isClass(type) && declarationsOf(type).length > 0;
}

/** What the declarations of a class and its bases are kept under. */
export function ownersOf(type: Class): object[] {
  const base = Object.getPrototypeOf(type);
  const metadata = Object.hasOwn(type, metadataKey) ? [Reflect.get(type, metadataKey)] : [];
  return [type.prototype, ...metadata, ...(isClass(base) ? ownersOf(base) : [])];
}

export function ownDeclarationsOf(owner: object): readonly Declaration[] {
  return declarations.get(owner) ?? NONE;
}

function declare(owner: object, declaration: Declaration): void {
  if (!declarations.has(owner)) rememberLoaded(owner);
  declarations.set(owner, [...ownDeclarationsOf(owner), declaration]);
}

function misplaced(place: string): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `A handler decorator is on ${place}. Put it on a class, or on a method that is neither static nor #private.`,
  );
}
