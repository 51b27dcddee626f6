// A schedule is stored as a job that is never fetched, and whose `start_after` is its next time. We
// do not use pg-boss's scheduler, because it sends the same data every time, and each message needs
// its own id. Its methods for jobs do not fit either: they cannot lock rows, and they throw until
// the first schedule has created the queue.
import type { Envelope } from '../messages/envelope.js';
import type { Placement } from '../messages/store-options.js';
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';
import { isOwnQueue, OWN_QUEUES, selectByPrimaryKey } from './jobs.js';

/** The `data` of a schedule's job. This is a stored format. */
export interface Schedule {
  /** The schedule's name. */
  readonly schedule: string;
  readonly cron: string;
  readonly timeZone: string;
  readonly envelope: Envelope;
  readonly placement: Pick<Placement, 'priority' | 'orderKey'>;
  readonly overlap?: 'allow' | 'skip' | undefined;
}

/**
 * The `output` of the job of a schedule that skips overlapping times. This is a stored format. It
 * is apart from `data`, which is replaced whenever the schedule is declared.
 */
export interface UnfinishedMessages {
  /** No other message of the schedule is unfinished, unless someone has replayed it. */
  readonly messageIds: readonly string[];
  /** The schedule's next time, in ISO 8601. If that has moved, the list is out of date. */
  readonly until: string;
}

export interface ScheduleRow {
  readonly id: string;
  readonly data: Schedule;
  readonly nextAt: Date;
  readonly unfinished?: UnfinishedMessages | null;
}

const COLUMNS = 'id, data, start_after AS "nextAt", output AS unfinished';
/** `NOT blocked` is always true here. It lets the statements use pg-boss's partial index. */
const IS_SCHEDULE = `name = $1 AND state = 'created' AND NOT blocked`;

/** Reads the database's time, which all processes agree on, and when the next schedule is due. */
export async function readClock(
  connection: QueueConnection,
): Promise<{ now: Date; nextAt: Date | null }> {
  const [row] = await query<{ now: Date; nextAt: Date | null }>(
    connection,
    `SELECT pgboss.job_now() AS now, min(start_after) AS "nextAt" FROM pgboss.job WHERE ${IS_SCHEDULE}`,
    [connection.queues.schedules],
  );
  return row as { now: Date; nextAt: Date | null };
}

/**
 * Creates or replaces a schedule. If its cron expression and time zone are unchanged, it keeps its
 * next time. Otherwise a restart would skip a time that passed while no process was running.
 */
export async function saveSchedule(
  connection: QueueConnection,
  { id, data, nextAt }: ScheduleRow,
): Promise<void> {
  const insert = insertJobsSql({
    queue: '$1',
    columns: { id: '$2::uuid', data: '$3::text::jsonb', start_after: '$4::timestamptz' },
  });
  await query(
    connection,
    `${insert}
     ON CONFLICT (name, id) DO UPDATE SET data = excluded.data, state = 'created', start_after = CASE
       WHEN job.data->'cron' = excluded.data->'cron' AND job.data->'timeZone' = excluded.data->'timeZone'
       THEN job.start_after ELSE excluded.start_after END`,
    [connection.queues.schedules, id, JSON.stringify(data), nextAt.toISOString()],
  );
}

export function listSchedules(connection: QueueConnection): Promise<ScheduleRow[]> {
  const text = `SELECT ${COLUMNS} FROM pgboss.job WHERE ${IS_SCHEDULE} ORDER BY data->>'schedule'`;
  return query(connection, text, [connection.queues.schedules]);
}

/** Locks the due schedules until the transaction ends. Other processes skip them meanwhile. */
export function lockDueSchedules(connection: QueueConnection, now: Date): Promise<ScheduleRow[]> {
  return query(
    connection,
    `SELECT ${COLUMNS} FROM pgboss.job WHERE ${IS_SCHEDULE} AND start_after <= $2::timestamptz
     ORDER BY start_after LIMIT 100 FOR UPDATE SKIP LOCKED`,
    [connection.queues.schedules, now.toISOString()],
  );
}

/**
 * pg-boss's `update` would also move another service's schedule of the same name, which has the
 * same id.
 */
export async function setNextTime(
  connection: QueueConnection,
  id: string,
  nextAt: Date,
  unfinishedIds: readonly string[] | undefined,
): Promise<void> {
  const until = nextAt.toISOString();
  const unfinished = unfinishedIds ? JSON.stringify({ messageIds: unfinishedIds, until }) : null;
  await query(
    connection,
    `UPDATE pgboss.job SET start_after = $3::timestamptz, output = $4::text::jsonb
     WHERE name = $1 AND id = $2::uuid`,
    [connection.queues.schedules, id, until, unfinished],
  );
}

/**
 * A condition for a job that has yet to be delivered, given the dead-letter queue `$2` and the
 * queue of early events `$3`. An early event has reached its saga, and may wait there for good.
 */
const IS_UNFINISHED = `state IN ('created', 'retry', 'active') AND name NOT IN ($2, $3)`;

/**
 * Resolves to those of the messages that have an unfinished job. It is one statement, so that it
 * sees either a message's original job or the jobs that replace it.
 */
export async function findUnfinishedMessages(
  connection: QueueConnection,
  messageIds: readonly string[],
): Promise<string[]> {
  const { unordered, dead, early, backlog } = connection.queues;
  // `OFFSET 0` keeps the planner to the index on `source_root_id`.
  const rows = await query<{ id: string }>(
    connection,
    `SELECT given.id FROM unnest($5::uuid[]) AS given (id)
     WHERE ${selectByPrimaryKey('state', '$1', 'given.id')} <= 'active'
       OR ${selectByPrimaryKey('state', '$4', 'given.id')} <= 'active'
       OR EXISTS (
         SELECT FROM (SELECT name, state FROM pgboss.job WHERE source_root_id = given.id OFFSET 0) AS job
         WHERE ${isOwnQueue('name', '$1')} AND ${IS_UNFINISHED}
       )`,
    [unordered, dead, early, backlog, messageIds],
  );
  return rows.map(({ id }) => id);
}

/** Resolves to the messages of every schedule that have an unfinished job. */
export function listUnfinishedScheduledMessages(
  connection: QueueConnection,
): Promise<{ messageId: string; scheduledFor: string }[]> {
  const { unordered, dead, early } = connection.queues;
  return query(
    connection,
    `SELECT DISTINCT data->>'id' AS "messageId", data->>'scheduledFor' AS "scheduledFor" FROM pgboss.job
     WHERE name = ANY(${OWN_QUEUES}) AND ${IS_UNFINISHED} AND data->>'scheduledFor' IS NOT NULL`,
    [unordered, dead, early],
  );
}
