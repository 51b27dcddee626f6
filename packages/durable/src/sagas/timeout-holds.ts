// A timeout waits for its own instance's events that were stored before it fell due, since one of
// them might clear it. This file finds those events.

import { batchesOf } from '../batches.js';
import { type Catalog, loadCatalog } from '../catalog/catalog.js';
import { parseGroupId } from '../messages/job-type.js';
import type { QueueConnection } from '../sql/connection.js';
import {
  listUndeliveredEvents,
  readUndeliveredEvents,
  type UndeliveredEvent,
} from '../sql/saga-events.js';
import { isInternalEvent } from './internal-events.js';
import type { KeyReader } from './key-reader.js';
import type { Steps, Throttle } from './pacing.js';

/**
 * We keep this many of a saga's oldest undelivered events in memory. A timeout that fell due after
 * the last of them was stored waits until the backlog is shorter.
 */
const MAX_EVENTS = 250_000;
/** One statement reads this many envelopes, each of which can be large. */
const READ_BATCH_SIZE = 200;
/** An event whose key we cannot read holds up all the saga's timeouts, each for only this long. */
const UNREADABLE_HOLD_MS = 60_000;
/** The keys that we have read are dropped once no timeout has been due for this long. */
const FORGET_AFTER_MS = 10 * 60 * 1000;

/** Up to which time timeouts may fire. All times are in milliseconds, by the database's clock. */
export interface TimeoutHolds {
  /** The time for an instance that has no undelivered event. */
  readonly until: number;
  /** The earlier time of each instance that has one. */
  readonly untilByKey: ReadonlyMap<string, number>;
}

interface ReadEvent {
  /** As `KeyReader.keysOf` gives them. */
  readonly keys: readonly string[] | undefined;
  readonly firstSeenAt: number;
}

/** Finds what holds up one saga's timeouts. It decodes an event once, however long that waits. */
export class TimeoutHoldFinder {
  /** By {@link cacheKeyOf}. */
  #cache = new Map<string, ReadEvent>();
  #usedAt = 0;

  constructor(
    private readonly reader: KeyReader,
    private readonly connection: QueueConnection,
    private readonly throttle: Throttle,
  ) {}

  /**
   * `now` must be from before this call. The result then stays true however long the reading takes,
   * since an event that is stored later holds up no timeout that was due by then.
   */
  async *find(now: number): Steps<TimeoutHolds> {
    const { connection, reader } = this;
    const saga = reader.saga.name;
    this.#usedAt = performance.now();
    const catalog = await loadCatalog(connection);
    const events = await this.throttle.measure(
      listUndeliveredEvents(connection, saga, this.#awaitedEventNames(catalog), MAX_EVENTS),
    );
    yield* this.#readNewEvents(events, now);

    let until = Math.min(now, justBefore(events[MAX_EVENTS - 1]));
    const untilByKey = new Map<string, number>();
    for (const event of events) {
      const read = this.#cache.get(cacheKeyOf(event));
      if (!read) continue;
      if (!read.keys) until = Math.min(until, this.#untilForUnreadable(event, read, catalog, now));
      // The events are oldest first, so an instance's first one decides.
      for (const key of read.keys ?? [])
        if (!untilByKey.has(key)) untilByKey.set(key, justBefore(event));
    }
    return { until, untilByKey };
  }

  forgetIfUnused(): void {
    if (performance.now() - this.#usedAt > FORGET_AFTER_MS) this.#cache.clear();
  }

  /** The user's events for which this worker, or another that runs, has a step of any version. */
  #awaitedEventNames(catalog: Catalog): string[] {
    const { saga, eventNames } = this.reader;
    return catalog
      .jobTypes()
      .filter((type) => type.handler === saga.name && !isInternalEvent(saga.name, type.name))
      .filter((type) => eventNames.includes(type.name) || catalog.hasRunningWorker(type))
      .filter((type) => !catalog.isRetired(type))
      .map(({ name }) => name);
  }

  /** Makes the cache hold exactly these events, less any that are delivered before we read them. */
  async *#readNewEvents(events: readonly UndeliveredEvent[], now: number): Steps {
    const cache = new Map<string, ReadEvent>();
    const unread: UndeliveredEvent[] = [];
    for (const event of events) {
      const cacheKey = cacheKeyOf(event);
      const read = this.#cache.get(cacheKey);
      if (read) cache.set(cacheKey, read);
      else unread.push(event);
    }
    this.#cache = cache;

    for (const batch of batchesOf(unread, READ_BATCH_SIZE)) {
      const ids = batch.map(({ messageId }) => messageId);
      const envelopes = await readUndeliveredEvents(this.connection, this.reader.saga.name, ids);
      for (const event of batch.filter(({ messageId }) => envelopes.has(messageId))) {
        const keys = this.reader.keysOf(envelopes.get(event.messageId));
        cache.set(cacheKeyOf(event), { keys, firstSeenAt: now });
      }
      yield;
    }
  }

  /**
   * An unreadable event holds up a timeout for a minute after that fell due. If a running worker
   * can read the event, we also leave the timeouts to that worker for a minute after we first saw
   * the event, so that after an outage we do not overtake it at once. That worker fires those that
   * are free, so none is delayed.
   */
  #untilForUnreadable(
    event: UndeliveredEvent,
    read: ReadEvent,
    catalog: Catalog,
    now: number,
  ): number {
    const minuteAgo = now - UNREADABLE_HOLD_MS;
    const jobType = { ...parseGroupId(event.groupId), handler: this.reader.saga.name };
    if (read.firstSeenAt > minuteAgo && catalog.hasRunningWorker(jobType)) return justBefore(event);
    return Math.max(justBefore(event), minuteAgo);
  }
}

/**
 * The id alone would not do, since a cancelled message's idempotency key gives the same id again.
 */
function cacheKeyOf({ messageId, storedAt }: UndeliveredEvent): string {
  return `${messageId} ${storedAt}`;
}

function justBefore(event: UndeliveredEvent | undefined): number {
  return event ? Math.floor(event.storedAt) - 1 : Infinity;
}
