import { batchesOf } from '../batches.js';
import type { QueueConnection } from '../sql/connection.js';
import { findUnlabelledLetters, labelLetters, readLetters } from '../sql/saga-letters.js';
import { internalEventPrefixes } from './internal-events.js';
import type { KeyReader } from './key-reader.js';
import type { Steps } from './pacing.js';

/** One statement reads this many envelopes, each of which can be large. */
const BATCH_SIZE = 200;

/**
 * Labels the dead letters of a saga's events with their instances' keys, so that reading an
 * instance needs no key function. A step that fails records its key itself. A letter lacks it after
 * a crash, if the delivery failed before the step, or if an earlier release made it.
 * `withinSeconds` limits the work to recent letters.
 */
export async function* labelDeadLetters(
  connection: QueueConnection,
  reader: KeyReader,
  withinSeconds?: number,
): Steps {
  const saga = reader.saga.name;
  const events = { names: reader.eventNames, prefixes: internalEventPrefixes(saga) };
  const ids = await findUnlabelledLetters(connection, saga, events, withinSeconds);
  for (const batch of batchesOf(ids, BATCH_SIZE)) {
    const letters = await readLetters(connection, batch);
    const labels = letters.map(({ id, data }) => [id, reader.keysOf(data)] as const);
    const readable = labels.filter(([, keys]) => keys !== undefined);
    if (readable.length > 0) await labelLetters(connection, saga, Object.fromEntries(readable));
    yield;
  }
}
