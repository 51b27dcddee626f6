import { type Class, classOf, describeValue, isClass, isPlainObject } from '../classes.js';
import { MediatorError } from '../errors.js';
import { declarationsOf } from '../handlers/declarations.js';

/** A decorated class, an instance of one, a module namespace, or an array of these. */
export type HandlerSource = object | readonly HandlerSource[];

export interface CollectedSources {
  /** The classes to build and the instances to use, in registration order. */
  readonly handlers: object[];
  /** Every class seen, handler or not. */
  readonly found: Set<Class>;
}

// Deep enough for a glob result, its modules, their default exports and an array in one.
const MAX_EXPORT_DEPTH = 4;

export function collectSources(sources: HandlerSource, faults: MediatorError[]): CollectedSources {
  const handlers = new Set<object>();
  const listed = new Set<object>();
  const found = new Set<Class>();
  const refuse = (given: string, fix: string) =>
    faults.push(new MediatorError('INVALID_HANDLER', `"handlers" has ${given}. ${fix}`));

  function addIfHandler(value: unknown): boolean {
    if (Object(value) !== value) return false;
    const type = isClass(value) ? value : classOf(value as object);
    if (!isClass(type)) return false;
    found.add(type);
    const isHandler = declarationsOf(type).length > 0;
    if (isHandler) handlers.add(value as object);
    return isHandler;
  }

  function addExported(value: unknown, depth: number): void {
    if (!isPlainObject(value) && !Array.isArray(value)) addIfHandler(value);
    else if (depth < MAX_EXPORT_DEPTH) {
      for (const exported of Object.values(value)) addExported(exported, depth + 1);
    }
  }

  function addListed(source: unknown): void {
    if (Array.isArray(source)) source.forEach(addListed);
    else if (isPlainObject(source)) {
      if (!Object.entries(source).some(isLazyImport)) addExported(source, 0);
      else refuse('a lazy glob', 'Pass { eager: true } to import.meta.glob.');
    } else if (addIfHandler(source)) listed.add(source as object);
    else {
      const fix = source === undefined ? 'Look for a circular import.' : 'Decorate or remove it.';
      refuse(`${describeValue(source)}, which is not a handler`, fix);
    }
  }

  addListed(sources);
  return { handlers: withoutRepeats([...handlers], listed), found };
}

/** Drops a class that has an instance, and an exported base that a subclass stands in for. */
function withoutRepeats(handlers: object[], listed: Set<object>): object[] {
  const instantiated = new Set(handlers.filter((handler) => !isClass(handler)).map(classOf));
  const types = [...handlers.filter(isClass), ...instantiated];
  const bases = basesOf(types);
  const isOnlyBase = (type: Class) =>
    bases.has(type) &&
    !listed.has(type) &&
    types.some((heir) => heir.prototype instanceof type && standsInFor(type, heir));
  return handlers.filter((each) => !isClass(each) || !(instantiated.has(each) || isOnlyBase(each)));
}

/** Whether a subclass's methods handle all that its base does. */
function standsInFor(base: Class, heir: Class): boolean {
  const inHeir = declarationsOf(heir);
  return declarationsOf(base).every(
    ({ isOnMethod, method, targets }) =>
      isOnMethod &&
      targets.every((target) =>
        inHeir.some((other) => other.method === method && other.targets.includes(target)),
      ),
  );
}

export function basesOf(types: Iterable<Class>): Set<Class> {
  const bases = new Set<Class>();
  for (const type of types) {
    for (let base = Object.getPrototypeOf(type); isClass(base); base = Object.getPrototypeOf(base))
      bases.add(base);
  }
  return bases;
}

function isLazyImport([key, value]: [string, unknown]): boolean {
  return key.includes('/') && typeof value === 'function' && !isClass(value);
}
