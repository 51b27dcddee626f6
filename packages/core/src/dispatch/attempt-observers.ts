// The extension point on which transactions are built. An observer learns how attempts nest and how
// they end, and may take deferred events. It is for the whole process, because a `transactions`
// object is defined before any mediator, and must also hear of events that are deferred outside it.
import type { MediatorContext, Subscription } from '../contracts/mediator.js';
import type { IEvent } from '../messages/messages.js';
import { shared } from '../shared-state.js';
import { subscription } from './subscription.js';

/** One run of a dispatch, or of the part of it that a behavior's `next` stands for. */
export interface ObservedAttempt {
  /** The context that the attempt's handlers get. */
  readonly context: MediatorContext;
  /** The attempt that called `next`, or that sent this dispatch as its child. */
  readonly outer: ObservedAttempt | undefined;
  /** Whether `outer` called `next` for it, and so belongs to the same dispatch. */
  readonly isFromNext: boolean;
  /** The outcome, or `undefined` while the attempt is running. */
  readonly succeeded: boolean | undefined;
  /**
   * False if the mediator's `ambient` storage says that the calling code is not this attempt's. In
   * a mediator without `ambient` it is always true.
   */
  readonly mayBeCaller: boolean;
}

/** Extension point: follows the attempts of every mediator, and can take their deferred events. */
export interface AttemptObserver {
  /**
   * Wraps the start of an attempt, and of a dispatch's error handlers. It must call `proceed` once,
   * synchronously, and return its result.
   *
   * @param previous If a behavior has called `next` again, the attempt of its previous call.
   */
  aroundAttempt<T>(attempt: ObservedAttempt, proceed: () => T, previous?: ObservedAttempt): T;
  /**
   * Called by `context.defer`. The observer may call `take`, now or later, so that the mediator
   * does not publish the event.
   */
  onDefer(event: IEvent, attempt: ObservedAttempt, take: () => void): void;
}

/** All copies of core share this object. The list is replaced, and never changed in place. */
export const attemptObservers = shared('attemptObservers', {
  list: [] as readonly AttemptObserver[],
});

/** Extension point: adds an observer of the attempts of every mediator in this process. */
export function observeAttempts(observer: AttemptObserver): Subscription {
  attemptObservers.list = [...attemptObservers.list, observer];
  return subscription(() => {
    attemptObservers.list = attemptObservers.list.filter((other) => other !== observer);
  });
}

/**
 * Extension point: the attempt that a handler with this context is running in. It is `undefined`
 * for a context that no mediator made, such as a test's.
 */
export function attemptOf(context: MediatorContext): ObservedAttempt | undefined {
  return (context as { activeAttempt?: ObservedAttempt }).activeAttempt;
}
