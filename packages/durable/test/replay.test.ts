// Who gets a replayed dead letter, and in which order.
import { CommandHandler, EventHandler } from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { db, eventually, Job, Noted, on, open, throwing } from './harness.ts';
import { runCli } from './run-cli.ts';
import { Added, Late, Opened, Tab } from './saga-fixtures.ts';

const slow = { tags: ['slow'] };
const range = (count) => Array.from({ length: count }, (_, index) => index);
const letterIds = async (durable) =>
  (await durable.deadLetters({ limit: 100_000 })).map(({ id }) => id);

describe('the handler of a dead letter', () => {
  const failing = (name) => on(EventHandler, Noted, throwing(new Error('down')), { name });

  /** Replays every letter to a worker that has `mail` and `audit`. Resolves to those that ran. */
  async function replayToBoth(queue) {
    const { durable, work, drained } = await open({ queue });
    const ran = [];
    await durable.replay(await letterIds(durable));
    await work(
      ['mail', 'audit'].map((name) => on(EventHandler, Noted, () => ran.push(name), { name })),
    );
    await drained();
    return ran.sort();
  }

  /** Starts and stops a worker, which leaves its handlers in the catalog. */
  async function register(queue, names) {
    const { durable, work } = await open({ queue });
    await work(names.map(failing));
    await durable.stop();
  }

  /** Leaves an event as a worker does that dies on its last attempt. */
  async function crashOnLastAttempt({ durable, queue }) {
    await durable.publish(new Noted());
    await db.query(
      `UPDATE pgboss.job SET state = 'active', started_on = now(), retry_limit = 0,
         heartbeat_on = now() + interval '1 hour' WHERE name = $1`,
      [queue],
    );
  }

  async function letPgBossNotice({ durable, queue }) {
    await db.query(`UPDATE pgboss.job SET heartbeat_on = '2000-01-01' WHERE name = $1`, [queue]);
    const pgBoss = { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 };
    const supervisor = await open({ queue, pgBoss });
    await eventually(() => durable.deadLetters()).toHaveLength(1);
    await supervisor.durable.stop();
  }

  it.each([undefined, 'key'])(
    'is the one that failed, though another has been added (order key: %s)',
    async (orderKey) => {
      const { durable, work, drained, queue } = await open({ retry: { limit: 0 } });
      await durable.publish(new Noted(), { orderKey });
      await work([failing('mail')]);
      await drained();
      await durable.stop();
      expect(await replayToBoth(queue)).toEqual(['mail']);
    },
  );

  it('is every handler, if the event never reached one', async () => {
    const { durable, work, drained, queue } = await open();
    await durable.publish(new Noted());
    await work([on(CommandHandler, Job, () => {})]);
    await drained();
    await durable.stop();
    expect(await replayToBoth(queue)).toEqual(['audit', 'mail']);
  });

  it.each(['before', 'after'])(
    'is the one that ran in a crash, though another was added %s the crash was noticed',
    slow,
    async (when) => {
      const opened = await open();
      await register(opened.queue, ['mail', 'retired']);
      await opened.durable.retire({ handler: 'retired' });
      await crashOnLastAttempt(opened);
      if (when === 'before') await register(opened.queue, ['mail', 'audit']);
      await letPgBossNotice(opened);
      await register(opened.queue, ['mail', 'audit']);

      const args = ['dead', '--handler', 'mail', '--json', '--queue', opened.queue];
      expect(JSON.parse((await runCli(db.database, args)).stdout)).toMatchObject([
        { handler: 'mail' },
      ]);
      expect(await replayToBoth(opened.queue)).toEqual(['mail']);
    },
  );

  it('is every handler, if a crash came before the fan-out', slow, async () => {
    const opened = await open();
    await register(opened.queue, ['mail']);
    await register(opened.queue, ['audit']);
    await crashOnLastAttempt(opened);
    await letPgBossNotice(opened);
    expect(await replayToBoth(opened.queue)).toEqual(['audit', 'mail']);
  });
});

it('queues a letter once, however often and by however many it is replayed', slow, async () => {
  const { durable, work } = await open();
  await work([on(CommandHandler, Job, () => {})]);
  await durable.drain();
  await durable.storeAll(range(50).map((n) => ({ message: new Job(n) })));
  await durable.retire({ message: 'test.job' });
  const ids = await letterIds(durable);
  const counts = await Promise.all([
    durable.replay([...ids, ...ids]),
    durable.replay(ids.map((id) => id.toUpperCase()).reverse()),
    durable.replay([crypto.randomUUID(), ...ids]),
  ]);
  expect(counts.sort()).toEqual([0, 0, 50]);
  expect(await durable.status()).toMatchObject({ waiting: 50, dead: 0 });
});

describe('the order of a replay', slow, () => {
  it.each([0, 1001])('is kept without an order key, beside %i delayed messages', async (count) => {
    const { durable, work } = await open({ retry: { limit: 0 } });
    const values = range(20);
    await durable.storeAll(
      Array.from({ length: count }, () => ({ message: new Job(), delaySeconds: 3600 })),
    );
    for (const value of values) await durable.send(new Job(value));
    await work([on(CommandHandler, Job, throwing(new Error()))], { concurrency: 1 });
    await eventually(() => durable.deadLetters()).toHaveLength(values.length);
    await durable.drain();
    await durable.replay((await durable.deadLetters()).map(({ id }) => id).toReversed());

    const seen = [];
    const next = await open({ queue: durable.queue });
    await next.work([on(CommandHandler, Job, ({ value }) => void seen.push(value))], {
      concurrency: 1,
    });
    await eventually(() => seen).toHaveLength(values.length);
    expect(seen).toEqual(values);
  });

  const replays = {
    'the API': async ({ durable }) => durable.replay((await letterIds(durable)).sort()),
    'the command line': ({ queue }) => runCli(db.database, ['replay', '--all', '--queue', queue]),
  };

  it.each(Object.keys(replays))(
    'is the first order of over 1,000 letters through %s, though some have failed twice',
    async (way) => {
      const { durable, work, queue } = await open();
      await work([on(CommandHandler, Job, () => {})]);
      await durable.drain();
      await durable.storeAll(
        range(1100).map((n) => ({ message: new Job(n), orderKey: `k${n % 25}` })),
      );
      await durable.retire({ message: 'test.job' });
      await durable.replay((await letterIds(durable)).slice(0, 150));
      await durable.retire({ message: 'test.job' });
      await durable.reinstate({ message: 'test.job' });
      await replays[way]({ durable, queue });

      const seen = [];
      await (await open({ queue })).work(
        [on(CommandHandler, Job, ({ value }) => seen.push(value))],
        { batchSize: 10 },
      );
      await eventually(() => seen).toHaveLength(1100);
      const byKey = (a, b) => (a % 25) - (b % 25);
      expect(seen.sort(byKey)).toEqual(range(1100).sort(byKey));
    },
  );

  /** More than a worker promotes of one order key at a time. */
  const EARLY_COUNT = 20;
  const logOf = async (durable) => (await durable.sagas.get(Tab, 't'))?.state.log;
  const earlyEventsOf = async (durable) =>
    (await durable.sagas.list(Tab, { status: 'unstarted' }))[0]?.earlyEvents;

  /** Retires a saga with early events of two classes, and gives the log that they would make. */
  async function retireEarlyEvents(optionsOf = () => ({})) {
    const opened = await open();
    const { durable, work } = opened;
    const events = range(EARLY_COUNT).map((note) => new (note % 2 ? Late : Added)('t', { note }));
    const ids = [];
    for (const [n, event] of events.entries()) ids.push(await durable.publish(event, optionsOf(n)));
    await work([Tab]);
    await eventually(() => earlyEventsOf(durable)).toHaveLength(EARLY_COUNT);
    const log = (await earlyEventsOf(durable))
      .map(({ messageId }) => events[ids.indexOf(messageId)])
      .map(({ constructor: { name }, value }) => name + value.note);
    await durable.drain();
    expect(await durable.retire({ handler: 'tab' })).toBe(EARLY_COUNT);
    return { ...opened, log: ['Opened', ...log] };
  }

  /** The start is stored with the replay, so that it arrives while some events are on their way. */
  async function replayAndStart({ durable, queue }, way = 'the API') {
    await durable.reinstate({ handler: 'tab' });
    await replays[way]({ durable, queue });
    const { work } = await open({ queue });
    await work([Tab]);
    await eventually(() => earlyEventsOf(durable)).not.toEqual([]);
    await durable.publish(new Opened('t'));
    await eventually(() => logOf(durable)).toHaveLength(EARLY_COUNT + 1);
    return logOf(durable);
  }

  /** An earlier release kept no order key when it retired an early event. */
  const forgetOrderKeys = ({ queue }) =>
    db.query('UPDATE pgboss.job SET singleton_key = NULL WHERE name = ANY($1)', [
      [`${queue}/dead`, `${queue}/early`],
    ]);

  it.each([
    ['no order key', 'the API', () => ({})],
    ['one order key', 'the command line', () => ({ orderKey: 'k' })],
    ['several order keys or none', 'the API', (n) => (n % 3 ? { orderKey: `k${n % 3}` } : {})],
  ])("is the first order of a saga's early events with %s, through %s", async (_, way, options) => {
    const retired = await retireEarlyEvents(options);
    expect(await replayAndStart(retired, way)).toEqual(retired.log);
  });

  it.each([
    ['this release', () => {}],
    ['an earlier release', forgetOrderKeys],
  ])('holds for early events that %s retired, and that are replayed twice', async (_, change) => {
    const retired = await retireEarlyEvents();
    await change(retired);
    await retired.durable.replay((await letterIds(retired.durable)).slice(5, 12));
    expect(await retired.durable.retire({ handler: 'tab' })).toBe(7);
    expect(await replayAndStart(retired)).toEqual(retired.log);
  });

  it('keeps early events ahead of the later messages of their order key', async () => {
    const { durable, queue, log } = await retireEarlyEvents(() => ({ orderKey: 'k' }));
    await durable.reinstate({ handler: 'tab' });
    for (const event of [new Opened('t'), new Added('t', { note: 'last' })])
      await durable.publish(event, { orderKey: 'k' });
    await durable.retire({ handler: 'tab' });
    await durable.reinstate({ handler: 'tab' });
    await durable.replay(await letterIds(durable));
    await (await open({ queue })).work([Tab]);
    await eventually(() => logOf(durable)).toHaveLength(EARLY_COUNT + 2);
    expect(await logOf(durable)).toEqual([...log, 'Addedlast']);
  });

  it('leaves the idempotency key of an early event free once it is discarded', async () => {
    const optionsOf = (n) => ({ idempotencyKey: `${n}`, ...(n ? {} : { orderKey: 'k' }) });
    const { durable } = await retireEarlyEvents(optionsOf);
    await durable.discard(await letterIds(durable));
    await durable.publish(new Added('t'), optionsOf(0));
    await durable.publish(new Added('t'), optionsOf(2));
    expect(await durable.status()).toMatchObject({ waiting: 2 });
  });
});
