// Decides how a new dispatch relates to the dispatches before it. That depends on its sender: the
// attempt whose handler sent the message. There are three cases.
//
//   child       The sender, or at least its dispatch, is still running. The new dispatch shares the
//               sender's scope, signal and correlation id, and the events that it defers wait for
//               the sender.
//   outermost   There is no sender, or the sender and its dispatch have ended. The new dispatch
//               stands alone, and takes only the correlation from such a sender.
//   deferred    The sender passed the event to `context.defer`, and has succeeded since. The new
//               dispatch has the sender's correlation id, and the scope of the outermost attempt.
//               It does not share the signal: the work has happened, and cancelling cannot undo it.
import { classNameOf } from '../classes.js';
import type { EventMediationSettings } from '../contracts/mediator.js';
import { MediatorError } from '../errors.js';
import type { Plan } from '../registry/plan.js';
import { ambientAttemptOf } from './ambient.js';
import { Attempt } from './attempt.js';
import { Dispatch } from './dispatch.js';
import type { Dispatcher } from './dispatcher.js';
import { Scope } from './scope.js';

/** Where a message comes from, when that is not the root mediator. */
export interface MessageSource {
  /** The scope for a dispatch that is not a child. */
  readonly scope: Scope;
  /** The sender to assume when the running code does not reveal one. */
  defaultSender?(): Attempt;
  /** The sender of a deferred event. */
  readonly deferredBy?: Attempt;
}

/** Creates the dispatch for a message, and returns its first attempt. */
export function openDispatch(
  dispatcher: Dispatcher,
  plan: Plan,
  message: object,
  settings: EventMediationSettings | undefined,
  source: MessageSource | undefined,
): Attempt {
  const dispatch = new Dispatch(dispatcher, plan, message, settings);
  if (source?.deferredBy) return openDeferred(dispatch, source.deferredBy, source);
  const sender = findSender(dispatcher, source);
  if (sender?.acceptsChildren) return openChild(dispatch, sender);
  return openOutermost(dispatch, sender, source);
}

/** Finds the attempt that is sending a message. That attempt may have ended. */
function findSender(
  dispatcher: Dispatcher,
  source: MessageSource | undefined,
): Attempt | undefined {
  const ambient = ambientAttemptOf(dispatcher);
  // The root mediator ignores the call stack. Otherwise a message would be a child before its
  // handler's first `await`, and not after it.
  if (!source) return ambient?.acceptsChildren ? ambient : undefined;

  const running = ambient ?? dispatcher.attemptOnStack;
  const isSender = running?.acceptsChildren && running.scope.root === source.scope.root;
  return isSender ? running : source.defaultSender?.();
}

function openChild(dispatch: Dispatch, sender: Attempt): Attempt {
  countDepth(dispatch, (dispatch.dispatcher.attemptOnStack ?? sender).dispatch);
  dispatch.cause = sender.dispatch;
  dispatch.isFromHandler = true;
  dispatch.attempt = new Attempt(dispatch, sender, sender.scope.retain());
  return dispatch.attempt;
}

function openOutermost(
  dispatch: Dispatch,
  endedSender: Attempt | undefined,
  source: MessageSource | undefined,
): Attempt {
  // A handler that calls the root mediator starts no child, but can still recurse without end.
  const { attemptOnStack } = dispatch.dispatcher;
  if (attemptOnStack) countDepth(dispatch, attemptOnStack.dispatch);
  if (endedSender) dispatch.copyCorrelationFrom(endedSender.dispatch);
  return enterScope(dispatch, source);
}

function openDeferred(dispatch: Dispatch, sender: Attempt, source: MessageSource): Attempt {
  countDepth(dispatch, sender.dispatch);
  dispatch.cause = sender.dispatch;
  return enterScope(dispatch, source);
}

/**
 * Creates the first attempt of a dispatch that is not a child, in its source's scope or a new one.
 */
function enterScope(dispatch: Dispatch, source: MessageSource | undefined): Attempt {
  const { dispatcher } = dispatch;
  const scope = source ? source.scope.retain() : new Scope(dispatcher.container.currentValues?.());
  // A handler can open a scope of its own and send through that, which starts no child.
  const caller = source && ambientAttemptOf(dispatcher);
  if (caller?.acceptsChildren) {
    dispatch.isFromHandler = true;
    if (dispatcher.backgroundEvents) dispatch.inheritedOrigin = caller.dispatch.origin;
  }
  dispatch.attempt = new Attempt(dispatch, undefined, scope);
  scope.latestOutermost = dispatch.attempt;
  return dispatch.attempt;
}

/** The dispatches in a chain that went past `maxDepth`. They may send no more messages. */
const depthErrors = new WeakMap<Dispatch, MediatorError>();

/** Places a dispatch one level below another, or throws if that would be past `maxDepth`. */
function countDepth(dispatch: Dispatch, nestedIn: Dispatch): void {
  const earlierError = depthErrors.get(nestedIn);
  if (earlierError) throw earlierError;
  if (nestedIn.depth >= nestedIn.dispatcher.maxDepth) throw failChain(nestedIn, dispatch.message);
  dispatch.nestedIn = nestedIn;
  dispatch.depth = nestedIn.depth + 1;
}

const NAMES_SHOWN_AT_EACH_END = 6;

/** Builds the `MAX_DEPTH` error, and records it for every nested dispatch in the chain. */
function failChain(deepest: Dispatch, refusedMessage: object): MediatorError {
  const chain: Dispatch[] = [];
  for (let link: Dispatch | undefined = deepest; link; link = link.nestedIn) chain.push(link);
  chain.reverse();
  const names = [...chain.map(({ message }) => message), refusedMessage].map(classNameOf);
  const hidden = names.length - 2 * NAMES_SHOWN_AT_EACH_END;
  if (hidden > 1) names.splice(NAMES_SHOWN_AT_EACH_END, hidden, `(${hidden} more)`);

  const error = new MediatorError(
    'MAX_DEPTH',
    `Dispatches nested more than ${deepest.dispatcher.maxDepth} deep: ${names.join(' -> ')}. Break the cycle, or raise "maxDepth".`,
  );
  // Without this, a cycle that sends two messages at each level would take exponential time to
  // fail.
  for (const link of chain.slice(1)) depthErrors.set(link, error);
  return error;
}
