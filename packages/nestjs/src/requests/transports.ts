// The calls that are not HTTP routes: GraphQL operations, and the messages of microservices and gateways.
import { isDeepStrictEqual } from 'node:util';
import type { ModuleRef } from '@nestjs/core';
import { HttpRequest, IncomingRequest, type Response, rawRequestOf } from './incoming-request.js';
import { openGraphQlContext, type RequestContext } from './request-context.js';
import { currentRequest } from './request-storage.js';

/**
 * Lets a call's guards and its handler find the same request. The key is the operation's context in
 * GraphQL, and elsewhere the list of arguments, which Nest gives to both.
 */
const requests = new WeakMap<object, IncomingRequest>();

/** @param type As in `ExecutionContext.getType`. Other libraries add types of their own. */
export function hasRequests(type: string | undefined): boolean {
  return type === 'graphql' || type === 'rpc' || type === 'ws';
}

/** The call that Nest is about to run guards or a handler for. */
export function requestFor(
  type: string | undefined,
  args: unknown[],
  handler: object,
): IncomingRequest | undefined {
  if (!hasRequests(type)) return undefined;
  // A resolver's arguments end with the operation's context and the field's description.
  const key: object = type === 'graphql' ? Object(args.at(-2)) : args;
  let request = requests.get(key);
  if (!request) {
    if (type === 'graphql') request = new GraphQlOperation(key);
    else request = new Message(type === 'ws' ? Object(args[0]) : rpcRequestOf(args, handler));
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
    // Nest runs no guard or interceptor for the simplest field resolvers. They find the operation here.
    if (this.http) this.http.operation = this;
  }

  override get isActive(): boolean {
    return this.http ? this.http.isActive : super.isActive;
  }

  protected override openContext(moduleRef: ModuleRef): RequestContext {
    return openGraphQlContext(this.nestRequest, moduleRef);
  }
}

/** The current HTTP request, unless the operation's context shows that it is another user's. */
function httpRequestOf({ req, reply }: GraphQlContext): HttpRequest | undefined {
  const current = currentRequest()?.http;
  if (!current) return undefined;
  if (!req?.socket || rawRequestOf(req) === current.identity) {
    return current.isActive ? current : undefined;
  }
  const response = req.res ?? reply;
  return response && new HttpRequest(req, response, current.follower);
}

/** A message to a microservice, or to a gateway, where Nest takes the socket for the request. */
class Message extends IncomingRequest {
  readonly identity = this;
  readonly http = undefined;

  constructor(readonly nestRequest: object) {
    super();
  }
}

/** The `RequestContext` of @nestjs/microservices, which an application need not have. */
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

/** What Nest has made for request-scoped controllers, by the message's transport context or data. */
const rpcRequestsOfNest = new WeakMap<object, RpcRequest>();

/** Notes a microservice's request that Nest has opened a context for. It ignores any other value. */
export function noteRpcRequest(request: Partial<RpcRequest> | undefined): void {
  if (typeof request?.getPattern !== 'function') return;
  rpcRequestsOfNest.set(Object(request.context ?? request.data), request as RpcRequest);
}

function rpcRequestOf([data, context]: unknown[], handler: object): object {
  const ofNest = rpcRequestsOfNest.get(Object(context ?? data));
  // A custom transport may give one context object to all its messages.
  if (ofNest && ofNest.data === data) return ofNest;
  return new RpcRequest(patternOf(handler, context), data, context);
}

/** Of a handler's patterns, the one that the transport's context names, as text or as JSON. */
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
