import { MediatorError } from '@mediant/core';
import { parse, stringify } from 'devalue';

/** What is kept in a job's `data` column. Later releases must read every format ever written. */
export interface Envelope {
  readonly format: 1;
  readonly id: string;
  readonly name: string;
  readonly version: number;
  /** Set once an event has been split into one delivery for each of its handlers. */
  readonly handler?: string;
  /** The message's fields, serialized. */
  readonly payload: string;
  /** The {@link Headers}, serialized. */
  readonly headers: string;
}

/** What travels beside a message. */
export interface Headers {
  readonly correlationId?: string;
  readonly causationId?: string;
  readonly tags?: readonly string[];
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** OpenTelemetry's propagation fields, such as `traceparent`. */
  readonly trace?: Readonly<Record<string, string>>;
}

/** The text is kept as one string, in which NUL and half a surrogate pair are escaped for `jsonb`. */
export function serialize(value: object): string {
  return stringify(value);
}

export function deserialize<T>(text: string): T {
  return parse(text);
}

export function readEnvelope(data: unknown): Envelope {
  const { format, id, name, version, payload, headers } = Object(data);
  const isSound =
    format === 1 &&
    Number.isInteger(version) &&
    [id, name, payload, headers].every((each) => typeof each === 'string');
  if (isSound) return data as Envelope;
  throw new MediatorError(
    'UNKNOWN_FORMAT',
    'This job is not an envelope of format 1. If a later release stored it, upgrade and replay it.',
  );
}
