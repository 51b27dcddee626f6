// `context.defer(event)` publishes an event once its attempt, and every attempt around that one,
// has succeeded. Until then the event is queued on the innermost of those attempts that is still
// running. When that attempt succeeds the event moves outwards, and when it fails the event is
// dropped. An attempt observer can take an event at any time before it is published.
import type { Attempt } from './attempt.js';
import { attemptObservers } from './attempt-observers.js';
import type { Dispatcher } from './dispatcher.js';
import type { Scope } from './scope.js';

export interface DeferredEvent {
  readonly event: object;
  readonly deferredBy: Attempt;
  /** Gives the order of the `defer` calls, because attempts may end in another order. */
  readonly sequence: number;
  isTaken: boolean;
}

let nextSequence = 0;

export function deferEvent(attempt: Attempt, event: object): void {
  // This throws for anything but an event, while the handler that passed it can still fail.
  attempt.dispatch.dispatcher.registry.planFor(event, 'event');
  const deferred = { event, deferredBy: attempt, sequence: nextSequence++, isTaken: false };
  for (const observer of attemptObservers.list) {
    observer.onDefer(event, attempt, () => {
      deferred.isTaken = true;
    });
  }
  void queueOrPublish([deferred], attempt);
}

/**
 * Passes on the events that were queued on an attempt that has just ended. It never rejects, and
 * returns a promise only if the attempt must wait for events that are being published.
 */
export function releaseDeferredEvents(ended: Attempt): Promise<void> | undefined {
  const events = ended.deferredEvents;
  ended.deferredEvents = undefined;
  return events && queueOrPublish(events, ended);
}

function queueOrPublish(events: DeferredEvent[], from: Attempt): Promise<void> | undefined {
  let attempt = from;
  while (attempt.succeeded && attempt.outer) attempt = attempt.outer;
  if (attempt.succeeded) return publish(events, attempt, from);
  // The attempt has failed, so the events are dropped.
  if (!attempt.isRunning) return undefined;

  if (attempt.deferredEvents) for (const event of events) attempt.deferredEvents.push(event);
  else attempt.deferredEvents = events;
  return undefined;
}

/** Publishes the events that are due, and returns a promise if `from` must wait for them. */
function publish(
  events: DeferredEvent[],
  outermost: Attempt,
  from: Attempt,
): Promise<void> | undefined {
  const { dispatcher, message, cause } = outermost.dispatch;
  if (!dispatcher.backgroundEvents) return publishInOrder(events, dispatcher, outermost.scope);

  // The dispatch is about to release its scope, whose services the events still need.
  const scope = outermost.scope.retain();
  const publishing = dispatcher.backgroundEvents.start(outermost.dispatch.origin, async () => {
    await publishInOrder(events, dispatcher, scope);
    await scope.release()?.catch((error) => dispatcher.reportUnhandled(error, message));
  });
  // Of the outermost dispatches, only a deferred event has a cause. It is in the background already,
  // and waits for the events that it deferred, so that they run in the same order as with 'await'.
  return cause && from === outermost ? publishing : undefined;
}

async function publishInOrder(
  events: DeferredEvent[],
  dispatcher: Dispatcher,
  scope: Scope,
): Promise<void> {
  for (const { event, deferredBy, isTaken } of events.sort((a, b) => a.sequence - b.sequence)) {
    if (isTaken) continue;
    try {
      await dispatcher.dispatch('event', event, undefined, { scope, deferredBy });
    } catch (error) {
      await dispatcher.reportUnhandled(error, event);
    }
  }
}
