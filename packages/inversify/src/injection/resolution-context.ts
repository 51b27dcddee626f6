import { MediatorError, type ResolutionScope } from '@mediant/core';
import type {
  BindingActivation,
  GetAllOptions,
  GetOptions,
  ResolutionContext,
  ServiceIdentifier,
} from 'inversify';
import { tokenName } from '../diagnostics.js';
import type { PlanPreparer, PreparedPlan } from './plan-preparer.js';
import { ScopeCache, type ScopedContext, toPromiseIfThenable } from './scope-cache.js';

/**
 * Our implementation of the `context` that Inversify passes to dynamic values, factories and
 * activation handlers. It holds the scope of one dispatch. Inversify hands the same context to
 * every binding in a plan, even after an `await`, so scopes need no child container and no
 * `AsyncLocalStorage`. Its `get` methods resolve in the same scope.
 */
export class DispatchResolutionContext implements ResolutionContext {
  constructor(
    readonly preparer: PlanPreparer,
    /** `undefined` while singletons are being built. */
    readonly scope: ResolutionScope | undefined,
  ) {}

  /** Builds the plan's service. The result is a promise only if some binding is asynchronous. */
  run({ planResult, scopedNodes }: PreparedPlan): unknown {
    const { root } = planResult.tree;
    return toPromiseIfThenable(
      this.scope && scopedNodes.size > 0
        ? new ScopeCache(this as ScopedContext, planResult, scopedNodes).resolve(root)
        : root.resolve({ context: this, planResult, requestScopeCache: undefined }),
    );
  }

  withScope(scope: ResolutionScope): ScopedContext {
    return new DispatchResolutionContext(this.preparer, scope) as ScopedContext;
  }

  // These four are getters that return bound functions, because users destructure them, as in
  // `toDynamicValue(({ get }) => ...)`.
  get get() {
    return <T>(token: ServiceIdentifier<T>, options?: GetOptions) =>
      this.#getSync(token, options, false) as T;
  }

  get getAll() {
    return <T>(token: ServiceIdentifier<T>, options?: GetAllOptions) =>
      this.#getSync(token, options, true) as T[];
  }

  get getAsync() {
    return async <T>(token: ServiceIdentifier<T>, options?: GetOptions) =>
      this.run(this.preparer.prepare(token, options)) as T;
  }

  get getAllAsync() {
    return async <T>(token: ServiceIdentifier<T>, options?: GetAllOptions) =>
      this.run(this.preparer.prepare(token, options, true)) as T[];
  }

  getActivations<T>(token: ServiceIdentifier<T>): Iterable<BindingActivation<T>> | undefined {
    return this.preparer.inspector.activationsOf(token);
  }

  #getSync(
    token: ServiceIdentifier,
    options: GetAllOptions | undefined,
    isMultiple: boolean,
  ): unknown {
    const built = this.run(this.preparer.prepare(token, options, isMultiple));
    if (!(built instanceof Promise)) return built;
    // Nobody will await this promise, so it must not become an unhandled rejection.
    built.catch(() => {});
    throw new MediatorError(
      'ASYNC_DEPENDENCY',
      `${tokenName(token)} is asynchronous. Ask for it with getAsync or getAllAsync.`,
    );
  }
}

/**
 * The scope that Inversify is resolving in. It is `undefined` while a singleton is being built, and
 * in a plain `container.get`.
 */
export function scopeOf(context: ResolutionContext): ResolutionScope | undefined {
  return context instanceof DispatchResolutionContext ? context.scope : undefined;
}
