import { type ContextId, ContextIdFactory, type ModuleRef } from '@nestjs/core';

const CONTEXT_KEY = keyThatNestReads();

/** Where Nest keeps one request's providers, and what they get as `REQUEST`. */
export interface RequestContext {
  readonly id: ContextId;
  readonly request: unknown;
  /** What a tenant strategy wants durable providers to get in place of the request. */
  readonly payload: unknown;
}

/**
 * The context of an HTTP request, a microservice's message or a socket. Nest opens it only when
 * something request-scoped runs, so a dispatch may come first. Then it is opened here, and left
 * where Nest will find it.
 */
export function openRequestContext(request: object, moduleRef: ModuleRef): RequestContext {
  const id = ContextIdFactory.getByRequest(request);
  const { payload } = id;
  if (storeContextOn(request, id)) {
    moduleRef.registerRequestByContextId(Object.assign(request, payload), id);
  } else if (payload) {
    // For a controller that is durable, Nest has left the payload off the request.
    const missing = Object.entries(payload).filter(([key]) => !(key in request));
    Object.assign(request, Object.fromEntries(missing));
  }
  return { id, request, payload };
}

/** The same for a GraphQL operation, for which @nestjs/graphql has rules of its own. */
export function openGraphQlContext(operation: object, moduleRef: ModuleRef): RequestContext {
  const id = ContextIdFactory.getByRequest(operation, ['req']);
  const request = id.getParent ? id.payload : operation;
  storeContextOn(operation, id);
  moduleRef.registerRequestByContextId(request, id);
  return { id, request, payload: id.payload };
}

/** Returns false if the request has its context already. */
function storeContextOn(request: object, id: ContextId): boolean {
  if (Object.hasOwn(request, CONTEXT_KEY)) return false;
  // Configurable, because Nest deletes it from a socket that disconnects.
  Object.defineProperty(request, CONTEXT_KEY, { value: id, configurable: true });
  return true;
}

/** Nest does not export the key, so this asks for the context of a request that echoes any key. */
function keyThatNestReads(): symbol {
  const echo = new Proxy({}, { get: (_, key) => key });
  return ContextIdFactory.getByRequest(echo) as unknown as symbol;
}
