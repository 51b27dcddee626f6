// Processes of the second release and of today's code share a queue, while work keeps coming.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { installSecondRelease } from '../second-release/install.js';
import { audit, FAULTLESS, keyOf, range } from './fleet.ts';
import { createServices } from './service.ts';

/** A stage lasts this many rounds. Some work is left for as long, so the next stage finishes it. */
const ROUNDS_PER_STAGE = 16;

/** The numbers of a round's events. Some have no order key, and some have the same one. */
const eventsOf = (round) => [1, 2, 3, 4, 21, 23, 41, 46].map((n) => (round - 1) * 46 + n);

/** In each pair of rows, one version must at times have gone on from where the other left off. */
const HANDOVERS = [
  ['Counted', 'transactional'],
  ['Counted', 'plain'],
  ['Delayed', 'delayed'],
  ['failed', 'transactional'],
  ['died', 'replayed'],
  ['Early', 'early'],
  ['started', 'compensated'],
  ['declined', 'compensated'],
  ['started', 'expired'],
];

/** What is stored in one round. A saga starts one stage after its early event. */
function entriesOf(round) {
  const orderKey = keyOf(round);
  const fragile = (n) => ({ type: 'Fragile', n, orderKey: keyOf(n), idempotencyKey: `${n}` });
  // By now, the first of these is a dead letter, and the second has been replayed and delivered.
  const repeated = [round - ROUNDS_PER_STAGE / 2, round - 2 * ROUNDS_PER_STAGE];
  return [
    ...eventsOf(round).map((n) => ({ type: 'Counted', n, orderKey: keyOf(n) })),
    { type: 'Delayed', n: round, orderKey, delaySeconds: 2 },
    { type: 'Armed', n: round },
    { type: 'Early', n: round },
    ...(round > ROUNDS_PER_STAGE ? [{ type: 'Started', n: round - ROUNDS_PER_STAGE }] : []),
    fragile(round),
    ...repeated.filter((n) => n > 0).map((n) => ({ ...fragile(n), isRepeat: true })),
  ];
}

function missingHandovers(effects) {
  const versions = new Map(effects.map(({ handler, n, version }) => [`${handler} ${n}`, version]));
  return HANDOVERS.flatMap(([first, second]) => {
    const seen = effects
      .filter(({ handler }) => handler === second)
      .map(({ n, version }) => `${versions.get(`${first} ${n}`)} to ${version}`);
    const missing = ['old to new', 'new to old'].filter((way) => !seen.includes(way));
    return missing.map((way) => `${first}, ${second}: ${way}`);
  });
}

it('loses, doubles and reorders nothing through upgrades and rollbacks', async (context) => {
  const { start, rows, within } = await createServices(
    context,
    `CREATE TABLE effects (position serial, handler text, n float, version text);
     CREATE INDEX ON effects (handler, n)`,
  );
  const here = (name) => join(import.meta.dirname, name);
  const release = installSecondRelease(['upgrade-service.js', 'counted.js', 'serve.js'].map(here));
  context.onTestFinished(() => rmSync(release, { recursive: true }));

  const everyService = [];
  async function startService(version) {
    const folder = version === 'old' ? release : import.meta.dirname;
    const service = { version, ...(await start(join(folder, 'upgrade-service.js'))) };
    everyService.push(service);
    return service;
  }
  const count = async (condition) =>
    (await rows(`SELECT count(*)::int AS n FROM effects WHERE ${condition}`))[0].n;

  let round = 0;
  /** The services take turns to store, and each works through whatever has been stored. */
  async function runStage(services) {
    for (const turn of range(1, ROUNDS_PER_STAGE)) {
      const { call, version } = services[Math.floor(turn / 2) % services.length];
      // Pacing by the deliveries keeps a slow machine from leaving all the work to the last stage.
      const awaited = `handler = 'plain' AND n = ${eventsOf(round).at(-1)}`;
      if (round > 0) await within(60, () => count(awaited), `round ${round}`).toBeGreaterThan(0);
      round++;
      await call('store', entriesOf(round), { isAtOnce: turn % 3 > 0 });
      await call('replayUpTo', round - ROUNDS_PER_STAGE);
      if (version === 'new' && turn % 2) await call('abort', round - 2);
      await sleep(100);
    }
    for (const { call } of services) await Promise.all([call('status'), call('journeys')]);
  }

  let services = await Promise.all(['old', 'old'].map(startService));
  await runStage(services);
  // An upgrade and a rollback, one process at a time.
  for (const version of ['new', 'new', 'old', 'old']) {
    const [leaving, staying] = services;
    services = [staying, await startService(version)];
    await Promise.all([leaving.call('stop'), runStage(services)]);
  }
  // The same with all processes at once, so that one version gets all that the other has left.
  for (const version of ['new', 'old']) {
    await Promise.all(services.map(({ call }) => call('stop')));
    services = await Promise.all([version, version].map(startService));
    await runStage(services);
  }

  const [{ call }] = services;
  const rounds = range(1, round);
  const lastStarts = rounds.slice(-ROUNDS_PER_STAGE).map((n) => ({ type: 'Started', n }));
  await call('store', lastStarts, {});
  await call('unschedule');
  await within(90, () => call('replayUpTo', round).then(() => call('status'))).toMatchObject({
    ...{ waiting: 0, delayed: 0, active: 0, dead: 0 },
    sagas: { journey: { completed: round, ignoredEvents: 0 }, alarm: { completed: round } },
  });

  const effects = await rows('SELECT * FROM effects ORDER BY position');
  const rowsOf = (...names) => effects.filter(({ handler }) => names.includes(handler));
  const numbersOf = (...names) =>
    rowsOf(...names)
      .map(({ n }) => n)
      .sort((a, b) => a - b);
  const events = rounds.flatMap(eventsOf);
  expect(audit(rowsOf('transactional', 'plain'), { transactional: events, plain: events })).toEqual(
    FAULTLESS,
  );
  expect(audit(rowsOf('replayed'), { replayed: rounds })).toEqual(FAULTLESS);
  for (const name of ['delayed', 'started', 'early', 'compensated', 'expired'])
    expect(numbersOf(name), name).toEqual(rounds);
  expect(numbersOf('rang', 'aborted'), 'alarms').toEqual(rounds);

  const [ticks, sweeps] = [numbersOf('tick'), numbersOf('sweep')];
  expect(ticks, 'ticks').toEqual(range(ticks[0], ticks.at(-1)));
  expect(sweeps, 'sweeps').toEqual([...new Set(sweeps)]);
  expect(everyService.flatMap(({ reports }) => reports)).toEqual([]);

  // The run proves nothing about a case that did not come up.
  expect(missingHandovers(effects)).toEqual([]);
  expect(await count(`handler = 'aborted'`)).toBeGreaterThan(0);
  expect(await count(`handler = 'sweep' AND version = 'old'`)).toBeGreaterThan(0);
  const erased = `SELECT FROM pgboss.job WHERE group_id = 'upgrade.fragile 1' AND data IS NULL
    AND name IN ('mediant', 'mediant/ordered')`;
  expect(await rows(erased), 'erased messages').not.toEqual([]);
}, 600_000);
