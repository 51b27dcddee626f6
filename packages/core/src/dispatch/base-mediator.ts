import {
  type EventMediationSettings,
  IMediator,
  type MediationSettings,
} from '../contracts/mediator.js';
import type { Command, IEvent, Query, StreamQuery } from '../messages/messages.js';
import { Channel } from '../streams/channel.js';
import type { Dispatcher } from './dispatcher.js';
import type { MessageSource } from './nesting.js';

/**
 * The four public dispatch methods. The root mediator, a scope from `createScope()`,
 * `context.mediator` and an injected mediator are all instances, and differ in their `source`.
 */
export class BaseMediator extends IMediator {
  readonly #source: MessageSource | undefined;

  constructor(
    /** `whenIdle` and `currentContext` read this by name, also from other copies of core. */
    protected readonly dispatcher: Dispatcher,
    source?: MessageSource,
  ) {
    super();
    this.#source = source;
  }

  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return this.dispatcher.dispatch('command', command, settings, this.#source) as Promise<Result>;
  }

  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return this.dispatcher.dispatch('query', query, settings, this.#source) as Promise<Result>;
  }

  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    const produce = (channel: Channel) =>
      this.dispatcher.dispatch('stream', query, settings, this.#source, channel);
    return { [Symbol.asyncIterator]: () => new Channel(produce) as AsyncIterator<Item> };
  }

  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return this.dispatcher.dispatch('event', event, settings, this.#source) as Promise<void>;
  }
}
