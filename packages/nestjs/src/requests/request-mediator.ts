import {
  type Command,
  type EventMediationSettings,
  type IEvent,
  IMediator,
  type MediationSettings,
  type Query,
  type StreamQuery,
} from '@mediant/core';
import {
  createParamDecorator,
  type ExecutionContext,
  Inject,
  type PipeTransform,
} from '@nestjs/common';
import {
  HttpRequest,
  type IncomingRequest,
  type Response,
  rawRequestOf,
} from './incoming-request.js';
import { currentRequest, type Store, storage } from './request-storage.js';
import { hasRequests } from './transports.js';

/**
 * Gives a parameter an `IMediator` that is bound to this request, whoever calls it later. Use it in
 * RxJS callbacks, which run in the async context of whoever emitted.
 *
 * @example
 * ```ts
 * @Sse('updates')
 * updates(@RequestMediator() mediator: IMediator) {
 *   return this.changes.pipe(concatMap(() => mediator.query(new ListOrders())));
 * }
 * ```
 */
export function RequestMediator(): ParameterDecorator {
  return requestParameter(undefined, BindMediatorPipe);
}

const requestParameter = createParamDecorator((_: unknown, context: ExecutionContext) =>
  requestOf(context),
);

/** A parameter decorator cannot inject anything, but its pipe can. */
export class BindMediatorPipe implements PipeTransform {
  constructor(@Inject(IMediator) private readonly mediator: IMediator) {}

  transform(request: IncomingRequest | undefined): IMediator {
    return new BoundMediator(this.mediator, request);
  }
}

function requestOf(context: ExecutionContext): IncomingRequest | undefined {
  const current = currentRequest();
  if (context.getType() !== 'http') return hasRequests(context.getType()) ? current : undefined;
  const [request, response] = context.getArgs<[object, Response]>();
  return current?.identity === rawRequestOf(request) ? current : new HttpRequest(request, response);
}

/** A bound mediator starts only outermost dispatches, because the calling handler may be another user's. */
class BoundMediator extends IMediator {
  readonly #mediator: IMediator;
  readonly #store: Store;

  constructor(mediator: IMediator, request: IncomingRequest | undefined) {
    super();
    this.#mediator = mediator;
    this.#store = { request, isBound: true };
  }

  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return storage.run(this.#store, () => this.#mediator.send(command, settings));
  }

  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return storage.run(this.#store, () => this.#mediator.query(query, settings));
  }

  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return storage.run(this.#store, () => this.#mediator.publish(event, settings));
  }

  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    const items = this.#mediator.stream(query, settings);
    return {
      [Symbol.asyncIterator]: () => {
        // A stream's dispatch starts at its first pull.
        const iterator = items[Symbol.asyncIterator]();
        const next = iterator.next.bind(iterator);
        return Object.assign(iterator, { next: () => storage.run(this.#store, next) });
      },
    };
  }
}
