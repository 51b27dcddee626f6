import type { Class } from '@mediant/core';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import { BadRequest, problemDetailsOf } from './bad-requests.js';

const FILTERS_KEY = '__exceptionFilters__';

/** A Socket.IO socket, or one of `ws`, which has a `readyState`. */
interface Client {
  readonly readyState?: unknown;
  emit(event: string, data: unknown): unknown;
  send(text: string): unknown;
}

/** Sends a gateway's client the issues of its message, in the event that Nest uses for errors. */
@Catch(BadRequest)
class GatewayFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const { detail, errors } = problemDetailsOf(error) ?? {};
    const data = { status: 'error', message: detail, errors };
    const client = host.switchToWs().getClient<Client>();
    if (typeof client.readyState !== 'number') client.emit('exception', data);
    else client.send(JSON.stringify({ event: 'exception', data }));
  }
}

const filter = new GatewayFilter();

/** Gateways ignore global filters, so each gets this one. Nest tries the first in the list last. */
export function addFilterIfGateway(type: Class): void {
  if (!Reflect.getMetadata('websockets:is_gateway', type)) return;
  const filters: unknown[] = Reflect.getMetadata(FILTERS_KEY, type) ?? [];
  if (!filters.includes(filter)) Reflect.defineMetadata(FILTERS_KEY, [filter, ...filters], type);
}
