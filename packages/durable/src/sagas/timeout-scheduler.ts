import { batchesOf } from '../batches.js';
import { inTransaction } from '../sql/connection.js';
import {
  type DueInstance,
  listDueInstances,
  lockInstancesIfIdle,
  saveInstance,
} from '../sql/saga-instances.js';
import type { JobStore } from '../storage/job-store.js';
import type { Codec } from '../values/codec.js';
import { takeDueTimeouts } from './internal-events.js';
import { inboxOrderKey } from './key.js';
import type { KeyReader } from './key-reader.js';
import { SlicedWork, type Steps, Throttle } from './pacing.js';
import { TimeoutHoldFinder } from './timeout-holds.js';

/** One statement lists this many instances that have a timeout due. */
const PAGE_SIZE = 2000;
/** One transaction locks this many of them. */
const BATCH_SIZE = 100;
/** Looking again at the events and instances that still wait takes at most a fifth of the time. */
const PAUSE_FACTOR = 4;

/** Stores an event for each due timeout of one saga, unless an earlier event holds it up. */
export class TimeoutScheduler {
  readonly saga: string;
  readonly #work = new SlicedWork();
  readonly #throttle = new Throttle(PAUSE_FACTOR);
  readonly #holdFinder: TimeoutHoldFinder;

  constructor(
    reader: KeyReader,
    private readonly jobStore: JobStore,
    private readonly codec: Codec,
  ) {
    this.saga = reader.saga.name;
    this.#holdFinder = new TimeoutHoldFinder(reader, jobStore.connection, this.#throttle);
  }

  /**
   * `now` is the database's time if the saga has a timeout due, and otherwise `undefined`. Resolves
   * to whether more work remains.
   */
  async run(now: number | undefined): Promise<boolean> {
    await this.#work.run(() => {
      if (now === undefined) return void this.#holdFinder.forgetIfUnused();
      return this.#throttle.isPaused ? undefined : this.#storeDueTimeouts(now);
    });
    return this.#work.isUnfinished;
  }

  /** Goes through all the due instances, so that those that are held never keep another waiting. */
  async *#storeDueTimeouts(now: number): Steps {
    const { until, untilByKey } = yield* this.#holdFinder.find(now);
    const untilOf = (key: string) => Math.min(until, untilByKey.get(key) ?? until);
    let page: DueInstance[] = [];
    do {
      const range = { until, after: page.at(-1), limit: PAGE_SIZE };
      page = await this.#throttle.measure(
        listDueInstances(this.jobStore.connection, this.saga, range),
      );
      yield;
      const keys = page.filter(({ key, dueAt }) => dueAt <= untilOf(key)).map(({ key }) => key);
      for (const batch of batchesOf(keys, BATCH_SIZE)) yield await this.#storeBatch(batch, untilOf);
    } while (page.length === PAGE_SIZE);
  }

  #storeBatch(keys: readonly string[], untilOf: (key: string) => number): Promise<void> {
    return inTransaction(this.jobStore, async (connection) => {
      for (const instance of await lockInstancesIfIdle(connection, this.saga, keys)) {
        const envelopes = takeDueTimeouts(instance, untilOf(instance.key), this.codec);
        // A step, or another worker's scheduler, may have dealt with the timeout since we listed
        // it.
        if (envelopes.length === 0) continue;
        const orderKey = inboxOrderKey(this.saga, instance.key);
        for (const envelope of envelopes)
          await this.jobStore.insert(envelope, { orderKey }, connection.db);
        await saveInstance(connection, instance);
      }
    });
  }
}
