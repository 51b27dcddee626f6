import type { PlanResult, ResolutionContext, ResolutionParams } from '@inversifyjs/core';
import type { ResolutionScope } from '@mediant/core';
import type { Container, ServiceIdentifier } from 'inversify';
import type { Bindings } from './bindings.js';

/** One `get` on behalf of a dispatch. */
export interface Resolution {
  readonly resolver: Resolver;
  readonly scope: ResolutionScope;
}

/** Bound in Inversify's request scope to {@link currentResolution}. */
export const RESOLUTION = Symbol('the current dispatch');

let current: Resolution | undefined;

export function currentResolution(): Resolution | undefined {
  return current;
}

export function outsideAnyDispatch<T>(action: () => T): T {
  const outer = current;
  current = undefined;
  try {
    return action();
  } finally {
    current = outer;
  }
}

/**
 * Resolves tokens for a dispatch, with no child container and no `AsyncLocalStorage`.
 *
 * It runs Inversify's plans itself, because the container has no method that gives an instance when
 * it can and a promise when it must: `get` starts an asynchronous binding and then throws.
 */
export class Resolver {
  readonly #container: Container;
  readonly #bindings: Bindings;
  readonly #context: ResolutionContext;

  constructor(container: Container, bindings: Bindings) {
    this.#container = container;
    this.#bindings = bindings;
    this.#context = {
      get: container.get.bind(container),
      getAll: container.getAll.bind(container),
      getAsync: container.getAsync.bind(container),
      getAllAsync: container.getAllAsync.bind(container),
      getActivations: (token) => bindings.activationsOf(token),
    };
  }

  /** The instance, or a promise of it if any part is asynchronous. */
  resolve(planResult: PlanResult, scope: ResolutionScope): unknown {
    const params: ResolutionParams = {
      context: this.#context,
      planResult,
      requestScopeCache: undefined,
    };
    const outer = current;
    current = { resolver: this, scope };
    try {
      const built = planResult.tree.root.resolve(params);
      if (typeof (built as PromiseLike<unknown> | undefined)?.then !== 'function') return built;
      // Behind an asynchronous constructor argument, properties are injected after `current` has
      // moved on. Reading it now leaves it in the request scope, which lasts as long as `params`.
      this.planFor(RESOLUTION).tree.root.resolve(params);
      return Promise.resolve(built);
    } finally {
      current = outer;
    }
  }

  planFor(token: ServiceIdentifier): PlanResult {
    const cached = this.#bindings.cachedPlanFor(token);
    if (cached) return cached;
    this.#container.inspectCurrentPlan(token);
    return this.#bindings.cachedPlanFor(token) as PlanResult;
  }
}
