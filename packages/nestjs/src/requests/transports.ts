// The requests that are not HTTP routes: GraphQL operations, and the messages that microservices
// and WebSocket gateways receive.
import { isDeepStrictEqual } from 'node:util';
import type { ModuleRef } from '@nestjs/core';
import { HttpRequest, IncomingRequest, type Response, rawRequestOf } from './incoming-request.js';
import { type InjectionContext, openGraphQlContext } from './injection-context.js';
import { currentRequest } from './request-storage.js';

/**
 * Lets a call's guards and its handler find the same request. In GraphQL the key is the operation's
 * context. Elsewhere it is the array of arguments, because Nest passes the same array to both.
 */
const requests = new WeakMap<object, IncomingRequest>();

/**
 * @param type The result of `ExecutionContext.getType`. Other libraries add types, which we do not
 * follow.
 */
export function isSupportedTransport(type: string | undefined): boolean {
  return type === 'graphql' || type === 'rpc' || type === 'ws';
}

/**
 * The request that Nest is about to run guards or a handler for. It is `undefined` for an HTTP
 * route.
 */
export function transportRequestFor(
  type: string | undefined,
  args: unknown[],
  handler: object,
): IncomingRequest | undefined {
  if (!isSupportedTransport(type)) return undefined;
  // A resolver's arguments end with the operation's context and the field's `info`.
  const key: object = type === 'graphql' ? Object(args.at(-2)) : args;
  let request = requests.get(key);
  if (!request) {
    if (type === 'graphql') request = new GraphQlOperation(key);
    else
      request = new TransportMessage(type === 'ws' ? Object(args[0]) : rpcRequestOf(args, handler));
    requests.set(key, request);
  }
  return request;
}

interface GraphQlContext {
  readonly req?: { readonly socket?: unknown; readonly res?: Response };
  readonly reply?: Response;
}

class GraphQlOperation extends IncomingRequest {
  readonly identity: object;
  readonly http: HttpRequest | undefined;

  constructor(readonly nestRequest: GraphQlContext) {
    super();
    this.http = httpRequestOf(nestRequest);
    this.identity = this.http?.identity ?? nestRequest;
    // Nest calls a field resolver that has no parameter decorators or enhancers directly, so our
    // hooks do not run for it. Its dispatches find the operation through the HTTP request instead.
    if (this.http) this.http.operation = this;
  }

  override get isActive(): boolean {
    return this.http ? this.http.isActive : super.isActive;
  }

  protected override openContext(moduleRef: ModuleRef): InjectionContext {
    return openGraphQlContext(this.nestRequest, moduleRef);
  }
}

/**
 * The HTTP request that carries a GraphQL operation. That is normally the current one. But if the
 * operation's context names a different request, the current one may be another user's, and the
 * context is believed.
 */
function httpRequestOf({ req, reply }: GraphQlContext): HttpRequest | undefined {
  const current = currentRequest()?.http;
  if (!current) return undefined;
  if (!req?.socket || rawRequestOf(req) === current.identity) {
    return current.isActive ? current : undefined;
  }
  const response = req.res ?? reply;
  return response && new HttpRequest(req, response, current.follower);
}

/**
 * A message to a microservice or a gateway. For a gateway, Nest treats the socket as the request.
 */
class TransportMessage extends IncomingRequest {
  readonly identity = this;
  readonly http = undefined;

  constructor(readonly nestRequest: object) {
    super();
  }
}

/**
 * Has the shape of `RequestContext` in @nestjs/microservices, which we cannot import because it is
 * optional.
 */
class RpcRequest {
  constructor(
    readonly pattern: unknown,
    readonly data: unknown,
    readonly context: unknown,
  ) {}

  getPattern(): unknown {
    return this.pattern;
  }

  getData(): unknown {
    return this.data;
  }

  getContext(): unknown {
    return this.context;
  }
}

/**
 * The request objects that Nest has made for request-scoped controllers. The key is the message's
 * transport context or, if it has none, its data.
 */
const recordedRpcRequests = new WeakMap<object, RpcRequest>();

/**
 * Records a microservice's request object that Nest has opened a context for. Any other value is
 * ignored.
 */
export function recordRpcRequest(request: Partial<RpcRequest> | undefined): void {
  if (typeof request?.getPattern !== 'function') return;
  recordedRpcRequests.set(Object(request.context ?? request.data), request as RpcRequest);
}

/**
 * Nest's own request object for a message if there is one, so that we share its providers, or else
 * a new one.
 */
function rpcRequestOf([data, context]: unknown[], handler: object): object {
  const recorded = recordedRpcRequests.get(Object(context ?? data));
  // The data is compared too, because a custom transport may use one context object for all
  // messages.
  if (recorded && recorded.data === data) return recorded;
  return new RpcRequest(patternOf(handler, context), data, context);
}

/**
 * The pattern that a message matched. If the handler has several, we look for one of them among the
 * arguments of the transport's context, as plain text or as JSON, and otherwise take the first.
 */
function patternOf(handler: object, context: unknown): unknown {
  const patterns: unknown[] = [Reflect.getMetadata('microservices:pattern', handler)].flat();
  if (patterns.length === 1) return patterns[0];
  const texts = (Object(context).getArgs?.() ?? []).filter(
    (arg: unknown) => typeof arg === 'string',
  );
  const named = [...texts, ...texts.map(parseJson)];
  const isNamed = (pattern: unknown) => named.some((each) => isDeepStrictEqual(each, pattern));
  return patterns.find(isNamed) ?? patterns[0];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
