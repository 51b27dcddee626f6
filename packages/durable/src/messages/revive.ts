import { MediatorError, parseMessage } from '@mediant/core';
import type { DurableType, Fields } from './durable.js';
import { deserialize, type Envelope } from './envelope.js';

/** Makes a stored message an instance of its class again, without calling the constructor. */
export function revive(envelope: Envelope, { name, type, version, upcast }: DurableType): object {
  let fields = deserialize<Fields>(envelope.payload);
  for (let from = envelope.version; from !== version; from++) {
    const step = upcast[from];
    if (!step) {
      const fix =
        from > version ? 'Deploy the newer worker' : `Add an upcaster for version ${from}`;
      throw new MediatorError(
        'UNKNOWN_VERSION',
        `${name} was stored at version ${envelope.version}, and this worker has version ${version}. ${fix}, then replay it.`,
      );
    }
    fields = step(fields) as Fields;
    if (typeof fields !== 'object' || fields === null || fields instanceof Promise) {
      throw new MediatorError(
        'INVALID_DURABLE',
        `Upcaster ${from} of ${name} must return the fields, synchronously.`,
      );
    }
  }

  const message = Object.create(type.prototype, Object.getOwnPropertyDescriptors(fields));
  // These fields are the schema's output already.
  return Object.defineProperty(message, parseMessage, { value: () => message });
}
