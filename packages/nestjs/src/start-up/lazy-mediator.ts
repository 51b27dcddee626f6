import {
  type Class,
  type Command,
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
} from '@mediant/core';
import { Inject } from '@nestjs/common';
import { OPENING_REQUEST, RequestFollower } from '../requests/request-follower.js';
import { Assembly } from './assembly.js';

/** What Nest injects. Handlers depend on it, and the mediator behind it is built from them. */
export class LazyMediator extends Mediator {
  constructor(
    @Inject(Assembly) private readonly assembly: Assembly,
    @Inject(RequestFollower) private readonly follower: RequestFollower,
  ) {
    super();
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
    // The signature that callers see is that of `Mediator`.
    return this.root().subscribe(target, handler as never, options as never);
  }

  attach(instance: object): Subscription {
    return this.root().attach(instance);
  }

  createScope(): MediatorScope {
    const scope = this.root().createScope();
    const { request } = this.follower;
    return request ? scope.provide(OPENING_REQUEST, request) : scope;
  }

  describe(messageType?: Class): HandlerInfo[] {
    return this.root().describe(messageType);
  }

  observe(observer: MediatorObserver): Subscription {
    return this.root().observe(observer);
  }

  private root(): Mediator {
    return this.assembly.complete();
  }

  /** A dispatch rejects, and never throws. It is not `async`, which would cost each one a promise. */
  private dispatch<Result>(start: (root: Mediator) => Promise<Result>): Promise<Result> {
    try {
      return start(this.root());
    } catch (error) {
      return Promise.reject(error);
    }
  }
}
