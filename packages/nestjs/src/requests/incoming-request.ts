import { executionAsyncResource } from 'node:async_hooks';
import type { ModuleRef } from '@nestjs/core';
import { openRequestContext, type RequestContext } from './request-context.js';

/** One call from a client: an HTTP request, a GraphQL operation, or a message. */
export abstract class IncomingRequest {
  /** The same object for every stage of the call, such as its middleware and its route. */
  abstract readonly identity: object;
  /** What Nest gives a tenant strategy for this call. */
  abstract readonly nestRequest: object;
  /** The HTTP request that carried the call, if one did. */
  abstract readonly http: HttpRequest | undefined;
  #hasBegun = false;
  /** How many of its guards and handlers are running. */
  #running = 0;
  #context: RequestContext | undefined;

  /** False once it has ended. A timer or a connection that it opened can outlive it. */
  get isActive(): boolean {
    return !this.#hasBegun || this.#running > 0;
  }

  /** This call or, for an HTTP request that carries a GraphQL operation, that operation. */
  get innermost(): IncomingRequest {
    return this;
  }

  /** Counts a guard or a handler as running, until the returned function is called. */
  begin(): () => void {
    this.#hasBegun = true;
    this.#running++;
    return () => this.#running--;
  }

  contextIn(moduleRef: ModuleRef): RequestContext {
    this.#context ??= this.openContext(moduleRef);
    return this.#context;
  }

  protected openContext(moduleRef: ModuleRef): RequestContext {
    return openRequestContext(this.nestRequest, moduleRef);
  }
}

/** Node's response, or Fastify's reply around it. */
export interface Response {
  readonly writableEnded?: boolean;
  readonly destroyed?: boolean;
  /** In HTTP/2 this is destroyed, and not the response. */
  readonly stream?: { readonly destroyed?: boolean };
  readonly raw?: Response;
}

export class HttpRequest extends IncomingRequest {
  readonly identity: object;
  readonly http = this;
  /** The GraphQL operation that it carries, once a resolver has run. */
  operation: IncomingRequest | undefined;
  readonly #response: Response;

  /** @param follower That of the application whose server received the request, if it is known. */
  constructor(
    readonly nestRequest: object,
    response: Response,
    readonly follower?: object,
  ) {
    super();
    this.identity = rawRequestOf(nestRequest);
    this.#response = response.raw ?? response;
  }

  override get innermost(): IncomingRequest {
    return this.operation ?? this;
  }

  /**
   * If the client leaves before the response, a route that is still running finishes its work as
   * that user. A timer does not, because a long poll's route may never finish.
   */
  override get isActive(): boolean {
    const { writableEnded, destroyed, stream } = this.#response;
    if (writableEnded) return false;
    const hasClientLeft = destroyed || stream?.destroyed;
    return !hasClientLeft || (super.isActive && !isInTimerCallback());
  }
}

/** Node's own request. On Fastify, middleware sees that one and a route sees a wrapper. */
export function rawRequestOf(request: object): object {
  return (request as { raw?: object }).raw ?? request;
}

/** In the callback of `setTimeout` or `setInterval`, Node's current resource is the `Timeout`. */
function isInTimerCallback(): boolean {
  return 'refresh' in executionAsyncResource();
}
