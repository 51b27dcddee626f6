import type { Stage } from '../handlers/handler-info.js';
import type { ObservedDispatch } from '../mediator/observer.js';
import type { EventMediationSettings } from '../mediator/settings.js';
import type { IMediator } from '../mediator/tokens.js';
import type { MessageKind } from '../messages/messages.js';
import type { ResolutionScope } from '../registry/container.js';
import type { Plan } from '../registry/plan.js';
import type { Cancellation } from './cancellation.js';
import { Context } from './context.js';
import { Dispatcher } from './dispatcher.js';
import { Lifetime } from './lifetime.js';
import type { Runtime } from './runtime.js';
import type { Stream } from './stream.js';

/** The state of one message on its way through its plan. */
export class Dispatch implements ObservedDispatch, ResolutionScope {
  stage: Stage = 'pre';
  /** Set by `respond` and `recover`. Boxed, because any value is a result. */
  response: { readonly result: unknown } | undefined;
  cancellation: Cancellation | undefined;
  stream: Stream | undefined;
  /** The dispatch that led to this one, in any way that is known. It serves to limit the depth. */
  caller: Dispatch | undefined;
  /** Absent until something could tell when the dispatch ends. Most dispatches never need one. */
  lifetime: Lifetime | undefined;
  #context: Context | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly plan: Plan,
    public message: object,
    readonly settings: EventMediationSettings | undefined,
  ) {}

  get kind(): MessageKind {
    return this.plan.kind;
  }

  get context(): Context {
    this.#context ??= new Context(this, this.track());
    return this.#context;
  }

  get isRunning(): boolean {
    return this.lifetime?.attempt.succeeded === undefined;
  }

  get mediator(): IMediator {
    return this.context.mediator;
  }

  get provided(): ReadonlyMap<unknown, unknown> | undefined {
    return this.lifetime?.scope.provided;
  }

  instance<T>(key: unknown, create: (scope: ResolutionScope) => T | Promise<T>): T | Promise<T> {
    const { scope } = this.track();
    return scope.instance(key, () =>
      create({
        mediator: new Dispatcher(this.runtime, scope, this, true),
        provided: scope.provided,
        instance: this.instance.bind(this),
      }),
    );
  }

  track(): Lifetime {
    this.lifetime ??= new Lifetime(this);
    return this.lifetime;
  }

  /** Settings that continue this dispatch's correlation without keeping the dispatch alive. */
  continuedBy(settings?: EventMediationSettings): EventMediationSettings {
    return {
      ...settings,
      correlationId: settings?.correlationId ?? this.context.correlationId,
      causationId: settings?.causationId ?? this.context.id,
    };
  }
}
