import type { HandlerProvider, ResolutionScope } from '@mediant/core';
import { type ContextId, ModuleRef, REQUEST } from '@nestjs/core';
import type { RequestContext } from '../requests/request-context.js';
import { type Contexts, contextHolding, contextWithin, sharesRequestContext } from './contexts.js';
import { scopedTreeOf } from './dependencies.js';
import { classBuiltBy, isSingleton, type NestProvider } from './nest-provider.js';

/** Gives a handler's instances as its Nest scope says. */
export function handlerProvider(provider: NestProvider, contexts: Contexts): HandlerProvider {
  if (!isSingleton(provider)) return new ScopedHandler(provider, contexts);
  const { instance } = provider;
  return { get: () => instance };
}

/** A handler that is request-scoped or transient. */
class ScopedHandler implements HandlerProvider {
  readonly #provider: NestProvider;
  readonly #contexts: Contexts;
  /** The request-scoped providers that the handler needs. Each comes after its own dependencies. */
  readonly #scoped: NestProvider[];
  readonly #transientTokens: Set<unknown>;
  readonly #disposables: NestProvider[];

  constructor(provider: NestProvider, contexts: Contexts) {
    const tree = scopedTreeOf(provider);
    this.#provider = provider;
    this.#contexts = contexts;
    this.#scoped = tree.filter((each) => !each.isTransient && each.token !== REQUEST);
    this.#transientTokens = new Set(
      tree.filter((each) => each.isTransient).map(({ token }) => token),
    );
    this.#disposables = tree.filter(isDisposable);
  }

  get(scope: ResolutionScope): Promise<object> {
    const context = this.#contexts.of(scope);
    const building = context.id.getParent ? this.#buildForTenant(context) : this.#build(context.id);
    if (this.#disposables.length === 0 || sharesRequestContext(scope)) return building;
    return building.finally(() => this.#disposeWith(scope, context.id));
  }

  #build(context: ContextId): Promise<object> {
    return resolve(this.#provider, this.#contextForOneRun(context));
  }

  /**
   * A tenant's providers outlive the request, so they must get the strategy's payload as `REQUEST`,
   * and the others the request. One resolution has only one `REQUEST`, so until the tenant's
   * providers exist, each provider is resolved by itself.
   */
  async #buildForTenant({ id, request, payload }: RequestContext): Promise<object> {
    const holders = this.#scoped.map((each) =>
      contextHolding({ token: each.token, isTreeDurable: each.isDependencyTreeDurable() }, id),
    );
    const lastMissing = holders.findLastIndex(
      (holder, index) =>
        holder !== id && !this.#scoped[index]?.getInstanceByContextId(holder).isResolved,
    );
    const ofUser = this.#contexts.withRequest(id, request);
    if (lastMissing >= 0) {
      const ofTenant = payload === undefined ? id : this.#contexts.withRequest(id, payload);
      for (const [index, each] of this.#scoped.slice(0, lastMissing + 1).entries()) {
        await resolve(each, holders[index] === id ? ofUser : ofTenant);
      }
    }
    return this.#build(ofUser);
  }

  /** Nest keeps even a transient provider for as long as its context lasts. */
  #contextForOneRun(context: ContextId): ContextId {
    if (!this.#provider.isTransient) return context;
    return contextWithin(context, ({ token }) => this.#transientTokens.has(token));
  }

  #disposeWith(scope: ResolutionScope, context: ContextId): void {
    for (const provider of this.#disposables) {
      const { instance, isResolved } = provider.getInstanceByContextId(context);
      if (isResolved) scope.instance(instance, () => instance);
    }
  }
}

/** Resolves a provider in its own module, because other modules may use its token for something else. */
function resolve({ host, token }: NestProvider, context: ContextId): Promise<object> {
  const moduleRef = host?.providers.get(ModuleRef)?.instance as ModuleRef;
  return moduleRef.resolve(token, context);
}

/** Only classes, because a factory may well hand out something that it shares, such as a pool. */
function isDisposable(provider: NestProvider): boolean {
  const prototype = classBuiltBy(provider)?.prototype ?? {};
  return !provider.isTransient && (Symbol.asyncDispose in prototype || Symbol.dispose in prototype);
}
