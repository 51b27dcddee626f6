// The exception filters that tell a client what was wrong with its input: `ValidationFilter` for
// HTTP and GraphQL, and `GatewayFilter` for WebSocket gateways.
import type { Class } from '@mediant/core';
import { type ArgumentsHost, Catch, type ExceptionFilter, Inject } from '@nestjs/common';
import { BaseExceptionFilter, HttpAdapterHost } from '@nestjs/core';
import { addGraphQlExtensions, BadRequest, problemDetailsOf } from './bad-requests.js';

const PROBLEM_JSON = 'application/problem+json';

/**
 * Answers a `ValidationError` that is the client's fault with a 400 and problem details, or in
 * GraphQL with a `BAD_USER_INPUT` error.
 *
 * `MediantModule` installs it for you, and any filter of yours that matches the error takes
 * precedence. To keep the 400 beside a filter that catches everything, list this one last.
 *
 * @example
 * ```ts
 * app.useGlobalFilters(new CatchEverything(), app.get(ValidationFilter));
 * ```
 */
@Catch(BadRequest)
export class ValidationFilter implements ExceptionFilter {
  constructor(@Inject(HttpAdapterHost) private readonly http: HttpAdapterHost) {}

  /**
   * Handles any other error as Nest would, so your own filter can pass every error to this method.
   */
  catch(error: unknown, host: ArgumentsHost): void {
    if (host.getType<string>() === 'graphql' && problemDetailsOf(error)) {
      addGraphQlExtensions(error);
      // An error that a filter throws reaches the client, and Nest does not log it.
      throw error;
    }
    // Microservices and GraphQL handle an error as usual when a filter returns nothing.
    if (host.getType() !== 'http') return;
    const adapter = this.http.httpAdapter;
    const response = host.switchToHttp().getResponse();
    const problem = problemDetailsOf(error);
    if (!problem || adapter.isHeadersSent(response)) {
      new BaseExceptionFilter(adapter).catch(error, host);
      return;
    }
    // Middleware on Fastify gets Node's own response, and not every version of the Fastify adapter
    // can set a header on that.
    if (response.setHeader) response.setHeader('Content-Type', PROBLEM_JSON);
    else adapter.setHeader(response, 'Content-Type', PROBLEM_JSON);
    // The body is sent as text, because Nest 11's Express adapter replaces the content type of an
    // error response that is an object.
    adapter.reply(response, JSON.stringify(problem), problem.status);
  }
}

/** The metadata keys of Nest's `@UseFilters` and `@WebSocketGateway`. */
const FILTERS_KEY = '__exceptionFilters__';
const IS_GATEWAY_KEY = 'websockets:is_gateway';

/**
 * A Socket.IO socket, which has `emit`, or a `ws` socket, which has `send` and a numeric
 * `readyState`.
 */
interface GatewayClient {
  readonly readyState?: unknown;
  emit(event: string, data: unknown): unknown;
  send(text: string): unknown;
}

/**
 * Sends the validation issues to a gateway's client, in the `exception` event that Nest uses for
 * errors.
 */
@Catch(BadRequest)
class GatewayFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const { detail, errors } = problemDetailsOf(error) ?? {};
    const data = { status: 'error', message: detail, errors };
    const client = host.switchToWs().getClient<GatewayClient>();
    if (typeof client.readyState !== 'number') client.emit('exception', data);
    else client.send(JSON.stringify({ event: 'exception', data }));
  }
}

const gatewayFilter = new GatewayFilter();

/**
 * Gateways ignore global filters, so we add ours to each gateway class. It goes first in the list,
 * which Nest tries from last to first, so that the gateway's own filters take precedence.
 */
export function addFilterIfGateway(type: Class): void {
  if (!Reflect.getMetadata(IS_GATEWAY_KEY, type)) return;
  const filters: unknown[] = Reflect.getMetadata(FILTERS_KEY, type) ?? [];
  if (filters.includes(gatewayFilter)) return;
  Reflect.defineMetadata(FILTERS_KEY, [gatewayFilter, ...filters], type);
}
