// Everything decorated in this process, registered or not. It only ever improves error messages.
const loaded = new Set<WeakRef<object>>();
const collected = new FinalizationRegistry<WeakRef<object>>((entry) => loaded.delete(entry));

export function rememberLoaded(owner: object): void {
  const entry = new WeakRef(owner);
  loaded.add(entry);
  collected.register(owner, entry);
}

/** The prototypes and metadata objects that carry declarations. */
export function loadedOwners(): object[] {
  return [...loaded].flatMap((entry) => entry.deref() ?? []);
}
