// Finds out whether a schedule's earlier messages are still being delivered, for `overlap: 'skip'`.
import { requireOption } from '../checks.js';
import { deterministicUuid } from '../messages/serialize.js';
import type { QueueConnection } from '../sql/connection.js';
import {
  findUnfinishedMessages,
  listUnfinishedScheduledMessages,
  type ScheduleRow,
} from '../sql/schedules.js';

export function requireValidOverlap(overlap: unknown): void {
  const isValid = overlap === undefined || overlap === 'allow' || overlap === 'skip';
  requireOption(isValid, 'overlap', `'allow' or 'skip'`);
}

/** The id of the message that a schedule stores for one time. It must never change. */
export function scheduledMessageId(scheduleId: string, scheduledFor: string): string {
  return deterministicUuid(scheduleId, scheduledFor, 'time');
}

/** Resolves to the ids of the schedule's messages that are waiting, running or being retried. */
export async function findUnfinished(
  connection: QueueConnection,
  { id, nextAt, unfinished }: ScheduleRow,
): Promise<string[]> {
  if (unfinished?.until === nextAt.toISOString())
    return findUnfinishedMessages(connection, unfinished.messageIds);
  // The schedule is new or has changed, or its last time was handled without `overlap`, perhaps by
  // an older release. Only then do we have to read the whole queue.
  const messages = await listUnfinishedScheduledMessages(connection);
  return messages
    .filter(({ messageId, scheduledFor }) => messageId === scheduledMessageId(id, scheduledFor))
    .map(({ messageId }) => messageId);
}
