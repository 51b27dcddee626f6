import type { Envelope } from '../messages/envelope.js';
import type { SerializedMessage } from '../outbox/outbox-writer.js';
import type { LockedInstance, SagaStore } from '../sagas/saga-store.js';
import type { InstanceRow } from '../sql/saga-instances.js';

/**
 * One saga's instances and early events, in memory. In place of a transaction, each delivery works
 * on a copy of the previous store, and `SagaTest` keeps the copy only if the delivery succeeds.
 */
export class MemorySagaStore implements SagaStore {
  readonly instances: Map<string, InstanceRow>;
  /** By the key of their instance. */
  readonly earlyEvents: Map<string, readonly Envelope[]>;
  /** The messages that this delivery has sent. */
  readonly sent: SerializedMessage[] = [];
  /** The events that this delivery has put in an inbox. */
  readonly addedToInbox: Envelope[] = [];

  constructor(
    public now: number,
    previous?: MemorySagaStore,
  ) {
    this.instances = new Map(previous?.instances);
    this.earlyEvents = new Map(previous?.earlyEvents);
  }

  async lock(saga: string, key: string, mayCreate: boolean): Promise<LockedInstance | undefined> {
    const { now } = this;
    const existing = this.instances.get(key);
    if (existing) return { ...structuredClone(existing), isNew: false, now };
    if (!mayCreate) return undefined;
    const createdAt = new Date(now);
    const updatedAt = new Date(now);
    const empty = { version: 1, state: null, started: [], timeouts: [], inboxSize: 0, ignored: 0 };
    return { saga, key, status: 'unstarted', ...empty, createdAt, updatedAt, isNew: true, now };
  }

  async save(instance: InstanceRow): Promise<void> {
    this.instances.set(instance.key, { ...instance, updatedAt: new Date(this.now) });
  }

  async send(serialized: SerializedMessage): Promise<void> {
    this.sent.push(serialized);
  }

  async addToInbox(_: InstanceRow, envelope: Envelope): Promise<void> {
    this.addedToInbox.push(envelope);
  }

  async keepEarlyEvent({ key }: InstanceRow, envelope: Envelope): Promise<void> {
    this.earlyEvents.set(key, [...(this.earlyEvents.get(key) ?? []), envelope]);
  }

  async releaseEarlyEvents({ key }: InstanceRow): Promise<number> {
    const released = this.earlyEvents.get(key) ?? [];
    this.earlyEvents.delete(key);
    this.addedToInbox.push(...released);
    return released.length;
  }

  /** A test cannot purge an instance. */
  async wasSentByPurgedInstance(): Promise<boolean> {
    return false;
  }

  // A test has no dead letters, so there is nothing to replay or discard.

  async wasReplayed(): Promise<boolean> {
    return false;
  }

  async discardDeadLetter(): Promise<void> {}
}
