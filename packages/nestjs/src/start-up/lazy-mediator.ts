import {
  type Class,
  type Command,
  currentContext,
  type EventMediationSettings,
  type HandlerInfo,
  type IEvent,
  type MediationSettings,
  Mediator,
  type MediatorObserver,
  type MediatorScope,
  type Query,
  type StreamQuery,
  type Subscription,
  type Targets,
  wrappedMediator,
} from '@mediant/core';
import { Inject } from '@nestjs/common';
import { OPENING_REQUEST, RequestFollower } from '../requests/request-follower.js';
import { MediatorFactory } from './mediator-factory.js';
import { type MediantOptions, OPTIONS } from './options.js';

/**
 * The object that Nest injects for the mediator tokens. It forwards every call to the real
 * mediator, which cannot be created until Nest has built the handlers, and those may inject this
 * object.
 */
export class LazyMediator extends Mediator {
  private created: Mediator | undefined;

  constructor(
    @Inject(MediatorFactory) private readonly mediatorFactory: MediatorFactory,
    @Inject(RequestFollower) private readonly follower: RequestFollower,
    @Inject(OPTIONS) private readonly options: MediantOptions | undefined,
  ) {
    super();
  }

  /**
   * The real mediator, once it has been used. Reading this must not create it, because a logger
   * calls `currentContext` while Nest is still building the providers.
   */
  get [wrappedMediator](): Mediator | undefined {
    return this.created;
  }

  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return this.dispatch((mediator) => mediator.send(command, settings));
  }

  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return this.dispatch((mediator) => mediator.query(query, settings));
  }

  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return this.dispatch((mediator) => mediator.publish(event, settings));
  }

  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    return this.root().stream(query, settings);
  }

  subscribe(target: Targets<IEvent>, handler: unknown, options?: unknown): Subscription {
    // The loose types are safe, because callers see only the signature that `Mediator` declares.
    return this.root().subscribe(target, handler as never, options as never);
  }

  attach(instance: object): Subscription {
    return this.root().attach(instance);
  }

  createScope(): MediatorScope {
    const scope = this.root().createScope();
    // A background event outlives its request. A scope that its handler opens must still get that
    // request's user and tenant, as it would if the request had waited.
    const mayOutliveRequest =
      this.options?.deferredEvents === 'background' &&
      this.options.followRequests !== false &&
      currentContext(this) !== undefined;
    const request =
      this.follower.requestToFollow ??
      (mayOutliveRequest ? this.follower.requestOfDispatch : undefined);
    return request ? scope.provide(OPENING_REQUEST, request) : scope;
  }

  describe(messageType?: Class): HandlerInfo[] {
    return this.root().describe(messageType);
  }

  observe(observer: MediatorObserver): Subscription {
    return this.root().observe(observer);
  }

  private root(): Mediator {
    this.created ??= this.mediatorFactory.getMediator();
    return this.created;
  }

  /**
   * Turns a failure to create the mediator into a rejection, because a dispatch never throws. An
   * `async` method would do the same, but would cost every dispatch an extra promise.
   */
  private dispatch<Result>(start: (root: Mediator) => Promise<Result>): Promise<Result> {
    try {
      return start(this.root());
    } catch (error) {
      return Promise.reject(error);
    }
  }
}
