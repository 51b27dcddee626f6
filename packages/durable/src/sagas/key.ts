// An instance's key, which comes from an event, and the two order keys that are derived from it.
import { MediatorError } from '@mediant/core';
import type { Headers } from '../messages/envelope.js';
import type { SagaDefinition, Step } from './definition.js';

/**
 * The key is part of the table's primary key, and a PostgreSQL index entry holds about 2,700 bytes.
 */
const MAX_KEY_LENGTH = 500;

export const KEY_RULE = `a number, or a string of 1 to ${MAX_KEY_LENGTH} characters with no NUL and no half of a surrogate pair`;

/** Returns a key as it is stored, or `undefined` if the value is not a valid key. */
export function toStoredKey(value: unknown): string | undefined {
  if (Number.isFinite(value) || typeof value === 'bigint') return String(value);
  const isText = typeof value === 'string' && !/[\0\p{Surrogate}]/u.test(value);
  return isText && value !== '' && value.length <= MAX_KEY_LENGTH ? value : undefined;
}

/**
 * Returns the key of the instance that an event is for. An internal event carries its key itself.
 */
export function instanceKeyOf(
  saga: SagaDefinition,
  step: Step,
  event: object,
  { metadata = {} }: Headers,
): string {
  if (!('keyOf' in step)) return (event as { key: string }).key;
  const given = step.keyOf(event as never, { metadata });
  const key = toStoredKey(given);
  if (key !== undefined) return key;
  throw new MediatorError(
    'INVALID_SAGA_KEY',
    `The key of ${step.event.name} for the saga "${saga.name}" is ${describeInvalidKey(given)}. It must be ${KEY_RULE}. Fix the key function of ${String(step.method)} and replay the dead letter, or discard it.`,
  );
}

/**
 * The order key of an instance's inbox: its timeouts, its failures, and the events that had to
 * wait.
 */
export function inboxOrderKey(saga: string, key: string): string {
  return JSON.stringify(['saga', saga, key, 'in']);
}

/**
 * The order key of what an instance sends. It is not the inbox's, or a command that hung would
 * block its timeout.
 */
export function outgoingOrderKey(saga: string, key: string): string {
  return JSON.stringify(['saga', saga, key, 'out']);
}

function describeInvalidKey(given: unknown): string {
  if (given === undefined || given === null) return 'missing';
  return given === '' ? 'empty' : 'not valid';
}
