// The options of a mediator, and the run-time checks of those and of a dispatch's settings.
import { validateSignal } from '../cancellation.js';
import type { HandlerContainer } from '../contracts/container.js';
import type { EventMediationSettings, EventPolicy } from '../contracts/mediator.js';
import { invalidOption, type MediatorError } from '../errors.js';
import type { HandlerSource } from '../registry/sources.js';

/** Options for `createMediator`. */
export interface MediatorOptions {
  /** Decorated classes, their instances, module namespaces, and nested arrays of these. */
  readonly handlers?: HandlerSource | undefined;
  /** Defaults for every `publish`. */
  readonly events?: EventPolicy | undefined;
  /**
   * Whether the caller of a dispatch waits for the events that it deferred. The default is
   * `'await'`. With `'background'` the caller resumes first, and `whenIdle` waits for the events.
   */
  readonly deferredEvents?: 'await' | 'background' | undefined;
  /** How deeply child dispatches may nest. The default is 100. */
  readonly maxDepth?: number | undefined;
  /**
   * Receives the errors that cannot reach a caller, such as those of deferred events and disposers.
   * `message` is the message that was being dispatched. The default is `console.error`.
   */
  readonly onUnhandledError?: ((error: unknown, message: object) => unknown) | undefined;
  /** Builds the handler classes. Without one, each is built once with no arguments. */
  readonly container?: HandlerContainer | undefined;
  /**
   * A new `AsyncLocalStorage`. With it, a message that a handler sends through the root mediator
   * becomes a child of that handler's dispatch, as if it had used `context.mediator`.
   */
  readonly ambient?: AmbientStorage | undefined;
}

/** The part of `AsyncLocalStorage` that a mediator uses. */
export interface AmbientStorage {
  run<T>(store: unknown, callback: () => T): T;
  getStore(): unknown;
}

/** Returns the error for the first invalid setting, for callers that the compiler did not check. */
export function validateSettings(settings: EventMediationSettings): MediatorError | undefined {
  const { tags, execution = 'sequential', onFailure = 'stop', concurrency = 1 } = settings;
  if (tags !== undefined && !Array.isArray(tags)) return invalidOption('tags', 'an array');
  if (execution !== 'sequential' && execution !== 'phased' && execution !== 'parallel') {
    return invalidOption('execution', '"sequential", "phased" or "parallel"');
  }
  if (onFailure !== 'stop' && onFailure !== 'continue') {
    return invalidOption('onFailure', '"stop" or "continue"');
  }
  return validateSignal(settings, 'settings') ?? validateLimit('concurrency', concurrency);
}

export function validateDeferredEvents(value: unknown = 'await'): MediatorError | undefined {
  const isValid = value === 'await' || value === 'background';
  return isValid ? undefined : invalidOption('deferredEvents', '"await" or "background"');
}

export function validateLimit(option: string, value: number): MediatorError | undefined {
  const isValid = value >= 1 && Math.floor(value) === value;
  return isValid ? undefined : invalidOption(option, 'a whole number, 1 or more');
}
