// The set-up of the durable tests. Each test file that imports this gets one database, `db`, and each
// call of `open` uses new queues in it, so that the tests do not see each other's messages.
import { Command, CommandHandler, createMediator } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import { afterAll, expect, onTestFinished } from 'vitest';
import { createDatabase } from '../../../tests/database.ts';
import { gate } from '../../../tests/support.ts';
import { on } from '../../core/test/fixtures.ts';

export { on, throwing } from '../../core/test/fixtures.ts';

/** A durable event. */
@Durable('test.noted')
export class Noted {
  constructor(readonly value?: unknown) {}
}

/** A durable command. */
@Durable('test.job')
export class Job extends Command {
  constructor(readonly value?: unknown) {
    super();
  }
}

export const db = await createDatabase();
afterAll(() => db.close());

/** Like `expect`, but calls `read` again and again until the assertion passes. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 50 });

let queueCount = 0;

/**
 * Creates a durable mediator that stops when the test ends. It has new queues, unless `queue` names
 * an earlier one. By default a failed delivery is retried twice, with no delay. `errors` collects the
 * errors that are reported to `onError`.
 */
export async function open(options = {}) {
  const { queue = `q${queueCount++}` } = options;
  const errors = [];
  const durable = await createDurableMediator({
    database: db.database,
    retry: { limit: 2, delaySeconds: 0 },
    onError: (error) => errors.push(error),
    ...options,
    queue,
  });
  onTestFinished(() => durable.stop({ timeoutSeconds: 0 }));
  const countJobs = async (condition) =>
    (
      await db.query(
        `SELECT count(*)::int AS n FROM pgboss.job WHERE split_part(name, '/', 1) = $1 AND ${condition}`,
        [queue],
      )
    ).rows[0].n;

  return {
    durable,
    queue,
    errors,
    /** Resolves to the number of jobs in these queues, in any state. */
    stored: () => countJobs('true'),
    /** Resolves when nothing is left to deliver. */
    drained: () =>
      eventually(() => countJobs(`state <= 'active' AND name NOT LIKE '%/dead'`)).toBe(0),
    /** Starts a worker with these handlers, at the shortest polling interval. */
    async work(handlers, workOptions = {}) {
      const mediator = createMediator({ handlers });
      await durable.work(mediator, { pollingIntervalSeconds: 0.5, ...workOptions });
      return mediator;
    },
  };
}

/**
 * Resolves when a worker on another queue has polled for a message and delivered it. To show that
 * a worker does not do something, wait for this first: it would have had the same chance to do it.
 */
export async function anotherWorkerHasPolled() {
  const { durable, work } = await open();
  const delivered = gate();
  await work([on(CommandHandler, Job, () => delivered.open())]);
  // No notification announces a delayed message when it falls due, so only a poll can find it.
  await durable.send(new Job(), { delaySeconds: 0.5 });
  await delivered.opened;
  await durable.stop();
}
