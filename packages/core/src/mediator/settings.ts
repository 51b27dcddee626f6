import { MediatorError } from '../errors.js';
import type { Next } from '../handlers/contracts.js';
import type { HandlerInfo } from '../handlers/handler-info.js';

/** Settings for one dispatch. */
export interface MediationSettings {
  /** Cancels the dispatch. It is checked before each handler. */
  readonly signal?: AbortSignal | undefined;
  /** Switches on the handlers that have one of these tags. */
  readonly tags?: readonly string[] | undefined;
  /** The first entries of `context.items`. They are copied. */
  readonly items?:
    | Iterable<readonly [unknown, unknown]>
    | Readonly<Record<string, unknown>>
    | undefined;
  /** Selects main handlers. It has no effect on the other stages. */
  readonly handlerFilter?: ((handler: HandlerInfo) => boolean) | undefined;
  /** A behavior for this dispatch alone, outside all the others. */
  readonly around?: (<Result>(next: Next<Result>) => Promise<Result>) | undefined;
  /** Continues a correlation that began elsewhere, such as in an HTTP header. */
  readonly correlationId?: string | undefined;
  /** The id of whatever caused this dispatch, when that was not another dispatch. */
  readonly causationId?: string | undefined;
}

/** How an event's handlers run. A mediator can have defaults for these. */
export interface EventPolicy {
  /** One at a time (the default), a priority at a time, or all at once. */
  readonly execution?: 'sequential' | 'phased' | 'parallel' | undefined;
  /** The most handlers that `phased` and `parallel` run at once. The default is no limit. */
  readonly concurrency?: number | undefined;
  /** Whether more handlers start after one has failed. The default is `stop`. */
  readonly onFailure?: 'stop' | 'continue' | undefined;
  /** Makes it an error that no main handler runs. */
  readonly throwIfNoHandler?: boolean | undefined;
}

/** Settings for one `publish`. */
export interface EventMediationSettings extends MediationSettings, EventPolicy {}

/** What is wrong with some settings, if anything. Guards callers that the compiler did not check. */
export function faultInSettings(settings: EventMediationSettings): MediatorError | undefined {
  const { signal, tags, execution = 'sequential', onFailure = 'stop', concurrency = 1 } = settings;
  if ('aborted' in settings) return invalidOption('settings', '{ signal }, not the signal itself');
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    return invalidOption('signal', 'an AbortSignal');
  }
  if (tags !== undefined && !Array.isArray(tags)) return invalidOption('tags', 'an array');
  if (execution !== 'sequential' && execution !== 'phased' && execution !== 'parallel') {
    return invalidOption('execution', '"sequential", "phased" or "parallel"');
  }
  if (onFailure !== 'stop' && onFailure !== 'continue') {
    return invalidOption('onFailure', '"stop" or "continue"');
  }
  return faultInLimit('concurrency', concurrency);
}

export function faultInLimit(option: string, value: number): MediatorError | undefined {
  const isValid = value >= 1 && Math.floor(value) === value;
  return isValid ? undefined : invalidOption(option, 'a whole number, 1 or more');
}

export function invalidOption(option: string, expected: string): MediatorError {
  return new MediatorError('INVALID_OPTION', `"${option}" must be ${expected}.`);
}

export function toMap(items: NonNullable<MediationSettings['items']>): Map<unknown, unknown> {
  return new Map(Symbol.iterator in items ? items : Object.entries(items));
}
