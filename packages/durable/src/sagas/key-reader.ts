import { deserialize } from '../messages/deserialize.js';
import { type DurableDefinition, durableDefinitionOf } from '../messages/durable.js';
import { type Headers, isEnvelope } from '../messages/envelope.js';
import type { Codec } from '../values/codec.js';
import { type SagaDefinition, stepsFor } from './definition.js';
import { isInternalEvent, type TimeoutEvent } from './internal-events.js';
import { instanceKeyOf } from './key.js';

/**
 * Finds out which instance of a saga a stored event is for, without delivering it. The database
 * cannot tell, because only the user's key function knows.
 */
export class KeyReader {
  /** The user's events that the saga has a step for in this process, by stored name. */
  readonly #events = new Map<string, DurableDefinition>();

  /** `subclasses` are further events that reach the saga, through a step for their base class. */
  constructor(
    readonly saga: SagaDefinition,
    private readonly codec: Codec,
    subclasses: readonly DurableDefinition[] = [],
  ) {
    const declared = saga.steps.flatMap(({ event }) => durableDefinitionOf(event.prototype) ?? []);
    for (const definition of [...declared, ...subclasses])
      if (!isInternalEvent(saga.name, definition.name))
        this.#events.set(definition.name, definition);
  }

  get eventNames(): string[] {
    return [...this.#events.keys()];
  }

  /**
   * Returns the keys of the instances that the event in a job's `data` can reach. There are two if
   * its start step and its continue step give different keys, and none if it is corrupt or has no
   * valid key. Returns `undefined` if this process lacks the code to read it, which another may
   * have.
   */
  keysOf(data: unknown): string[] | undefined {
    if (!isEnvelope(data)) return undefined;
    const keys = new Set<string>();
    try {
      if (isInternalEvent(this.saga.name, data.name))
        return [this.codec.read<TimeoutEvent>(data.payload).key];
      const definition = this.#events.get(data.name);
      if (!definition) return undefined;
      const event = deserialize(data, definition, this.codec);
      const headers = this.codec.read<Headers>(data.headers);
      for (const step of stepsFor(this.saga, event))
        keys.add(instanceKeyOf(this.saga, step, event, headers));
    } catch (error) {
      // We do not report the error, because the event's delivery fails with the same one.
      if (['UNKNOWN_VERSION', 'UNKNOWN_VALUE'].includes(Object(error).code)) return undefined;
    }
    return [...keys];
  }
}
