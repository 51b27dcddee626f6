// Nest keeps each set of request-scoped providers under a `ContextId`. We call such a set an
// injection context, to tell it from Nest's execution context and from GraphQL's context.
//
// An application with several tenants can install a tenant strategy (`ContextIdFactory.apply`).
// Each id then has a `getParent` function, which sends the providers marked `durable` to a context
// that all the tenant's requests share. This sense of "durable" is Nest's, and unrelated to
// @mediant/durable.
import { type ContextId, ContextIdFactory, type ModuleRef } from '@nestjs/core';

const CONTEXT_ID_KEY = findContextIdKey();

/** Where Nest keeps one request's providers, and what they get as `REQUEST`. */
export interface InjectionContext {
  readonly id: ContextId;
  readonly request: unknown;
  /**
   * The tenant strategy's payload, which durable providers get as `REQUEST` in place of the
   * request.
   */
  readonly payload: unknown;
}

/**
 * Finds or opens the context of an HTTP request, a microservice's message or a socket. Nest opens
 * it only when something request-scoped runs, so a dispatch may need it first. In that case we open
 * it as Nest's router would, and store it on the request, where Nest will find it.
 */
export function openInjectionContext(request: object, moduleRef: ModuleRef): InjectionContext {
  const id = ContextIdFactory.getByRequest(request);
  const { payload } = id;
  if (storeContextOn(request, id)) {
    moduleRef.registerRequestByContextId(Object.assign(request, payload), id);
  } else if (payload) {
    // Nest copies the payload's fields onto the request, except when the controller is durable.
    // Handlers should find those fields either way.
    const missing = Object.entries(payload).filter(([key]) => !(key in request));
    Object.assign(request, Object.fromEntries(missing));
  }
  return { id, request, payload };
}

/**
 * Finds or opens the context of a GraphQL operation, by the rules of @nestjs/graphql. A context
 * that middleware left on the operation's `req`, or under Fastify on `req.raw`, is reused. Under a
 * tenant strategy, every provider gets the payload.
 */
export function openGraphQlContext(operation: object, moduleRef: ModuleRef): InjectionContext {
  const { req } = operation as { req?: { raw?: object } };
  const id =
    storedContextOf(operation) ??
    storedContextOf(req?.raw) ??
    ContextIdFactory.getByRequest(operation, ['req']);
  const request = id.getParent ? id.payload : operation;
  storeContextOn(operation, id);
  moduleRef.registerRequestByContextId(request, id);
  return { id, request, payload: id.payload };
}

function storedContextOf(request: object | undefined): ContextId | undefined {
  return request && Reflect.get(request, CONTEXT_ID_KEY);
}

/**
 * Stores the id under Nest's key. Returns false, and does nothing, if the request has one already.
 */
function storeContextOn(request: object, id: ContextId): boolean {
  if (Object.hasOwn(request, CONTEXT_ID_KEY)) return false;
  // The property is configurable because Nest deletes it from a socket that disconnects.
  Object.defineProperty(request, CONTEXT_ID_KEY, { value: id, configurable: true });
  return true;
}

/**
 * Finds the symbol under which Nest stores a request's context id, which the root of @nestjs/core
 * does not export. `getByRequest` returns `request[key]`, so we pass it a proxy on which the value
 * of every property is its own key.
 */
function findContextIdKey(): symbol {
  const echo = new Proxy({}, { get: (_, key) => key });
  return ContextIdFactory.getByRequest(echo) as unknown as symbol;
}
