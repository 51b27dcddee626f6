// Finds handlers that were decorated but never given to a mediator, so that errors can name them.
// A holder is the object that a class's declarations are stored under: see
// handlers/declarations.ts.
import { type Class, nameOf } from '../classes.js';
import type { UnregisteredMethod } from '../contracts/container.js';
import {
  allHolders,
  holdersOf,
  isHandler,
  ownDeclarationsOf,
  wasRegistered,
} from '../handlers/declarations.js';
import type { MessageKind } from '../messages/messages.js';
import { keyOf, matchingTargets, type Target } from '../messages/targets.js';

/**
 * The loaded handler classes that are not in `found`, and are not a base of a handler in `found`.
 */
export function unregisteredClasses(found: ReadonlySet<Class>): Class[] {
  return unregisteredHolders(found).flatMap((holder) => classOfHolder(holder) ?? []);
}

/** The unregistered methods that have a standard decorator, which cannot see its class. */
export function unregisteredMethods(found: ReadonlySet<Class>): UnregisteredMethod[] {
  return unregisteredHolders(found)
    .filter((holder) => !classOfHolder(holder))
    .flatMap(ownDeclarationsOf)
    .map(({ method, targets }) => ({ method, targets: targets as Target[] }));
}

function unregisteredHolders(found: ReadonlySet<Class>): object[] {
  const registered = new Set([...found].filter(isHandler).flatMap(holdersOf));
  const lastRegisteredByName = new Map<string, object>();
  const unregistered: object[] = [];
  // We go from newest to oldest, so that a class is compared only with one that was loaded later.
  for (const holder of allHolders().reverse()) {
    const name = classOfHolder(holder)?.name ?? '';
    const sameName = lastRegisteredByName.get(name);
    if (!registered.has(holder)) {
      if (!sameName || !isReloadedAs(holder, sameName)) unregistered.push(holder);
    } else if (name && !sameName) lastRegisteredByName.set(name, holder);
  }
  return unregistered.reverse();
}

/**
 * Whether a hot reload has replaced a class with a later one of the same name. If no mediator ever
 * registered the earlier class, the two may be different handlers from two folders. In that case
 * their source and targets must match too.
 */
function isReloadedAs(earlier: object, later: object): boolean {
  return wasRegistered(earlier) || definitionOf(earlier) === definitionOf(later);
}

function definitionOf(prototype: object): string {
  const targets = ownDeclarationsOf(prototype).flatMap(({ targets }) => targets);
  return [prototype.constructor, ...targets.map((target) => Object(target).name)].join();
}

/** The names of all loaded main handlers that were declared for a message. */
export function loadedMainHandlers(message: object, kind: MessageKind): string[] {
  const messageTargets = matchingTargets(Object.getPrototypeOf(message));
  const matches = (target: unknown) => target && messageTargets.has(keyOf(target as Target));
  return allHolders().flatMap((holder) => {
    const type = classOfHolder(holder);
    const found = ownDeclarationsOf(holder).find(
      (declaration) => declaration.kind === kind && declaration.targets.some(matches),
    );
    if (!found) return [];
    return type ? nameOf(type) : `a class with the method ${String(found.method)}`;
  });
}

/** A prototype leads to its class, but a standard decorator's metadata object does not. */
function classOfHolder(holder: object): Class | undefined {
  return Object.hasOwn(holder, 'constructor') ? (holder.constructor as Class) : undefined;
}
