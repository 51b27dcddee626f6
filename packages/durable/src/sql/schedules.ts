// A schedule is stored as a job that is never fetched, and whose `start_after` is its next time. We
// do not use pg-boss's scheduler, because it sends the same data every time, and each message needs
// its own id. Its methods for jobs do not fit either: they cannot lock rows, and they throw until
// the first schedule has created the queue.
import type { Envelope } from '../messages/envelope.js';
import type { Placement } from '../messages/store-options.js';
import { type QueueConnection, query } from './connection.js';
import { insertJobsSql } from './insert-jobs.js';

/** The `data` of a schedule's job. This is a stored format. */
export interface Schedule {
  /** The schedule's name. */
  readonly schedule: string;
  readonly cron: string;
  readonly timeZone: string;
  readonly envelope: Envelope;
  readonly placement: Pick<Placement, 'priority' | 'orderKey'>;
}

export interface ScheduleRow {
  readonly id: string;
  readonly data: Schedule;
  readonly nextAt: Date;
}

const COLUMNS = 'id, data, start_after AS "nextAt"';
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
): Promise<void> {
  await query(
    connection,
    'UPDATE pgboss.job SET start_after = $3::timestamptz WHERE name = $1 AND id = $2::uuid',
    [connection.queues.schedules, id, nextAt.toISOString()],
  );
}
