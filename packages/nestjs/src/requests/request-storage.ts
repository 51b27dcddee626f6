// This folder tracks which request the running code belongs to. The hooks in ../hooks put an
// `IncomingRequest` into the `AsyncLocalStorage` below. When a dispatch starts, the application's
// `RequestFollower` reads it and decides whether the dispatch follows that request, which means
// that it shares the request's request-scoped providers.
//
// incoming-request.ts and transports.ts define the kinds of request, and injection-context.ts finds
// the place where Nest keeps a request's providers. request-mediator.ts is for callbacks in which
// the storage may hold another user's request.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingRequest } from './incoming-request.js';

/** The value in the storage: the current request, and the current dispatch if there is one. */
export interface RequestStore {
  readonly request: IncomingRequest | undefined;
  /**
   * True while a `@RequestMediator()` starts a dispatch. That dispatch follows `request` even if
   * the request has ended, and whatever `followRequests` says.
   */
  readonly isBound?: boolean;
  /**
   * Core's record of the running dispatch, which makes a nested `send` its child. It is opaque to
   * us.
   */
  readonly ambient?: unknown;
  /**
   * The `RequestFollower` of the application that `ambient` belongs to. A process may have several.
   */
  readonly follower?: object;
  /**
   * If a handler of another application has called this application, the store of that handler's
   * dispatch.
   */
  readonly outer?: RequestStore | undefined;
}

/**
 * All applications share one storage, because before Node 24 each storage slows every promise in
 * the process.
 */
export const requestStorage = new AsyncLocalStorage<RequestStore>();

export function currentRequest(): IncomingRequest | undefined {
  return requestStorage.getStore()?.request;
}

/**
 * Runs one step of a request, such as a middleware or a guard. If the calling code is in the same
 * request, its running dispatch is kept. Otherwise that dispatch may be another user's, and is
 * dropped.
 */
export function runInRequest<T>(request: IncomingRequest, work: () => T): T {
  const current = requestStorage.getStore();
  const isSameRequest = current?.request?.identity === request.identity;
  return requestStorage.run(
    isSameRequest ? { ...current, request, isBound: false } : { request },
    work,
  );
}

/**
 * Runs `work` in a store that was saved earlier. If the calling code is still in that store's
 * request, the current store is kept.
 */
export function runInStore<T>(store: RequestStore, work: () => T): T {
  return currentRequest()?.identity === store.request?.identity
    ? work()
    : requestStorage.run(store, work);
}
