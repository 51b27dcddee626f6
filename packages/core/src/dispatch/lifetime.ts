import { Attempt } from './attempt.js';
import type { DeferredEvent } from './deferred.js';
import type { Dispatch } from './dispatch.js';
import { Scope } from './scope.js';

/** What depends on when and how a dispatch ends: its hold on a scope, and its deferred events. */
export class Lifetime {
  readonly scope: Scope;
  readonly outermost: Lifetime;
  /** The dispatch as a whole. */
  attempt: Attempt;
  /** The innermost attempt under way. */
  currentAttempt: Attempt;
  /** Where the main stage had got to, if it may still be running in a later stage. */
  #leftBehind: Attempt | undefined;
  /** On an outermost dispatch: what it and its children have deferred. */
  deferred: DeferredEvent[] | undefined;

  /** Joins the parent's scope, or else the given one while it is open, or else a new one with its values. */
  constructor(
    dispatch: Dispatch,
    scope?: Scope,
    readonly parent?: Dispatch,
  ) {
    const around = parent?.track();
    this.scope = around?.scope ?? (scope?.closed === false ? scope : new Scope(scope?.provided));
    this.outermost = around?.outermost ?? this;
    this.attempt = this.currentAttempt = new Attempt(around?.currentAttempt);
    this.scope.hold();
    if (!around) this.scope.latest = dispatch;
  }

  /** For the post and error stages: what they defer is no longer part of the main stage. */
  moveOn(hasMainFailed: boolean): void {
    this.#leftBehind ??= this.currentAttempt;
    if (hasMainFailed) {
      this.attempt.succeeded = false;
      this.attempt = new Attempt(this.attempt.outer);
    }
    this.currentAttempt = this.attempt;
  }

  end(succeeded: boolean): void {
    this.attempt.succeeded = succeeded;
    // What is deferred from now on can only come from work that the main stage left running.
    this.currentAttempt = this.#leftBehind ?? this.currentAttempt;
  }
}
