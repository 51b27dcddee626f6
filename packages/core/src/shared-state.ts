// A process can load two copies of core: a package of shared messages may bring its own, and so may
// a bundler or a test runner. All copies use the classes and registries of the copy that loaded
// first, so `instanceof` works across them, and each sees the handlers that the others declared.
//
// The other copy may be an older release. So a shared name must never change, and a shared value
// may gain members but must keep those that it has.
//
// A class is shared by assigning to its own name, as in `Command = shared('Command', Command)`.
// That keeps it an ordinary class declaration. TypeScript forbids the assignment, so each one has a
// directive that expects the error.
const KEY = Symbol.for('@mediant/core shared state');

/** Returns the value that the first copy of core stored under this name, which may be `own`. */
export function shared<Value>(name: string, own: Value): Value {
  const holder = globalThis as { [KEY]?: Map<string, unknown> };
  const state = holder[KEY] ?? new Map<string, unknown>();
  if (!holder[KEY]) Object.defineProperty(holder, KEY, { value: state });
  if (!state.has(name)) state.set(name, own);
  return state.get(name) as Value;
}
