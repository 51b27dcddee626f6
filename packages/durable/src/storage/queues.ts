import { MediatorError } from '@mediant/core';
import { type Job as BossJob, type Db, PgBoss, type QueueOptions } from 'pg-boss';
import type { Envelope } from '../messages/envelope.js';
import { uuidOf } from '../messages/seal.js';
import {
  type DurableOptions,
  type RetryPolicy,
  requireOption,
  requireWholeNumbers,
} from '../options.js';
import { connectionOptions, type OpenTransaction } from './connection.js';
import { moveToEndOfKey, releaseDeadKeys } from './ordering.js';

export type Job = BossJob<unknown> & { readonly singletonKey?: string | null };

// pg-boss deletes a job that has waited for `retentionSeconds`. This is its largest value: 68 years.
const FOR_EVER = 2 ** 31 - 1;

/**
 * The pg-boss queues behind one durable mediator.
 *
 * A message with an `orderKey` passes through two FIFO queues. Were its deliveries put back in the
 * first, they would stand behind later messages with the same key.
 */
export class Queues {
  readonly unordered: string;
  readonly orderedMessages: string;
  readonly orderedDeliveries: string;
  readonly dead: string;

  static async open(options: DurableOptions, onError: (error: unknown) => void): Promise<Queues> {
    const { database, queue = 'mediant', retry, pgBoss } = options;
    requireOption(/^[\w.-]+$/.test(queue), 'queue', 'made of letters, digits and _ . -');
    const policy = queueOptionsFor(retry);
    const boss = new PgBoss({
      useListenNotify: true,
      schedule: false,
      // How soon the deliveries of a dead worker are noticed, after their heartbeat has lapsed.
      superviseIntervalSeconds: 15,
      monitorIntervalSeconds: 15,
      openTelemetry: { enabled: false },
      ...connectionOptions(database),
      ...pgBoss,
    });
    boss.on('error', onError);

    const queues = new Queues(boss, queue, pgBoss?.schema ?? 'pgboss');
    try {
      await boss.start();
      await queues.#create(policy, retry !== undefined);
    } catch (error) {
      await boss.stop().catch(onError);
      throw error;
    }
    return queues;
  }

  private constructor(
    readonly boss: PgBoss,
    name: string,
    private readonly schema: string,
  ) {
    this.unordered = name;
    this.orderedMessages = `${name}/ordered`;
    this.orderedDeliveries = `${name}/ordered-deliveries`;
    this.dead = `${name}/dead`;
  }

  async store(
    envelope: Envelope,
    { delaySeconds, orderKey }: { delaySeconds: number; orderKey: string | undefined },
    db: Db | undefined,
  ): Promise<void> {
    const { id } = envelope;
    const startAfter = delaySeconds > 0 ? `${delaySeconds.toFixed(3)} seconds` : undefined;
    if (orderKey === undefined) {
      await this.boss.send(this.unordered, envelope, { id, startAfter, db });
      return;
    }
    const append = (within: Db) =>
      this.#append(this.orderedMessages, envelope, {
        id,
        startAfter,
        singletonKey: uuidOf(orderKey),
        db: within,
      });
    await (db ? append(db) : this.#inTransaction(append));
  }

  /** Replaces jobs of one queue with their deliveries, all or nothing. */
  split(splits: readonly { job: Job; deliveries: readonly Envelope[] }[]): Promise<void> {
    return this.#inTransaction(async (db) => {
      await this.complete(
        splits.map(({ job }) => job),
        db,
      );
      const unordered: { data: Envelope }[] = [];
      for (const {
        job: { singletonKey },
        deliveries,
      } of splits) {
        for (const data of deliveries) {
          if (!singletonKey) unordered.push({ data });
          else await this.#append(this.orderedDeliveries, data, { singletonKey, db });
        }
      }
      if (unordered.length > 0) await this.boss.insert(this.unordered, unordered, { db });
    });
  }

  /** Completes jobs of one queue in a transaction. Throws if one has since gone to another worker. */
  async complete(jobs: Job[], db: Db): Promise<void> {
    const { affected } = await this.boss.complete((jobs[0] as Job).name, jobs, null, { db });
    if (affected === jobs.length) return;
    throw new MediatorError(
      'DELIVERY_EXPIRED',
      'The delivery expired while it ran, so its transaction is rolled back. If this repeats, raise "retry.timeoutSeconds".',
    );
  }

  begin(): Promise<OpenTransaction> {
    return (this.boss.getDb() as Required<Db>).beginTransaction();
  }

  releaseDeadKeys(): Promise<void> {
    return releaseDeadKeys(this.boss.getDb(), this.schema, [
      this.orderedMessages,
      this.orderedDeliveries,
    ]);
  }

  async #append(
    queue: string,
    envelope: Envelope,
    options: { id?: string; singletonKey: string; db: Db; startAfter?: string },
  ): Promise<void> {
    const id = await this.boss.send(queue, envelope, options);
    if (id !== null) await moveToEndOfKey(options.db, this.schema, queue, id);
  }

  async #inTransaction(work: (db: Db) => Promise<void>): Promise<void> {
    const transaction = await this.begin();
    try {
      await work(transaction.db);
      await transaction.commit();
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  async #create(policy: QueueOptions, overwrite: boolean): Promise<void> {
    await this.boss.createQueue(this.dead, { retentionSeconds: FOR_EVER });
    for (const name of [this.unordered, this.orderedMessages, this.orderedDeliveries]) {
      await this.boss.createQueue(name, {
        ...policy,
        policy: name === this.unordered ? 'standard' : 'key_strict_fifo',
        deadLetter: this.dead,
        retentionSeconds: FOR_EVER,
        heartbeatSeconds: 30,
        notify: true,
      });
      if (overwrite) await this.boss.updateQueue(name, policy);
    }
  }
}

function queueOptionsFor(retry: RetryPolicy = {}): QueueOptions {
  const { limit = 10, delaySeconds = 1, maxDelaySeconds = 3600, timeoutSeconds = 900 } = retry;
  requireWholeNumbers(0, { limit, delaySeconds, maxDelaySeconds });
  requireWholeNumbers(1, { timeoutSeconds });
  const backOff =
    delaySeconds > 0
      ? { retryBackoff: true, retryDelayMax: maxDelaySeconds }
      : { retryBackoff: false };
  return {
    retryLimit: limit,
    retryDelay: delaySeconds,
    expireInSeconds: timeoutSeconds,
    ...backOff,
  };
}
