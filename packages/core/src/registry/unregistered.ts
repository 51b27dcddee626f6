import { type Class, nameOf } from '../classes.js';
import type { UnregisteredMethod } from '../contracts/container.js';
import { isHandler, ownDeclarationsOf, ownersOf } from '../handlers/declarations.js';
import { loadedOwners, wasRegistered } from '../handlers/loaded-handlers.js';
import { keyOf, lineageOf, type Target } from '../messages/lineage.js';
import type { MessageKind } from '../messages/messages.js';

/** Loaded handler classes that are neither among `found` nor a base of a handler that is. */
export function unregisteredClasses(found: ReadonlySet<Class>): Class[] {
  return unregisteredOwners(found).flatMap((owner) => classOfOwner(owner) ?? []);
}

/** The same for standard method decorators, which cannot see their class. */
export function unregisteredMethods(found: ReadonlySet<Class>): UnregisteredMethod[] {
  return unregisteredOwners(found)
    .filter((owner) => !classOfOwner(owner))
    .flatMap(ownDeclarationsOf)
    .map(({ method, targets }) => ({ method, targets: targets as Target[] }));
}

function unregisteredOwners(found: ReadonlySet<Class>): object[] {
  const registered = new Set([...found].filter(isHandler).flatMap(ownersOf));
  const lastRegisteredByName = new Map<string, object>();
  const unregistered: object[] = [];
  // Newest first, so that a class is compared only with one that was loaded after it.
  for (const owner of loadedOwners().reverse()) {
    const name = classOfOwner(owner)?.name ?? '';
    const namesake = lastRegisteredByName.get(name);
    if (!registered.has(owner)) {
      if (!namesake || !isReloadedAs(owner, namesake)) unregistered.push(owner);
    } else if (name && !namesake) lastRegisteredByName.set(name, owner);
  }
  return unregistered.reverse();
}

/**
 * Whether a hot reload has replaced a class with a later one of the same name. The name alone does
 * not show that for a class that no mediator has ever had: two folders may each have such a handler.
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
  const lineage = lineageOf(Object.getPrototypeOf(message));
  const matches = (target: unknown) => target && lineage.has(keyOf(target as Target));
  return loadedOwners().flatMap((owner) => {
    const type = classOfOwner(owner);
    const found = ownDeclarationsOf(owner).find(
      (declaration) => declaration.kind === kind && declaration.targets.some(matches),
    );
    if (!found) return [];
    return type ? nameOf(type) : `a class with the method ${String(found.method)}`;
  });
}

// A standard decorator's metadata object has no link back to its class.
function classOfOwner(owner: object): Class | undefined {
  return Object.hasOwn(owner, 'constructor') ? (owner.constructor as Class) : undefined;
}
