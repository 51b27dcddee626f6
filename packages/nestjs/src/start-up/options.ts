import type { MediatorOptions } from '@mediant/core';

/** Options for `MediantModule`. `onUnhandledError` writes to Nest's logger by default. */
export interface MediantOptions
  extends Pick<MediatorOptions, 'events' | 'deferredEvents' | 'maxDepth' | 'onUnhandledError'> {
  /**
   * What to do about a handler class that was loaded but that no module provides. The default is
   * `'warn'`.
   */
  readonly unregistered?: 'warn' | 'fail' | 'ignore' | undefined;
  /**
   * Which kinds of request an injected mediator follows. A dispatch that follows a request shares
   * its request-scoped providers.
   *
   * - `'http'`, the default: HTTP requests.
   * - `'all'`: also GraphQL operations, and the messages of microservices and gateways.
   * - `false`: none. Only a mediator from `@RequestMediator()` knows its request.
   */
  readonly followRequests?: 'http' | 'all' | false | undefined;
}

/**
 * The injection token of the options. Nest prints its description if the module is imported without
 * `forRoot`.
 */
export const OPTIONS = Symbol('the options of MediantModule.forRoot()');
