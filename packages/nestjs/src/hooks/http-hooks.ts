// Middleware with a queue or a pool may continue one request from another request's callback. So a
// request is entered again wherever such middleware hands over: at its `next`, and at the route.
import { RequestMethod } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { HttpRequest, type Response } from '../requests/incoming-request.js';
import type { RequestFollower } from '../requests/request-follower.js';
import { runInRequest, storage } from '../requests/request-storage.js';

type Next = (...args: unknown[]) => unknown;
type Handler = (request: object, response: Response, next: Next) => unknown;

/** `get`, `post` and the others. The enum has both its names and its numbers as keys. */
const ROUTE_METHODS = Object.values(RequestMethod)
  .filter((name) => typeof name === 'string')
  .map((name) => name.toLowerCase());

/** Must be called before Nest adds its middleware and its routes to the adapter. */
export function hookHttpAdapter(adapter: AbstractHttpAdapter, follower: RequestFollower): void {
  // This is for what modules add to the server themselves, such as Apollo. Fastify may have no `use`.
  if (follower.follows && adapter.getInstance().use) {
    adapter.use((request: object, response: Response, next: Next) =>
      runInRequest(new HttpRequest(request, response, follower), next),
    );
  }

  const createMiddlewareFactory = adapter.createMiddlewareFactory.bind(adapter);
  adapter.createMiddlewareFactory = async (method) => {
    const add = await createMiddlewareFactory(method);
    return (path, middleware) => add(path, asMiddleware(middleware as Handler, follower));
  };

  // Middleware that passes an error to `next` skips the route, and so goes straight to the filters.
  const setErrorHandler = adapter.setErrorHandler.bind(adapter);
  adapter.setErrorHandler = (handler, ...rest) => {
    const enter = (error: unknown, request: object, response: Response, next: Next) =>
      runInRequest(new HttpRequest(request, response, follower), () =>
        handler(error, request, response, next),
      );
    return setErrorHandler(enter, ...rest);
  };
  const setNotFoundHandler = adapter.setNotFoundHandler.bind(adapter);
  adapter.setNotFoundHandler = (handler, ...rest) =>
    setNotFoundHandler(asRoute(handler as Handler, follower), ...rest);

  for (const name of ROUTE_METHODS) {
    const addRoute: unknown = Reflect.get(adapter, name);
    if (typeof addRoute !== 'function') continue;
    Reflect.set(adapter, name, (...args: unknown[]) => {
      const last = args.at(-1);
      if (typeof last !== 'function') return addRoute.apply(adapter, args);
      return addRoute.apply(adapter, args.with(-1, asRoute(last as Handler, follower)));
    });
  }
}

function asMiddleware(middleware: Handler, follower: RequestFollower): Handler {
  return (request, response, next) => {
    const incoming = new HttpRequest(request, response, follower);
    const resume: Next = (...args) => runInRequest(incoming, () => next(...args));
    return runInRequest(incoming, () => middleware(request, response, resume));
  };
}

function asRoute(route: Handler, follower: RequestFollower): Handler {
  function enterRoute(this: unknown, ...args: Parameters<Handler>): unknown {
    const incoming = new HttpRequest(args[0], args[1], follower);
    const run = () => route.apply(this, args);
    // Where requests are followed, a route is no child of a dispatch that its middleware has made.
    const result = follower.follows
      ? storage.run({ request: incoming }, run)
      : runInRequest(incoming, run);
    if (follower.follows && result instanceof Promise) {
      const end = incoming.begin();
      result.then(end, end);
    }
    return result;
  }
  // Adapters and tracers read a route's name, properties and metadata from its function.
  for (const key of Reflect.getMetadataKeys(route)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, route), enterRoute);
  }
  return Object.defineProperties(enterRoute, Object.getOwnPropertyDescriptors(route));
}
