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
  /** On an outermost dispatch: what it and its children have deferred. */
  deferred: DeferredEvent[] | undefined;

  /** Joins the parent's scope, or else the given one while it is open, or else a new one. */
  constructor(
    dispatch: Dispatch,
    scope?: Scope,
    readonly parent?: Dispatch,
  ) {
    const around = parent?.track();
    this.scope = around?.scope ?? (scope?.closed === false ? scope : new Scope());
    this.outermost = around?.outermost ?? this;
    this.attempt = this.currentAttempt = new Attempt(around?.currentAttempt);
    this.scope.hold();
    if (!around) this.scope.latest = dispatch;
  }
}
