// A deferred event is published once its attempt, and every attempt around that, has succeeded. Until
// then it is kept by the innermost of those attempts that is still running.
import type { Attempt } from './attempt.js';

export interface DeferredEvent {
  readonly event: object;
  readonly attempt: Attempt;
  /** Its place among all deferred events, because attempts do not end in the order of their events. */
  readonly order: number;
}

let deferredCount = 0;

export function defer(attempt: Attempt, event: object): void {
  // Refuses what is not an event now, while the handler that passed it can still fail.
  attempt.dispatch.runtime.registry.planFor(event, 'event');
  void handOver([{ event, attempt, order: deferredCount++ }], attempt);
}

/**
 * Passes on the events that waited for an attempt that has just ended. Never rejects, and returns a
 * promise only if events are being published.
 */
export function releaseDeferred(ended: Attempt): Promise<void> | undefined {
  const events = ended.deferred;
  ended.deferred = undefined;
  return events && handOver(events, ended);
}

/** Leaves events with the attempt that they must wait for. Drops them if that attempt has failed. */
function handOver(events: DeferredEvent[], from: Attempt): Promise<void> | undefined {
  let attempt = from;
  while (attempt.succeeded && attempt.outer) attempt = attempt.outer;
  if (attempt.succeeded) return publishInOrder(events, attempt);
  if (!attempt.isRunning) return undefined;

  if (attempt.deferred) for (const event of events) attempt.deferred.push(event);
  else attempt.deferred = events;
  return undefined;
}

async function publishInOrder(events: DeferredEvent[], outermost: Attempt): Promise<void> {
  const { runtime } = outermost.dispatch;
  for (const { event, attempt } of events.sort((a, b) => a.order - b.order)) {
    // No parent, and so no signal: the work has happened, and cancelling cannot undo it.
    const origin = { scope: outermost.scope, owner: () => attempt, isDeferred: true };
    try {
      await runtime.start(runtime, 'event', event, undefined, origin);
    } catch (error) {
      await runtime.report(error, event);
    }
  }
}
