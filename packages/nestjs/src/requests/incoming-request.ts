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
  /** How many of its guards and handlers are running. It is `undefined` before the first. */
  #running: number | undefined;
  #context: RequestContext | undefined;

  /** False once it has ended. A timer or a connection that it opened can outlive it. */
  get isActive(): boolean {
    return this.#running !== 0;
  }

  /** Counts a guard or a handler as running, until the returned function is called. */
  begin(): () => void {
    this.#running = (this.#running ?? 0) + 1;
    return () => {
      this.#running = (this.#running ?? 1) - 1;
    };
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

  /** @param application Whose server received it, if that is known. */
  constructor(
    readonly nestRequest: object,
    response: Response,
    readonly application?: object,
  ) {
    super();
    this.identity = rawRequestOf(nestRequest);
    this.#response = response.raw ?? response;
  }

  /**
   * If the client leaves before the response, a route that is still running finishes its work as
   * that user. A timer does not, because a long poll's route may never finish.
   */
  override get isActive(): boolean {
    const { writableEnded, destroyed, stream } = this.#response;
    if (writableEnded) return false;
    const hasClientLeft = destroyed || stream?.destroyed;
    return !hasClientLeft || (super.isActive && !isInTimerOrSocketCallback());
  }
}

/** Node's own request. On Fastify, middleware sees that one and a route sees a wrapper. */
export function rawRequestOf(request: object): object {
  return (request as { raw?: object }).raw ?? request;
}

function isInTimerOrSocketCallback(): boolean {
  return 'hasRef' in executionAsyncResource();
}
