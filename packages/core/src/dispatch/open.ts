import { Cancellation } from '../cancellation.js';
import { classNameOf } from '../classes.js';
import type { EventMediationSettings } from '../contracts/settings.js';
import type { MessageKind } from '../messages/messages.js';
import type { Channel } from '../streams/channel.js';
import { Outlet } from '../streams/outlet.js';
import { Attempt } from './attempt.js';
import { checkDepth } from './depth.js';
import { Dispatch } from './dispatch.js';
import { type Origin, ownerOf } from './origin.js';
import type { Runtime } from './runtime.js';
import { Scope } from './scope.js';
import { faultInSettings } from './setting-checks.js';

/** Checks a message, and gives it its place: its parent, scope and signals. Returns its attempt. */
export function openDispatch(
  runtime: Runtime,
  kind: MessageKind,
  message: object,
  settings: EventMediationSettings | undefined,
  origin: Origin | undefined,
  channel: Channel | undefined,
): Attempt {
  const plan = runtime.registry.planFor(message, kind);
  const fault = settings && faultInSettings(settings);
  if (fault) throw fault;

  const owner = ownerOf(runtime, origin);
  const parent = owner?.takesChildren && !origin?.isDeferred ? owner : undefined;
  const cause = origin?.isDeferred ? owner?.dispatch : parent?.dispatch;
  const caller = origin?.isDeferred ? cause : (runtime.onStack?.dispatch ?? cause);
  if (caller) checkDepth(caller, message);
  const continued = owner && !cause ? owner.dispatch.continuedBy(settings) : settings;
  const dispatch = new Dispatch(runtime, plan, message, continued, cause, caller);

  const scope = (parent ?? origin)?.scope.join() ?? new Scope(runtime.container.currentValues?.());
  const attempt = new Attempt(dispatch, parent, scope);
  dispatch.attempt = attempt;
  // A dispatch through a scope of its own has no parent, even if a handler makes it.
  dispatch.isFromHandler = !!(parent || (origin && runtime.ambientAttempt?.takesChildren));
  if (!parent) scope.latest = attempt;

  const signal = settings?.signal;
  if (signal || parent?.cancellation) {
    attempt.cancellation = new Cancellation(signal ? [signal] : [], parent?.cancellation);
  }
  if (channel) {
    attempt.outlet = new Outlet(channel, `The stream ${classNameOf(message)}`);
    channel.cancellation = attempt.cancellation;
    channel.report = (error) => runtime.report(error, message);
  }
  return attempt;
}
