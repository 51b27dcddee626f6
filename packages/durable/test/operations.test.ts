import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, createMediator, EventHandler, Implements } from '@mediant/core';
import { deliveryOf, ITransactional, outboxOf, RecordingDurableMediator } from '@mediant/durable';
import { createTestContext } from '@mediant/testing';
import { describe, expect, it } from 'vitest';
import { failureOf, gate } from '../../../tests/support.ts';
import { Happened, Ping } from '../../core/test/fixtures.ts';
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

const range = (count) => Array.from({ length: count }, (_, index) => index);
const hearing = (seen) =>
  on(
    EventHandler,
    Noted,
    ({ value }, context) => seen.push([value, context.correlationId, deliveryOf(context).metadata]),
    { name: 'hear' },
  );

describe('the next hop', () => {
  it('within fills in the transaction, the correlation and the metadata', async () => {
    const { durable, work, drained } = await open();
    const seen = [];
    const defaults = {
      causedBy: { id: 'i', correlationId: 'c' },
      metadata: { tenant: 't', user: 'u' },
    };
    const store = (value, options?) => (transaction) =>
      durable.within({ ...defaults, transaction }).publish(new Noted(value), options);
    await failureOf(
      db.transaction((transaction) => store('lost')(transaction).then(throwing(new Error()))),
    );
    await db.transaction(store('kept', { metadata: { user: 'v' }, causedBy: undefined }));
    await expect(store('unsafe')(undefined)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    await work([hearing(seen)]);
    await drained();
    expect(seen).toEqual([['kept', 'c', { tenant: 't', user: 'v' }]]);
  });

  it("outboxOf stores in the delivery's transaction, from a child too, and after it from a deferred event", async () => {
    const { durable, work, drained } = await open();
    const seen = [];
    const Handler = on(CommandHandler, Job, async (_, context) => {
      const { attempt } = deliveryOf(context);
      await context.mediator.send(new Ping(attempt));
      context.defer(new Happened());
      if (attempt === 1) throw new Error('once');
    });
    Implements(ITransactional)(Handler);
    const forward = ({ value = 'deferred' }, context) =>
      outboxOf(context).publish(new Noted(value), { orderKey: 'k' });
    await work([
      Handler,
      on(CommandHandler, Ping, forward),
      on(EventHandler, Happened, forward),
      hearing(seen),
    ]);
    await durable.send(new Job(), { correlationId: 'c', metadata: { tenant: 't' } });
    await eventually(() => seen).toHaveLength(2);
    await drained();
    expect(seen).toEqual([2, 'deferred'].map((value) => [value, 'c', { tenant: 't' }]));
  });

  it('outboxOf refuses outside a delivery', async () => {
    const mediator = createMediator({
      handlers: [on(CommandHandler, Ping, (_, context) => outboxOf(context))],
    });
    await expect(mediator.send(new Ping())).rejects.toMatchObject({ code: 'NO_DELIVERY' });
  });
});

it('drains its workers, and still stores', async () => {
  const { durable, work } = await open();
  const handlers = [on(CommandHandler, Job, () => {})];
  await work(handlers);
  await durable.drain();
  await durable.send(new Job());
  await anotherWorkerHasPolled();
  expect(await durable.status()).toMatchObject({ waiting: 1 });
  await expect(work(handlers)).rejects.toMatchObject({ code: 'STOPPED' });
});

describe('retryAfter', () => {
  it.each([undefined, 'key'])(
    'sets the wait, and spends a retry as usual (order key: %s)',
    async (orderKey) => {
      const { durable, work } = await open({ retry: { limit: 2, delaySeconds: 3600 } });
      const [times, asked] = [[], []];
      const retryAfter = (error, { attempt }) =>
        asked.push([error, attempt]) && (attempt === 1 ? 0.8 : 0);
      await work(
        [on(CommandHandler, Job, () => times.push(Date.now()) && Promise.reject('busy'))],
        { retryAfter },
      );
      await durable.send(new Job(), { orderKey });
      await eventually(() => durable.deadLetters()).toMatchObject([{ attempts: 3 }]);
      expect([times[1] - times[0] >= 800, asked.slice(0, 2)]).toEqual([
        true,
        [
          ['busy', 1],
          ['busy', 2],
        ],
      ]);
    },
  );

  it.each([
    [() => undefined, []],
    [() => Number.NaN, ['INVALID_OPTION']],
    [() => '1; DROP TABLE x', ['INVALID_OPTION']],
    [throwing({ code: 'OWN' }), ['OWN']],
  ])('leaves the usual wait if it gives none, or fails: %#', async (retryAfter, codes) => {
    const { durable, work, errors } = await open({ retry: { delaySeconds: 3600 } });
    await work([on(CommandHandler, Job, throwing('busy'))], { retryAfter });
    await durable.send(new Job());
    await eventually(() => durable.status()).toMatchObject({ delayed: 1, waiting: 0, active: 0 });
    expect(errors.slice(1).map(({ code }) => code)).toEqual(codes);
  });
});

describe('load', () => {
  /** Handlers of Noted and of Job. The slow one waits for its gate, and notes how many run at once. */
  function crowd(slowName) {
    const [held, done, slow] = [gate(), { slow: 0, quick: 0 }, { now: 0, most: 0 }];
    async function slowly() {
      slow.most = Math.max(slow.most, ++slow.now);
      await held.opened.then(() => sleep(2));
      slow.now--;
      done.slow++;
    }
    const quickly = () => void done.quick++;
    const handlers = [
      on(EventHandler, Noted, quickly, { name: 'quick' }),
      slowName === 'test.job'
        ? on(CommandHandler, Job, slowly)
        : on(EventHandler, Noted, slowly, { name: slowName }),
    ];
    return { held, done, slow, handlers };
  }

  it.each([
    ['test.job', 1, false],
    ['test.job', 10, false],
    ['test.job', 1, true],
    ['partner', 1, false],
    ['partner', 10, false],
  ])(
    'caps %s in batches of %i, and lets the others flow past it (ordered: %s)',
    async (name, batchSize, isOrdered) => {
      const { durable, work, errors } = await open({ retry: { limit: 0 } });
      const { held, done, slow, handlers } = crowd(name);
      const keyed = (key) => (isOrdered ? { orderKey: key } : {});
      // Some commands have an order key and some have none, because the cap counts both kinds together.
      if (name === 'test.job')
        for (const n of range(20)) await durable.send(new Job(), n % 2 ? keyed(`j${n}`) : {});
      for (const n of range(20)) await durable.publish(new Noted(), keyed(`n${n}`));
      await work(handlers, { maxConcurrency: { [name]: 2 }, batchSize });
      await eventually(() => ({ ...done, running: slow.now })).toEqual({
        slow: 0,
        quick: 20,
        running: 2,
      });
      held.open();
      await eventually(() => done.slow).toBe(20);
      expect([slow.most, errors, await durable.deadLetters()]).toEqual([2, [], []]);
    },
  );

  it('keeps the order of a key whose handler is capped', async () => {
    const { durable, work } = await open();
    const seen = [];
    for (const n of range(24)) await durable.send(new Job(n), { orderKey: `k${n % 4}` });
    await work([on(CommandHandler, Job, ({ value }) => seen.push(value))], {
      maxConcurrency: { 'test.job': 1 },
    });
    await eventually(() => seen).toHaveLength(24);
    for (const key of range(4))
      expect(seen.filter((n) => n % 4 === key)).toEqual(range(6).map((n) => n * 4 + key));
  });

  it('keeps a place from a slow handler that has no cap, until nothing else needs it', {
    tags: ['slow'],
  }, async () => {
    const { durable, work } = await open();
    const { held, done, slow, handlers } = crowd('slow');
    await work(handlers);
    for (const _ of range(12)) await durable.publish(new Noted());
    await eventually(() => done).toEqual({ slow: 0, quick: 12 });
    await eventually(() => slow.now).toBe(4);
    held.open();
    await eventually(() => done.slow).toBe(12);
  });

  it.each([{ tpyo: 1 }, { 'test.job': 0 }, 2])('refuses the cap %o', async (maxConcurrency) => {
    const { work } = await open();
    await expect(work([on(CommandHandler, Job, () => {})], { maxConcurrency })).rejects.toThrow(
      '"maxConcurrency',
    );
  });
});

describe('status', () => {
  const none = { waiting: 0, delayed: 0, retrying: 0, active: 0, dead: 0, oldestWaitSeconds: 0 };

  it('is current, by name, and plain JSON', async () => {
    const { durable, work, queue } = await open({ retry: { limit: 0 } });
    expect(await durable.status()).toEqual({
      ...none,
      byName: {},
      awaitingWorker: [],
      schedules: [],
      sagas: {},
    });
    const [started, held] = [gate(), gate()];
    await work([
      on(CommandHandler, Job, ({ value }) =>
        value === 'fail' ? Promise.reject(value) : (started.open() ?? held.opened),
      ),
    ]);
    for (const value of ['fail', 'hold', 'behind'])
      await durable.send(new Job(value), { orderKey: 'k' });
    await durable.publish(new Noted(), { delaySeconds: 3600 });
    await started.opened;
    await db.query(
      `UPDATE pgboss.job SET created_on = created_on - interval '1 hour', start_after = start_after - interval '1 hour'
       WHERE split_part(name, '/', 1) = $1 AND data->>'name' = 'test.job'`,
      [queue],
    );

    const status = await durable.status();
    held.open();
    const ofJobs = {
      ...none,
      waiting: 1,
      active: 1,
      dead: 1,
      oldestWaitSeconds: expect.closeTo(3600, -2),
    };
    expect(status).toMatchObject({ ...ofJobs, delayed: 1, awaitingWorker: [] });
    expect(status.byName).toEqual({ 'test.job': ofJobs, 'test.noted': { ...none, delayed: 1 } });
    expect(JSON.parse(JSON.stringify(status))).toEqual(status);
  });

  it.each([undefined, 'key'])(
    'counts as retrying only the delayed jobs that have failed (order key: %s)',
    async (orderKey) => {
      const { durable, work, queue } = await open({ retry: { delaySeconds: 3600 } });
      const started = gate();
      await work([
        on(CommandHandler, Job, throwing(new Error('busy'))),
        on(EventHandler, Noted, () => started.open() ?? new Promise(() => {}), { name: 'hang' }),
      ]);
      await durable.send(new Job(), { orderKey });
      await durable.send(new Job(), { delaySeconds: 3600 });
      await durable.publish(new Noted(), { orderKey: orderKey && 'other' });
      await started.opened;
      await eventually(() => durable.status()).toMatchObject({ delayed: 2, active: 1 });
      // Stopping releases the delivery that hangs. With a delay, it is then like a postponed one.
      await durable.stop({ timeoutSeconds: 0 });
      const setDue = (name, due) =>
        db.query(
          `UPDATE pgboss.job SET start_after = ${due}
           WHERE split_part(name, '/', 1) = $1 AND data->>'name' = $2`,
          [queue, name],
        );
      await setDue('test.noted', `now() + interval '1 hour'`);

      const { durable: reader } = await open({ queue });
      expect(await reader.status()).toMatchObject({
        delayed: 3,
        retrying: 1,
        byName: { 'test.job': { delayed: 2, retrying: 1 }, 'test.noted': { retrying: 0 } },
      });
      await setDue('test.job', 'now()');
      expect(await reader.status()).toMatchObject({ waiting: 2, delayed: 1, retrying: 0 });
    },
  );

  it('shows what waits for a worker that is not running', async () => {
    const handler = (name) => on(EventHandler, Noted, () => {}, { name });
    const gone = await open();
    await gone.work([handler('audit')]);
    await gone.durable.stop();
    const { durable, work } = await open({ queue: gone.queue });
    await work([handler('mail')]);
    await durable.publish(new Noted());
    await durable.publish(new Noted(), { orderKey: 'k' });
    await eventually(async () => (await durable.status()).awaitingWorker).toMatchObject([
      { name: 'test.noted', version: 1, handler: 'audit', waiting: 2 },
    ]);
  });
});

describe('the recording durable mediator', () => {
  it('keeps what was stored as a handler would get it, and refuses what a real one would', async () => {
    const durable = new RecordingDurableMediator();
    const job = new Job([1]);
    const id = await durable.send(job, { delaySeconds: 60, idempotencyKey: 'once' });
    job.value.push(2);
    await durable.send(new Job('again'), { idempotencyKey: 'once' });
    await durable.within({ metadata: { tenant: 't' } }).publish(new Noted());
    expect(durable.messages(Job)).toEqual([new Job([1])]);
    expect(durable.stored).toMatchObject([
      { id, kind: 'command', name: 'test.job', options: { delaySeconds: 60 } },
      { kind: 'event', options: { metadata: { tenant: 't' } } },
    ]);
    expect(await durable.status()).toMatchObject({ waiting: 1, delayed: 1 });
    expect([await durable.cancel(id), await durable.cancel(id), durable.messages()]).toEqual([
      true,
      false,
      [new Noted()],
    ]);
    await expect(durable.send(new Job(() => {}))).rejects.toMatchObject({ code: 'UNSTORABLE' });
    await expect(durable.send(new Ping())).rejects.toMatchObject({ code: 'INVALID_DURABLE' });
  });

  it('stands behind outboxOf, for a handler that is called directly', async () => {
    const durable = new RecordingDurableMediator();
    const context = createTestContext({
      items: durable.deliveryItems({ metadata: { tenant: 't' } }),
    });
    await outboxOf(context).publish(new Noted(1));
    expect(durable.stored).toMatchObject([
      { message: { value: 1 }, options: { causedBy: context, metadata: { tenant: 't' } } },
    ]);
  });
});
