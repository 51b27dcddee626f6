// A function that `attempt` calls may return a promise without having called `next`. Either it stands
// in for `next`, as a cache does, or it is a wrapper that calls `next` after an `await`. By then the
// options can no longer be applied. This file tells the two apart, so that the second is refused.
import { shared } from '../shared-state.js';

/** The attempt that a behavior runs in, and so the owner of that behavior's `next`. */
export interface NextOwner {
  /** How often its `next` has been called. */
  nextCalls: number;
  /** Whether its behavior is running, and is not waiting for `next`. Set it with `setIdle`. */
  isIdle: boolean;
  /** With `ambient`, the attempt of the same mediator that started the code that is running now. */
  readonly ambientAttempt: NextOwner | undefined;
}

const idleBehaviors = shared('idleBehaviors', { count: 0 });

export function setIdle(owner: NextOwner, isIdle: boolean): void {
  if (owner.isIdle === isIdle) return;
  owner.isIdle = isIdle;
  idleBehaviors.count += isIdle ? 1 : -1;
}

/**
 * Whether the behavior that is waiting for a function must be one of those that called `next` while
 * that function was pending. In doubt it is not, so that no dispatch fails for what another did.
 */
export function includesWaitingBehavior(lateCallers: ReadonlySet<NextOwner>): boolean {
  const callers = [...lateCallers];
  if (callers.some((each) => each.ambientAttempt === each)) return true;
  // Without `ambient`, all that is known of the waiting behavior is that it is idle.
  const idle = callers.filter((each) => each.isIdle && !each.ambientAttempt);
  return idle.length > 0 && idle.length === idleBehaviors.count;
}
