import { MediatorError } from '@mediant/core';
import { upcastFields } from '../messages/deserialize.js';
import type { Fields } from '../messages/durable.js';
import { requireSize } from '../messages/serialize.js';
import type { InstanceRow } from '../sql/saga-instances.js';
import { Codec, keepEncoded } from '../values/codec.js';
import type { SagaDefinition } from './definition.js';

/**
 * Returns an instance's state, upcast to the saga's current version, or the initial state if it has
 * none.
 */
export function readState(
  saga: SagaDefinition,
  { state, version }: InstanceRow,
  codec: Codec,
): object {
  if (state === null) return saga.initial();
  return upcastFields(codec.read<Fields>(state), version, saga);
}

/** Returns a state as it was stored, for a process that lacks the upcasters or the storables. */
export function readStoredState({ state }: InstanceRow): unknown {
  return state && new Codec([]).read(state, keepEncoded);
}

/** Serializes a state, and throws if it cannot be stored. */
export function writeState(
  { name }: SagaDefinition,
  state: unknown,
  { codec, maxBytes }: { codec: Codec; maxBytes: number },
): string {
  const subject = `The state of ${name}`;
  if (typeof state !== 'object' || state === null) {
    throw new MediatorError('UNSTORABLE', `${subject} must be an object. Check "initial".`);
  }
  const { text } = codec.write(state, subject, maxBytes);
  requireSize(subject, [text], maxBytes);
  return text;
}
