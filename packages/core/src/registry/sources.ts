import { type Class, classOf, describeValue, isClass, isPlainObject, nameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import { declarationsOf, isHandler } from '../handlers/declarations.js';
import { classReplacedByDecorator, missingParenthesesError } from '../handlers/decorators.js';

/** A decorated class, an instance of one, a module namespace, or an array of these. */
export type HandlerSource = object | readonly HandlerSource[];

export interface CollectedSources {
  /** The classes to build and the instances to use, in registration order. */
  readonly handlers: object[];
  /** Every class seen, handler or not. */
  readonly found: Set<Class>;
}

/**
 * Finds the handlers in the `handlers` option, and adds an error for each entry that is not one.
 */
export function collectSources(sources: HandlerSource, errors: MediatorError[]): CollectedSources {
  const handlers = new Set<object>();
  /** The handlers that the option names directly, and not through a module. */
  const listed = new Set<object>();
  const found = new Set<Class>();
  const addError = (given: string, fix: string) =>
    errors.push(new MediatorError('INVALID_HANDLER', `"handlers" has ${given}. ${fix}`));

  function addIfHandler(value: unknown): boolean {
    if (Object(value) !== value) return false;
    const replaced = classReplacedByDecorator.get(value as object);
    if (replaced) errors.push(missingParenthesesError(nameOf(replaced)));
    const type = isClass(value) ? value : classOf(value as object);
    if (isClass(type)) found.add(type);
    if (!isHandler(value)) return false;
    handlers.add(value as object);
    return true;
  }

  function addExported(value: object, isExport: boolean): void {
    if (isExport || isHandler(value)) addIfHandler(value);
  }

  function addListed(source: unknown): void {
    if (Array.isArray(source)) source.forEach(addListed);
    else if (isPlainObject(source)) {
      if (!Object.entries(source).some(isLazyImport)) visitExports(source, addExported);
      else addError('a lazy glob', 'Pass { eager: true } to import.meta.glob.');
    } else if (addIfHandler(source)) listed.add(source as object);
    else {
      const fix = source === undefined ? 'Look for a circular import.' : 'Decorate or remove it.';
      addError(`${describeValue(source)}, which is not a handler`, fix);
    }
  }

  addListed(sources);
  return { handlers: withoutDuplicates([...handlers], listed), found };
}

/**
 * Drops a class if an instance of it was given too. Also drops a base class that was only found in
 * a module, if a registered subclass handles everything that the base does.
 */
function withoutDuplicates(handlers: object[], listed: Set<object>): object[] {
  const instantiated = new Set(handlers.filter((handler) => !isClass(handler)).map(classOf));
  const types = [...handlers.filter(isClass), ...instantiated];
  const bases = basesOf(types);
  const isCoveredBase = (type: Class) =>
    bases.has(type) &&
    !listed.has(type) &&
    types.some((subclass) => subclass.prototype instanceof type && isCoveredBy(type, subclass));
  return handlers.filter(
    (each) => !isClass(each) || !(instantiated.has(each) || isCoveredBase(each)),
  );
}

/** Whether a base class has only method decorators, and the subclass handles all their targets. */
function isCoveredBy(base: Class, subclass: Class): boolean {
  const inSubclass = declarationsOf(subclass);
  return declarationsOf(base).every(
    ({ isOnMethod, method, targets }) =>
      isOnMethod &&
      targets.every((target) =>
        inSubclass.some((other) => other.method === method && other.targets.includes(target)),
      ),
  );
}

function basesOf(types: Iterable<Class>): Set<Class> {
  const bases = new Set<Class>();
  for (const type of types) {
    for (
      let base = Object.getPrototypeOf(type);
      isClass(base);
      base = Object.getPrototypeOf(base)
    ) {
      bases.add(base);
    }
  }
  return bases;
}

/**
 * Recognizes an entry of `import.meta.glob` without `eager`: a path, and a function that imports
 * it.
 */
function isLazyImport([key, value]: [string, unknown]): boolean {
  return key.includes('/') && typeof value === 'function' && !isClass(value);
}

/**
 * Four levels cover a glob result, its modules, their default exports, and an array in one of
 * those. Anything deeper is treated as data: we do not call its getters, and take only handlers
 * from it.
 */
const MAX_EXPORT_DEPTH = 4;

/**
 * Visits the classes, functions and instances in a module, inside any objects, arrays, sets or
 * maps.
 */
function visitExports(module: object, visit: (value: object, isExport: boolean) => void): void {
  const visited = new Set<object>();
  const stack: [unknown, number][] = [[module, 0]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [value, depth] = top as [object, number];
    if (Object(value) !== value || visited.has(value)) continue;
    const members = typeof value === 'object' && membersOf(value, depth);
    if (!members) visit(value, depth <= MAX_EXPORT_DEPTH);
    else {
      visited.add(value);
      for (const member of members.reverse()) stack.push([member, depth + 1]);
    }
  }
}

/** The contents of a plain object, an array, a set or a map, or `undefined` for anything else. */
function membersOf(value: object, depth: number): unknown[] | undefined {
  const prototype = Object.getPrototypeOf(value);
  const isCollection = prototype === Set.prototype || prototype === Map.prototype;
  if (isCollection) return [...(value as Set<unknown>).values()];
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  if (depth < MAX_EXPORT_DEPTH) return Object.values(value);
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((member) => member.value);
}
