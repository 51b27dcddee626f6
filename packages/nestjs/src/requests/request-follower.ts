import type { ResolutionScope } from '@mediant/core';
import type { IncomingRequest } from './incoming-request.js';
import { requestStorage } from './request-storage.js';

/** A key in a scope's provided values. It holds the request whose providers the scope shares. */
export const FOLLOWED_REQUEST = Symbol('followed request');

/**
 * A key in a scope's provided values. It holds the request during which `createScope` was
 * called. The scope takes its `REQUEST` and its tenant from there, but has providers of its own.
 */
export const OPENING_REQUEST = Symbol('opening request');

/**
 * Tells one application's mediator which request is calling it. It is also that mediator's
 * `ambient` storage, which tells it which dispatch is calling it. One `AsyncLocalStorage` serves
 * both.
 */
export class RequestFollower {
  /**
   * The `followRequests` option. It is false if every handler is a singleton, since none needs a
   * request.
   */
  follows: 'http' | 'all' | false = false;

  /**
   * The request that a dispatch should follow if it starts now. There is none if the current
   * request has ended, belongs to another application, or is of a kind that `followRequests` leaves
   * out. None of that applies to a call through `@RequestMediator()`, which is bound to its
   * request.
   */
  get requestToFollow(): IncomingRequest | undefined {
    const store = requestStorage.getStore();
    const request = store?.request;
    if (!request || store.isBound) return request;
    const { http } = request;
    const isOfOtherApplication = http?.follower !== undefined && http.follower !== this;
    if (!this.follows || isOfOtherApplication) return undefined;

    const followed = this.follows === 'http' ? http : request.innermost;
    return followed?.isActive ? followed : undefined;
  }

  /** The request that the calling code's dispatch took its `REQUEST` from, even if it has ended. */
  get requestOfDispatch(): IncomingRequest | undefined {
    // Core's record of a dispatch is also the scope in which its handlers are resolved.
    const provided = (this.getStore() as ResolutionScope | undefined)?.provided;
    const request = provided?.get(FOLLOWED_REQUEST) ?? provided?.get(OPENING_REQUEST);
    return request as IncomingRequest | undefined;
  }

  /** The provided values for the scope of an outermost dispatch that starts now. */
  get scopeValues(): Map<unknown, unknown> | undefined {
    const request = this.requestToFollow;
    return request && new Map().set(FOLLOWED_REQUEST, request);
  }

  // `run` and `getStore` let core use this object as its `ambient` storage. Every application
  // shares one `AsyncLocalStorage`, so each store names its follower, and `getStore` skips those of
  // others.
  run<T>(ambient: unknown, callback: () => T): T {
    const store = requestStorage.getStore();
    const outer = store?.follower && store.follower !== this ? store : store?.outer;
    return requestStorage.run(
      { request: store?.request, ambient, follower: this, outer },
      callback,
    );
  }

  getStore(): unknown {
    let store = requestStorage.getStore();
    while (store && store.follower !== this) store = store.outer;
    return store?.ambient;
  }
}
