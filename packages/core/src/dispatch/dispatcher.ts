import {
  type EventMediationSettings,
  faultInSettings,
  type MediationSettings,
  toMap,
} from '../mediator/settings.js';
import { IMediator } from '../mediator/tokens.js';
import type { Command, IEvent, MessageKind, Query, StreamQuery } from '../messages/messages.js';
import type { Plan } from '../registry/plan.js';
import { Cancellation } from './cancellation.js';
import { linkToCaller } from './depth.js';
import { Dispatch } from './dispatch.js';
import { runDispatch } from './lifecycle.js';
import { Lifetime } from './lifetime.js';
import type { Runtime } from './runtime.js';
import type { Scope } from './scope.js';
import { tryShortcut } from './shortcut.js';
import { Stream } from './stream.js';

/** The four dispatch methods, for the root, for a scope, or on behalf of a dispatch. */
export class Dispatcher extends IMediator {
  readonly #scope: Scope | undefined;
  readonly #owner: Dispatch | undefined;

  constructor(
    protected readonly runtime: Runtime,
    scope?: Scope,
    owner?: Dispatch,
    /** For a scoped service's mediator, which outlives the dispatch that it was built for. */
    private readonly followsScope = false,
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
      const isPlain = !settings && !stream && !this.#scope && !runtime.ambient && !runtime.onStack;
      if (!isPlain) return runDispatch(this.#place(plan, message, settings, stream));
      return (
        tryShortcut(runtime, plan, message) ??
        runDispatch(new Dispatch(runtime, plan, message, undefined))
      );
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Makes a dispatch that has settings, or may belong within another dispatch or a scope. */
  #place(
    plan: Plan,
    message: object,
    settings: EventMediationSettings | undefined,
    stream: Stream | undefined,
  ): Dispatch {
    const fault = settings && faultInSettings(settings);
    if (fault) throw fault;

    const { runtime } = this;
    // Copied now, before the caller can change them.
    const items = settings?.items && toMap(settings.items);
    const parent = this.#findParent();
    const ended = parent ? undefined : this.#owner;
    const dispatch = new Dispatch(runtime, plan, message, ended?.continuedBy(settings) ?? settings);
    const caller = runtime.onStack ?? parent;
    if (caller) linkToCaller(dispatch, caller);
    dispatch.stream = stream;
    dispatch.cancellation = Cancellation.of(settings?.signal, parent?.cancellation);
    if (parent || this.#scope || stream || dispatch.cancellation) {
      dispatch.lifetime = new Lifetime(dispatch, this.#scope, parent);
    }
    if (items) dispatch.context.items = items;
    return dispatch;
  }

  /** The running dispatch that a new one belongs in, if there is one. */
  #findParent(): Dispatch | undefined {
    const { ambient, onStack } = this.runtime;
    const scope = this.#scope;
    const calling = (ambient?.getStore() as Dispatch | undefined) ?? (scope && onStack);
    if (calling?.isRunning && (!scope || calling.lifetime?.scope === scope)) return calling;
    if (!this.#owner) return undefined;
    if (this.#owner.isRunning) return this.#owner;
    return this.followsScope && scope?.latest?.isRunning ? scope.latest : undefined;
  }
}
