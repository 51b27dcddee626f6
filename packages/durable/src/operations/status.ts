// This folder answers an operator's questions about a queue. `readStatus`, below, is behind both
// `durable.status()` and the command line's `status`.

import { loadCatalog } from '../catalog/catalog.js';
import { parseGroupId } from '../messages/job-type.js';
import type { QueueConnection } from '../sql/connection.js';
import { countJobs, type JobCountRow } from '../sql/job-counts.js';
import { countSagas, hasSagaTable } from '../sql/saga-table.js';
import { listSchedules } from '../sql/schedules.js';

/** Counts of jobs. An event counts once until it is fanned out, and then once for each handler. */
export interface JobCounts {
  /** Jobs that are due, and not yet running. */
  readonly waiting: number;
  /** Jobs that are not due yet, because they were stored for later or wait for a retry. */
  readonly delayed: number;
  /**
   * How many of `delayed` wait for a retry. `status()` always gives it. It is optional so that a
   * test double need not.
   */
  readonly retrying?: number;
  /** Jobs that are running. */
  readonly active: number;
  /** Dead letters. */
  readonly dead: number;
  /** For how long the oldest waiting job has been due. It is 0 if none is waiting. */
  readonly oldestWaitSeconds: number;
}

/** Jobs that are due, and that no running worker can take. */
export interface AwaitingWorker {
  readonly name: string;
  readonly version: number;
  /** It is `null` for a command, and for an event that has not been fanned out to its handlers. */
  readonly handler: string | null;
  readonly waiting: number;
  readonly oldestWaitSeconds: number;
}

/** Counts of one saga's instances. */
export interface SagaCounts {
  readonly running: number;
  readonly completed: number;
  /** Keys for which events have arrived, but none that starts an instance. */
  readonly unstarted: number;
  /** Events that were ignored, as repeated starts or because their instance had completed. */
  readonly ignoredEvents: number;
}

/** The state of a queue at one moment. It is plain JSON. */
export interface DurableStatus extends JobCounts {
  /** The same counts for each message, by its stored name. */
  readonly byName: Readonly<Record<string, JobCounts>>;
  readonly awaitingWorker: readonly AwaitingWorker[];
  /**
   * How many jobs a worker has postponed because their saga instances' state was too new for it,
   * by stored name. It is absent if there are none.
   */
  readonly postponed?: Readonly<Record<string, number>>;
  readonly schedules: readonly {
    readonly name: string;
    readonly cron: string;
    readonly timeZone: string;
    /** The stored name of its message. */
    readonly message: string;
    /** The next scheduled time, in ISO 8601. */
    readonly nextAt: string;
  }[];
  readonly sagas: Readonly<Record<string, SagaCounts>>;
}

export async function readStatus(connection: QueueConnection): Promise<DurableStatus> {
  const [rows, catalog, schedules, sagas] = await Promise.all([
    countJobs(connection),
    loadCatalog(connection),
    listSchedules(connection),
    readSagaCounts(connection),
  ]);
  return {
    ...summarize(rows),
    awaitingWorker: rows.flatMap((row) => {
      const jobType = parseGroupId(row.groupId);
      if (row.status !== 'waiting' || catalog.hasRunningWorker(jobType)) return [];
      const { waiting, oldestWaitSeconds } = totalOf([row]);
      const { name, version, handler = null } = jobType;
      return { name, version: version || 0, handler, waiting, oldestWaitSeconds };
    }),
    ...countPostponed(rows),
    schedules: schedules.map(({ data: { schedule, cron, timeZone, envelope }, nextAt }) => ({
      name: schedule,
      cron,
      timeZone,
      message: envelope.name,
      nextAt: nextAt.toISOString(),
    })),
    sagas,
  };
}

function countPostponed(rows: readonly JobCountRow[]): Pick<DurableStatus, 'postponed'> {
  const counts = new Map<string, number>();
  for (const { groupId, postponedCount } of rows) {
    const { name } = parseGroupId(groupId);
    if (postponedCount) counts.set(name, (counts.get(name) ?? 0) + postponedCount);
  }
  return counts.size > 0 ? { postponed: Object.fromEntries(counts) } : {};
}

/**
 * Counts the instances of each saga. An application that has never had a saga has no saga table.
 */
export async function readSagaCounts(connection: QueueConnection): Promise<DurableStatus['sagas']> {
  const rows = (await hasSagaTable(connection)) ? await countSagas(connection) : [];
  return Object.fromEntries(rows.map(({ saga, ...counts }) => [saga, counts]));
}

/** Adds up the counts, in total and for each message. */
export function summarize(rows: readonly JobCountRow[]): JobCounts & Pick<DurableStatus, 'byName'> {
  const rowsByName = new Map<string, JobCountRow[]>();
  for (const row of rows) {
    const { name } = parseGroupId(row.groupId);
    rowsByName.set(name, [...(rowsByName.get(name) ?? []), row]);
  }

  const byName = [...rowsByName].map(([name, own]) => [name, totalOf(own)]);
  return { ...totalOf(rows), byName: Object.fromEntries(byName) };
}

function totalOf(rows: readonly JobCountRow[]): JobCounts {
  const total = { waiting: 0, delayed: 0, retrying: 0, active: 0, dead: 0, oldestWaitSeconds: 0 };
  for (const { status, count, failedCount = 0, oldestSeconds } of rows) {
    total[status] += count;
    if (status === 'delayed') total.retrying += failedCount;
    if (status === 'waiting')
      total.oldestWaitSeconds = Math.max(total.oldestWaitSeconds, oldestSeconds);
  }
  return total;
}
