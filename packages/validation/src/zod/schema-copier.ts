import {
  childKeysOf,
  type Internals,
  isLazy,
  mayBeAsync,
  mayContain,
  zodDefinitionOf,
  zodShapeOf,
} from './internals.js';
import { withPromiseTracking } from './promise-tracking.js';

/**
 * Copies a Zod schema, and adds promise tracking to every node that may lead to asynchronous code.
 * The copy shares all other nodes with the user's schema, which is never changed.
 */
export class ZodSchemaCopier {
  /** The tracked copy of each node, so that a node that is used twice is copied once. */
  readonly #trackedCopies = new WeakMap<object, object>();
  /**
   * Whether the schema could not be inspected in full, as when a recursive function builds new
   * nodes at each level. Copying such a schema ahead of time would never end, so its fields are
   * copied on demand.
   */
  readonly #mayBeInfinite: boolean;

  constructor(root: object) {
    this.#mayBeInfinite = mayContain(root, () => false);
  }

  /** Returns a node like the given one, whose children are tracked where they need to be. */
  copy(node: Internals): Internals {
    const definition = zodDefinitionOf(node) as Internals;
    const changes = this.#changesTo(definition);
    if (!node._zod) {
      // A Zod 3 schema is slow to construct, and works with nothing but its prototype and
      // definition.
      const copy = Object.create(Object.getPrototypeOf(node));
      return Object.assign(copy, { _def: { ...definition, ...changes }, _cached: null });
    }
    // Zod gives some checks, such as `superRefine`, their function after constructing them.
    // Constructing such a check again would lose the function, so a node without changes is reused.
    if (Object.keys(changes).length === 0) return node;
    // A lazy node's cached schema is left behind, because it is not tracked.
    const { _cachedInner, ...unchanged } = Object.getOwnPropertyDescriptors(definition);
    const descriptors = { ...unchanged, ...Object.getOwnPropertyDescriptors(changes) };
    return new node._zod.constr(Object.defineProperties({}, descriptors));
  }

  /** Returns the properties in which the copy's definition differs from the original. */
  #changesTo(definition: Internals): Internals {
    const { getter, shape } = definition;
    const changes: Internals = {};
    for (const key of childKeysOf(definition)) {
      const replacement = this.#replace(definition[key]);
      if (replacement !== definition[key]) changes[key] = replacement;
    }
    if (getter) changes.getter = () => this.#replace(getter());
    if (typeof shape === 'function') changes.shape = () => this.#copyShape(definition);
    else if (shape) changes.shape = this.#copyShape(definition);

    // A `meta` check would put the copy into Zod's registry, in place of the user's schema.
    const checks = changes.checks ?? definition.checks;
    if (checks && Object.keys(changes).length > 0) {
      changes.checks = checks.filter((check: unknown) => zodDefinitionOf(check)?.check !== 'meta');
    }
    return changes;
  }

  /**
   * Copies an object schema's fields. A recursive field becomes a getter, to be copied when Zod
   * reads it.
   */
  #copyShape(definition: Internals): object {
    const shape = zodShapeOf(definition) ?? {};
    // Zod 3 calls a function for the whole shape when it needs it, which already defers the
    // copying.
    const isZod3 = !!definition.typeName;
    const copy = {};
    for (const key of Reflect.ownKeys(shape)) {
      const get = () => this.#replace(shape[key]);
      const isDeferred =
        this.#mayBeInfinite || (!isZod3 && mayContain(shape[key], (inner) => inner === definition));
      Object.defineProperty(copy, key, {
        enumerable: true,
        ...(isDeferred ? { get } : { value: get() }),
      });
    }
    return copy;
  }

  /**
   * Returns a value from a definition, with tracked copies in place of the nodes that need
   * tracking.
   */
  #replace(value: unknown): unknown {
    if (Array.isArray(value)) {
      const items = value.map((item) => this.#replace(item));
      return items.some((item, index) => !Object.is(item, value[index])) ? items : value;
    }
    if (value instanceof Map) {
      return new Map([...value].map(([key, item]) => [key, this.#replace(item)]));
    }
    const node = value as Internals;
    if (!this.#trackedCopies.has(node) && this.#needsTracking(node)) {
      this.#trackedCopies.set(node, addTracking(this.copy(node)));
    }
    return this.#trackedCopies.get(node) ?? node;
  }

  #needsTracking(node: unknown): boolean {
    return mayContain(
      node,
      (inner) => mayBeAsync(inner) || isLazy(inner) || (this.#mayBeInfinite && 'shape' in inner),
    );
  }
}

/**
 * Wraps the functions through which Zod runs a node. A Zod 4 node may still be the user's own, so
 * it is not changed: the result is a new object that inherits from it.
 */
function addTracking(node: Internals): object {
  const { _zod, _parse } = node;
  const definition = zodDefinitionOf(node) as Internals;
  const mayRecurse = 'shape' in definition || 'getter' in definition;
  if (!_zod) {
    return Object.assign(node, { _parse: withPromiseTracking(_parse.bind(node), mayRecurse) });
  }
  const run = withPromiseTracking((payload, context) => _zod.run(payload, context), mayRecurse);
  const check = withPromiseTracking((payload) => _zod.check(payload));
  const internals = Object.create(_zod, { run: { value: run }, check: { value: check } });
  return Object.create(node, { _zod: { value: internals } });
}
