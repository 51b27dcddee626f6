import type {
  EventMediationSettings,
  MediatorContext,
  ObservedDispatch,
} from '../contracts/mediator.js';
import type { MessageKind } from '../messages/messages.js';
import type { Plan } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import type { Dispatcher } from './dispatcher.js';

/** One message on its way through the pipeline. It holds the state that all its attempts share. */
export class Dispatch implements ObservedDispatch {
  /**
   * The attempt that stands for the whole dispatch, and ends when the dispatch does. If it fails
   * before the post-handlers, the attempt that runs the error handlers replaces it.
   */
  attempt!: Attempt;
  /**
   * A handler's result normally travels back as a return value, and is not kept here. This holds
   * the result that `respond` or `recover` gave, or that post-handlers are looking at. It is boxed
   * because `undefined` is a result.
   */
  response: { readonly result: unknown } | undefined;
  /** The dispatch that this one is a child of, or that deferred it. It gives the correlation id. */
  cause: Dispatch | undefined;
  /** Whether a running handler sent the message. It is passed to the container's `noteFailure`. */
  isFromHandler = false;
  /**
   * The dispatch one level up, for `maxDepth` only. It is usually the `cause`, but a message that
   * is sent while a handler is on the call stack counts as nested in that handler's dispatch.
   */
  nestedIn: Dispatch | undefined;
  /** The length of the `nestedIn` chain. */
  depth = 0;
  /** For a dispatch that a running handler sent through a scope of its own, that handler's origin. */
  inheritedOrigin: Dispatch | undefined;
  #id: string | undefined;
  #items: Map<unknown, unknown> | undefined;

  constructor(
    readonly dispatcher: Dispatcher,
    readonly plan: Plan,
    /** A message with a schema is replaced by its parsed copy. */
    public message: object,
    public settings: EventMediationSettings | undefined,
  ) {
    // The items are copied now, before the caller can change them.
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
    // This loops because `maxDepth` may allow a longer chain than recursion could follow.
    let first: Dispatch = this;
    while (first.cause && first.settings?.correlationId == null) first = first.cause;
    return first.settings?.correlationId ?? first.id;
  }

  get causationId(): string | undefined {
    return this.settings?.causationId ?? this.cause?.id;
  }

  /** The first of the dispatches that led to this one. `whenIdle` tells old work from new by it. */
  get origin(): Dispatch {
    let first: Dispatch = this;
    while (first.cause) first = first.cause;
    return first.inheritedOrigin ?? first;
  }

  /** Continues the correlation of a dispatch that has ended, without keeping that one in memory. */
  copyCorrelationFrom(ended: Dispatch): void {
    this.settings = {
      ...this.settings,
      correlationId: this.settings?.correlationId ?? ended.correlationId,
      causationId: this.settings?.causationId ?? ended.id,
    };
  }
}
