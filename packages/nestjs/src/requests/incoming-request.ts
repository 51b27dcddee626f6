import { executionAsyncResource } from 'node:async_hooks';
import type { ModuleRef } from '@nestjs/core';
import { type InjectionContext, openInjectionContext } from './injection-context.js';

/** One call from a client: an HTTP request, a GraphQL operation, or a message. */
export abstract class IncomingRequest {
  /**
   * Compare this to tell whether two instances stand for the same call. Each step of an HTTP
   * request, such as a middleware or the route, makes an instance of its own.
   */
  abstract readonly identity: object;
  /** The object that Nest treats as this call's request, and passes to a tenant strategy. */
  abstract readonly nestRequest: object;
  /** The HTTP request that carried the call, if one did. */
  abstract readonly http: HttpRequest | undefined;
  #hasBegun = false;
  /** How many of this call's guards and handlers are running. */
  #runningCount = 0;
  #context: InjectionContext | undefined;

  /**
   * False once the call has ended. A timer or a connection that the call opened still finds it in
   * the storage afterwards, and must not go on dispatching as its user.
   */
  get isActive(): boolean {
    return !this.#hasBegun || this.#runningCount > 0;
  }

  /** This call or, for an HTTP request that carries a GraphQL operation, that operation. */
  get innermost(): IncomingRequest {
    return this;
  }

  /** Counts a guard or a handler as running, until the returned function is called. */
  begin(): () => void {
    this.#hasBegun = true;
    this.#runningCount++;
    return () => this.#runningCount--;
  }

  /** Where Nest keeps this call's request-scoped providers. It is opened on first use. */
  injectionContext(moduleRef: ModuleRef): InjectionContext {
    this.#context ??= this.openContext(moduleRef);
    return this.#context;
  }

  protected openContext(moduleRef: ModuleRef): InjectionContext {
    return openInjectionContext(this.nestRequest, moduleRef);
  }
}

/** The parts that we read of Node's response, or of Fastify's reply, which has Node's in `raw`. */
export interface Response {
  readonly writableEnded?: boolean;
  readonly destroyed?: boolean;
  /**
   * When an HTTP/2 client disconnects, this stream is marked as destroyed and the response is not.
   */
  readonly stream?: { readonly destroyed?: boolean };
  readonly raw?: Response;
}

export class HttpRequest extends IncomingRequest {
  readonly identity: object;
  readonly http = this;
  /** The GraphQL operation that this request carries. It is set when the first resolver runs. */
  operation: IncomingRequest | undefined;
  readonly #response: Response;

  /**
   * @param follower The `RequestFollower` of the application that received the request, if known.
   */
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
   * An HTTP request is active until its response has ended. If the client disconnects before that,
   * a route that is still running may finish its work as that user. A timer's callback may not,
   * because the route of a long poll may never finish, and its timer would keep the user for ever.
   */
  override get isActive(): boolean {
    const { writableEnded, destroyed, stream } = this.#response;
    if (writableEnded) return false;
    const hasDisconnected = destroyed || stream?.destroyed;
    return !hasDisconnected || (super.isActive && !isInTimerCallback());
  }
}

/**
 * Node's own request object. On Fastify, middleware gets that object, and a route gets a wrapper.
 */
export function rawRequestOf(request: object): object {
  return (request as { raw?: object }).raw ?? request;
}

/**
 * In the callback of `setTimeout` or `setInterval`, Node's current async resource is the `Timeout`,
 * which has `refresh`.
 */
function isInTimerCallback(): boolean {
  return 'refresh' in executionAsyncResource();
}
