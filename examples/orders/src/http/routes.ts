import type { Class, IMediator } from '@mediant/core';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { GetActivity } from '../features/activity/activity.js';
import { CancelOrder } from '../features/orders/cancel-order.js';
import { ExportOrders } from '../features/orders/export-orders.js';
import { GetOrder } from '../features/orders/get-order.js';
import { ListOrders } from '../features/orders/list-orders.js';
import { Order } from '../features/orders/order.js';
import { PlaceOrder } from '../features/orders/place-order.js';

/** One endpoint. The server and the OpenAPI document are both made from these. */
export interface Route {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly summary: string;
  /** The message that the route dispatches, and the part of the request that holds its fields. */
  readonly input?: { readonly in: 'body' | 'path' | 'query'; readonly message: Class };
  readonly status?: number;
  /** The schema of the response or, when `isStream` is set, of each line. */
  readonly output: z.ZodType;
  readonly isStream?: boolean;
  run(
    mediator: IMediator,
    request: FastifyRequest,
    signal: AbortSignal,
  ): Promise<unknown> | AsyncIterable<unknown>;
}

export const routes: readonly Route[] = [
  {
    method: 'POST',
    url: '/orders',
    summary: 'Place an order',
    input: { in: 'body', message: PlaceOrder },
    status: 201,
    output: Order,
    run: (mediator, { body }) => mediator.send(PlaceOrder.from(body)),
  },
  {
    method: 'POST',
    url: '/orders/:id/cancel',
    summary: 'Cancel an order',
    input: { in: 'path', message: CancelOrder },
    output: Order,
    run: (mediator, { params }) => mediator.send(CancelOrder.from(params)),
  },
  {
    method: 'GET',
    url: '/orders/:id',
    summary: 'Fetch an order',
    input: { in: 'path', message: GetOrder },
    output: Order,
    run: (mediator, { params }) => mediator.query(GetOrder.from(params)),
  },
  {
    method: 'GET',
    url: '/orders',
    summary: 'List a page of orders',
    input: { in: 'query', message: ListOrders },
    output: z.array(Order),
    run: (mediator, { query }) => mediator.query(ListOrders.from(query)),
  },
  {
    method: 'GET',
    url: '/orders/export',
    summary: 'Export all orders, one to a line',
    output: Order,
    isStream: true,
    run: (mediator, _, signal) => mediator.stream(new ExportOrders(), { signal }),
  },
  {
    method: 'GET',
    url: '/activity',
    summary: 'The latest changes, for administrators',
    output: z.array(Order),
    run: (mediator) => mediator.query(new GetActivity()),
  },
];
