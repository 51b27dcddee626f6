// Gives each of the mediator's scopes an injection context, in which Nest keeps its request-scoped
// providers. ../requests/injection-context.ts explains contexts, tenants and durable providers. A
// `ContextId` is Nest's key for a context, and an `InjectionContext` is that key together with its
// `REQUEST`.
//
// | the scope                       | providers     | origin of `REQUEST` and the tenant  |
// | ------------------------------- | ------------- | ----------------------------------- |
// | of a dispatch in a request      | the request's | that request                        |
// | of `newScope`                   | its own       | the same as for the scope around it |
// | with `provide(REQUEST, value)`  | its own       | the provided value                  |
// | of `createScope()` in a request | its own       | that request                        |
// | of any other dispatch           | its own       | none                                |
import { MediatorError, type ResolutionScope } from '@mediant/core';
import {
  type ContextId,
  ContextIdFactory,
  type HostComponentInfo,
  type ModuleRef,
  REQUEST,
} from '@nestjs/core';
import { logger } from '../logger.js';
import type { IncomingRequest } from '../requests/incoming-request.js';
import type { InjectionContext } from '../requests/injection-context.js';
import { FOLLOWED_REQUEST, OPENING_REQUEST } from '../requests/request-follower.js';
import { tokenName } from './provider-graph.js';

/** The key under which a scope keeps the context that we opened for it. */
const OWN_CONTEXT = Symbol('context');

/** Finds or opens the injection context for each scope of one application. */
export class ScopeContexts {
  #hasWarnedOfStrategy = false;

  constructor(private readonly moduleRef: ModuleRef) {}

  /**
   * A scope that follows a request uses that request's context. Any other scope, including one made
   * by `newScope`, gets a new context, which keeps the `REQUEST` and the tenant of its origin.
   */
  contextFor(scope: ResolutionScope): InjectionContext {
    const followed = scope.provided?.get(FOLLOWED_REQUEST) as IncomingRequest | undefined;
    const requestContext = followed?.injectionContext(this.moduleRef);
    if (requestContext && !scope.isNewScope) return requestContext;

    return scope.instance(OWN_CONTEXT, () => {
      const origin = requestContext ?? this.#originOf(scope.provided ?? new Map());
      const id = contextOfSameTenant(origin.id);
      this.moduleRef.registerRequestByContextId(origin.request, id);
      return { ...origin, id };
    }) as InjectionContext;
  }

  /**
   * A view of a context that shares all its providers, but injects `request` into any that it has
   * to build.
   */
  withRequest(id: ContextId, request: unknown): ContextId {
    const context = childContext(id, ({ token }) => token === REQUEST);
    this.moduleRef.registerRequestByContextId(request, context);
    return context;
  }

  /**
   * For a scope that follows no request, the context that it takes its `REQUEST` and tenant from.
   * That is the context of the value given to `provide(REQUEST, ...)` if there is one, or else of
   * the request during which `createScope` was called.
   */
  #originOf(provided: ReadonlyMap<unknown, unknown>): InjectionContext {
    const openingRequest = provided.has(REQUEST)
      ? undefined
      : (provided.get(OPENING_REQUEST) as IncomingRequest | undefined);
    const request = openingRequest ? openingRequest.nestRequest : provided.get(REQUEST);
    try {
      const origin =
        openingRequest?.injectionContext(this.moduleRef) ?? contextOfProvidedRequest(request);
      // A strategy might not read the request until it is asked about a provider. Ask it now, so
      // that any error is thrown inside this `try`.
      contextHolding({ token: REQUEST, isTreeDurable: true }, origin.id);
      return origin;
    } catch (error) {
      this.#warnOfStrategy(error);
      return { id: ContextIdFactory.create(), request, payload: undefined };
    }
  }

  #warnOfStrategy(error: unknown): void {
    if (this.#hasWarnedOfStrategy) return;
    this.#hasWarnedOfStrategy = true;
    logger.warn(
      `The tenant strategy threw for a scope's REQUEST, so such a scope builds durable providers of its own. Let the strategy's "attach" accept what you give to provide(REQUEST, ...). This is the only warning. The error was: ${Object(error).message}`,
    );
  }
}

/**
 * Applies the tenant strategy to a provided `REQUEST`. Unlike with a real request, nothing is
 * stored on the value.
 */
function contextOfProvidedRequest(request: unknown): InjectionContext {
  const id = ContextIdFactory.getByRequest(request as object);
  return { id, request, payload: id.payload };
}

/**
 * Whether a scope uses a request's own providers. The request may still need those after the scope
 * has ended.
 */
export function sharesRequestContext(scope: ResolutionScope): boolean {
  return !scope.isNewScope && scope.provided?.has(FOLLOWED_REQUEST) === true;
}

/**
 * A new context that shares only the origin's durable providers, which belong to the tenant and
 * outlive a request.
 */
function contextOfSameTenant(origin: ContextId): ContextId {
  if (!origin.getParent) return ContextIdFactory.create();
  return childContext(
    origin,
    (each) => !each.isTreeDurable || contextHolding(each, origin) === origin,
  );
}

/**
 * A context with its own instances of the providers that `isOwn` accepts. It shares the others with
 * `outer`.
 */
export function childContext(
  outer: ContextId,
  isOwn: (provider: HostComponentInfo) => boolean,
): ContextId {
  const context: ContextId = {
    ...ContextIdFactory.create(),
    getParent: (provider) => (isOwn(provider) ? context : contextHolding(provider, outer)),
  };
  return context;
}

/** The context that holds a provider's instance, when the provider is resolved in `context`. */
export function contextHolding(provider: HostComponentInfo, context: ContextId): ContextId {
  return context.getParent?.(provider) ?? context;
}

/**
 * Makes `scope.provide` refuse other tokens, because `REQUEST` is the only value that a Nest
 * context can be given.
 */
export function assertTokenIsRequest(token: unknown): void {
  if (token === REQUEST || token === OPENING_REQUEST) return;
  throw new MediatorError(
    'UNDECLARED_SCOPE_VALUE',
    `Nest cannot inject a provided ${tokenName(token)}. Provide REQUEST, and read the value from it in a request-scoped factory.`,
  );
}
