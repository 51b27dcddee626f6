import type { Delivery } from '../delivery/delivery.js';
import type { Envelope } from '../messages/envelope.js';
import type { OutboxWriter, SerializedMessage } from '../outbox/outbox-writer.js';
import type { InstanceRow } from '../sql/saga-instances.js';
import type { FailureEvent } from './internal-events.js';

/** The key of the {@link SagaBackend} in a delivery's `context.items`. */
export const SAGA_BACKEND = Symbol('saga backend');

/**
 * Where sagas are kept: in the database, or in a `SagaTest`'s memory. A backend only reads and
 * writes. The rules are all in `handle-event.ts`, so a test cannot behave differently from a
 * worker.
 */
export interface SagaBackend {
  readonly writer: OutboxWriter;
  storeFor(delivery: Delivery): SagaStore;
}

/** The reads and writes of one delivery to a saga. They all commit together with that delivery. */
export interface SagaStore {
  /**
   * Locks an instance, waiting for any other step of it. With `mayCreate`, a missing one is made
   * `unstarted`.
   */
  lock(saga: string, key: string, mayCreate: boolean): Promise<LockedInstance | undefined>;
  save(instance: InstanceRow): Promise<void>;
  /** Stores a command or an event that a step has sent. */
  send(message: SerializedMessage): Promise<void>;
  /** Puts an event at the end of the instance's inbox. */
  addToInbox(instance: InstanceRow, envelope: Envelope): Promise<void>;
  /** Keeps an event until its instance starts. */
  keepEarlyEvent(instance: InstanceRow, envelope: Envelope): Promise<void>;
  /** Moves the instance's early events to its inbox, and resolves to how many there were. */
  releaseEarlyEvents(instance: InstanceRow): Promise<number>;
  /**
   * Whether the failed command has been replayed. If it has not, nobody can replay it until this
   * step ends.
   */
  wasReplayed(failure: FailureEvent): Promise<boolean>;
  /**
   * Whether the failed command was sent by an earlier instance with the same key. `eventId` is the
   * failure event's message id.
   */
  wasSentByPurgedInstance(
    instance: InstanceRow,
    failure: FailureEvent,
    eventId: string,
  ): Promise<boolean>;
  discardDeadLetter(id: string): Promise<unknown>;
}

export interface LockedInstance extends InstanceRow {
  /** Whether `lock` has just created it. */
  readonly isNew: boolean;
  /**
   * The current time in milliseconds, by the clock that timeouts use: the database's, or a test's.
   */
  readonly now: number;
}
