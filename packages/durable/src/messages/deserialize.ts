import { MediatorError, parseMessage } from '@mediant/core';
import type { Codec } from '../values/codec.js';
import type { DurableDefinition, Fields } from './durable.js';
import type { Envelope } from './envelope.js';

/** Rebuilds a stored message as an instance of its class, without calling the constructor. */
export function deserialize(
  envelope: Envelope,
  definition: DurableDefinition,
  codec: Codec,
): object {
  const fields = upcastFields(codec.read<Fields>(envelope.payload), envelope.version, definition);
  const message = Object.create(
    definition.type.prototype,
    Object.getOwnPropertyDescriptors(fields),
  );
  // The stored fields are already the schema's output, so the schema must not run on them again.
  return Object.defineProperty(message, parseMessage, { value: () => message });
}

/** Brings stored fields, of a message or of a saga's state, up to the current version. */
export function upcastFields(
  stored: Fields,
  storedVersion: number,
  { name, version, upcast }: Omit<DurableDefinition, 'type'>,
): Fields {
  if (storedVersion !== version && !upcast[storedVersion]) {
    const fix = storedVersion > version ? 'Use the newer code' : 'Add an upcaster for it';
    throw new MediatorError(
      'UNKNOWN_VERSION',
      `${name} was stored at version ${storedVersion}, which this process cannot read. ${fix}.`,
    );
  }
  let fields = stored;
  for (let from = storedVersion; from < version; from++) {
    fields = upcast[from]?.(fields) as Fields;
    if (typeof fields !== 'object' || fields === null || fields instanceof Promise) {
      throw new MediatorError(
        'INVALID_DURABLE',
        `Upcaster ${from} of ${name} must return the fields, synchronously.`,
      );
    }
  }
  return fields;
}
