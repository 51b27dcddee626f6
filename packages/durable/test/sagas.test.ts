import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Behavior,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  PreHandler,
} from '@mediant/core';
import {
  ContinuedBy,
  deliveryOf,
  OnFailure,
  OnTimeout,
  Saga,
  StartedBy,
  storable,
} from '@mediant/durable';
import { addMediator } from '@mediant/inversify';
import { Container, inject } from 'inversify';
import { describe, expect, it } from 'vitest';
import { failureOf, gate } from '../../../tests/support.ts';
import { Ping } from '../../core/test/fixtures.ts';
import { db, eventually, on, open, throwing } from './harness.ts';
import { Added, Closed, Late, Opened, sagaOf, Tab, Work } from './saga-fixtures.ts';

const keyOf = ({ key }) => key;
const working = (run = () => {}) => on(CommandHandler, Work, run);
const logOf = (durable, key = 'a', type = Tab) =>
  eventually(async () => (await durable.sagas.get(type, key))?.state.log);
const range = (count) => Array.from({ length: count }, (_, index) => index);

const starting = (method?) => [StartedBy(Opened, keyOf), method];

it('needs no table until a worker has a saga', async () => {
  const { durable, work } = await open({ pgBoss: { schema: 'plain' } });
  const table = async () =>
    (await db.query(`SELECT to_regclass('plain.mediant_saga')::text AS name`)).rows[0].name;
  await work([working()]);
  expect([(await durable.status()).sagas, await table()]).toEqual([{}, null]);
  await work([Tab]);
  expect(await table()).toBe('plain.mediant_saga');
});

it('is injected, and its steps pass through the pipeline with their ids and metadata', async () => {
  const log = [];
  @Saga('injected', { initial: () => ({}) })
  class Injected {
    constructor(@inject('greeting') readonly greeting) {}
    @StartedBy(Opened, keyOf)
    start(_, saga) {
      saga.setTimeout('soon', 0);
    }
    @OnTimeout('soon')
    soon(saga) {
      saga.send(new Work(this.greeting));
    }
  }
  const container = new Container();
  container.bind('greeting').toConstantValue('hello');
  const note = (message, context) =>
    void log.push(
      `${message.constructor.name} ${context.correlationId} ${deliveryOf(context).metadata.tenant}`,
    );
  const handlers = [
    Injected,
    on(PreHandler, undefined, note),
    working(({ value }) => log.push(value)),
  ];
  const { durable } = await open();
  await durable.work(await addMediator(container, { handlers }), { pollingIntervalSeconds: 0.5 });
  await durable.publish(new Opened(7), { correlationId: 'c', metadata: { tenant: 't' } });
  await eventually(() => log).toEqual(['Opened c t', 'Injected.soon c t', 'Work c t', 'hello']);
  expect(await durable.sagas.get(Injected, 7)).toMatchObject({ key: '7', status: 'running' });
});

it('commits nothing if a behavior fails after the step', async () => {
  const { durable, work, drained } = await open({ retry: { limit: 0 } });
  const sent = [];
  await work([
    Tab,
    working((each) => sent.push(each)),
    on(Behavior, Opened, (_, next) => next().then(throwing('no'))),
  ]);
  await durable.publish(new Opened('a', { send: [1] }));
  await drained();
  expect([await durable.sagas.get(Tab, 'a'), sent]).toEqual([undefined, []]);
});

it('runs racing steps one at a time on any workers, loses none, and spends no retry', async () => {
  const first = await open({ retry: { limit: 0 } });
  const second = await open({ queue: first.queue, retry: { limit: 0 } });
  const events = [
    ...range(40).map((note) => new Added('a', { note })),
    ...range(5).map(() => new Opened('a')),
  ];
  await Promise.all(events.map((event) => first.durable.publish(event)));
  await Promise.all([first.work([Tab]), second.work([Tab])]);
  await logOf(first.durable).toHaveLength(41);
  await eventually(async () => (await first.durable.sagas.get(Tab, 'a')).ignoredEvents).toBe(4);
  const { state } = await first.durable.sagas.get(Tab, 'a');
  expect([state.log[0], new Set(state.log).size, first.errors, second.errors]).toEqual([
    'Opened',
    41,
    [],
    [],
  ]);
});

it('lets no later event of an order key overtake one that came early', async () => {
  const { durable, work } = await open();
  const added = range(12).map((note) => new Added('a', { note }));
  for (const event of added.toSpliced(6, 0, new Opened('a')))
    await durable.publish(event, { orderKey: 'k' });
  await work([Tab]);
  await logOf(durable).toEqual(['Opened', ...range(12).map((note) => `Added${note}`)]);
});

describe('a timeout that falls due during an outage', () => {
  it.each([undefined, 'key'])(
    'goes behind the events stored before it, with the order key %s',
    async (orderKey) => {
      const before = await open();
      await before.work([Tab]);
      await before.durable.publish(new Opened('a', { set: { expire: 3600 } }));
      await logOf(before.durable).toEqual(['Opened']);
      await before.durable.stop();

      const { durable, work } = await open({ queue: before.queue });
      for (const value of range(10)) await durable.send(new Work(value), { orderKey });
      await durable.publish(new Closed('a'), { orderKey });
      // The timeout falls due now, after those messages were stored and while no worker runs.
      await db.query(
        `UPDATE pgboss.mediant_saga SET next_due = to_timestamp($2::float8 / 1000),
           timeouts = jsonb_set(timeouts, '{0,dueAt}', to_jsonb($2::float8))
         WHERE queue = $1`,
        [before.queue, Date.now() + 1],
      );
      const [{ dueAt }] = (await durable.sagas.get(Tab, 'a')).timeouts;
      await eventually(() => Date.now()).toBeGreaterThan(dueAt.getTime());
      await work([Tab, working(() => sleep(150))], { concurrency: 1 });
      await logOf(durable).toEqual(['Opened', 'Closed']);
    },
  );

  it("is not held up by another instance's event that waits for a retry", async () => {
    const { durable, work } = await open({ retry: { delaySeconds: 600 } });
    await durable.publish(new Opened('b', { fail: true }), { orderKey: 'b' });
    await durable.publish(new Added('b'), { orderKey: 'b' });
    await durable.publish(new Opened('a', { set: { remind: 0.1 } }));
    await work([Tab]);
    await logOf(durable).toEqual(['Opened', 'remind']);
  });
});

it('delivers what it sends in order, through a retry, unless a send opts out', async () => {
  const [seen, held] = [[], gate()];
  const Sender = sagaOf(
    'sender',
    {},
    starting((_, { send }) => {
      const first = new Work('reserve');
      send(first);
      first.value = 'changed too late';
      send(new Work('free'), { ordered: false });
    }),
    [
      ContinuedBy(Added, keyOf),
      (_, { send, state }) => state.log.push('sent') && send(new Work('release')),
    ],
  );
  const { durable, work } = await open();
  await work([
    Sender,
    working(async ({ value }, context) => {
      if (value === 'another key') return held.open();
      if (value === 'reserve' && deliveryOf(context).attempt === 1)
        await held.opened.then(throwing('busy'));
      seen.push(value);
    }),
  ]);
  await durable.publish(new Opened('a'));
  await durable.publish(new Added('a'));
  await eventually(() => seen).toEqual(['free']);
  await logOf(durable, 'a', Sender).toEqual(['sent']);
  // "reserve" fails only once a message that was stored after "release" has been delivered.
  await durable.send(new Work('another key'), { orderKey: 'another' });
  await eventually(() => seen).toEqual(['free', 'reserve', 'release']);
});

describe('a command that fails for good', () => {
  const failing = () => working(throwing(new Error('No funds')));

  it('is no longer a dead letter once its step has committed', async () => {
    const { durable, work } = await open();
    await work([Tab, failing()]);
    await durable.publish(new Opened('a', { send: [1] }));
    await logOf(durable).toEqual(['Opened', 'true 1: undefined No funds']);
    expect(await durable.deadLetters()).toEqual([]);
  });

  it('is heard of when it died with its worker', async () => {
    const { durable, work, queue } = await open({
      pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
    });
    const absent = await open({ queue });
    await absent.work([working()]);
    await absent.durable.stop();
    await work([Tab]);
    await durable.publish(new Opened('a', { send: [1] }));
    await logOf(durable).toEqual(['Opened']);
    // This is how a job looks after its worker was killed during the last attempt.
    await db.query(
      `UPDATE pgboss.job SET state = 'active', retry_count = retry_limit, started_on = now() - interval '1 day'
       WHERE name = $1 AND data->>'name' = 'saga.work'`,
      [`${queue}/ordered`],
    );
    await logOf(durable).toEqual([
      'Opened',
      expect.stringMatching(/^true 1: undefined job .*time/),
    ]);
  });

  it('stays a dead letter without a step, and beside that of a step which fails', async () => {
    const send = (_, saga) => saga.send(new Work(saga.key));
    let isFixed = false;
    const Deaf = sagaOf('deaf', {}, starting(send));
    const Broken = sagaOf('broken', {}, starting(send), [
      OnFailure(Work),
      (_, saga) => (isFixed ? saga.state.log.push('heard') : Promise.reject('broken')),
    ]);
    const { durable, work } = await open({ retry: { limit: 0 } });
    await work([Deaf, Broken, failing()]);
    await durable.publish(new Opened('a'));
    const names = async () => (await durable.deadLetters()).map(({ name }) => name);
    await eventually(names).toEqual(['saga.work', 'saga.work', 'broken:failure:saga.work']);
    isFixed = true;
    await durable.replay([(await durable.deadLetters())[2].id]);
    await logOf(durable, 'a', Broken).toEqual(['heard']);
    expect(await names()).toEqual(['saga.work']);
  });

  it('is not heard of if it is replayed before the step runs', async () => {
    const [held, reached] = [gate(), gate()];
    const isNotice = (message) => message.constructor.name === 'Tab.failed';
    let runs = 0;
    const { durable, work, drained } = await open({ retry: { limit: 0 } });
    await work([
      Tab,
      working(() => runs++ === 0 && Promise.reject('once')),
      on(PreHandler, undefined, () => reached.open() ?? held.opened, { when: isNotice }),
    ]);
    await durable.publish(new Opened('a', { send: [1] }));
    await reached.opened;
    await durable.replay((await durable.deadLetters()).map(({ id }) => id));
    held.open();
    await drained();
    expect([(await durable.sagas.get(Tab, 'a')).state.log, runs]).toEqual([['Opened'], 2]);
  });
});

it('fails a plain publish or a defer, and says to publish durably', async () => {
  const unhandled = [];
  const mediator = createMediator({
    handlers: [Tab, on(CommandHandler, Ping, (_, { defer }) => defer(new Opened('a')))],
    onUnhandledError: (error) => unhandled.push(error),
  });
  await mediator.send(new Ping());
  const refusal = {
    code: 'SAGA_NOT_DURABLE',
    message: expect.stringContaining('Publish it durably'),
  };
  expect([await failureOf(mediator.publish(new Opened('a'))), ...unhandled]).toMatchObject([
    refusal,
    refusal,
  ]);
});

it('makes a dead letter at once of an event with a bad key, and keeps any other key as it is', async () => {
  const { durable, work, drained } = await open();
  await work([Tab]);
  const odd = `'; DROP TABLE x; -- "pgboss." $1 😀`;
  for (const key of [undefined, '', {}, 'a\0', 'x'.repeat(501), odd])
    await durable.publish(new Opened(key), { orderKey: 'k' });
  await drained();
  expect(
    (await durable.deadLetters()).map(
      ({ attempts, error }) =>
        `${attempts} ${error.code} ${error.message.match(/is ([a-z ]+)\./)[1]}`,
    ),
  ).toEqual(
    ['missing', 'empty', 'not valid', 'not valid', 'not valid'].map(
      (why) => `1 INVALID_SAGA_KEY ${why}`,
    ),
  );
  expect(await durable.sagas.list(Tab)).toMatchObject([{ key: odd }]);
});

describe('state', () => {
  class Money {
    constructor(readonly cents) {}
  }
  const values = [
    storable(Money, 'money', { encode: ({ cents }) => cents, decode: (cents) => new Money(cents) }),
  ];
  const versioned = (version, upcast?) =>
    sagaOf(
      'versioned',
      { version, upcast },
      starting((_, { state }) => Object.assign(state, { total: new Money(5n), at: new Date(0) })),
      [ContinuedBy(Added, keyOf), (_, { state }) => state.log.push(version)],
    );
  const toTotals = { 1: ({ total, ...rest }) => ({ ...rest, totals: [total] }) };

  it('is upcast, and once it is newer waits for a newer worker with no retry spent', async () => {
    const options = { values, retry: { limit: 0 } };
    const [Old, New] = [versioned(1), versioned(2, toTotals)];
    const first = await open(options);
    const next = () => open({ ...options, queue: first.queue });
    await first.work([Old]);
    await first.durable.publish(new Opened('a'));
    await logOf(first.durable, 'a', Old).toEqual([]);
    await first.durable.stop();

    const upgraded = await next();
    await upgraded.work([New]);
    await upgraded.durable.publish(new Added('a'));
    await logOf(upgraded.durable, 'a', New).toEqual([2]);
    expect((await upgraded.durable.sagas.get(New, 'a')).state).toStrictEqual({
      log: [2],
      at: new Date(0),
      totals: [new Money(5n)],
    });
    await upgraded.durable.stop();

    const rolledBack = await next();
    await rolledBack.work([Old, on(ErrorHandler, Added, (_, __, { recover }) => recover())]);
    await rolledBack.durable.publish(new Added('a'));
    await eventually(() => rolledBack.errors).toMatchObject([{ code: 'AWAITING_WORKER' }]);
    await expect(rolledBack.durable.sagas.get(Old, 'a')).rejects.toMatchObject({
      code: 'UNKNOWN_VERSION',
    });
    await rolledBack.durable.stop();
    const again = await next();
    await again.work([New]);
    await logOf(again.durable, 'a', New).toEqual([2, 2]);
    expect(await again.durable.deadLetters()).toEqual([]);
  });

  it.each([
    ['too large', (saga) => saga.state.log.push('x'.repeat(2000)), 'MESSAGE_TOO_LARGE'],
    ['unstorable', (saga) => saga.state.log.push(new Money(1)), 'UNSTORABLE'],
    ['sent with an unstorable message', (saga) => saga.send(new Work(() => {})), 'UNSTORABLE'],
    ['given a timeout that has no step', (saga) => saga.setTimeout('tpyo', 1), 'INVALID_SAGA'],
    ['given a timeout of no length', (saga) => saga.setTimeout('known'), 'INVALID_OPTION'],
  ])('fails its step if %s', async (_, run, code) => {
    const Faulty = sagaOf(
      'faulty',
      {},
      starting((_, saga) => run(saga)),
      [OnTimeout('known')],
    );
    const { durable, work } = await open({ maxBytes: 1000, retry: { limit: 0 } });
    await work([Faulty]);
    await durable.publish(new Opened('a'));
    await eventually(() => durable.deadLetters()).toMatchObject([
      { handler: 'faulty', error: { code } },
    ]);
    expect(await durable.sagas.list(Faulty)).toEqual([]);
  });

  it('of format 1 opens, with its timeout, its early event and its failed command', async () => {
    const earlier = await open({ queue: 'fixture' });
    await earlier.work([Tab]);
    await earlier.durable.stop();
    const { durable, work, errors } = await open({ queue: 'fixture' });
    const { instances, jobs } = JSON.parse(
      readFileSync(new URL('fixtures/sagas-format-1.json', import.meta.url), 'utf8'),
    );
    for (const [table, rows] of Object.entries({ mediant_saga: instances, job: jobs })) {
      await db.query(
        `INSERT INTO pgboss.${table} SELECT * FROM jsonb_populate_recordset(NULL::pgboss.${table}, $1::text::jsonb)`,
        [JSON.stringify(rows)],
      );
    }
    await work([Tab, working()]);
    await durable.publish(new Opened('early'));
    await logOf(durable, 'early').toEqual(['Opened', 'Added']);
    await logOf(durable, 'timed').toEqual(['Opened', 'remind']);
    await logOf(durable, 'failed').toEqual(['Opened', 'true 1: undefined No funds']);
    expect([(await durable.sagas.get(Tab, 'done')).status, errors]).toEqual(['completed', []]);
  });
});

it('gives a new step its events while an older worker runs beside it', async () => {
  const step = (event) => [
    ContinuedBy(event, keyOf),
    (message, saga) => saga.state.log.push(message.constructor.name),
  ];
  const timing = starting((_, saga) => saga.setTimeout('new', 0));
  const Old = sagaOf('growing', {}, [StartedBy(Closed, keyOf)], step(Added));
  const New = sagaOf('growing', {}, timing, step(Added), step(Late), [
    OnTimeout('new'),
    (saga) => saga.state.log.push('new'),
  ]);
  const old = await open({ retry: { limit: 0 } });
  await old.work([Old, on(EventHandler, Late, () => {}, { name: 'other' })]);
  await (await open({ queue: old.queue })).work([New]);
  await old.durable.publish(new Opened('a'));
  for (const _ of range(10))
    for (const Event of [Added, Late]) await old.durable.publish(new Event('a'));
  await logOf(old.durable, 'a', New).toHaveLength(21);
  expect(await old.durable.deadLetters()).toEqual([]);
});

it('is listed, counted and purged from outside', async () => {
  const { durable, work } = await open();
  await work([Tab]);
  for (const event of [
    new Opened('a'),
    new Opened('b'),
    new Opened('c'),
    new Closed('b'),
    new Added('b'),
  ]) {
    await durable.publish(event, { orderKey: 'k' });
  }
  const messageId = await durable.publish(new Added('never'), { orderKey: 'k' });
  await eventually(async () => (await durable.status()).sagas).toEqual({
    tab: { running: 2, completed: 1, unstarted: 1, ignoredEvents: 1 },
  });
  const keys = async (options?) =>
    (await durable.sagas.list(Tab, options)).map(({ key }) => key).join();
  expect([
    await keys(),
    await keys({ status: 'running' }),
    await keys({ limit: 1, after: 'a' }),
  ]).toEqual(['a,b,c', 'a,c', 'b']);
  expect(await durable.sagas.list(Tab, { status: 'unstarted' })).toMatchObject([
    { key: 'never', earlyEvents: [{ name: 'saga.added', messageId }] },
  ]);

  expect(await durable.sagas.purge(Tab, { olderThanSeconds: 3600 })).toBe(0);
  expect([
    await durable.sagas.purge(Tab),
    await durable.sagas.purge(Tab, { status: 'unstarted' }),
  ]).toEqual([1, 1]);
  await expect(durable.sagas.purge(Tab, { status: 'running' })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
  });
  await durable.publish(new Opened('never'), { orderKey: 'k' });
  await durable.publish(new Closed('never'), { orderKey: 'k' });
  await logOf(durable, 'never').toEqual(['Opened', 'Closed']);
  expect(await keys()).toBe('a,c,never');
});

it('stops start-up with every fault and its fix', async () => {
  class Fleeting {}
  class Forgetful {
    @StartedBy(Opened, keyOf)
    start() {}
  }
  const { work } = await open();
  const { errors } = await failureOf(
    work([
      Tab,
      Forgetful,
      sagaOf('tab', {}, starting()),
      sagaOf('idle', {}),
      sagaOf('fleeting', {}, [StartedBy(Fleeting, keyOf)], [OnFailure(Ping)]),
      sagaOf('twice', {}, starting(), starting()),
      sagaOf('keyless', {}, [StartedBy(Opened)]),
    ]),
  );
  expect(errors.map(({ message }) => message)).toEqual(
    [
      'Forgetful has steps but no @Saga',
      'Tab and Plain are both the saga "tab"',
      'Plain can never start. Put @StartedBy',
      'Fleeting, which has no stored name. Put @Durable',
      'Ping, which has no stored name',
      'steps for the same thing',
      "needs a function that gives an event's key",
    ].map((text) => expect.stringContaining(text)),
  );
  expect(() => sagaOf('a b', {})).toThrow('give it a name');
  expect(() => sagaOf('a', { initial: {} })).toThrow('initial: () => state');
  expect(() => sagaOf('a', { version: 3, upcast: { 1: (state) => state } })).toThrow('upcaster 1');
});

it('lets one event start a saga, and continue it from then on', async () => {
  const note = (name) => (_, saga) => saga.state.log.push(name);
  const Tally = sagaOf(
    'tally',
    {},
    [ContinuedBy(Opened, keyOf), note('again')],
    starting(note('first')),
  );
  const { durable, work } = await open();
  await work([Tally]);
  for (const _ of range(3)) await durable.publish(new Opened('a'));
  await logOf(durable, 'a', Tally).toEqual(['first', 'again', 'again']);
});
