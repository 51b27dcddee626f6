// This folder sets the current request (see ../requests) whenever Nest calls the application's
// code. It wraps Nest's internals to do so, because Nest has no public way to run code between two
// interceptors, between two pipes, or around a resolver or a message handler.
//
// http-hooks.ts covers HTTP middleware and routes. This file covers guards, interceptors and pipes,
// which Nest calls enhancers. Routes, resolvers, microservices and gateways all run those through
// the same three classes, so we wrap one method of each class, once for the process.
// interceptors.ts helps by keeping RxJS callbacks in their own request.
import { MediatorError } from '@mediant/core';
import type { ArgumentMetadata, NestInterceptor, PipeTransform } from '@nestjs/common';
import { ContextIdFactory, type ExternalContextCreator } from '@nestjs/core';
import { finalize, isObservable } from 'rxjs';
import type { IncomingRequest } from '../requests/incoming-request.js';
import { BindMediatorPipe } from '../requests/request-mediator.js';
import { requestStorage, runInRequest } from '../requests/request-storage.js';
import { recordRpcRequest, transportRequestFor } from '../requests/transports.js';
import { BodyOfPipe } from '../validation/body-of.js';
import { withMessagesRebuilt } from '../validation/piped-messages.js';
import { bindInterceptor, bindObservable } from './interceptors.js';

// The methods that we wrap on Nest's GuardsConsumer, InterceptorsConsumer and PipesConsumer.
type TryActivate = (
  this: unknown,
  guards: unknown,
  args: unknown[],
  instance: unknown,
  handler: object,
  type?: string,
) => Promise<unknown>;

type Intercept = (
  this: unknown,
  interceptors: NestInterceptor[],
  args: unknown[],
  instance: unknown,
  handler: object,
  next: unknown,
  type?: string,
) => Promise<unknown>;

type ApplyPipes = (
  this: unknown,
  value: unknown,
  metadata: ArgumentMetadata,
  pipes: PipeTransform[],
) => Promise<unknown>;

type GetByRequest = typeof ContextIdFactory.getByRequest;

let isHooked = false;

/**
 * @param creator Used only to reach the three consumer classes, which the root of @nestjs/core does
 * not export. It holds an instance of each, and any application's creator will do.
 */
export function hookEnhancers(creator: ExternalContextCreator): void {
  if (isHooked) return;
  const prototypeOf = (field: string) => Object.getPrototypeOf(Reflect.get(creator, field) ?? {});
  wrap(prototypeOf('guardsConsumer'), 'tryActivate', aroundGuards);
  wrap(prototypeOf('interceptorsConsumer'), 'intercept', aroundInterceptors);
  wrap(prototypeOf('pipesConsumer'), 'applyPipes', aroundPipes);
  wrap(ContextIdFactory, 'getByRequest', aroundGetByRequest);
  isHooked = true;
}

/**
 * Runs the guards of a resolver or a message handler in its request. For an HTTP route,
 * http-hooks.ts has set the request already.
 */
function aroundGuards(tryActivate: TryActivate): TryActivate {
  return function (guards, args, instance, handler, type) {
    const run = () => tryActivate.call(this, guards, args, instance, handler, type);
    const request = transportRequestFor(type, args, handler);
    return request ? runAsActiveRequest(request, run) : run();
  };
}

/**
 * Runs a resolver or a message handler in its request, which works because Nest calls `intercept`
 * even when there are no interceptors. On every transport, it also binds each interceptor to the
 * request.
 */
function aroundInterceptors(intercept: Intercept): Intercept {
  return function (interceptors, args, instance, handler, next, type) {
    const run = () => {
      const store = interceptors?.length > 0 ? requestStorage.getStore() : undefined;
      const bound = store ? interceptors.map((each) => bindInterceptor(store, each)) : interceptors;
      return intercept.call(this, bound, args, instance, handler, next, type);
    };
    const request = transportRequestFor(type, args, handler);
    return request ? runAsActiveRequest(request, run) : run();
  };
}

/**
 * Adjusts the pipes of one parameter, for `@RequestMediator()`, for `@BodyOf` and for validated
 * messages.
 */
function aroundPipes(applyPipes: ApplyPipes): ApplyPipes {
  return function (value, metadata, pipes) {
    // The application's pipes are meant for client input, so @RequestMediator() skips them.
    const mediatorPipes = pipes.filter((pipe) => pipe instanceof BindMediatorPipe);
    if (mediatorPipes.length > 0) return applyPipes.call(this, value, metadata, mediatorPipes);
    // @BodyOf needs the plain body. Hiding the parameter's type stops a ValidationPipe from turning
    // the body into an instance of that type first.
    if (pipes.some((pipe) => pipe instanceof BodyOfPipe)) {
      return applyPipes.call(this, value, { ...metadata, metatype: Object }, pipes);
    }
    return applyPipes.call(this, value, metadata, pipes.map(withMessagesRebuilt));
  };
}

/**
 * A microservice's request object is not among its handler's arguments. Nest does pass it to
 * `getByRequest` before it builds a request-scoped controller, so we record it there.
 */
function aroundGetByRequest(getByRequest: GetByRequest): GetByRequest {
  return function (this: unknown, request, propertiesToInspect) {
    recordRpcRequest(request);
    return getByRequest.call(this, request, propertiesToInspect);
  };
}

/**
 * Runs guards or a handler in a request. The request stays active until their promise settles or,
 * if that gives an observable, until the observable ends.
 */
async function runAsActiveRequest(
  request: IncomingRequest,
  work: () => Promise<unknown>,
): Promise<unknown> {
  const end = request.begin();
  let result: unknown;
  try {
    result = await runInRequest(request, work);
    if (!isObservable(result)) return result;
    return bindObservable({ request }, result).pipe(finalize(end));
  } finally {
    if (!isObservable(result)) end();
  }
}

function wrap<Method>(owner: object, name: string, around: (original: Method) => Method): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') {
    throw new MediatorError(
      'UNSUPPORTED_NEST',
      `This version of Nest has no method "${name}" where @mediant/nestjs expects it, so requests could not be kept apart. Upgrade @mediant/nestjs, or go back to an earlier Nest.`,
    );
  }
  Reflect.set(owner, name, around(original as Method));
}
