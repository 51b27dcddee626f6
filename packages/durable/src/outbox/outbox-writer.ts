// This folder is the storing side of the package. Every message goes through `OutboxWriter`, below,
// on its way to the database or to a test's list. `outbox.ts` has the public `Outbox`, which stores
// messages with some options already filled in, such as the current transaction.
// `insert-all.ts` writes the list of a `storeAll` call to the database, and `transaction-host.ts`
// makes each call join the application's `transactions`.
import { setImmediate } from 'node:timers/promises';
import { MediatorError } from '@mediant/core';
import { batchesOf } from '../batches.js';
import { requireWholeNumbers } from '../checks.js';
import type { Observers } from '../delivery/observers.js';
import type { DurableDefinition } from '../messages/durable.js';
import type { Envelope } from '../messages/envelope.js';
import { type MessageKind, requireDurable, serialize } from '../messages/serialize.js';
import type { StoreRequest } from '../messages/store-entries.js';
import { type Placement, placementOf, type StoreOptions } from '../messages/store-options.js';
import { Codec } from '../values/codec.js';
import type { Storable } from '../values/storable.js';

/** A long list is serialized in parts, so that it does not keep leases from being renewed. */
const MESSAGES_PER_TURN = 1000;

/** A message that has passed every check, and is ready to be written. */
export interface SerializedMessage {
  readonly kind: MessageKind;
  readonly definition: DurableDefinition;
  readonly envelope: Envelope;
  readonly placement: Placement;
}

interface OutboxWriterOptions {
  readonly values?: readonly Storable[] | undefined;
  readonly maxBytes?: number | undefined;
}

/** Checks and serializes messages in the same way wherever they are written to. */
export class OutboxWriter {
  readonly codec: Codec;
  readonly maxBytes: number;

  constructor(
    { values = [], maxBytes = 1024 * 1024 }: OutboxWriterOptions,
    readonly observers: Observers,
  ) {
    requireWholeNumbers({ maxBytes }, 1);
    this.codec = new Codec(values);
    this.maxBytes = maxBytes;
  }

  /**
   * Serializes a message and passes it to `write`, inside the observers. Resolves to the message's
   * id.
   */
  async enqueue(
    kind: MessageKind,
    message: object,
    options: StoreOptions,
    write: (serialized: SerializedMessage) => unknown,
  ): Promise<string> {
    const placement = placementOf(options);
    const definition = requireDurable(kind, message);
    return this.observers.aroundStore(kind, definition.name, async () => {
      const envelope = await serialize(definition, message, options, this);
      await write({ kind, definition, envelope, placement });
      return envelope.id;
    });
  }

  /**
   * Like `enqueue`, but calls `writeAll` once, when every message has been serialized. Each message
   * waits inside its own observers for that write, so they see the outcome of the whole list.
   */
  async enqueueAll(
    requests: readonly StoreRequest[],
    writeAll: (serialized: SerializedMessage[]) => unknown,
  ): Promise<string[]> {
    if (requests.length === 0) return [];
    const ids: Promise<string>[] = [];
    const serializeOne = ({ kind, message, options }: StoreRequest) =>
      new Promise<SerializedMessage>((resolve, reject) => {
        let hasProceeded = false;
        const id = this.enqueue(kind, message, options, (serialized) => {
          hasProceeded = true;
          resolve(serialized);
          return written;
        });
        // If the id settles first, the message was refused or an observer did not proceed.
        id.then(() => hasProceeded || reject(observerDidNotProceed()), reject);
        ids.push(id);
      });
    async function serializeAll(): Promise<SerializedMessage[]> {
      const serialized: SerializedMessage[] = [];
      for (const batch of batchesOf(requests, MESSAGES_PER_TURN)) {
        if (serialized.length > 0) await setImmediate();
        serialized.push(...(await Promise.all(batch.map(serializeOne))));
      }
      return serialized;
    }
    const written: Promise<unknown> = serializeAll().then(writeAll);
    await written.catch(() => {});
    await Promise.allSettled(ids);
    await written;
    return Promise.all(ids);
  }
}

function observerDidNotProceed(): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    'An observer resolved before its message was stored, so storeAll() stored nothing. Make "aroundStore" call proceed() and wait for it.',
  );
}
