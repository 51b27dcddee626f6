// Sets the current request for HTTP middleware, routes and error handlers. Setting it once, as the
// request arrives, is not enough. Middleware with a queue or a pool may call `next` for Bob's
// request from a callback of Ann's, and the rest of Bob's request would then run as Ann. So we set
// it again at every step: in each middleware, in its `next`, and in the route.
import { RequestMethod } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { HttpRequest, type Response } from '../requests/incoming-request.js';
import type { RequestFollower } from '../requests/request-follower.js';
import { requestStorage, runInRequest } from '../requests/request-storage.js';

type Next = (...args: unknown[]) => unknown;
type Handler = (request: object, response: Response, next: Next) => unknown;

/** The adapter's methods `get`, `post` and so on. A numeric enum's values include its names. */
const ROUTE_METHODS = Object.values(RequestMethod)
  .filter((name) => typeof name === 'string')
  .map((name) => name.toLowerCase());

/** Must be called before Nest adds its middleware and its routes to the adapter. */
export function hookHttpAdapter(adapter: AbstractHttpAdapter, follower: RequestFollower): void {
  // This covers the routes that a module, such as Apollo's, adds to the server without the adapter.
  // Fastify has `use` only if its middleware plugin is registered.
  if (follower.follows && adapter.getInstance().use) {
    adapter.use((request: object, response: Response, next: Next) =>
      runInRequest(new HttpRequest(request, response, follower), next),
    );
  }

  const createMiddlewareFactory = adapter.createMiddlewareFactory.bind(adapter);
  adapter.createMiddlewareFactory = async (method) => {
    const add = await createMiddlewareFactory(method);
    return (path, middleware) => add(path, wrapMiddleware(middleware as Handler, follower));
  };

  // When middleware passes an error to `next`, the route is skipped and this handler runs the
  // filters.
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
    setNotFoundHandler(wrapRoute(handler as Handler, follower), ...rest);

  for (const name of ROUTE_METHODS) {
    const addRoute: unknown = Reflect.get(adapter, name);
    if (typeof addRoute !== 'function') continue;
    Reflect.set(adapter, name, (...args: unknown[]) => {
      const last = args.at(-1);
      if (typeof last !== 'function') return addRoute.apply(adapter, args);
      return addRoute.apply(adapter, args.with(-1, wrapRoute(last as Handler, follower)));
    });
  }
}

function wrapMiddleware(middleware: Handler, follower: RequestFollower): Handler {
  return (request, response, next) => {
    const incoming = new HttpRequest(request, response, follower);
    const resume: Next = (...args) => runInRequest(incoming, () => next(...args));
    return runInRequest(incoming, () => middleware(request, response, resume));
  };
}

function wrapRoute(route: Handler, follower: RequestFollower): Handler {
  function enterRoute(this: unknown, ...args: Parameters<Handler>): unknown {
    const incoming = new HttpRequest(args[0], args[1], follower);
    const run = () => route.apply(this, args);
    // Middleware may call `next` from inside a handler of its own dispatch. A new store drops that
    // dispatch, so that the messages which the route sends do not become its children.
    const result = follower.follows
      ? requestStorage.run({ request: incoming }, run)
      : runInRequest(incoming, run);
    if (follower.follows && result instanceof Promise) {
      // If the client disconnects, the request stays active for as long as the route is running.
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
