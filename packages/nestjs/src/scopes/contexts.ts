// Nest keeps request-scoped providers by context. Each of the mediator's scopes has one of those.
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
import type { RequestContext } from '../requests/request-context.js';
import { FOLLOWED_REQUEST, OPENING_REQUEST } from '../requests/request-follower.js';
import { tokenName } from './nest-provider.js';

const CONTEXT = Symbol('context');

/** Finds or opens the Nest context for each scope of one application. */
export class Contexts {
  #hasWarnedOfStrategy = false;

  constructor(private readonly moduleRef: ModuleRef) {}

  of(scope: ResolutionScope): RequestContext {
    const followed = scope.provided?.get(FOLLOWED_REQUEST) as IncomingRequest | undefined;
    const ofRequest = followed?.contextIn(this.moduleRef);
    if (ofRequest && !scope.isNewScope) return ofRequest;

    return scope.instance(CONTEXT, () => {
      const origin = ofRequest ?? this.#originOf(scope.provided ?? new Map());
      const id = contextOfSameTenant(origin.id);
      this.moduleRef.registerRequestByContextId(origin.request, id);
      return { ...origin, id };
    }) as RequestContext;
  }

  /** A context with the same providers, in which those that are still to be built get another `REQUEST`. */
  withRequest(id: ContextId, request: unknown): ContextId {
    const context = contextWithin(id, ({ token }) => token === REQUEST);
    this.moduleRef.registerRequestByContextId(request, context);
    return context;
  }

  /** The context that Nest would open for what `createScope` or `provide` gave, and so its tenant. */
  #originOf(provided: ReadonlyMap<unknown, unknown>): RequestContext {
    const opening = provided.has(REQUEST)
      ? undefined
      : (provided.get(OPENING_REQUEST) as IncomingRequest | undefined);
    const request = opening ? opening.nestRequest : provided.get(REQUEST);
    try {
      const origin = opening?.contextIn(this.moduleRef) ?? contextFor(request);
      // A strategy may not read the request until it is asked about a provider.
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

/** Applies the tenant strategy to a provided value, and leaves the value as it is. */
function contextFor(request: unknown): RequestContext {
  const id = ContextIdFactory.getByRequest(request as object);
  return { id, request, payload: id.payload };
}

/** Whether its providers are a request's, which the request may still need once it has ended. */
export function sharesRequestContext(scope: ResolutionScope): boolean {
  return !scope.isNewScope && scope.provided?.has(FOLLOWED_REQUEST) === true;
}

/** A new context that shares only the durable providers, which are a tenant's and outlast a request. */
function contextOfSameTenant(origin: ContextId): ContextId {
  if (!origin.getParent) return ContextIdFactory.create();
  return contextWithin(
    origin,
    (each) => !each.isTreeDurable || contextHolding(each, origin) === origin,
  );
}

/** A context that has some providers of its own, and shares the others. */
export function contextWithin(
  outer: ContextId,
  isOwn: (provider: HostComponentInfo) => boolean,
): ContextId {
  const context: ContextId = {
    ...ContextIdFactory.create(),
    getParent: (provider) => (isOwn(provider) ? context : contextHolding(provider, outer)),
  };
  return context;
}

/** The context that holds a provider's instance, when it is asked for in a given one. */
export function contextHolding(provider: HostComponentInfo, asked: ContextId): ContextId {
  return asked.getParent?.(provider) ?? asked;
}

export function checkProvided(token: unknown): void {
  if (token === REQUEST || token === OPENING_REQUEST) return;
  throw new MediatorError(
    'UNDECLARED_SCOPE_VALUE',
    `Nest cannot inject a provided ${tokenName(token)}. Provide REQUEST, and read the value from it in a request-scoped factory.`,
  );
}
