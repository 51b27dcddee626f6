import { setTimeout as sleep } from 'node:timers/promises';
import { MediatorError } from '@mediant/core';
import type { PgBoss, Queue, QueueOptions } from 'pg-boss';
import { MAX_INTEGER } from '../checks.js';
import type { QueueNames } from '../sql/connection.js';

/**
 * pg-boss deletes a job that has waited for `retentionSeconds`. We use its largest value: 68 years.
 */
export const RETENTION_SECONDS = MAX_INTEGER;

/** pg-boss expires a running job whose lease has not been renewed for this long. */
export const HEARTBEAT_SECONDS = 30;

const SERIALIZATION_FAILURE = '40001';
const MAX_CONFLICTS = 20;

interface RetrySettings {
  readonly retryOptions: QueueOptions;
  /**
   * Whether existing queues get these options too, which they do when the user has given `retry`.
   */
  readonly overwrite: boolean;
}

/**
 * Creates the queues that every durable mediator needs, and checks those that exist already. A
 * queue is a row of a table, so this needs no right to create tables.
 */
export async function createMainQueues(
  boss: PgBoss,
  names: QueueNames,
  { retryOptions, overwrite }: RetrySettings,
  warn: (warning: MediatorError) => void,
): Promise<void> {
  const forDelivery = {
    ...retryOptions,
    deadLetter: names.dead,
    heartbeatSeconds: HEARTBEAT_SECONDS,
    notify: true,
  };
  // Under `key_strict_fifo`, a fetch gives only the oldest job of each `singletonKey`, and none
  // while another job of that key is in the state `active`, `retry` or `failed`.
  const wanted: Queue[] = [
    { name: names.dead, policy: 'standard' },
    { name: names.receipts, policy: 'standard' },
    { name: names.unordered, policy: 'standard', ...forDelivery },
    { name: names.backlog, policy: 'key_strict_fifo', ...forDelivery },
    { name: names.ready, policy: 'key_strict_fifo', ...forDelivery },
  ];

  const existing = await boss.getQueues(wanted.map(({ name }) => name));
  const findExisting = (queue: Queue) => existing.find(({ name }) => name === queue.name);
  for (const queue of wanted) checkExistingQueue(findExisting(queue), queue, warn);

  for (const queue of wanted) {
    if (!findExisting(queue)) await createQueue(boss, queue);
    if (overwrite && queue.deadLetter)
      await retryOnConflict(() => boss.updateQueue(queue.name, retryOptions));
  }
}

/** Creates a queue that never deletes a waiting job. It does nothing if the queue exists. */
export function createQueue(boss: PgBoss, { name, ...options }: Queue): Promise<void> {
  return retryOnConflict(() =>
    boss.createQueue(name, { ...options, retentionSeconds: RETENTION_SECONDS }),
  );
}

/**
 * pg-boss's `createQueue` and `updateQueue` take no `db` option, so they run at the database's
 * default isolation level. Above READ COMMITTED they fail when another process writes the same
 * queue at the same moment, as replicas that start together do. Both are safe to repeat.
 */
async function retryOnConflict(write: () => Promise<void>): Promise<void> {
  for (let conflicts = 1; ; conflicts++) {
    try {
      return await write();
    } catch (error) {
      if (Object(error).code !== SERIALIZATION_FAILURE || conflicts === MAX_CONFLICTS) throw error;
      await sleep(Math.random() * 20 * conflicts);
    }
  }
}

function checkExistingQueue(
  found: Queue | undefined,
  wanted: Queue,
  warn: (warning: MediatorError) => void,
): void {
  if (!found) return;
  const differences = (['policy', 'deadLetter'] as const)
    .filter((key) => wanted[key] !== undefined && found[key] !== wanted[key])
    .map((key) => `its ${key} is ${found[key] ?? 'not set'} where ${wanted[key]} is needed`);
  if (differences.length > 0) {
    throw new MediatorError(
      'INVALID_OPTION',
      `The pg-boss queue "${found.name}" exists, but ${differences.join(', and ')}. Choose another "queue", or delete that one.`,
    );
  }
  if (found.retentionSeconds !== RETENTION_SECONDS) {
    warn(
      new MediatorError(
        'QUEUE_WARNING',
        `The pg-boss queue "${found.name}" deletes what has waited for ${found.retentionSeconds} seconds. To lose nothing, set its retentionSeconds to ${RETENTION_SECONDS}.`,
      ),
    );
  }
}
