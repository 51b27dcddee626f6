import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, EventHandler } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import { describe, expect, it, vi } from 'vitest';
import { gate } from '../../../tests/support.ts';
import { startBoss } from './bare-boss.ts';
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

const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const never = () => new Promise(() => {});
const bothKinds = [{}, { orderKey: 'key' }];

it('charges only the delivery that times out, in a batch', async () => {
  const { durable, work, drained } = await open({ retry: { limit: 0, timeoutSeconds: 1 } });
  for (const n of upTo(10)) await durable.send(new Job(n));
  const handle = vi.fn(({ value }) => (value === 4 ? never() : undefined));
  await work([on(CommandHandler, Job, handle)], { batchSize: 10, concurrency: 1 });
  await drained();
  expect(await durable.deadLetters()).toMatchObject([{ fields: { value: 4 }, attempts: 1 }]);
  expect(handle).toHaveBeenCalledTimes(10);
});

it('runs no more deliveries at once than concurrency times batchSize', async () => {
  const { durable, work, drained } = await open();
  let [running, most] = [0, 0];
  const held = gate();
  const handle = async () => {
    most = Math.max(most, ++running);
    await held.opened.then(() => sleep(5));
    running--;
  };
  for (const _ of upTo(8)) await durable.publish(new Noted());
  const handlers = ['a', 'b', 'c'].map((name) => on(EventHandler, Noted, handle, { name }));
  await work(handlers, { concurrency: 2, batchSize: 2 });
  await eventually(() => running).toBeGreaterThanOrEqual(4);
  await anotherWorkerHasPolled();
  held.open();
  await drained();
  expect(most).toBe(4);
});

it.each(bothKinds)(
  'spends no retry when stop() interrupts a delivery, with %j',
  async (options) => {
    const retry = { limit: 1, delaySeconds: 0 };
    const { durable, queue, drained } = await open({ retry });
    await durable.send(new Job(), options);
    const attempts = [];
    for (const step of ['stop', 'fail, then stop', 'stop', 'fail']) {
      const [worker, started] = [await open({ queue, retry }), gate()];
      let mustFail = step.startsWith('fail');
      await worker.work([
        on(CommandHandler, Job, (_, context) => {
          attempts.push(deliveryOf(context).attempt);
          if (!mustFail) return sleep(60_000, started.open(), context);
          mustFail = false;
          throw new Error();
        }),
      ]);
      await (step === 'fail' ? drained() : started.opened);
      await worker.durable.stop({ timeoutSeconds: 0 });
    }
    expect(attempts).toEqual([1, 1, 2, 2, 2]);
    expect(await durable.deadLetters()).toMatchObject([{ attempts: 2 }]);
  },
);

it('claims nothing from a queue that pg-boss has paused', { tags: ['slow'] }, async () => {
  const { durable, work, drained, queue } = await open();
  const boss = await startBoss();
  const queues = [queue, `${queue}/ordered-deliveries`];
  for (const name of queues) await boss.pauseQueue(name);
  for (const options of bothKinds) await durable.send(new Job(), options);
  const handle = vi.fn();
  await work([on(CommandHandler, Job, handle)]);
  await anotherWorkerHasPolled();
  expect(handle).not.toHaveBeenCalled();
  for (const name of queues) await boss.resumeQueue(name);
  await drained();
  expect(handle).toHaveBeenCalledTimes(2);
});

describe('dead letters', () => {
  const failing = [on(CommandHandler, Job, throwing(new Error()))];

  it.each(['replay', 'discard'])('can be paged while you %s each page', async (action) => {
    const worker = await open({ retry: { limit: 0 } });
    for (const n of upTo(7)) await worker.durable.send(new Job(n));
    await worker.work(failing);
    await worker.drained();
    await worker.durable.stop();

    const { durable } = await open({ queue: worker.queue });
    const seen = [];
    let page = await durable.deadLetters({ limit: 3 });
    while (page.length > 0) {
      seen.push(...page.map(({ fields }) => fields.value));
      // The first of each page stays, and must not be listed again.
      await durable[action](page.slice(1).map(({ id }) => id));
      page = await durable.deadLetters({ limit: 3, after: page.at(-1).id });
    }
    expect(seen.sort()).toEqual(upTo(7));
    for (const page of [{ after: crypto.randomUUID() }, { after: 'x' }, { limit: 0 }])
      await expect(durable.deadLetters(page)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });

  it.each(bothKinds)(
    'free an idempotency key when the last is discarded, with %j',
    async (options) => {
      const { durable, work, drained } = await open({ retry: { limit: 0 } });
      const handle = vi.fn(throwing(new Error()));
      await work([
        on(CommandHandler, Job, handle),
        ['a', 'b'].map((name) => on(EventHandler, Noted, handle, { name })),
      ]);
      const counts = [];
      async function storeBoth() {
        await durable.publish(new Noted(), { ...options, idempotencyKey: 'once' });
        await durable.send(new Job(), { ...options, idempotencyKey: 'once' });
        await drained();
        counts.push(handle.mock.calls.length);
      }
      const discard = async (handler) =>
        durable.discard(
          (await durable.deadLetters())
            .filter((each) => each.handler === handler)
            .map(({ id }) => id),
        );

      await storeBoth();
      await discard('a');
      await storeBoth();
      await discard('b');
      await storeBoth();
      await discard(undefined);
      await storeBoth();
      expect(counts).toEqual([3, 3, 5, 6]);
    },
  );

  it('keep their idempotency key past the week for which a delivered message does', async () => {
    const { durable, work, drained, queue } = await open({ retry: { limit: 0 } });
    const handle = vi.fn(({ value }) => value === 'dead' && Promise.reject(new Error()));
    const storeBoth = async () => {
      for (const value of ['dead', 'done'])
        await durable.send(new Job(value), { idempotencyKey: value });
      await drained();
    };
    await work([on(CommandHandler, Job, handle)]);
    await storeBoth();
    await db.query(
      `UPDATE pgboss.job SET created_on = created_on - interval '8 days', completed_on = completed_on - interval '8 days'
       WHERE split_part(name, '/', 1) = $1`,
      [queue],
    );

    await (await open({ queue })).work([on(CommandHandler, Job, handle)]);
    const lapsed = `SELECT FROM pgboss.job WHERE name = $1 AND completed_on < now() - interval '7 days'`;
    await eventually(async () => (await db.query(lapsed, [queue])).rows).toHaveLength(1);
    const boss = await startBoss();
    await db.query('UPDATE pgboss.queue SET maintain_on = NULL WHERE name = $1', [queue]);
    await boss.supervise(queue);
    await storeBoth();
    expect(handle.mock.calls.map(([{ value }]) => value).sort()).toEqual(['dead', 'done', 'done']);
  });
});
