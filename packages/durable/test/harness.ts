import { Command, createMediator } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import { afterAll, expect, onTestFinished } from 'vitest';
import { createDatabase } from '../../../tests/database.ts';

export { on, throwing } from '../../core/test/fixtures.ts';

@Durable('test.noted')
export class Noted {
  constructor(readonly value?: unknown) {}
}

@Durable('test.job')
export class Job extends Command {
  constructor(readonly value?: unknown) {
    super();
  }
}

export const db = await createDatabase();
afterAll(() => db.close());

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });

let queues = 0;

/** A durable mediator on queues of its own. By default a failure is retried twice, at once. */
export async function open(options = {}) {
  const { queue = `q${queues++}` } = options;
  const errors = [];
  const durable = await createDurableMediator({
    database: db.database,
    retry: { limit: 2, delaySeconds: 0 },
    onError: (error) => errors.push(error),
    ...options,
    queue,
  });
  onTestFinished(() => durable.stop({ timeoutSeconds: 0 }));
  const count = async (condition) =>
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
    stored: () => count('true'),
    /** Resolves when nothing is left to deliver. */
    drained: () => eventually(() => count(`state <= 'active' AND name NOT LIKE '%/dead'`)).toBe(0),
    async work(handlers, workOptions = {}) {
      const mediator = createMediator({ handlers });
      await durable.work(mediator, { pollingIntervalSeconds: 0.5, ...workOptions });
      return mediator;
    },
  };
}
