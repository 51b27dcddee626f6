import { MediatorError } from '@mediant/core';

/**
 * A stored message, as it is kept in a job's `data` column. This is a stored format: its keys never
 * change, and every later release must read it.
 */
export interface Envelope {
  readonly format: 1 | 2;
  /** The message's id. All the jobs for one message share it. */
  readonly id: string;
  /** The stored name, from `@Durable`. */
  readonly name: string;
  readonly version: number;
  /**
   * The one handler that this job is for. It is set when an event is fanned out to its handlers.
   */
  readonly handler?: string;
  /** The message's fields, serialized. */
  readonly payload: string;
  /** The {@link Headers}, serialized. */
  readonly headers: string;
  /** For a message from a schedule: the scheduled time, in ISO 8601. */
  readonly scheduledFor?: string;
  /** For a command that a saga sent: the instance to notify if the command fails for good. */
  readonly sentBy?: { readonly saga: string; readonly key: string };
  /**
   * For an event to a saga: whether it arrives through the instance's inbox, not straight from its
   * publisher.
   */
  readonly isInLine?: boolean;
}

/** Data about a message that is stored with it, apart from its fields. */
export interface Headers {
  readonly correlationId?: string;
  readonly causationId?: string;
  readonly tags?: readonly string[];
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** OpenTelemetry's propagation fields, such as `traceparent`. */
  readonly trace?: Readonly<Record<string, string>>;
}

/**
 * Format 2 is written only for a message that holds a storable, so that older workers can read the
 * rest.
 */
export function formatFor(hasStorables: boolean): Envelope['format'] {
  return hasStorables ? 2 : 1;
}

export function isEnvelope(data: unknown): data is Envelope {
  const { format, id, name, version, handler = '', payload, headers } = Object(data);
  return (
    (format === 1 || format === 2) &&
    Number.isInteger(version) &&
    [id, name, handler, payload, headers].every((each) => typeof each === 'string')
  );
}

export function unknownFormat(): MediatorError {
  return new MediatorError(
    'UNKNOWN_FORMAT',
    'This job is not an envelope of format 1 or 2. If a later release stored it, upgrade and replay it.',
  );
}
