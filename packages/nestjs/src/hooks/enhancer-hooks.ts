// This folder wraps the parts of Nest that run an application's code, because Nest has no public
// way to run code between two interceptors, between two pipes, or around a resolver or a message
// handler. Routes, resolvers, microservices and gateways all run their guards, interceptors and
// pipes through the same three classes, so this file wraps one method of each, once for the process.
import { MediatorError } from '@mediant/core';
import type { ArgumentMetadata, NestInterceptor, PipeTransform } from '@nestjs/common';
import { ContextIdFactory, type ExternalContextCreator } from '@nestjs/core';
import { finalize, isObservable } from 'rxjs';
import type { IncomingRequest } from '../requests/incoming-request.js';
import { BindMediatorPipe } from '../requests/request-mediator.js';
import { runInRequest, storage } from '../requests/request-storage.js';
import { noteRpcRequest, requestFor } from '../requests/transports.js';
import { BodyOfPipe } from '../validation/body-of.js';
import { withMessagesRebuilt } from '../validation/piped-messages.js';
import { keepInterceptorIn, keepObservableIn } from './interceptors.js';

// The three methods, as Nest declares them.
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

/** @param creator Any provider of this class. It holds an instance of each of the three. */
export function hookEnhancers(creator: ExternalContextCreator): void {
  if (isHooked) return;
  const prototypeOf = (field: string) => Object.getPrototypeOf(Reflect.get(creator, field) ?? {});
  wrap(prototypeOf('guardsConsumer'), 'tryActivate', aroundGuards);
  wrap(prototypeOf('interceptorsConsumer'), 'intercept', aroundInterceptors);
  wrap(prototypeOf('pipesConsumer'), 'applyPipes', aroundPipes);
  wrap(ContextIdFactory, 'getByRequest', aroundContextLookUp);
  isHooked = true;
}

function aroundGuards(tryActivate: TryActivate): TryActivate {
  return function (guards, args, instance, handler, type) {
    const run = () => tryActivate.call(this, guards, args, instance, handler, type);
    const request = requestFor(type, args, handler);
    return request ? handleIn(request, run) : run();
  };
}

/** Nest calls `intercept` for every handler, even one that has no interceptors. */
function aroundInterceptors(intercept: Intercept): Intercept {
  return function (interceptors, args, instance, handler, next, type) {
    const run = () => {
      const store = interceptors?.length > 0 ? storage.getStore() : undefined;
      const kept = store
        ? interceptors.map((each) => keepInterceptorIn(store, each))
        : interceptors;
      return intercept.call(this, kept, args, instance, handler, next, type);
    };
    const request = requestFor(type, args, handler);
    return request ? handleIn(request, run) : run();
  };
}

function aroundPipes(applyPipes: ApplyPipes): ApplyPipes {
  return function (value, metadata, pipes) {
    // The application's pipes are for input, and the value of @RequestMediator() is no input.
    const binding = pipes.filter((pipe) => pipe instanceof BindMediatorPipe);
    if (binding.length > 0) return applyPipes.call(this, value, metadata, binding);
    // A ValidationPipe must not make an instance of the parameter's type before @BodyOf does.
    if (pipes.some((pipe) => pipe instanceof BodyOfPipe)) {
      return applyPipes.call(this, value, { ...metadata, metatype: Object }, pipes);
    }
    return applyPipes.call(this, value, metadata, pipes.map(withMessagesRebuilt));
  };
}

/** A microservice's request is not among its handler's arguments, so it is noted as Nest looks it up. */
function aroundContextLookUp(getByRequest: GetByRequest): GetByRequest {
  return function (this: unknown, request, propertiesToInspect) {
    noteRpcRequest(request);
    return getByRequest.call(this, request, propertiesToInspect);
  };
}

/** Runs guards or a handler in a request, which stays active until they, or their observable, end. */
async function handleIn(request: IncomingRequest, work: () => Promise<unknown>): Promise<unknown> {
  const end = request.begin();
  let result: unknown;
  try {
    result = await runInRequest(request, work);
    if (!isObservable(result)) return result;
    return keepObservableIn({ request }, result).pipe(finalize(end));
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
