// This folder gives core the instances of handlers. A singleton is simply Nest's instance. Any
// other handler is resolved by Nest for each run, in the injection context that scope-contexts.ts
// chooses for the dispatch's scope. provider-graph.ts lists the providers that a handler needs.
import type { HandlerProvider, ResolutionScope } from '@mediant/core';
import { type ContextId, ModuleRef, REQUEST } from '@nestjs/core';
import type { InjectionContext } from '../requests/injection-context.js';
import {
  classBuiltBy,
  isSingleton,
  type NestProvider,
  nonSingletonTreeOf,
} from './provider-graph.js';
import {
  childContext,
  contextHolding,
  type ScopeContexts,
  sharesRequestContext,
} from './scope-contexts.js';

/** Core calls the result's `get` for an instance, each time the handler is about to run. */
export function createHandlerProvider(
  provider: NestProvider,
  contexts: ScopeContexts,
): HandlerProvider {
  if (!isSingleton(provider)) return new ScopedHandlerProvider(provider, contexts);
  const { instance } = provider;
  return { get: () => instance };
}

/** Builds a handler that is request-scoped or transient. */
class ScopedHandlerProvider implements HandlerProvider {
  readonly #provider: NestProvider;
  readonly #contexts: ScopeContexts;
  /** The request-scoped providers that the handler needs. Each comes after its own dependencies. */
  readonly #requestScoped: NestProvider[];
  readonly #transientTokens: Set<unknown>;
  /** The providers to dispose when the scope ends, in the same order. */
  readonly #disposables: NestProvider[];

  constructor(provider: NestProvider, contexts: ScopeContexts) {
    const tree = nonSingletonTreeOf(provider);
    this.#provider = provider;
    this.#contexts = contexts;
    this.#requestScoped = tree.filter((each) => !each.isTransient && each.token !== REQUEST);
    this.#transientTokens = new Set(
      tree.filter((each) => each.isTransient).map(({ token }) => token),
    );
    this.#disposables = tree.filter(isDisposable);
  }

  get(scope: ResolutionScope): Promise<object> {
    const context = this.#contexts.contextFor(scope);
    // A context has `getParent` only under a tenant strategy.
    const building = context.id.getParent ? this.#buildForTenant(context) : this.#build(context.id);
    if (this.#disposables.length === 0 || sharesRequestContext(scope)) return building;
    return building.finally(() => this.#registerForDisposal(scope, context.id));
  }

  #build(context: ContextId): Promise<object> {
    return resolve(this.#provider, this.#contextForOneRun(context));
  }

  /**
   * A tenant's durable providers outlive the request, so they must get the strategy's payload as
   * `REQUEST`, while the other providers get the request. A context holds only one `REQUEST`. So
   * until all the tenant's providers exist, we resolve the handler's dependencies one at a time,
   * each in a view of the context that has the right one.
   */
  async #buildForTenant({ id, request, payload }: InjectionContext): Promise<object> {
    const holdingContexts = this.#requestScoped.map((each) =>
      contextHolding({ token: each.token, isTreeDurable: each.isDependencyTreeDurable() }, id),
    );
    const lastUnbuiltIndex = holdingContexts.findLastIndex(
      (holding, index) =>
        holding !== id && !this.#requestScoped[index]?.getInstanceByContextId(holding).isResolved,
    );
    const withUserRequest = this.#contexts.withRequest(id, request);
    if (lastUnbuiltIndex >= 0) {
      const withTenantPayload =
        payload === undefined ? id : this.#contexts.withRequest(id, payload);
      for (const [index, each] of this.#requestScoped.slice(0, lastUnbuiltIndex + 1).entries()) {
        await resolve(each, holdingContexts[index] === id ? withUserRequest : withTenantPayload);
      }
    }
    return this.#build(withUserRequest);
  }

  /**
   * Nest keeps even a transient provider for as long as its context lasts. A transient handler must
   * be new for each run, so it and its transient dependencies get a context of their own.
   */
  #contextForOneRun(context: ContextId): ContextId {
    if (!this.#provider.isTransient) return context;
    return childContext(context, ({ token }) => this.#transientTokens.has(token));
  }

  /** Hands the instances that Nest has built to the scope, which disposes them when it ends. */
  #registerForDisposal(scope: ResolutionScope, context: ContextId): void {
    for (const provider of this.#disposables) {
      const { instance, isResolved } = provider.getInstanceByContextId(context);
      if (isResolved) scope.instance(instance, () => instance);
    }
  }
}

/**
 * Resolves a provider in its own module, because other modules may use its token for something
 * else.
 */
function resolve({ host, token }: NestProvider, context: ContextId): Promise<object> {
  const moduleRef = host?.providers.get(ModuleRef)?.instance as ModuleRef;
  return moduleRef.resolve(token, context);
}

/**
 * Only class providers are disposed, because a factory may well return something shared, such as a
 * pool.
 */
function isDisposable(provider: NestProvider): boolean {
  const prototype = classBuiltBy(provider)?.prototype ?? {};
  return !provider.isTransient && (Symbol.asyncDispose in prototype || Symbol.dispose in prototype);
}
