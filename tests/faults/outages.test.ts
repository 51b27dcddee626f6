// Part of the system is broken while the rest has work to do. Besides the audit at the end, each
// test checks progress before the part is mended. The tests mostly wait, so they run side by side.
import { createDurableMediator } from '@mediant/durable';
import { it, vi } from 'vitest';
import { startRelay } from '../relay.ts';
import { Counted } from './counted.js';
import { audit, FAULTLESS, keyOf, range } from './fleet.ts';
import { Armed, Ordered, Probe } from './outage-app.js';
import { createServices } from './service.ts';

vi.setConfig({ maxConcurrency: 6 });
const options = { concurrent: true, timeout: 400_000 };
/** What we add to a time that the manual promises, for a slow and busy machine. */
const SLACK_SECONDS = 15;
/** An ordered delivery whose handler is waiting for its own query when the network breaks. */
const QUERYING = { n: 5, handler: 'transactional', isQuerying: true };

/** A new database with a publisher, a relay to the database, and a way to start workers. */
async function setUp(context) {
  const { db, start, rows, within } = await createServices(
    context,
    'CREATE TABLE effects (position serial, handler text, n float)',
  );
  // The publisher expires no leases, so the workers have to recover by themselves.
  const durable = await createDurableMediator({
    database: db.database,
    pgBoss: { supervise: false },
  });
  const relay = await startRelay(db.database);
  context.onTestFinished(() => Promise.all([durable.stop(), relay.close()]));
  const effects = (...handlers) =>
    rows('SELECT * FROM effects WHERE handler = ANY($1) ORDER BY position', [handlers]);

  return {
    durable,
    relay,
    within,
    effects,
    written: async (handler) => (await effects(handler)).map(({ n }) => n).sort((a, b) => a - b),
    start: (settings?) => start(new URL('./outage-worker.js', import.meta.url), settings),
    publish: (numbers) =>
      db.transaction(async (transaction) => {
        for (const n of numbers)
          await durable.publish(new Counted(n), { transaction, orderKey: keyOf(n) });
      }),
    /** Waits until each handler has had these events, and checks that none came twice or late. */
    async expectDelivered(numbers, workers) {
      const faults = async () => audit(await effects('transactional'), { transactional: numbers });
      const plainFaults = () => {
        const starts = workers
          .flatMap(({ reports }) => reports)
          .filter(({ type, handler }) => type === 'start' && handler === 'plain');
        // A handler that is not transactional may run again.
        return {
          ...audit(
            starts.toSorted((a, b) => a.at - b.at),
            { plain: numbers },
          ),
          doubled: [],
        };
      };
      await within(120, async () => [await faults(), plainFaults()]).toEqual([
        FAULTLESS,
        FAULTLESS,
      ]);
      await within(120, async () => (await durable.status()).byName['faults.counted']).toBe(
        undefined,
      );
      context.expect([await faults(), await durable.deadLetters()]).toEqual([FAULTLESS, []]);
    },
    /** `stop` has 10 seconds more than its timeout, and must leave nothing open. */
    async expectToStop(worker) {
      const stopped = worker.call('stop', { timeoutSeconds: 2 }).then(() => 'resolved', String);
      const outcome = () => Promise.race([stopped, 'pending']);
      await within(12 + SLACK_SECONDS, outcome, 'stop').toBe('resolved');
      await within(SLACK_SECONDS, worker.exit, 'the exit code').toBe(0);
    },
  };
}

it.for(['idle', 'busy'])(
  'works again within a minute after the connections of the only worker go silent while it is %s',
  options,
  async (state, context) => {
    const { durable, relay, start, publish, written, within, expectDelivered } =
      await setUp(context);
    const holds = state === 'busy' ? [QUERYING] : [];
    const worker = await start({ database: relay.url, pauseMs: 20, holds });
    await worker.call('schedule');
    await publish(range(1, 200));
    const delivered = async () => (await written('transactional')).length;
    await within(60, delivered).toBeGreaterThanOrEqual(state === 'idle' ? 200 : 30);

    relay.silence();
    const silencedAt = Date.now() / 1000;
    await durable.send(new Probe(1), { priority: -1 });
    await durable.send(new Probe(2), { priority: -1, orderKey: 'probe' });
    await durable.publish(new Armed(1), { priority: -1 });
    await publish(range(201, 240));
    const progress = async () => ({
      probes: await written('probe'),
      timeouts: await written('rang'),
      isScheduling: (await written('tick')).some((time) => time > silencedAt),
    });
    await within(60 + SLACK_SECONDS, progress).toEqual({
      probes: [1, 2],
      timeouts: [1],
      isScheduling: true,
    });

    await expectDelivered(range(1, 240), [worker]);
    const ticks = await written('tick');
    context.expect(ticks).toEqual([...new Set(ticks)]);
  },
);

it.for([
  { what: 'whose connections have gone silent', fault: 'silence' },
  { what: 'that is cut off', fault: 'cutOff' },
])('stops a busy worker $what', options, async ({ fault }, context) => {
  const { relay, start, publish, written, within, expectDelivered, expectToStop } =
    await setUp(context);
  const worker = await start({ database: relay.url, pauseMs: 20, holds: [QUERYING] });
  await worker.call('schedule');
  await publish(range(1, 200));
  await within(60, async () => (await written('transactional')).length).toBeGreaterThan(30);

  relay[fault]();
  await expectToStop(worker);
  await expectDelivered(range(1, 200), [worker, await start()]);
});

it(
  'aborts the deliveries of a worker that is cut off, before others take over',
  options,
  async (context) => {
    const { relay, start, publish, written, within, expectDelivered, expectToStop } =
      await setUp(context);
    // The odd ones have order keys.
    const holds = [
      { n: 1, handler: 'plain' },
      { n: 2, handler: 'plain' },
      { n: 3, handler: 'transactional' },
      { n: 4, handler: 'transactional' },
      QUERYING,
    ];
    const cutOff = await start({ database: relay.url, holds });
    const reportOf = (type, { handler, n }) =>
      cutOff.reports.find((each) => each.type === type && each.handler === handler && each.n === n);
    await publish(range(1, 5));
    await within(60, () => holds.every((hold) => reportOf('start', hold))).toBe(true);
    // The other worker takes a delivery as soon as its lease has ended, which leaves no margin.
    const other = await start({
      pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
    });

    relay.cutOff();
    await publish(range(6, 60));
    const isOfKey = (n, hold) => keyOf(n) && keyOf(n) === keyOf(hold.n);
    const independent = range(6, 60).filter((n) => !holds.some((hold) => isOfKey(n, hold)));
    const followersOf = (hold) =>
      other.reports.filter(({ n, handler }) =>
        n === hold.n ? handler === hold.handler : isOfKey(n, hold),
      );
    await within(60, () => written('transactional')).toEqual(
      context.expect.arrayContaining(independent),
    );
    context.expect(holds.flatMap(followersOf), 'other keys do not wait for the leases').toEqual([]);

    await expectDelivered(range(1, 60), [cutOff, other]);
    const isAbortedFirst = (hold) => reportOf('abort', hold)?.at < followersOf(hold)[0].at;
    context.expect(holds.filter(isAbortedFirst), 'aborted first').toEqual(holds);
    await expectToStop(cutOff);
  },
);

it('fires the timeouts of other sagas while one service is down', options, async (context) => {
  const { durable, start, effects, written, within } = await setUp(context);
  const [billing] = await Promise.all([start({ isBilling: true }), start(), start()]);
  await billing.kill();

  // Each kind is more than one batch of the search for timeouts.
  const [odd, even] = [1, 0].map((rest) => range(1, 240).filter((n) => n % 2 === rest));
  for (const n of range(1, 240)) await durable.publish(new Ordered(n));
  for (const n of range(1, 20)) await durable.publish(new Armed(n));
  const progress = async () => ({
    expired: await written('expired'),
    rang: await written('rang'),
    billed: await written('billed'),
  });
  await within(90, progress).toEqual({ expired: even, rang: range(1, 20), billed: [] });

  await start({ isBilling: true });
  await within(90, () => durable.status()).toMatchObject({
    ...{ waiting: 0, delayed: 0, active: 0, dead: 0 },
    sagas: { order: { running: 0, completed: 240 }, alarm: { running: 0, completed: 20 } },
  });
  context.expect(await progress()).toEqual({ expired: even, rang: range(1, 20), billed: odd });
  const steps = await effects('bill', 'billed');
  for (const n of odd) {
    const story = steps.filter((step) => step.n === n).map(({ handler }) => handler);
    context.expect(story).toEqual(['bill', 'billed']);
  }
});
