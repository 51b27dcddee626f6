import type { MediatorContext } from '../contracts/context.js';
import type { ObservedDispatch } from '../contracts/observer.js';
import type { EventMediationSettings } from '../contracts/settings.js';
import type { MessageKind } from '../messages/messages.js';
import type { Plan } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import type { Runtime } from './runtime.js';

/** One message on its way through its plan: what all its attempts share. */
export class Dispatch implements ObservedDispatch {
  /** The attempt that ends when the dispatch does: its first, or the one that tries to recover. */
  attempt!: Attempt;
  /** Set by `respond` and `recover`. Boxed, because any value is a result. */
  response: { readonly result: unknown } | undefined;
  /** Whether it was started by a handler of another dispatch that was still running. */
  isFromHandler = false;
  /** How many callers lead to it. */
  readonly depth: number;
  #id: string | undefined;
  #items: Map<unknown, unknown> | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly plan: Plan,
    public message: object,
    readonly settings: EventMediationSettings | undefined,
    /** The dispatch that sent or deferred this one. */
    readonly cause: Dispatch | undefined,
    /** The dispatch that led to this one, in any way that is known. It serves to limit the depth. */
    readonly caller: Dispatch | undefined,
  ) {
    this.depth = caller ? caller.depth + 1 : 0;
    // Copied now, before the caller can change them.
    const items = settings?.items;
    if (items) this.#items = new Map(Symbol.iterator in items ? items : Object.entries(items));
  }

  get kind(): MessageKind {
    return this.plan.kind;
  }

  get context(): MediatorContext {
    return this.attempt.context;
  }

  get items(): Map<unknown, unknown> {
    this.#items ??= new Map();
    return this.#items;
  }

  get id(): string {
    this.#id ??= crypto.randomUUID();
    return this.#id;
  }

  get correlationId(): string {
    // A loop, because `maxDepth` may allow a longer chain than the call stack does.
    let first: Dispatch = this;
    while (first.cause && first.settings?.correlationId == null) first = first.cause;
    return first.settings?.correlationId ?? first.id;
  }

  get causationId(): string | undefined {
    return this.settings?.causationId ?? this.cause?.id;
  }

  /** Settings that continue this dispatch's correlation without keeping the dispatch alive. */
  continuedBy(settings: EventMediationSettings | undefined): EventMediationSettings {
    return {
      ...settings,
      correlationId: settings?.correlationId ?? this.correlationId,
      causationId: settings?.causationId ?? this.id,
    };
  }
}
