// This folder holds every place where the package wraps a part of Nest, because Nest has no public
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

type TryActivate = (
  guards: unknown,
  args: unknown[],
  instance: unknown,
  handler: object,
  type?: string,
) => Promise<unknown>;

type Intercept = (
  interceptors: NestInterceptor[],
  args: unknown[],
  instance: unknown,
  handler: object,
  next: unknown,
  type?: string,
) => Promise<unknown>;

type ApplyPipes = (
  value: unknown,
  metadata: ArgumentMetadata,
  pipes: PipeTransform[],
) => Promise<unknown>;

let isHooked = false;

/** @param creator Any provider of this class. It holds an instance of each of the three. */
export function hookEnhancers(creator: ExternalContextCreator): void {
  if (isHooked) return;
  const prototypeOf = (field: string) => Object.getPrototypeOf(Reflect.get(creator, field) ?? {});

  wrap<TryActivate>(prototypeOf('guardsConsumer'), 'tryActivate', (tryActivate, call) => {
    const [, args, , handler, type] = call;
    const request = requestFor(type, args, handler);
    return request ? handleIn(request, () => tryActivate(...call)) : tryActivate(...call);
  });

  wrap<Intercept>(prototypeOf('interceptorsConsumer'), 'intercept', (intercept, call) => {
    const [interceptors, args, instance, handler, next, type] = call;
    const run = () => {
      const store = interceptors?.length > 0 ? storage.getStore() : undefined;
      const kept = store
        ? interceptors.map((each) => keepInterceptorIn(store, each))
        : interceptors;
      return intercept(kept, args, instance, handler, next, type);
    };
    const request = requestFor(type, args, handler);
    return request ? handleIn(request, run) : run();
  });

  wrap<ApplyPipes>(
    prototypeOf('pipesConsumer'),
    'applyPipes',
    (apply, [value, metadata, pipes]) => {
      // The application's pipes are for input, and the request that ours gets is none.
      const binding = pipes.filter((pipe) => pipe instanceof BindMediatorPipe);
      if (binding.length > 0) return apply(value, metadata, binding);
      // A ValidationPipe must not make an instance of the parameter's type before our own pipe does.
      if (pipes.some((pipe) => pipe instanceof BodyOfPipe)) {
        return apply(value, { ...metadata, metatype: Object }, pipes);
      }
      return apply(value, metadata, pipes.map(withMessagesRebuilt));
    },
  );

  // A microservice's request is not among its handler's arguments. This is where it passes by.
  wrap<typeof ContextIdFactory.getByRequest>(ContextIdFactory, 'getByRequest', (get, call) => {
    noteRpcRequest(call[0]);
    return get(...call);
  });
  isHooked = true;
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

function wrap<Method extends (...args: never[]) => unknown>(
  owner: object,
  name: string,
  around: (original: Method, args: Parameters<Method>) => ReturnType<Method>,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') {
    throw new MediatorError(
      'UNSUPPORTED_NEST',
      `This version of Nest has no method "${name}" where @mediant/nestjs expects it, so requests could not be kept apart. Upgrade @mediant/nestjs, or go back to an earlier Nest.`,
    );
  }
  Reflect.set(owner, name, function (this: unknown, ...args: Parameters<Method>) {
    return around(original.bind(this), args);
  });
}
