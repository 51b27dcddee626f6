import { type NextOwner, setIdle } from '../behaviors/late-next.js';
import type { Cancellation } from '../cancellation.js';
import type { ResolutionScope } from '../contracts/container.js';
import type { Stage } from '../contracts/handler-info.js';
import type { IMediator } from '../contracts/tokens.js';
import type { Outlet } from '../streams/outlet.js';
import { Context } from './context.js';
import { type DeferredEvent, releaseDeferred } from './deferred.js';
import type { Dispatch } from './dispatch.js';
import type { Scope } from './scope.js';
import { ServiceScope } from './service-scope.js';

/**
 * What a handler runs in: a dispatch as a whole, or one call of a behavior's `next`. Attempts nest,
 * across child dispatches too, and an event is published only if all those around it succeed.
 */
export class Attempt implements ResolutionScope, NextOwner {
  stage: Stage = 'pre';
  /** `undefined` while it is under way. */
  succeeded: boolean | undefined;
  /** The deferred events that wait for this attempt to end. */
  deferred: DeferredEvent[] | undefined;
  nextCalls = 0;
  isIdle = false;
  context: Context;
  cancellation: Cancellation | undefined;
  /** The signals that `attempt()` gave in this dispatch. Once one aborts, finishing is no success. */
  deadline: Cancellation | undefined;
  /** Where a stream's items go. */
  outlet: Outlet | undefined;
  /** The attempt that was started from this one last. */
  latest: Attempt | undefined;
  /** The attempt whose context object this one is using, and which gets it back. */
  readonly #lender: Attempt | undefined;

  /** It takes over the lender's context object, unless another attempt still has that. */
  constructor(
    readonly dispatch: Dispatch,
    readonly outer: Attempt | undefined,
    /** Held for this attempt, which releases it. */
    readonly scope: Scope,
    lender?: Attempt,
  ) {
    if (lender?.hasContext) {
      this.#lender = lender;
      this.context = lender.context;
      this.context.holder = this;
    } else this.context = new Context(this);
  }

  get isRunning(): boolean {
    return this.succeeded === undefined;
  }

  /** One that has been given up outlives its dispatch, and what it sends is still its own. */
  get takesChildren(): boolean {
    return this.isRunning || this.dispatch.attempt.isRunning;
  }

  /** Its cancellation, unless that is only the one of the attempt around it. */
  get ownCancellation(): Cancellation | undefined {
    return this.cancellation === this.outer?.cancellation ? undefined : this.cancellation;
  }

  get hasContext(): boolean {
    return this.context.holder === this;
  }

  get ambientAttempt(): Attempt | undefined {
    return this.dispatch.runtime.ambientAttempt;
  }

  get mediator(): IMediator {
    return this.context.mediator;
  }

  get provided(): ReadonlyMap<unknown, unknown> | undefined {
    return this.scope.provided;
  }

  get isNewScope(): boolean {
    return this.scope.outermost !== this.scope;
  }

  instance<T>(key: unknown, create: (scope: ResolutionScope) => T | Promise<T>): T | Promise<T> {
    return this.scope.instance(key, create, new ServiceScope(this));
  }

  /** Starts a stage that follows the main one, and leaves behind whatever that has left running. */
  moveOn(stage: Stage): void {
    setIdle(this, false);
    this.stage = stage;
    this.latest = undefined;
    if (!this.hasContext) this.context = new Context(this);
  }

  /**
   * Publishes the deferred events that are now due, and then releases the scope. Never rejects, and
   * returns a promise only if there is something to wait for.
   */
  end(succeeded: boolean): Promise<void> | undefined {
    this.succeeded = succeeded;
    setIdle(this, false);
    // The behavior whose `next` started this attempt goes on.
    if (this.outer?.latest === this && this.outer.isRunning) setIdle(this.outer, true);
    this.ownCancellation?.end();
    if (this.#lender && this.hasContext) this.context.holder = this.#nearestRunning();
    const publishing = releaseDeferred(this);
    return publishing ? publishing.then(() => this.#releaseScope()) : this.#releaseScope();
  }

  #nearestRunning(): Attempt {
    return this.isRunning || !this.#lender ? this : this.#lender.#nearestRunning();
  }

  #releaseScope(): Promise<void> | undefined {
    const { dispatch } = this;
    return this.scope.release()?.catch((error) => dispatch.runtime.report(error, dispatch.message));
  }
}
