import { CommandHandler, EventHandler, PreHandler } from '@mediant/core';
import { Durable, deliveryOf } from '@mediant/durable';
import { describe, expect, it, vi } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import {
  anotherWorkerHasPolled,
  db,
  eventually,
  Job,
  Noted,
  on,
  open,
  throwing,
} from './harness.ts';

@Durable('test.shipped')
class Shipped {
  constructor(readonly value?: unknown) {}
}

@Durable('test.noted', { version: 2, upcast: { 1: (fields) => fields } })
class NotedV2 {
  constructor(readonly value?: unknown) {}
}

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

/** A queue, with workers that note what each handler is given. */
async function deployment() {
  const publisher = await open();
  const [log, attempts] = [[], new Set()];
  const noting = (name) => (message, context) => {
    log.push([name, message.value]);
    attempts.add(deliveryOf(context).attempt);
  };
  /** Takes handlers as `name: events`. Every worker also has the command. */
  async function start(handlers, options?) {
    const worker = await open({ queue: publisher.queue });
    const types = Object.entries(handlers).flatMap(([name, events]) =>
      [events].flat().map((event) => on(EventHandler, event, noting(name), { name })),
    );
    await worker.work([types, on(CommandHandler, Job, noting('job'))], options);
    return worker;
  }
  return {
    ...publisher,
    log,
    attempts,
    start,
    seenBy: (name) => log.filter(([handler]) => handler === name).map(([, value]) => value),
    /** Starts a worker and stops it, then backdates its presence so that it counts as absent. */
    async visit(handlers) {
      await (await start(handlers)).durable.stop();
      await db.query(
        `UPDATE pgboss.subscription SET updated_on = now() - interval '1 hour' WHERE name = $1`,
        [publisher.queue],
      );
    },
  };
}

describe.each([
  ['without an order key', () => ({})],
  ['with order keys', (n) => ({ orderKey: `key ${n % 3}` })],
])('%s', (_, optionsFor) => {
  const isOrdered = 'orderKey' in optionsFor(0);
  /** Groups ordered values by key, keeping each key's delivery order. Sorts unordered values. */
  const byKey = (values) =>
    isOrdered ? values.toSorted((a, b) => (a % 3) - (b % 3)) : values.toSorted((a, b) => a - b);

  it('a new handler gets every event while old workers run beside it', async () => {
    const { durable, start, drained, seenBy, attempts } = await deployment();
    const workers = [await start({ mail: Noted }), await start({ mail: Noted, audit: Noted })];
    for (const n of upTo(60)) await durable.publish(new Noted(n), optionsFor(n));
    await drained();
    expect([seenBy('mail'), seenBy('audit')].map(byKey)).toEqual(Array(2).fill(byKey(upTo(60))));
    expect([[...attempts], workers.flatMap(({ errors }) => errors)]).toEqual([[1], []]);
  });

  it('a handler that is down holds up no other, and later gets all that it missed', async () => {
    const { durable, start, visit, drained, seenBy, attempts } = await deployment();
    await visit({ mail: Noted, audit: Noted });
    await start({ mail: Noted });
    for (const n of upTo(60)) await durable.publish(new Noted(n), optionsFor(n));
    await eventually(() => byKey(seenBy('mail'))).toEqual(byKey(upTo(60)));

    await start({ audit: Noted });
    for (const n of upTo(10)) await durable.publish(new Noted(60 + n), optionsFor(n));
    await drained();
    expect([seenBy('mail'), seenBy('audit')].map(byKey)).toEqual(Array(2).fill(byKey(upTo(70))));
    expect([[...attempts], await durable.deadLetters()]).toEqual([[1], []]);
  });

  it('a retired handler leaves dead letters, and stays retired when an old worker restarts', async () => {
    const { durable, start, visit, drained, seenBy } = await deployment();
    await visit({ mail: Noted, audit: Noted });
    const { errors } = await start({ mail: Noted });
    for (const n of upTo(4)) await durable.publish(new Noted(n), optionsFor(n));
    await eventually(() => seenBy('mail')).toHaveLength(4);
    await eventually(() => errors[0]).toMatchObject({
      code: 'AWAITING_WORKER',
      message: expect.stringContaining('"audit"'),
    });

    await durable.retire({ handler: 'audit' });
    const restarted = await start({ mail: Noted, audit: Noted });
    await durable.publish(new Noted(4), optionsFor(4));
    await drained();
    const letters = await durable.deadLetters();
    expect(letters).toMatchObject(Array(4).fill({ handler: 'audit', error: { code: 'RETIRED' } }));
    expect([seenBy('audit'), restarted.errors[0].code]).toEqual([[], 'RETIRED']);

    expect(await durable.reinstate({ message: 'test.noted', handler: 'audit' })).toBe(true);
    await durable.replay(letters.map(({ id }) => id));
    await drained();
    expect([byKey(seenBy('audit')), seenBy('mail').length]).toEqual([byKey(upTo(4)), 5]);
  });
});

describe.each([
  ['message', Shipped, { mail: [Noted, Shipped] }, { message: 'test.shipped' }],
  ['version', NotedV2, { mail: NotedV2 }, { message: 'test.noted', version: 2 }],
])('a %s that only a worker that is down knows', (_, Newer, newHandlers, retirement) => {
  async function stalled() {
    const queue = await deployment();
    await queue.visit(newHandlers);
    await queue.start({ mail: Noted });
    const publish = (event, options?) => queue.durable.publish(event, options);
    await publish(new Newer('loose'), { idempotencyKey: 'once' });
    for (const event of [new Noted(1), new Newer(2), new Noted(3)])
      await publish(event, { orderKey: 'held' });
    await publish(new Noted('other'), { orderKey: 'free' });
    await eventually(() => queue.seenBy('mail').sort()).toEqual([1, 'other']);
    // Messages that were stored later get through, so the worker has passed over the stalled ones.
    await publish(new Noted('later'));
    await publish(new Noted('later in order'), { orderKey: 'later' });
    await eventually(() => queue.seenBy('mail').sort()).toEqual([
      1,
      'later',
      'later in order',
      'other',
    ]);
    await publish(new Newer('repeat'), { idempotencyKey: 'once' });
    expect([queue.log.splice(0).length, await queue.durable.deadLetters()]).toEqual([4, []]);
    return queue;
  }

  it('waits for it, with the rest of its key and no other', async () => {
    const { start, drained, seenBy, attempts } = await stalled();
    await start(newHandlers);
    await drained();
    expect(seenBy('mail').filter((value) => value !== 'loose')).toEqual([2, 3]);
    expect([seenBy('mail').length, [...attempts]]).toEqual([3, [1]]);
  });

  it('becomes a dead letter when it is retired, and its key goes on', async () => {
    const { durable, drained, seenBy } = await stalled();
    expect(await durable.retire(retirement)).toBe(2);
    await durable.publish(new Newer('late'));
    await drained();
    const letters = await durable.deadLetters();
    expect(letters.map(({ error }) => error.code)).toEqual(Array(3).fill('RETIRED'));
    expect(seenBy('mail')).toEqual([3]);
  });
});

it('keeps a key in order across workers that have no handler in common', async () => {
  const { durable, start, drained, log } = await deployment();
  await start({ mail: Noted });
  await start({ audit: [Noted, Shipped] });
  for (const n of upTo(20))
    await durable.publish(n % 4 ? new Noted(n) : new Shipped(n), { orderKey: 'key' });
  await drained();
  expect(log.map(([, n]) => n)).toEqual(upTo(20).flatMap((n) => (n % 4 ? [n, n] : [n])));
});

it("holds a handler's other events of a key behind the one that it is absent for", async () => {
  const { durable, start, visit, drained, seenBy } = await deployment();
  await visit({ audit: [Noted, Shipped] });
  await start({ mail: Shipped, audit: Noted });
  await durable.publish(new Shipped(1), { orderKey: 'held' });
  await durable.publish(new Noted(2), { orderKey: 'held' });
  await durable.send(new Job(3), { orderKey: 'held' });
  await durable.publish(new Noted('other'), { orderKey: 'free' });
  await eventually(() => ['mail', 'job', 'audit'].map(seenBy)).toEqual([[1], [3], ['other']]);
  await start({ audit: [Noted, Shipped] });
  await drained();
  expect(seenBy('audit')).toEqual(['other', 1, 2]);
});

it('goes on past a handler soon after its last worker has stopped', async () => {
  const { durable, start, seenBy } = await deployment();
  await (await start({ mail: Noted, audit: Noted })).durable.stop();
  await start({ mail: Noted });
  for (const n of upTo(5)) await durable.publish(new Noted(n), { orderKey: 'key' });
  await eventually(() => seenBy('mail')).toEqual(upTo(5));
});

it("needs one step to retire an event's only handler", async () => {
  const { durable, start, visit, drained } = await deployment();
  await visit({ mail: Shipped });
  await start({});
  await durable.publish(new Shipped('before'), { orderKey: 'key' });
  expect(await durable.retire({ handler: 'mail' })).toBe(1);
  await durable.publish(new Shipped('after'), { orderKey: 'key' });
  await durable.publish(new Shipped('after'));
  await drained();
  await durable.replay((await durable.deadLetters()).map(({ id }) => id));
  await drained();
  expect(await durable.deadLetters()).toMatchObject([{ fields: { value: 'before' } }]);
});

it.runIf(serverUrl)(
  'drops no waiting event while retiring its only handler takes long',
  async () => {
    const { durable, start, visit, drained } = await deployment();
    await visit({ mail: Shipped });
    await start({});
    const first = await durable.publish(new Shipped('a'), { orderKey: 'a' });
    await durable.publish(new Shipped('b'), { orderKey: 'b' });

    let retiring: Promise<number>;
    await db.transaction(async (transaction) => {
      // retire() has to wait for this row, while the worker is free to look at the other.
      await transaction.query('SELECT FROM pgboss.job WHERE id = $1 FOR UPDATE', [first]);
      retiring = durable.retire({ handler: 'mail' });
      await anotherWorkerHasPolled();
      await anotherWorkerHasPolled();
    });
    expect(await retiring).toBe(2);
    await drained();
    expect((await durable.deadLetters()).map(({ fields }) => fields.value)).toEqual(['a', 'b']);
  },
);

it('goes on past a deleted handler that was waiting for a retry', async () => {
  const failing = await open({ retry: { delaySeconds: 1000 } });
  const mail = vi.fn();
  const [Broken, Mail] = [
    on(EventHandler, Noted, throwing(new Error()), { name: 'broken' }),
    on(EventHandler, Noted, mail, { name: 'mail' }),
  ];
  await failing.work([Broken, Mail]);
  for (const n of upTo(3)) await failing.durable.publish(new Noted(n), { orderKey: 'key' });
  await eventually(() => failing.errors).toHaveLength(1);
  await failing.durable.stop();
  await (await open({ queue: failing.queue })).work([Mail]);
  await eventually(() => mail.mock.calls.map(([{ value }]) => value)).toEqual(upTo(3));
});

it('refuses to retire what was never there', async () => {
  const { durable, visit } = await deployment();
  await visit({ mail: Noted });
  for (const retirement of [
    undefined,
    {},
    { handler: 'male' },
    { message: 'test.noted', version: 2 },
    { message: 'test.noted', version: 1, handler: 'mail' },
    { message: 'test.noted', handlers: 'mail' },
  ])
    await expect(durable.retire(retirement)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  expect(await durable.reinstate({ handler: 'mail' })).toBe(false);
});

it('publishes an event in "messages" that has no handler, as a plain publish would', async () => {
  const { durable, work, drained, errors } = await open();
  const guard = vi.fn();
  await work([on(PreHandler, Noted, guard)], { messages: [Noted, Job] });
  await durable.publish(new Noted());
  await durable.publish(new Noted(), { orderKey: 'key' });
  await drained();
  expect([guard.mock.calls.length, errors, await durable.deadLetters()]).toEqual([2, [], []]);

  await durable.send(new Job());
  await drained();
  expect(await durable.deadLetters()).toMatchObject([{ error: { code: 'UNKNOWN_HANDLER' } }]);
});
