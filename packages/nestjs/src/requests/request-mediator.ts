import {
  type Command,
  type EventMediationSettings,
  type IEvent,
  IMediator,
  type MediationSettings,
  type Query,
  type StreamQuery,
  wrappedMediator,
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
import { currentRequest, type RequestStore, requestStorage } from './request-storage.js';
import { isSupportedTransport } from './transports.js';

/**
 * Injects an `IMediator` that always dispatches as the current request, wherever it is called
 * later.
 *
 * Use it in callbacks that another request can trigger, such as those of a shared observable or
 * queue. Such a callback runs in the async context of the code that triggered it, so an ordinary
 * injected mediator could dispatch as a different user.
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

/**
 * Binds the mediator to the request. It is a pipe because a parameter decorator cannot inject
 * providers.
 */
export class BindMediatorPipe implements PipeTransform {
  constructor(@Inject(IMediator) private readonly mediator: IMediator) {}

  transform(request: IncomingRequest | undefined): IMediator {
    return new BoundMediator(this.mediator, request);
  }
}

/**
 * For HTTP, the route's own arguments decide. The stored request is used only if it is the same
 * one.
 */
function requestOf(context: ExecutionContext): IncomingRequest | undefined {
  const current = currentRequest();
  if (context.getType() !== 'http')
    return isSupportedTransport(context.getType()) ? current : undefined;
  const [request, response] = context.getArgs<[object, Response]>();
  return current?.identity === rawRequestOf(request) ? current : new HttpRequest(request, response);
}

/**
 * Starts each dispatch in a store that holds only its own request. The dispatch is therefore never
 * the child of a running handler, because that handler may be serving another user.
 */
class BoundMediator extends IMediator {
  readonly #mediator: IMediator;
  readonly #store: RequestStore;

  constructor(mediator: IMediator, request: IncomingRequest | undefined) {
    super();
    this.#mediator = mediator;
    this.#store = { request, isBound: true };
  }

  get [wrappedMediator](): IMediator {
    return this.#mediator;
  }

  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return requestStorage.run(this.#store, () => this.#mediator.send(command, settings));
  }

  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return requestStorage.run(this.#store, () => this.#mediator.query(query, settings));
  }

  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return requestStorage.run(this.#store, () => this.#mediator.publish(event, settings));
  }

  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    const items = this.#mediator.stream(query, settings);
    return {
      [Symbol.asyncIterator]: () => {
        // A stream's dispatch starts at the first call of `next`, so that call needs the store.
        const iterator = items[Symbol.asyncIterator]();
        const next = iterator.next.bind(iterator);
        return Object.assign(iterator, { next: () => requestStorage.run(this.#store, next) });
      },
    };
  }
}
