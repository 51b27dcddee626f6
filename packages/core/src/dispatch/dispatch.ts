import { isPending } from '../awaitable.js';
import type { Stage } from '../handlers/handler-info.js';
import type { ObservedDispatch } from '../mediator/observer.js';
import type { EventMediationSettings } from '../mediator/settings.js';
import type { IMediator } from '../mediator/tokens.js';
import type { MessageKind } from '../messages/messages.js';
import { type ParsableMessage, parseMessage } from '../messages/parse-message.js';
import type { ResolutionScope } from '../registry/container.js';
import type { Plan } from '../registry/plan.js';
import { Attempt } from './attempt.js';
import { Cancellation } from './cancellation.js';
import { Context } from './context.js';
import type { DeferredEvent } from './deferred.js';
import type { Runtime } from './runtime.js';
import type { Scope } from './scope.js';
import type { Stream } from './stream.js';

/** The state of one message on its way through its plan. */
export class Dispatch implements ObservedDispatch, ResolutionScope {
  readonly context: Context;
  readonly outermost: Dispatch;
  readonly cancellation: Cancellation | undefined;
  /** The dispatch as a whole. */
  attempt: Attempt;
  /** The innermost attempt under way. */
  currentAttempt: Attempt;
  stage: Stage = 'pre';
  /** Set by `respond` and `recover`. Boxed, because any value is a result. */
  response: { readonly result: unknown } | undefined;
  /** On an outermost dispatch: what it and its children have deferred. */
  deferred: DeferredEvent[] | undefined;
  stream: Stream | undefined;
  /** The dispatch that led to this one, in any way that is known. It serves to limit the depth. */
  caller: Dispatch | undefined;
  depth = 0;
  /** Set when a chain through this dispatch went too deep, so that its other branches stop too. */
  runaway: Error | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly plan: Plan,
    public message: object,
    readonly settings: EventMediationSettings | undefined,
    readonly scope: Scope,
    /** The dispatch around this one. */
    parent: Dispatch | undefined,
  ) {
    this.context = new Context(this, parent?.context);
    this.outermost = parent?.outermost ?? this;
    this.attempt = this.currentAttempt = new Attempt(parent?.currentAttempt);
    this.cancellation = Cancellation.of(settings?.signal, parent?.cancellation);
  }

  get kind(): MessageKind {
    return this.plan.kind;
  }

  get isRunning(): boolean {
    return this.attempt.succeeded === undefined;
  }

  get mediator(): IMediator {
    return this.context.mediator;
  }

  get provided(): ReadonlyMap<unknown, unknown> | undefined {
    return this.scope.provided;
  }

  instance<T>(key: unknown, create: () => T | Promise<T>): T | Promise<T> {
    return this.scope.instance(key, create);
  }

  /** Settings that continue this dispatch's correlation without keeping the dispatch alive. */
  continuedBy(settings?: EventMediationSettings): EventMediationSettings {
    return {
      ...settings,
      correlationId: settings?.correlationId ?? this.context.correlationId,
      causationId: settings?.causationId ?? this.context.id,
    };
  }

  /** The pre-handler for a message's own schema. */
  parse(message: ParsableMessage): unknown {
    const parsed = message[parseMessage]();
    if (isPending(parsed)) return parsed.then((ready) => this.#adopt(ready as object));
    return this.#adopt(parsed);
  }

  #adopt(parsed: object): void {
    this.message = parsed;
  }
}
