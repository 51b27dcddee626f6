import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, EventHandler } from '@mediant/core';
import { Durable } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { gate } from '../../../tests/support.ts';
import { anotherWorkerHasPolled, db, eventually, Job, Noted, on, open } from './harness.ts';

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

const sendAll = (durable, values, keyOf) =>
  db.transaction(async (transaction) => {
    for (const value of values)
      await durable.send(new Job(value), { transaction, orderKey: keyOf(value) });
  });

describe('the ready queue', () => {
  const promoted = async (queue) =>
    (await db.query('SELECT FROM pgboss.job WHERE name = $1', [`${queue}/ordered-deliveries`])).rows
      .length;

  it('takes only a part of a backlog', { tags: ['slow'] }, async () => {
    const { durable, work, queue, drained } = await open();
    await sendAll(durable, upTo(400), String);
    const [held, seen] = [gate(), []];
    await work([on(CommandHandler, Job, ({ value }) => seen.push(value) && held.opened)]);
    await eventually(() => seen).toHaveLength(4);
    await anotherWorkerHasPolled();
    expect(await promoted(queue)).toBeLessThanOrEqual(100);
    held.open();
    await drained();
    expect(seen).toHaveLength(400);
  });

  it('lets a key past one stalled key, with a backlog before and after it', () =>
    expectFreeKeyToPass(() => 'stalled'));

  it(
    'lets a key past many stalled keys, with a backlog before and after it',
    { tags: ['slow'] },
    () => expectFreeKeyToPass((n) => `stalled ${n % 150}`),
  );

  async function expectFreeKeyToPass(keyOf) {
    const { durable, work } = await open({ retry: { delaySeconds: 1000 } });
    await sendAll(durable, upTo(300), keyOf);
    await sendAll(durable, ['first', 'second'], () => 'free');
    await sendAll(durable, upTo(150), keyOf);
    const seen = [];
    const handle = async ({ value }) => {
      if (typeof value === 'number') throw new Error();
      seen.push(value);
    };
    await work([on(CommandHandler, Job, handle)], { batchSize: 10 });
    await eventually(() => seen).toEqual(['first', 'second']);
  }

  it('keeps a long key in order across several workers', async () => {
    const { durable, queue, drained } = await open();
    const seen = [];
    for (const _ of upTo(3)) {
      const { work } = await open({ queue });
      await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))]);
    }
    await sendAll(durable, upTo(120), (n) => `key ${n % 2}`);
    await drained();
    expect(seen.toSorted((a, b) => (a % 2) - (b % 2))).toEqual(
      upTo(120).sort((a, b) => (a % 2) - (b % 2)),
    );
  });
});

describe('the place of a message', () => {
  async function deliverAll({ work, drained }) {
    const seen = [];
    await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))]);
    await drained();
    return seen;
  }

  it.each(['READ COMMITTED', 'SERIALIZABLE'])('is that of the call, at %s', async (level) => {
    const harness = await open();
    await db.transaction(async (transaction) => {
      await transaction.query(`SET TRANSACTION ISOLATION LEVEL ${level}`);
      for (const n of upTo(40))
        await harness.durable.send(new Job(n), { transaction, orderKey: 'key' });
    });
    expect(await deliverAll(harness)).toEqual(upTo(40));
  });

  it('is behind the others of its key, though the clock has been set back', async () => {
    const harness = await open();
    await harness.durable.send(new Job(0), { orderKey: 'key' });
    await db.query(`UPDATE pgboss.job SET created_on = now() + interval '1 hour' WHERE name = $1`, [
      `${harness.queue}/ordered`,
    ]);
    await harness.durable.send(new Job(1), { orderKey: 'key' });
    expect(await deliverAll(harness)).toEqual([0, 1]);
  });

  // A message is due from the start of its transaction, so the later one here is due the sooner.
  it.runIf(serverUrl).each([0, 100])(
    'is kept while a promotion waits for its lock, behind %i delayed messages',
    async (delayedCount) => {
      const { durable, queue, work } = await open();
      const delayed = { message: new Job('delayed'), orderKey: 'key', delaySeconds: 1000 };
      await durable.storeAll(Array(delayedCount).fill(delayed));
      const seen = [];
      await db.transaction(async (lockHolder) => {
        await lockHolder.query(`SELECT pg_advisory_xact_lock(hashtext('mediant'), hashtext($1))`, [
          `${queue}/ordered-deliveries`,
        ]);
        await db.transaction(async (transaction) => {
          await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))]);
          const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
          await eventually(async () => (await db.query(waiting)).rows).toHaveLength(1);
          await durable.send(new Job(0), { orderKey: 'key' });
          await durable.send(new Job(1), { orderKey: 'key', transaction });
        });
      });
      await eventually(() => seen).toHaveLength(2);
      expect(seen).toEqual([0, 1]);
    },
  );

  it('is taken once its delay is over', async () => {
    const harness = await open();
    await harness.durable.send(new Job('delayed'), { orderKey: 'key', delaySeconds: 2 });
    await harness.durable.send(new Job('due'), { orderKey: 'key' });
    expect(await deliverAll(harness)).toEqual(['due', 'delayed']);
  });
});

it('gives all the handlers of an unordered event their turn before later events', {
  tags: ['slow'],
}, async () => {
  const { durable, work } = await open();
  // With many delayed messages, the worker goes by when each job fell due.
  await durable.storeAll(Array(1100).fill({ message: new Noted(), delaySeconds: 1000 }));
  for (const n of upTo(3)) await durable.publish(new Noted(n), { deliverAt: new Date(n) });
  const seen = [];
  const handle = ({ value }) => void seen.push(value);
  const handlers = ['a', 'b'].map((name) => on(EventHandler, Noted, handle, { name }));
  await work(handlers, { concurrency: 1 });
  await eventually(() => seen).toEqual([0, 0, 1, 1, 2, 2]);
});

it.runIf(serverUrl)('does not make serializable transactions conflict', async () => {
  const { durable, stored } = await open();
  const produce = async (producer) => {
    for (const n of upTo(10)) {
      await db.transaction(async (transaction) => {
        await transaction.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE');
        await durable.send(new Job(), { transaction, orderKey: `${producer}` });
        await sleep(5);
        await durable.send(new Job(), {
          transaction,
          orderKey: `${producer} ${n}`,
          idempotencyKey: `${producer} ${n}`,
        });
      });
    }
  };
  await Promise.all(upTo(6).map(produce));
  expect(await stored()).toBe(120);
});

it.each([{}, { orderKey: 'key' }])('counts a delay from the call, with %j', async (options) => {
  const { durable, queue } = await open();
  const { rows } = await db.transaction(async (transaction) => {
    await transaction.query('SELECT 1');
    await sleep(500);
    await durable.send(new Job(), { ...options, transaction, delaySeconds: 100 });
    return transaction.query(
      `SELECT extract(epoch FROM start_after - now())::float8 AS seconds
       FROM pgboss.job WHERE split_part(name, '/', 1) = $1`,
      [queue],
    );
  });
  expect(rows[0].seconds).toBeGreaterThan(100.4);
});

it('holds a key while a handler ignores its timeout', { tags: ['slow'] }, async () => {
  const { durable, work, drained, queue } = await open({
    retry: { limit: 0, timeoutSeconds: 1 },
    pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
  });
  const [log, started, held] = [[], gate(), gate()];
  const handle = async ({ value }, { signal }) => {
    log.push(`${value} starts`);
    if (value === 'slow') await (started.open() ?? held.opened);
    log.push(`${value} ends${signal.aborted ? ', aborted' : ''}`);
  };
  await work([on(CommandHandler, Job, handle)]);
  await sendAll(durable, ['slow', 'next'], () => 'key');
  await started.opened;

  // pg-boss looks for expired jobs well after the timeout, and the worker then has time to fetch.
  const [{ now }] = (await db.query('SELECT now()')).rows;
  const lateChecks = `SELECT FROM pgboss.queue WHERE name = $1 AND monitor_on > $2::timestamptz + interval '1.5 seconds'`;
  await eventually(
    async () => (await db.query(lateChecks, [`${queue}/ordered-deliveries`, now])).rows,
  ).toHaveLength(1);
  await anotherWorkerHasPolled();
  held.open();
  await drained();
  expect(log).toEqual(['slow starts', 'slow ends, aborted', 'next starts', 'next ends']);
  expect(await durable.deadLetters()).toMatchObject([{ error: { code: 'DELIVERY_EXPIRED' } }]);
});

it('replays the dead letters of a key in their first order, however they died', async () => {
  @Durable('test.late')
  class Late {
    constructor(readonly value) {}
  }
  const { durable, work, drained } = await open({ retry: { limit: 0 } });
  let seen;
  const handle = ({ value }) => void seen.push(value);
  for (const n of upTo(12))
    await durable.publish(n % 3 ? new Noted(n) : new Late(n), { orderKey: 'key' });
  await work([on(EventHandler, Noted, handle, { name: 'note' })]);
  await drained();
  const letters = await durable.deadLetters();
  expect(letters.map(({ fields }) => fields.value)).toEqual(upTo(12));
  await durable.replay([letters[1].id]);
  await drained();

  seen = [];
  await work([on(EventHandler, Late, handle, { name: 'note' })]);
  const ids = (await durable.deadLetters()).map(({ id }) => id);
  expect(await durable.replay(ids.reverse())).toBe(12);
  await drained();
  expect(seen).toEqual(upTo(12));
});
