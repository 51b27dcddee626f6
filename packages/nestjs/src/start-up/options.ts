import type { MediatorOptions } from '@mediant/core';

/** Options for `MediantModule`. Errors that no caller can get go to Nest's logger by default. */
export interface MediantOptions
  extends Pick<MediatorOptions, 'events' | 'maxDepth' | 'onUnhandledError'> {
  /** What to do about a handler class that was loaded but is no provider. The default is `warn`. */
  readonly unregistered?: 'warn' | 'fail' | 'ignore' | undefined;
  /**
   * Which calls an injected mediator shares request-scoped providers with. The default, `'http'`, is
   * HTTP requests. `'all'` adds resolvers, microservices and gateways. With `false`, only
   * `@RequestMediator()` knows the request.
   */
  readonly followRequests?: 'http' | 'all' | false | undefined;
}

export const OPTIONS = Symbol('the options of MediantModule.forRoot()');
