import {
  type EventMediationSettings,
  faultInSettings,
  type MediationSettings,
} from '../mediator/settings.js';
import { IMediator } from '../mediator/tokens.js';
import type { Command, IEvent, MessageKind, Query, StreamQuery } from '../messages/messages.js';
import { linkToCaller } from './depth.js';
import { Dispatch } from './dispatch.js';
import { runDispatch } from './lifecycle.js';
import type { Runtime } from './runtime.js';
import { Scope } from './scope.js';
import { Stream } from './stream.js';

/** The four dispatch methods, for the root, for a scope, or on behalf of a dispatch. */
export class Dispatcher extends IMediator {
  readonly #scope: Scope | undefined;
  readonly #owner: Dispatch | undefined;

  constructor(
    protected readonly runtime: Runtime,
    scope?: Scope,
    owner?: Dispatch,
  ) {
    super();
    this.#scope = scope;
    this.#owner = owner;
  }

  send<Result>(command: Command<Result>, settings?: MediationSettings): Promise<Result> {
    return this.#dispatch('command', command, settings) as Promise<Result>;
  }

  query<Result>(query: Query<Result>, settings?: MediationSettings): Promise<Result> {
    return this.#dispatch('query', query, settings) as Promise<Result>;
  }

  stream<Item>(query: StreamQuery<Item>, settings?: MediationSettings): AsyncIterable<Item> {
    const start = (stream: Stream) => this.#dispatch('stream', query, settings, stream);
    return { [Symbol.asyncIterator]: () => new Stream(start) as AsyncIterator<Item> };
  }

  publish(event: IEvent, settings?: EventMediationSettings): Promise<void> {
    return this.#dispatch('event', event, settings) as Promise<void>;
  }

  #dispatch(
    kind: MessageKind,
    message: object,
    settings: EventMediationSettings | undefined,
    stream?: Stream,
  ): Promise<unknown> {
    try {
      const { runtime } = this;
      const plan = runtime.registry.planFor(message, kind);
      const fault = settings && faultInSettings(settings);
      if (fault) throw fault;

      const parent = this.#findParent();
      const scope = parent?.scope ?? (this.#scope?.closed === false ? this.#scope : new Scope());
      const resolved = parent || !this.#owner ? settings : this.#owner.continuedBy(settings);
      const dispatch = new Dispatch(runtime, plan, message, resolved, scope, parent);
      dispatch.stream = stream;
      linkToCaller(dispatch, runtime.onStack ?? parent);
      return runDispatch(dispatch);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** The running dispatch that a new one belongs in, if there is one. */
  #findParent(): Dispatch | undefined {
    const { ambient, onStack } = this.runtime;
    const scope = this.#scope;
    const calling = (ambient?.getStore() as Dispatch | undefined) ?? (scope && onStack);
    if (calling?.isRunning && (!scope || calling.scope === scope)) return calling;
    if (!this.#owner) return undefined;
    if (this.#owner.isRunning) return this.#owner;
    // A scoped service keeps its mediator after the dispatch that it was built for has ended.
    return scope?.latest?.isRunning ? scope.latest : undefined;
  }
}
