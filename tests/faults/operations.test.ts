import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { audit, createFleet, FAULTLESS, range, within } from './fleet.ts';

vi.setConfig({ testTimeout: 400_000 });

it('has an audit that finds each kind of fault', () => {
  const effects = [21, 1, 2, 2, 9].map((n) => ({ handler: 'old', n }));
  expect(audit(effects, { old: [1, 2, 21], new: [1] })).toEqual({
    missing: ['new 1'],
    doubled: ['old 2'],
    unexpected: ['old 9'],
    outOfOrder: ['old 1'],
  });
});

it('skips nothing while two generations of workers replace each other, twice over', async () => {
  const { start, publish, waiting, effects, durable } = await createFleet({ limit: 0 });
  const work = { batchSize: 5, concurrency: 2 };
  const [OLD, NEW] = [
    { handlers: ['old', 'gone'], work },
    { handlers: ['old', 'new'], work },
  ];
  const workers = await Promise.all([OLD, OLD, OLD].map(start));
  let [published, isFlowing, firstForNew] = [0, true, undefined];
  const flow = (async () => {
    while (isFlowing) {
      published += 10;
      await publish(range(published - 9, published));
      await sleep(100);
    }
  })();

  // A deploy, a rollback, and the deploy again.
  for (const generation of [NEW, OLD, NEW]) {
    for (const [index, worker] of workers.entries()) {
      workers[index] = await start(generation);
      firstForNew ??= published + 1;
      await sleep(1000);
      await worker.stop(30);
    }
    await sleep(8000);
  }
  isFlowing = false;
  await flow;
  // The handler that was deleted has stalled nothing, and still gets all that it was owed.
  const written = async (name) => (await effects()).filter(({ handler }) => handler === name);
  await within(120, () => written('old')).toHaveLength(published);
  await start(OLD);
  await within(120, waiting).toBe(0);

  const all = range(1, published);
  const owed = { old: all, gone: all, new: range(firstForNew, published) };
  // What was still waiting when the new handler came may reach it too.
  const counted = (await effects()).filter(
    ({ handler, n }) => handler !== 'new' || n >= firstForNew,
  );
  console.log({ published, firstForNew });
  expect([audit(counted, owed), await durable.deadLetters()]).toEqual([FAULTLESS, []]);
});

it.each([
  ['handler', undefined],
  ['commit', undefined],
  ['commit', 'SERIALIZABLE'],
  ['promotion', undefined],
])('goes on while a worker is frozen at its %s, with isolation %s', async (place, isolation) => {
  const { start, publish, waiting, effects, durable, count } = await createFleet({
    timeoutSeconds: 10,
  });
  const frozen = await start({ isolation, freeze: { place } });
  await publish(range(1, 200));
  const stuck = `pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction' AND state_change < now() - interval '1 second'`;
  await within(20, () => count(stuck)).toBeGreaterThan(0);

  // Another worker dies, and its deliveries have to be recovered as well.
  const killed = await start({ isolation, pauseMs: 5000 });
  await sleep(500);
  killed.signal('SIGKILL');
  await start({ isolation });
  await within(60, waiting).toBe(0);

  frozen.signal('SIGCONT');
  await publish(range(201, 220));
  await within(60, waiting).toBe(0);
  await frozen.stop(30);
  expect([audit(await effects(), { old: range(1, 220) }), await durable.deadLetters()]).toEqual([
    FAULTLESS,
    [],
  ]);
});

it.each([undefined, 'REPEATABLE READ'])(
  'spends no retry on stops, patient or not, with isolation %s',
  async (isolation) => {
    const { start, publish, waiting, effects, durable, count } = await createFleet({ limit: 0 });
    const settings = { isolation, pauseMs: 40, work: { batchSize: 3 } };
    await publish(range(1, 1500));
    const workers = await Promise.all([settings, settings].map(start));
    for (const round of range(1, 8)) {
      await within(60, () => count('effects')).toBeGreaterThan(round * 100);
      await workers[round % 2].stop(round % 4 ? 0 : 30);
      workers[round % 2] = await start(settings);
    }
    await within(120, waiting).toBe(0);
    expect([
      audit(await effects(), { old: range(1, 1500) }),
      await durable.deadLetters(),
      await count('pgboss.job WHERE retry_count > 0'),
    ]).toEqual([FAULTLESS, [], 0]);
  },
);

it.each([
  [0, [4], ['old']],
  [1, [4, 7], ['old']],
  [3, [4], ['old', 'new']],
])(
  'with %i retries, makes dead letters only of %j, which kill the process',
  async (limit, poison, handlers) => {
    const { start, publish, waiting, effects, durable } = await createFleet({
      limit,
      timeoutSeconds: 3,
    });
    await publish(range(1, 60));
    let isDrained = false;
    const restarting = (async () => {
      while (!isDrained) {
        const { exited } = await start({
          handlers,
          poison,
          pauseMs: 20,
          work: { batchSize: 10, concurrency: 1 },
        });
        await Promise.race([exited, drained]);
      }
    })();
    const drained = within(200, waiting)
      .toBe(0)
      .finally(() => {
        isDrained = true;
      });
    await Promise.all([drained, restarting]);

    const innocent = range(1, 60).filter((n) => !poison.includes(n));
    const letters = await durable.deadLetters();
    expect(letters.map(({ fields }) => fields.n).sort()).toEqual(
      poison.flatMap((n) => handlers.map(() => n)),
    );
    expect(
      audit(await effects(), Object.fromEntries(handlers.map((name) => [name, innocent]))),
    ).toEqual(FAULTLESS);
  },
);

it('gives no further attempt to a last one that died alone', async () => {
  const { start, publish, waiting, durable } = await createFleet({ limit: 0, timeoutSeconds: 2 });
  const { exited } = await start({ poison: [2] });
  await publish([2]);
  await exited;
  await within(30, waiting).toBe(0);
  expect(await durable.deadLetters()).toMatchObject([{ attempts: 1 }]);
});
