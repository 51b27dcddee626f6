import { MediatorError } from '@mediant/core';
import type { PgBoss } from 'pg-boss';
import { requireOption } from '../checks.js';

export interface CronTimes {
  readonly cron: string;
  readonly timeZone: string;
}

/**
 * Returns the first scheduled time after `after`. pg-boss computes it, and handles daylight saving
 * time.
 */
export function nextTime(boss: PgBoss, { cron, timeZone }: CronTimes, after: Date): Date {
  return boss.previewSchedule(cron, { tz: timeZone, from: after, count: 1 })[0] as Date;
}

export function requireValidCron(boss: PgBoss, { cron, timeZone }: CronTimes): void {
  requireOption(
    typeof timeZone === 'string' && isTimeZone(timeZone),
    'timeZone',
    `an IANA zone such as "Europe/Paris", not ${JSON.stringify(timeZone)}`,
  );
  // pg-boss's parser would silently fill in missing fields. It would also read `H` as a random
  // time, which would differ from one process to the next. So we refuse both.
  const hasAllFields = typeof cron === 'string' && /^\s*(@\w+|(\S+\s+){4,5}\S+)\s*$/.test(cron);
  let reason = 'it needs five fields, or six with the seconds first, and no H';
  try {
    if (hasAllFields && !/\bH\b/.test(cron) && nextTime(boss, { cron, timeZone }, new Date()))
      return;
  } catch (error) {
    reason = (error as Error).message;
  }
  throw new MediatorError(
    'INVALID_OPTION',
    `"cron" must be an expression such as "0 3 * * *", not ${JSON.stringify(cron)}: ${reason}.`,
  );
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
