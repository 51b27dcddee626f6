import { inspect } from 'node:util';
import type { JobWithMetadata } from 'pg-boss';
import { deserialize, type Envelope } from '../messages/envelope.js';
import { requireOption } from '../options.js';
import type { Queues } from './queues.js';

/** A delivery that ran out of retries, or that no worker could read. It is kept until you act. */
export interface DeadLetter {
  /** For `replay`, `discard` and paging. */
  readonly id: string;
  /** What `publish` or `send` resolved to. This and the next three are absent if unreadable. */
  readonly messageId: string | undefined;
  readonly name: string | undefined;
  readonly version: number | undefined;
  /** The message's fields as they were stored. */
  readonly fields: Record<string, unknown> | undefined;
  /** The handler that failed, if it came to that. */
  readonly handler: string | undefined;
  /** The last error. */
  readonly error: StoredError;
  readonly attempts: number;
  readonly failedAt: Date;
}

/** What is kept of an error. Each text is cut at 8,000 characters. */
export interface StoredError {
  readonly message: string;
  readonly code?: string;
  /** The stack, with any causes. */
  readonly detail?: string;
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A job's output. `jsonb` would refuse a NUL or half a surrogate pair, and the failure with it. */
export function outputFor(error: unknown, handler: string | undefined): object {
  const clean = (text: string) => text.slice(0, 8000).replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
  const { message, code } = Object(error);
  const detail = clean(inspect(error));
  return {
    message: typeof message === 'string' ? clean(message) : detail,
    code: typeof code === 'string' ? clean(code) : undefined,
    detail,
    handler,
  };
}

export async function listDeadLetters(
  queues: Queues,
  { limit = 100, after }: { limit?: number; after?: string },
): Promise<DeadLetter[]> {
  const jobs = await queues.boss.findJobs(queues.dead, { queued: true, limit, after });
  return jobs.map(toDeadLetter);
}

export async function replayDeadLetters(queues: Queues, ids: readonly string[]): Promise<number> {
  if (requireIds(ids).length === 0) return 0;
  return queues.boss.redrive(queues.dead, { ids: [...ids], limit: ids.length });
}

export async function discardDeadLetters(queues: Queues, ids: readonly string[]): Promise<number> {
  if (requireIds(ids).length === 0) return 0;
  return (await queues.boss.deleteJob(queues.dead, [...ids])).affected;
}

function requireIds(ids: readonly string[]): readonly string[] {
  requireOption(
    Array.isArray(ids) && ids.every((id) => UUID.test(id)),
    'ids',
    "an array of dead letters' ids",
  );
  return ids;
}

function toDeadLetter(job: JobWithMetadata<unknown>): DeadLetter {
  const envelope: Partial<Envelope> = Object(job.data);
  // pg-boss's own failures, such as an expiry, are under `value`.
  const { handler, value, ...error } = Object(job.sourceOutput);
  return {
    id: job.id,
    messageId: envelope.id,
    name: envelope.name,
    version: envelope.version,
    fields: fieldsOf(envelope),
    handler: envelope.handler ?? handler,
    error: { message: value?.message ?? String(value), ...error },
    attempts: (job.sourceRetryCount ?? 0) + 1,
    failedAt: job.createdOn,
  };
}

function fieldsOf({ payload = '' }: Partial<Envelope>): Record<string, unknown> | undefined {
  try {
    return deserialize(payload);
  } catch {
    return undefined;
  }
}
