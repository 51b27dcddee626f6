import { shared } from '../shared-state.js';

// Everything decorated in this process, so that errors can name what was never registered.
const loaded = shared('loaded', new Set<WeakRef<object>>());
const collected = new FinalizationRegistry<WeakRef<object>>((entry) => loaded.delete(entry));
// Nothing else refers to a class that its file does not export, and it must not go unnoticed.
const neverRegistered = shared('neverRegistered', new Set<object>());

export function rememberLoaded(owner: object): void {
  const entry = new WeakRef(owner);
  loaded.add(entry);
  collected.register(owner, entry);
  neverRegistered.add(owner);
}

/** Lets a class be collected once its mediator has been. */
export function noteRegistered(owner: object): void {
  neverRegistered.delete(owner);
}

/** Whether any mediator in this process has ever registered a class, or a subclass of it. */
export function wasRegistered(owner: object): boolean {
  return !neverRegistered.has(owner);
}

/** The prototypes and metadata objects that carry declarations, in the order they were loaded. */
export function loadedOwners(): object[] {
  return [...loaded].flatMap((entry) => entry.deref() ?? []);
}
