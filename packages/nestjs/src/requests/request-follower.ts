import type { IncomingRequest } from './incoming-request.js';
import { storage } from './request-storage.js';

/** The key, among a scope's provided values, of the request whose providers it shares. */
export const FOLLOWED_REQUEST = Symbol('followed request');

/** The key of the request in which `createScope` was called. The scope has providers of its own. */
export const OPENING_REQUEST = Symbol('opening request');

/** Tells one application's mediator which request, and which dispatch, is calling it. */
export class RequestFollower {
  /** The option `followRequests`, or false if no handler could tell one request from another. */
  follows: 'http' | 'all' | false = false;

  /** The request of a dispatch that starts now. */
  get request(): IncomingRequest | undefined {
    const store = storage.getStore();
    const request = store?.request;
    if (!request || store.isBound) return request;
    const { http } = request;
    const isOfOtherApplication = http?.follower !== undefined && http.follower !== this;
    if (!this.follows || isOfOtherApplication) return undefined;

    const followed = this.follows === 'http' ? http : request.innermost;
    return followed?.isActive ? followed : undefined;
  }

  /** The provided values for a dispatch that starts now. */
  get values(): Map<unknown, unknown> | undefined {
    const { request } = this;
    return request && new Map().set(FOLLOWED_REQUEST, request);
  }

  // These two are core's `ambient` option.
  run<T>(ambient: unknown, callback: () => T): T {
    const store = storage.getStore();
    const outer = store?.follower && store.follower !== this ? store : store?.outer;
    return storage.run({ request: store?.request, ambient, follower: this, outer }, callback);
  }

  getStore(): unknown {
    let store = storage.getStore();
    while (store && store.follower !== this) store = store.outer;
    return store?.ambient;
  }
}
