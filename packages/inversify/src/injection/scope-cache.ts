import type { PlanBindingNode, PlanResult } from '@inversifyjs/core';
import type { ResolutionScope } from '@mediant/core';
import type { BindingActivation, ResolutionContext } from 'inversify';
import type { ScopedService } from './scoped-service.js';

/** A node of a plan whose binding is scoped. */
export interface ScopedNode {
  readonly node: PlanBindingNode;
  readonly service: ScopedService;
}

/** A resolution context that belongs to a dispatch, and so has a scope. */
export interface ScopedContext extends ResolutionContext {
  readonly scope: ResolutionScope;
  withScope(scope: ResolutionScope): ScopedContext;
}

/**
 * Takes the place of the `Map` in which Inversify keeps request-scoped instances. To Inversify, a
 * "request" is one call of `container.get`, and not an HTTP request as in Nest. A "scoped" binding
 * is ours, from `bindScoped`, and lives as long as a dispatch's scope.
 *
 * Before Inversify builds such a binding, it calls `has` with the binding's id, and then `get` if
 * the answer is yes. Otherwise it builds the instance and calls `set`.
 *
 * For a scoped binding this cache answers yes, and takes the instance from the dispatch's scope. If
 * the scope has none yet, `#build` has Inversify make one. For a binding that is only
 * `inRequestScope()`, the cache behaves like Inversify's own map.
 */
export class ScopeCache {
  /** The instances of plain `inRequestScope()` bindings, by id. Only the root cache holds any. */
  #requestScoped: Map<number, unknown> | undefined;

  constructor(
    private readonly context: ScopedContext,
    private readonly planResult: PlanResult,
    /** The plan's scoped bindings, by binding id. */
    private readonly scopedNodes: ReadonlyMap<number, ScopedNode>,
    /**
     * In a cache made by `#build`: the binding being built. `has` denies it, so Inversify builds
     * it.
     */
    private readonly buildingId?: number,
    /** In a cache made by `#build`: the cache that the whole resolution started with. */
    private readonly root?: ScopeCache,
  ) {}

  has(id: number): boolean {
    if (this.scopedNodes.has(id)) return id !== this.buildingId;
    return this.#rootCache.#requestScoped?.has(id) === true;
  }

  get(id: number): unknown {
    const scopedNode = this.scopedNodes.get(id);
    if (!scopedNode) return this.#rootCache.#requestScoped?.get(id);
    const { node, service } = scopedNode;
    const { scope } = this.context;
    const token = node.binding.serviceIdentifier;
    if (scope.provided?.has(token)) return this.#activateOnce(node, scope.provided.get(token));
    // A token from `bindScopeValue` is never built. `getDefault` throws if it has no default.
    if (service.getDefault) return this.#activateOnce(node, service.getDefault());
    return scope.instance(service, (serviceScope) => this.#build(node, serviceScope));
  }

  set(id: number, value: unknown): void {
    // `scope.instance` keeps the instances of scoped bindings.
    if (this.scopedNodes.has(id)) return;
    const cache = this.#rootCache;
    cache.#requestScoped ??= new Map();
    cache.#requestScoped.set(id, value);
  }

  /** Has Inversify resolve a node of the plan, with this object as its request cache. */
  resolve(node: Pick<PlanBindingNode, 'resolve'>): unknown {
    const { context, planResult } = this;
    const requestScopeCache = this as unknown as Map<number, unknown>;
    return node.resolve({ context, planResult, requestScopeCache });
  }

  get #rootCache(): ScopeCache {
    return this.root ?? this;
  }

  /**
   * Builds a scoped service. Its dependencies are resolved with `serviceScope`, and not with the
   * current dispatch. The service outlives that dispatch, so a mediator injected into it must
   * belong to whichever dispatch of the scope is using the service.
   */
  #build(node: PlanBindingNode, serviceScope: ResolutionScope): unknown {
    const { planResult, scopedNodes } = this;
    const context = this.context.withScope(serviceScope);
    const { id } = node.binding;
    const cache = new ScopeCache(context, planResult, scopedNodes, id, this.#rootCache);
    return toPromiseIfThenable(cache.resolve(node));
  }

  /**
   * Runs the `onActivation` handlers for a provided or default value. Inversify activates only what
   * it builds, so we do it here: once for each value in each scope, much as for a constant.
   */
  #activateOnce({ binding }: PlanBindingNode, value: unknown): unknown {
    const { context } = this;
    const ofBinding = (binding as { onActivation?: BindingActivation<unknown> }).onActivation;
    const ofContainer = context.getActivations(binding.serviceIdentifier);
    if (!ofBinding && !ofContainer) return value;

    const activated = context.scope.instance(binding, () => new Map()) as Map<unknown, unknown>;
    if (!activated.has(value)) {
      const activations = [...(ofBinding ? [ofBinding] : []), ...(ofContainer ?? [])];
      const activate = (current: unknown, activation: BindingActivation<unknown>) =>
        current instanceof Promise
          ? current.then((resolved) => activation(context, resolved))
          : toPromiseIfThenable(activation(context, current));
      activated.set(value, activations.reduce(activate, value));
    }
    return activated.get(value);
  }
}

/**
 * Turns a thenable into a native promise, so that callers can test it with `instanceof Promise`.
 */
export function toPromiseIfThenable(value: unknown): unknown {
  const isThenable = typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
  return isThenable ? Promise.resolve(value) : value;
}
