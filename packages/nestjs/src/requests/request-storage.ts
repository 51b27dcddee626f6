// This folder knows which request the running code belongs to. The hooks in ../hooks enter each
// request into the storage here, and an application's RequestFollower decides which of them its
// dispatches follow.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingRequest } from './incoming-request.js';

export interface Store {
  readonly request: IncomingRequest | undefined;
  /** True while `@RequestMediator()` starts a dispatch, which has its request even if that has ended. */
  readonly isBound?: boolean;
  /** What core keeps, to tell which dispatch is calling. */
  readonly ambient?: unknown;
  /** The `RequestFollower` of the application that `ambient` belongs to. A process may have several. */
  readonly follower?: object;
  /** The store of another application's dispatch, if one of its handlers has called this application. */
  readonly outer?: Store | undefined;
}

/** All applications share one storage, because before Node 24 each storage slows every promise in the process. */
export const storage = new AsyncLocalStorage<Store>();

export function currentRequest(): IncomingRequest | undefined {
  return storage.getStore()?.request;
}

/** Runs a stage of a request. The caller's dispatch is kept only if it belongs to the same request. */
export function runInRequest<T>(request: IncomingRequest, work: () => T): T {
  const current = storage.getStore();
  const isSameRequest = current?.request?.identity === request.identity;
  return storage.run(isSameRequest ? { ...current, request, isBound: false } : { request }, work);
}

/** Goes back to a store, if the running code has since moved into another request or out of any. */
export function resumeIn<T>(store: Store, work: () => T): T {
  return currentRequest()?.identity === store.request?.identity ? work() : storage.run(store, work);
}
