import { createHash } from 'node:crypto';
import { type QueueConnection, query } from './connection.js';

/**
 * The NOTIFY channel on which pg-boss sends the name of a queue that has a new job. We have to
 * compute the channel and listen ourselves, because pg-boss's listener wakes only the workers of
 * its own `work`.
 */
export function notifyChannelOf({ schema }: QueueConnection): string {
  const unquoted = schema.replace(/^"([a-z_][a-z0-9_]*)"$/, '$1');
  return `pgboss_${createHash('sha224').update(unquoted).digest('hex').slice(0, 24)}`;
}

/**
 * Wakes the workers of a queue. pg-boss does that for the jobs that it inserts, but not for ours.
 */
export async function notifyQueue(connection: QueueConnection, queue: string): Promise<void> {
  await query(connection, 'SELECT pg_notify($1, $2)::text', [notifyChannelOf(connection), queue]);
}
