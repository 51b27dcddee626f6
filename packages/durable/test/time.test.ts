import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, EventHandler } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, gate } from '../../../tests/support.ts';
import { db, eventually, Job, Noted, on, open } from './harness.ts';

const noting = (seen) => on(CommandHandler, Job, ({ value }) => void seen.push(value));

it('delivers at a date, and at once for one that has passed', async () => {
  const { durable, work } = await open();
  const seen = [];
  await work([on(CommandHandler, Job, ({ value }) => void seen.push([value, Date.now() >= soon]))]);
  const soon = new Date(Date.now() + 1500);
  await durable.send(new Job('never'), { deliverAt: new Date(Date.now() + 3_600_000) });
  await durable.send(new Job('soon'), { deliverAt: soon });
  await durable.send(new Job('past'), { deliverAt: new Date(-8e15) });
  await eventually(() => seen).toHaveLength(2);
  expect(seen).toContainEqual(['soon', true]);
  expect(await durable.status()).toMatchObject({ delayed: 1 });
});

it.each([
  [{ deliverAt: new Date('never') }, 'deliverAt'],
  [{ deliverAt: '2030-01-01' }, 'deliverAt'],
  [{ deliverAt: new Date(8e15) }, 'deliverAt'],
  [{ deliverAt: new Date(), delaySeconds: 1 }, 'deliverAt'],
  [{ priority: 0.5 }, 'priority'],
  [{ priority: 2 ** 31 }, 'priority'],
])('refuses %o', async (options, name) => {
  const { durable, stored } = await open();
  await expect(durable.send(new Job(), options)).rejects.toThrow(`"${name}" must be`);
  expect(await stored()).toBe(0);
});

describe('priority', () => {
  it('puts the lower first, for each handler of an event too', async () => {
    const { durable, work } = await open();
    const seen = [];
    for (const priority of [5, undefined, -5])
      await durable.publish(new Noted(priority), { priority });
    const handlers = ['a', 'b'].map((name) =>
      on(EventHandler, Noted, ({ value }) => seen.push(value), { name }),
    );
    await work(handlers, { concurrency: 1 });
    await eventually(() => seen).toEqual([-5, -5, undefined, undefined, 5, 5]);
  });

  it('chooses among order keys, and never within one', async () => {
    const { durable, work } = await open();
    const seen = [];
    for (const [value, priority] of [
      ['a1', 1],
      ['a2', -9],
      ['b1', 0],
    ]) {
      await durable.send(new Job(value), { orderKey: value[0], priority });
    }
    await work([noting(seen)], { concurrency: 1 });
    await eventually(() => seen).toEqual(['b1', 'a1', 'a2']);
  });
});

describe('cancel', () => {
  it.each([undefined, 'key'])(
    'withdraws what waits, and frees its idempotency key (order key: %s)',
    async (orderKey) => {
      const { durable, work } = await open();
      const seen = [];
      const options = { orderKey, idempotencyKey: 'reminder' };
      const id = await durable.send(new Job('old'), { ...options, delaySeconds: 3600 });
      expect([await durable.cancel(id), await durable.cancel(id)]).toEqual([true, false]);
      await durable.send(new Job('new'), options);
      await work([noting(seen)]);
      await eventually(() => seen).toEqual(['new']);
      expect([await durable.cancel(id), await durable.cancel(crypto.randomUUID())]).toEqual([
        false,
        false,
      ]);
      await expect(durable.cancel("'; --")).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    },
  );

  it.each([undefined, 'key'])(
    "lets a running delivery finish, and takes an event's others (order key: %s)",
    async (orderKey) => {
      const { durable, work, drained } = await open();
      const [started, held, seen] = [gate(), gate(), []];
      const handler = (name) =>
        on(
          EventHandler,
          Noted,
          (_, { signal }) =>
            (started.open() ?? held.opened).then(() => seen.push(`${name} ${signal.aborted}`)),
          { name },
        );
      await work([handler('a'), handler('b')], { concurrency: 1 });
      const id = await durable.publish(new Noted(), { orderKey });
      await started.opened;
      expect([await durable.cancel(id), await durable.cancel(id)]).toEqual([true, false]);
      held.open();
      await drained();
      expect(seen).toEqual(['a false']);
    },
  );

  it("commits with the caller's transaction, and touches no other queue", async () => {
    const [{ durable, stored }, other] = [await open(), await open()];
    const id = await durable.send(new Job());
    expect(await other.durable.cancel(id)).toBe(false);
    const cancel = (transaction) => durable.cancel(id, { transaction });
    await failureOf(
      db.transaction((transaction) => cancel(transaction).then(() => Promise.reject(new Error()))),
    );
    expect(await stored()).toBe(1);
    expect([await db.transaction(cancel), await stored()]).toEqual([true, 0]);
    await expect(cancel(db.driver)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });

  // On PGlite nothing runs beside a transaction.
  it.runIf(serverUrl)('holds up only its own key while that transaction is open', async () => {
    const { durable, work } = await open();
    const seen = [];
    const id = await durable.send(new Job('a1'), { orderKey: 'a' });
    for (const value of ['a2', 'b1']) await durable.send(new Job(value), { orderKey: value[0] });
    const rolledBack = db.transaction(async (transaction) => {
      await durable.cancel(id, { transaction });
      await work([noting(seen)]);
      await eventually(() => seen).toEqual(['b1']);
      throw new Error('undo');
    });
    await expect(rolledBack).rejects.toThrow('undo');
    await eventually(() => seen).toEqual(['b1', 'a1', 'a2']);
  });
});

describe('a schedule', () => {
  const EACH_SECOND = '* * * * * *';
  const nextOf = async (durable) => (await durable.status()).schedules[0]?.nextAt;
  const setNext = (queue, time) =>
    db.query('UPDATE pgboss.job SET start_after = $2 WHERE name = $1', [
      `${queue}/schedules`,
      time,
    ]);

  it('stores its message once for each time, with an id of its own, across processes and a restart', {
    tags: ['slow'],
  }, async () => {
    const seen = [];
    const handler = on(CommandHandler, Job, (_, context) => void seen.push(deliveryOf(context)));
    const start = async (queue?) => {
      const each = await open({ queue });
      await each.durable.schedule('tick', {
        cron: EACH_SECOND,
        message: new Job(),
        metadata: { tenant: 't' },
      });
      await each.work([handler]);
      return each;
    };
    const first = await start();
    const second = await start(first.queue);
    await eventually(() => seen.length).toBeGreaterThan(1);
    await Promise.all([first.durable.stop(), second.durable.stop()]);
    // At least one scheduled time passes while no process is running.
    await sleep(1200);
    const { durable, work, drained } = await open({ queue: first.queue });
    await work([handler]);
    await eventually(() => seen.length).toBeGreaterThan(4);
    expect([await durable.unschedule('tick'), await durable.unschedule('tick')]).toEqual([
      true,
      false,
    ]);
    await drained();

    const times = seen.map(({ scheduledFor }) => scheduledFor.getTime()).sort();
    expect(times).toEqual(times.map((_, index) => times[0] + index * 1000));
    expect([new Set(seen.map(({ messageId }) => messageId)).size, seen[0].metadata]).toEqual([
      seen.length,
      { tenant: 't' },
    ]);
  });

  it('stores one message for all the times that were missed while nothing ran', async () => {
    const nightly = { cron: '0 3 * * *', timeZone: 'Asia/Tokyo', message: new Noted() };
    const before = await open();
    await before.durable.schedule('nightly', nightly);
    const next = await nextOf(before.durable);
    await before.durable.stop();
    await setNext(before.queue, new Date(Date.parse(next) - 5 * 86_400_000));

    const { durable } = await open({ queue: before.queue });
    await durable.schedule('nightly', nightly);
    await eventually(() => nextOf(durable)).toBe(next);
    expect([next.slice(11), (await durable.status()).waiting]).toEqual(['18:00:00.000Z', 1]);
    await durable.schedule('nightly', { ...nightly, timeZone: 'UTC' });
    expect(await nextOf(durable)).toMatch(/T03:00/);
  });

  it.each([
    ['skips', '30 2 * * *', '2031-03-08T07:30Z', ['03-09T07:30', '03-10T06:30']],
    ['repeats', '30 1 * * *', '2031-11-01T05:30Z', ['11-02T05:30', '11-03T06:30']],
    [
      'repeats, if it is hourly',
      '30 * * * *',
      '2031-11-02T04:30Z',
      ['11-02T05:30', '11-02T06:30', '11-02T07:30'],
    ],
  ])('fires as documented at a time that daylight saving %s', async (_, cron, from, expected) => {
    // Schedules use the database's clock, so the test replaces pg-boss's clock function.
    const { durable, queue } = await open({ pgBoss: { schema: 'moved' } });
    const setClock = (time) =>
      db.query(
        `CREATE OR REPLACE FUNCTION moved.job_now() RETURNS timestamptz LANGUAGE sql AS $$ SELECT '${time}'::timestamptz $$`,
      );
    await setClock(from);
    await durable.schedule('local', { cron, timeZone: 'America/New_York', message: new Job() });
    for (const time of expected) {
      await eventually(() => nextOf(durable)).toBe(`2031-${time}:00.000Z`);
      await setClock(`2031-${time}Z`);
    }
    const times = async () =>
      (
        await db.query(
          `SELECT data->>'scheduledFor' AS time FROM moved.job WHERE name = $1 ORDER BY 1`,
          [queue],
        )
      ).rows;
    await eventually(times).toEqual(expected.map((time) => ({ time: `2031-${time}:00.000Z` })));
  });

  it.each([
    [{ cron: 'nightly' }, '"cron" must be an expression such as "0 3 * * *", not "nightly"'],
    [{ cron: '0 3' }, 'five fields'],
    [{ cron: '61 * * * *' }, '"cron"'],
    [{ cron: '0 0 31 2 *' }, '"cron"'],
    [{ cron: 'H 3 * * *' }, 'no H'],
    [{ cron: undefined }, '"cron"'],
    [
      { timeZone: 'Mars/Olympus' },
      '"timeZone" must be an IANA zone such as "Europe/Paris", not "Mars/Olympus"',
    ],
    [{ message: new (class Fleeting {})() }, 'Fleeting has no stored name'],
    [{ name: 'a b' }, '"name"'],
  ])('is refused with %o', async ({ name = 'nightly', ...options }, text) => {
    const { durable, stored } = await open();
    await expect(
      durable.schedule(name, { cron: '0 3 * * *', message: new Job(), ...options }),
    ).rejects.toThrow(text);
    expect(await stored()).toBe(0);
  });
});
