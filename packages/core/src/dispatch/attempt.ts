import { type BehaviorAttempt, setIdle } from '../behaviors/helper-calls.js';
import { Cancellation } from '../cancellation.js';
import { classNameOf } from '../classes.js';
import type { ResolutionScope } from '../contracts/container.js';
import type { Stage } from '../contracts/handlers.js';
import type { IMediator } from '../contracts/mediator.js';
import type { Channel } from '../streams/channel.js';
import { StreamWriter } from '../streams/stream-writer.js';
import { ambientAttemptOf } from './ambient.js';
import type { ObservedAttempt } from './attempt-observers.js';
import { Context } from './context.js';
import { type DeferredEvent, releaseDeferredEvents } from './deferred-events.js';
import type { Dispatch } from './dispatch.js';
import { type Scope, ScopedServiceResolution } from './scope.js';

/**
 * The unit of work that a handler runs in, and that succeeds or fails as a whole. Each dispatch
 * starts with one attempt, and each call of a behavior's `next` starts another inside it, so a
 * retry makes several. The first attempt of a child dispatch is inside its sender's attempt.
 *
 * The container sees an attempt as the `ResolutionScope` in which it builds a handler.
 */
export class Attempt implements ResolutionScope, BehaviorAttempt, ObservedAttempt {
  stage: Stage = 'pre';
  /** The outcome, or `undefined` while the attempt is running. */
  succeeded: boolean | undefined;
  /** The deferred events that wait for this attempt to end. */
  deferredEvents: DeferredEvent[] | undefined;
  // Other copies of core read these two and `ambientAttempt` by name. See `BehaviorAttempt`.
  nextCalls = 0;
  isIdle = false;
  context: Context;
  /** All the signals that cancel this attempt, including those of the attempts around it. */
  cancellation: Cancellation | undefined;
  /**
   * Only the signals that were passed to `attempt()` in this dispatch. Once one of these aborts,
   * the attempt fails even if its handlers return a result.
   */
  attemptSignals: Cancellation | undefined;
  /** For a stream query, the writer that takes this attempt's items. */
  writer: StreamWriter | undefined;
  /** The most recent attempt of the same dispatch that was started from this one. */
  latestInner: Attempt | undefined;
  /** The attempt whose context object this one is using, and which gets that object back. */
  readonly #contextBorrowedFrom: Attempt | undefined;

  /**
   * @param borrowContextFrom Given so that a handler gets the same context object as the behaviors
   * around it. If an overlapping attempt is still using that object, this attempt gets a new one.
   */
  constructor(
    readonly dispatch: Dispatch,
    readonly outer: Attempt | undefined,
    /** The caller has retained this scope for the attempt, and `end` releases it. */
    readonly scope: Scope,
    borrowContextFrom?: Attempt,
  ) {
    if (borrowContextFrom?.holdsContext) {
      this.#contextBorrowedFrom = borrowContextFrom;
      this.context = borrowContextFrom.context;
      this.context.activeAttempt = this;
    } else this.context = new Context(this);
  }

  get isRunning(): boolean {
    return this.succeeded === undefined;
  }

  /**
   * Whether a message that this attempt sends becomes its child. An attempt that a timeout has
   * abandoned can keep running after its dispatch has ended, and its messages are still its
   * children.
   */
  get acceptsChildren(): boolean {
    return this.isRunning || this.dispatch.attempt.isRunning;
  }

  /** This attempt's cancellation, or `undefined` if it only shares that of the outer attempt. */
  get ownCancellation(): Cancellation | undefined {
    return this.cancellation === this.outer?.cancellation ? undefined : this.cancellation;
  }

  /** False while an inner attempt has borrowed the context object. */
  get holdsContext(): boolean {
    return this.context.activeAttempt === this;
  }

  get ambientAttempt(): Attempt | undefined {
    return ambientAttemptOf(this.dispatch.dispatcher);
  }

  get isFromNext(): boolean {
    return this.outer?.dispatch === this.dispatch;
  }

  get mayBeCaller(): boolean {
    return !this.dispatch.dispatcher.ambient || this.ambientAttempt === this;
  }

  get mediator(): IMediator {
    return this.context.mediator;
  }

  get provided(): ReadonlyMap<unknown, unknown> | undefined {
    return this.scope.provided;
  }

  /** Whether the scope comes from the `newScope` option of `attempt()`. */
  get isNewScope(): boolean {
    return this.scope.root !== this.scope;
  }

  instance<T>(key: unknown, create: (scope: ResolutionScope) => T | Promise<T>): T | Promise<T> {
    return this.scope.instance(key, create, new ScopedServiceResolution(this));
  }

  /** Lets a dispatch's first attempt be cancelled by the caller's signal, and with its sender. */
  listenForAbort(signal: AbortSignal | undefined): void {
    const inherited = this.outer?.cancellation;
    if (signal || inherited)
      this.cancellation = new Cancellation(signal ? [signal] : [], inherited);
  }

  /** Connects the first attempt of a stream query to the channel that the caller reads. */
  streamTo(channel: Channel): void {
    const { dispatcher, message } = this.dispatch;
    this.writer = new StreamWriter(channel, `The stream ${classNameOf(message)}`);
    channel.cancellation = this.cancellation;
    channel.report = (error) => dispatcher.reportUnhandled(error, message);
  }

  /**
   * Starts the post-handlers or the error handlers. An inner attempt that is still running keeps
   * the context object that it borrowed, and this attempt gets a new one.
   */
  enterLaterStage(stage: 'post' | 'error'): void {
    setIdle(this, false);
    this.stage = stage;
    this.latestInner = undefined;
    if (!this.holdsContext) this.context = new Context(this);
  }

  /**
   * Records the outcome, publishes the deferred events that are now due, and releases the scope. It
   * never rejects, and returns a promise only if there is something to wait for.
   */
  end(succeeded: boolean): Promise<void> | undefined {
    this.succeeded = succeeded;
    setIdle(this, false);
    // The behavior whose `next` started this attempt is no longer waiting for it.
    if (this.outer?.latestInner === this && this.outer.isRunning) setIdle(this.outer, true);
    this.ownCancellation?.stopListening();
    if (this.#contextBorrowedFrom && this.holdsContext) {
      this.context.activeAttempt = this.#nextContextHolder();
    }
    const publishing = releaseDeferredEvents(this);
    return publishing ? publishing.then(() => this.#releaseScope()) : this.#releaseScope();
  }

  /** The nearest attempt that used the context object and is still running, or else the first. */
  #nextContextHolder(): Attempt {
    if (this.isRunning || !this.#contextBorrowedFrom) return this;
    return this.#contextBorrowedFrom.#nextContextHolder();
  }

  #releaseScope(): Promise<void> | undefined {
    const { dispatch } = this;
    return this.scope
      .release()
      ?.catch((error) => dispatch.dispatcher.reportUnhandled(error, dispatch.message));
  }
}
