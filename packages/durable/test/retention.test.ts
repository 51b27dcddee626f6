import { CommandHandler, EventHandler } from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { FORCE_INDEX_SCANS, queueNames } from '../src/sql/connection.ts';
import { eraseFinishedJobs, updateRetainedJobs } from '../src/sql/retention.ts';
import { startBoss } from './bare-boss.ts';
import { db, eventually, Job, Noted, on, open, throwing } from './harness.ts';

const IN_QUEUE = `split_part(name, '/', 1) = $1`;
const once = { retry: { limit: 0 } };
const handlerNamed = (name, handle = () => {}) => on(EventHandler, Noted, handle, { name });

function age(queue, interval) {
  const moved = ['created_on', 'completed_on', 'start_after'].map((at) => `${at} = ${at} - $2`);
  const text = `UPDATE pgboss.job SET ${moved.join('::interval, ')} WHERE ${IN_QUEUE}`;
  return db.query(text, [queue, interval]);
}

/** Lets pg-boss delete old jobs, as it does from any process that uses the schema. */
async function supervise(queue) {
  const boss = await startBoss();
  const text = `UPDATE pgboss.queue SET maintain_on = NULL WHERE ${IN_QUEUE} RETURNING name`;
  for (const { name } of (await db.query(text, [queue])).rows) await boss.supervise(name);
}

/** Whether a new process that only stores finds the idempotency key `key` taken. */
async function isTaken(queue, options) {
  const { durable, stored } = await open({ queue });
  await supervise(queue);
  const before = await stored();
  await durable.publish(new Noted(), { ...options, idempotencyKey: 'key' });
  await durable.stop();
  return (await stored()) === before;
}

/** The queues of the rows that hold this text in any column, without the prefix that they share. */
async function queuesHolding(queue, text) {
  const { rows } = await db.query(
    `SELECT name FROM pgboss.job WHERE ${IN_QUEUE} AND job::text LIKE $2 ORDER BY name`,
    [queue, `%${text}%`],
  );
  return rows.map(({ name }) => name.slice(queue.length));
}

describe.each([{}, { orderKey: 'a' }])(
  'an idempotency key, with %o',
  { tags: ['slow'] },
  (order) => {
    async function makeDeadLetter(others = []) {
      const { durable, work, queue } = await open(once);
      await durable.publish(new Noted(), { ...order, idempotencyKey: 'key' });
      await work([handlerNamed('fails', throwing(new Error())), ...others]);
      await eventually(() => durable.deadLetters()).toHaveLength(1);
      await durable.stop();
      return queue;
    }

    it.each([0, 1])(
      'stays taken by a dead letter while nothing runs (%i more handlers)',
      async (more) => {
        const queue = await makeDeadLetter(more ? [handlerNamed('works')] : []);
        await age(queue, '8 days');
        await supervise(queue);
        expect(await isTaken(queue, order)).toBe(true);
      },
    );

    it('stays taken by a dead letter that an older release made', async () => {
      const queue = await makeDeadLetter();
      await db.query(
        `UPDATE pgboss.job SET deletion_seconds = 604800, completed_on = now() - interval '8 days'
       WHERE ${IN_QUEUE} AND completed_on IS NOT NULL`,
        [queue],
      );
      expect(await isTaken(queue, order)).toBe(true);
    });

    it('stays taken by a delivery that waits for an absent handler', async () => {
      const absent = await open();
      await absent.work([handlerNamed('absent')]);
      await absent.durable.stop();
      const { durable, work, queue } = await open({ queue: absent.queue });
      const seen = [];
      await durable.publish(new Noted(), { ...order, idempotencyKey: 'key' });
      await work([handlerNamed('present', () => seen.push(1))]);
      await eventually(() => seen).toHaveLength(1);
      await durable.stop();
      await age(queue, '8 days');
      await supervise(queue);
      expect(await isTaken(queue, order)).toBe(true);
    });

    it.each([undefined, 0])(
      'is free a week after its letter was replayed (keepDeliveredSeconds: %s)',
      async (keepDeliveredSeconds) => {
        const queue = await makeDeadLetter();
        await age(queue, '30 days');
        const { durable, work, drained } = await open({ queue, keepDeliveredSeconds });
        await durable.replay((await durable.deadLetters()).map(({ id }) => id));
        await work([handlerNamed('fails')]);
        await drained();
        await durable.stop();
        await age(queue, '6 days');
        expect(await isTaken(queue, order)).toBe(true);
        await age(queue, '2 days');
        expect(await isTaken(queue, order)).toBe(false);
      },
    );
  },
);

describe('keepDeliveredSeconds', () => {
  it.each([604_801, -1, 0.5, '60', null])('refuses %o', async (keepDeliveredSeconds) => {
    await expect(open({ keepDeliveredSeconds })).rejects.toThrow(
      '"keepDeliveredSeconds" must be a whole number, from 0 to 604800',
    );
  });

  it('erases a message once its time has passed, and only in its own queues', async () => {
    const { durable, work, drained, queue } = await open({ keepDeliveredSeconds: 3600 });
    const boss = await startBoss();
    await boss.createQueue(`${queue}/export`);
    const foreign = await boss.send(`${queue}/export`, { value: 'secret' });
    await boss.cancel(`${queue}/export`, foreign);
    await work([on(CommandHandler, Job, () => {})]);
    await durable.send(new Job('secret'));
    await drained();
    await age(queue, '61 minutes');
    await durable.send(new Job('recent'));
    await drained();
    await durable.stop();
    expect(await queuesHolding(queue, 'secret')).toEqual(['/export']);
    expect(await queuesHolding(queue, 'recent')).toEqual(['']);
  });

  describe.each([{}, { orderKey: 'a' }])('with %o', { tags: ['slow'] }, (order) => {
    it('erases every copy and error while running, and keeps the key for a week', async () => {
      const { durable, work, queue } = await open({ keepDeliveredSeconds: 0 });
      let attempts = 0;
      const failsOnce = ({ value }) => attempts++ === 0 && Promise.reject(new Error(value));
      const options = { ...order, idempotencyKey: 'key', metadata: { user: 'secret' } };
      await durable.publish(new Noted('secret'), options);
      await work([handlerNamed('a', failsOnce), handlerNamed('b')]);
      await eventually(() => queuesHolding(queue, 'secret')).toEqual([]);
      await durable.stop();
      await age(queue, '6 days');
      expect([attempts, await isTaken(queue, order)]).toEqual([2, true]);
      await age(queue, '2 days');
      expect(await isTaken(queue, order)).toBe(false);
    });

    it('leaves dead letters whole, and erases them once replayed or discarded', async () => {
      const first = await open({ ...once, keepDeliveredSeconds: 0 });
      const values = ['secret 1', 'secret 2', 'secret 3', 'secret 4'];
      for (const value of values) await first.durable.publish(new Noted(value), order);
      const fails = ({ value }) => Promise.reject(new Error(value));
      await first.work([handlerNamed('a', fails), handlerNamed('b')], { concurrency: 1 });
      await first.drained();
      await first.durable.stop();
      expect(await queuesHolding(first.queue, 'secret')).toEqual(Array(4).fill('/dead'));

      const { durable, work, drained, queue } = await open({
        queue: first.queue,
        keepDeliveredSeconds: 0,
      });
      const letters = await durable.deadLetters();
      expect(letters.map(({ fields, error }) => [fields.value, error.message])).toEqual(
        values.map((value) => [value, value]),
      );
      const [discarded, ...replayed] = letters.map(({ id }) => id);
      await durable.discard([discarded]);
      await durable.replay(replayed.toReversed());
      const seen = [];
      await work([handlerNamed('a', ({ value }) => seen.push(value))], { concurrency: 1 });
      await drained();
      await durable.stop();
      expect([seen, await queuesHolding(queue, 'secret')]).toEqual([values.slice(1), []]);
    });
  });

  it('catches up in a process with no worker, and leaves erased jobs alone', {
    tags: ['slow'],
  }, async () => {
    const { durable, queue } = await open();
    await durable.storeAll(Array(2500).fill({ message: new Job('secret') }));
    const finish = `UPDATE pgboss.job SET state = 'completed', completed_on = now() WHERE name = $1`;
    await db.query(finish, [queue]);
    await open({ queue, keepDeliveredSeconds: 0 });
    await eventually(() => queuesHolding(queue, 'secret')).toEqual([]);

    const versions = 'SELECT DISTINCT xmin::text FROM pgboss.job WHERE name = $1 ORDER BY 1';
    const { rows } = await db.query(versions, [queue]);
    await (await open({ queue, keepDeliveredSeconds: 0 })).durable.stop();
    expect((await db.query(versions, [queue])).rows).toEqual(rows);
  });
});

it.runIf(serverUrl)(
  'reads no erased or delayed jobs, whatever the statistics say',
  { tags: ['slow'] },
  async () => {
    const { durable, queue } = await open();
    await durable.stop();
    const queues = queueNames(queue);
    const rowsRead = () =>
      db.transaction(async (client) => {
        const count = `SELECT (seq_tup_read + idx_tup_fetch)::int AS n FROM pg_stat_xact_user_tables WHERE relname = 'job_common'`;
        await client.query(FORCE_INDEX_SCANS.join(';'));
        const before = (await client.query(count)).rows[0].n;
        const connection = {
          schema: 'pgboss',
          queues,
          db: { executeSql: (...args) => client.query(...args) },
        };
        await updateRetainedJobs(connection, 100);
        await eraseFinishedJobs(connection, 0, 100);
        return (await client.query(count)).rows[0].n - before;
      });
    await db.query('ANALYZE');
    await db.query(
      `INSERT INTO pgboss.job (name, state, completed_on, deletion_seconds, source_root_id)
     SELECT name, 'completed', now() - interval '366 days', 372 * 86400, gen_random_uuid()
     FROM unnest($1::text[]) AS name, generate_series(1, 3000)`,
      [[queues.unordered, queues.backlog, queues.ready]],
    );
    await db.query(
      `INSERT INTO pgboss.job (name, start_after)
     SELECT name, now() + interval '1 day' FROM unnest($1::text[]) AS name, generate_series(1, 3000)`,
      [[queues.unordered, queues.backlog]],
    );
    expect(await rowsRead()).toBeLessThan(100);
    await db.query('ANALYZE');
    expect(await rowsRead()).toBeLessThan(100);
  },
);
