import type { Attempt } from './attempt.js';
import { linkToCaller } from './depth.js';
import { Dispatch } from './dispatch.js';
import { runDispatch } from './lifecycle.js';
import { Lifetime } from './lifetime.js';

export interface DeferredEvent {
  readonly event: object;
  readonly by: Dispatch;
  readonly attempt: Attempt;
}

export function defer(dispatch: Dispatch, event: object): void {
  // Refuses what is not an event now, while the handler that passed it can still fail.
  dispatch.runtime.registry.planFor(event, 'event');
  const { outermost, currentAttempt } = dispatch.track();
  outermost.deferred ??= [];
  outermost.deferred.push({ event, by: dispatch, attempt: currentAttempt });
  if (!dispatch.isRunning) void publishDeferred(outermost);
}

/**
 * Publishes, in order, the events whose attempts have all succeeded. Those of a child that is
 * still running wait for it. Never rejects, and returns a promise only if there is work.
 */
export function publishDeferred(outermost: Lifetime): Promise<void> | undefined {
  const { deferred } = outermost;
  if (!deferred || outermost.attempt.succeeded === undefined) return undefined;
  outermost.deferred = deferred.filter(({ attempt }) => attempt.verdict() === undefined);
  return publishEach(deferred.filter(({ attempt }) => attempt.verdict()));
}

async function publishEach(due: DeferredEvent[]): Promise<void> {
  for (const { event, by } of due) {
    const { runtime } = by;
    try {
      const plan = runtime.registry.planFor(event, 'event');
      const dispatch = new Dispatch(runtime, plan, event, by.continuedBy());
      linkToCaller(dispatch, by);
      // No parent, and so no signal: the work has happened, and cancelling cannot undo it.
      dispatch.lifetime = new Lifetime(dispatch, by.track().scope);
      await runDispatch(dispatch);
    } catch (error) {
      await runtime.report(error, event);
    }
  }
}
