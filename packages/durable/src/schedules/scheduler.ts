// This folder stores messages on a cron schedule. A schedule is a row in the database, so it
// outlives the process that declared it. The `Scheduler` of every process polls for due schedules,
// and a row lock makes sure that only one of them stores the message for each time. `cron.ts` works
// out the times, and `overlap.ts` finds the earlier messages for which a time is skipped.
import { Command, type IEvent } from '@mediant/core';
import { context, ROOT_CONTEXT } from '@opentelemetry/api';
import { PollingLoop } from '../async/polling-loop.js';
import type { TaskMonitor } from '../async/task-monitor.js';
import { isValidName, NAME_RULE, requireOption } from '../checks.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { deterministicUuid, requireDurable, serialize } from '../messages/serialize.js';
import type { StoreOptions } from '../messages/store-options.js';
import { placementOf } from '../messages/store-options.js';
import type { OutboxWriter } from '../outbox/outbox-writer.js';
import { inTransaction, type QueueConnection } from '../sql/connection.js';
import {
  lockDueSchedules,
  readClock,
  type ScheduleRow,
  saveSchedule,
  setNextTime,
} from '../sql/schedules.js';
import type { JobStore } from '../storage/job-store.js';
import { nextTime, requireValidCron } from './cron.js';
import { findUnfinished, requireValidOverlap, scheduledMessageId } from './overlap.js';

/** Options for `schedule`. */
export interface ScheduleOptions
  extends Pick<StoreOptions, 'priority' | 'orderKey' | 'tags' | 'metadata'> {
  /** A cron expression of five fields, or of six with the seconds first. */
  readonly cron: string;
  /** An IANA time zone, such as `Europe/Paris`. The default is `UTC`. */
  readonly timeZone?: string | undefined;
  /** A `@Durable` command or event. It is serialized once, when `schedule` is called. */
  readonly message: Command<unknown> | IEvent;
  /**
   * With `skip`, no message is stored for a time at which an earlier one is still waiting, running
   * or being retried. A dead letter does not count. The default is `allow`.
   */
  readonly overlap?: 'allow' | 'skip' | undefined;
}

/** We poll at least this often, because another process may declare a schedule at any time. */
const POLLING_SECONDS = 1;
/**
 * If a time is overdue by more than this, no process was running. We store one message for all
 * missed times.
 */
const MAX_LATENESS_MS = 60_000;

/**
 * Stores the messages of a queue's schedules. It runs in every process that has called `work` or
 * `schedule`.
 */
export class Scheduler {
  #loop: PollingLoop | undefined;
  #isStopped = false;

  constructor(
    private readonly jobStore: JobStore,
    private readonly writer: OutboxWriter,
    private readonly report: ErrorReporter,
  ) {}

  get monitor(): TaskMonitor | undefined {
    return this.#loop?.monitor;
  }

  async declare(name: string, options: ScheduleOptions): Promise<void> {
    const { boss, connection } = this.jobStore;
    const {
      cron,
      timeZone = 'UTC',
      message,
      priority,
      orderKey,
      tags,
      metadata,
      overlap,
    } = Object(options);
    const id = scheduleIdOf(name);
    const times = { cron, timeZone };
    requireValidCron(boss, times);
    requireValidOverlap(overlap);
    const placement = placementOf({ priority, orderKey });
    const definition = requireDurable(message instanceof Command ? 'command' : 'event', message);
    // The root context keeps the schedule's messages out of whichever trace is active while it is
    // declared.
    const envelope = await context.with(ROOT_CONTEXT, () =>
      serialize(definition, message, { orderKey, tags, metadata }, this.writer),
    );

    await this.jobStore.ensureQueue(connection.queues.schedules);
    const nextAt = nextTime(boss, times, (await readClock(connection)).now);
    await saveSchedule(connection, {
      id,
      data: { schedule: name, ...times, envelope, placement, overlap },
      nextAt,
    });
    this.start();
  }

  async remove(name: string): Promise<boolean> {
    const { boss, connection, database } = this.jobStore;
    const id = scheduleIdOf(name);
    // The queue is created with the first schedule, and `deleteJob` throws if it does not exist.
    if (!(await boss.getQueue(connection.queues.schedules))) return false;
    const { affected } = await boss.deleteJob(connection.queues.schedules, id, { db: database });
    return affected > 0;
  }

  start(): void {
    if (this.#isStopped) return;
    this.#loop?.wake();
    this.#loop ??= new PollingLoop(
      'Running the schedules',
      () => this.#storeDueMessages(),
      POLLING_SECONDS,
      this.report,
    );
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#loop?.stop();
  }

  /** Stores the messages that are due, and resolves to the seconds until it should run again. */
  async #storeDueMessages(): Promise<number> {
    const { now, nextAt } = await readClock(this.jobStore.connection);
    const secondsToNext = nextAt ? (nextAt.getTime() - now.getTime()) / 1000 : Infinity;
    if (secondsToNext > 0) return Math.min(secondsToNext, POLLING_SECONDS);
    return inTransaction(this.jobStore, async (connection) => {
      const due = await lockDueSchedules(connection, now);
      for (const row of due) await this.#storeOrSkip(connection, row, now);
      // If we got none, another process has locked them. We look again soon, in case it fails.
      return due.length > 0 ? 0 : POLLING_SECONDS / 10;
    });
  }

  async #storeOrSkip(connection: QueueConnection, row: ScheduleRow, now: Date): Promise<void> {
    const { id, data, nextAt } = row;
    const unfinishedIds =
      data.overlap === 'skip' ? await findUnfinished(connection, row) : undefined;
    if (!unfinishedIds?.length) {
      const scheduledFor = nextAt.toISOString();
      const envelope = { ...data.envelope, id: scheduledMessageId(id, scheduledFor), scheduledFor };
      await this.jobStore.insert(envelope, data.placement, connection.db);
      unfinishedIds?.push(envelope.id);
    }
    const wasMissed = now.getTime() - nextAt.getTime() > MAX_LATENESS_MS;
    const following = nextTime(this.jobStore.boss, data, wasMissed ? now : nextAt);
    await setNextTime(connection, id, following, unfinishedIds);
  }
}

function scheduleIdOf(name: string): string {
  requireOption(isValidName(name), 'name', NAME_RULE);
  return deterministicUuid(name);
}
