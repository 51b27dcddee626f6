// When a timeout is due, or a command that a saga sent has failed for good, we store an internal
// event for that saga alone. It is then delivered, retried and ordered like any other event. The
// events' names and fields are a stored format.
import { randomUUID } from 'node:crypto';
import { Durable, type DurableDefinition, durableDefinitionOf } from '../messages/durable.js';
import type { Envelope } from '../messages/envelope.js';
import type { InstanceRow, StoredTimeout } from '../sql/saga-instances.js';
import type { StoredError } from '../storage/stored-error.js';
import type { Codec } from '../values/codec.js';
import type { SagaDefinition, Step } from './definition.js';

export interface TimeoutEvent {
  /** The instance's key. */
  readonly key: string;
  /** Distinguishes this timeout from a later one of the same name. */
  readonly timeoutId: string;
}

export interface FailureEvent {
  /** The instance's key. */
  readonly key: string;
  /** The id of the command's dead letter. */
  readonly letterId: string;
  readonly command: Envelope;
  readonly error: StoredError;
}

/** Applies `@Durable` to the internal event class of a timeout step or a failure step. */
export function makeInternalEventDurable(saga: SagaDefinition, step: Step): void {
  if (step.kind === 'timeout') Durable(timeoutEventName(saga.name, step.name))(step.event);
  if (step.kind !== 'failure') return;
  // A failure event has the same versions as its command, so it goes only to a worker that can read
  // that command. Its own fields never change, so its upcasters do nothing.
  const { name, version, upcast } = durableDefinitionOf(
    step.command.prototype,
  ) as DurableDefinition;
  const identityUpcasters = Object.keys(upcast).map((from) => [from, (fields: object) => fields]);
  const versioning = { version, upcast: Object.fromEntries(identityUpcasters) };
  Durable(failureEventName(saga.name, name), versioning)(step.event);
}

/**
 * Marks the timeouts that are due by `until` as queued, and returns their events, soonest first.
 */
export function takeDueTimeouts(instance: InstanceRow, until: number, codec: Codec): Envelope[] {
  const isDue = ({ dueAt, isQueued }: StoredTimeout) => dueAt <= until && !isQueued;
  const due = instance.timeouts.filter(isDue).sort((a, b) => a.dueAt - b.dueAt);
  for (const timeout of due) Object.assign(timeout, { isQueued: true, hasWaited: true });
  return due.map(({ name, id, headers, format }) => ({
    format,
    id,
    name: timeoutEventName(instance.saga, name),
    version: 1,
    handler: instance.saga,
    payload: codec.write({ key: instance.key, timeoutId: id } satisfies TimeoutEvent, name).text,
    headers,
    isInLine: true,
  }));
}

export function failureEnvelope(saga: string, failure: FailureEvent, codec: Codec): Envelope {
  const { format, name, version, headers } = failure.command;
  return {
    format,
    id: randomUUID(),
    name: failureEventName(saga, name),
    version,
    handler: saga,
    payload: codec.write(failure, name).text,
    headers,
    isInLine: true,
  };
}

/**
 * How the stored names of a saga's internal events begin, whether or not it still has the steps.
 */
export function internalEventPrefixes(saga: string): string[] {
  return [timeoutEventName(saga, ''), failureEventName(saga, '')];
}

export function isInternalEvent(saga: string, name: string): boolean {
  return internalEventPrefixes(saga).some((prefix) => name.startsWith(prefix));
}

function timeoutEventName(saga: string, timeout: string): string {
  return `${saga}:timeout:${timeout}`;
}

function failureEventName(saga: string, command: string): string {
  return `${saga}:failure:${command}`;
}
