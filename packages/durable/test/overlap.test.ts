import { EventHandler } from '@mediant/core';
import { RecordingDurableMediator } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { gate } from '../../../tests/support.ts';
import { db, eventually, Noted, on, open, throwing } from './harness.ts';

const yearly = { cron: '0 0 1 1 *', message: new Noted(), overlap: 'skip' };
const handlerNamed = (name, handle = () => {}) => on(EventHandler, Noted, handle, { name });

let timesPassed = 0;

/**
 * Makes the schedule due, waits for a process to handle that time, and resolves to how many messages
 * the schedule has stored in all. The time is moved wherever the schedule's row has it.
 */
async function passTime({ durable, queue }, options = {}) {
  const time = new Date(Date.UTC(2020, 0, 1, 0, timesPassed++)).toISOString();
  await db.query(
    `UPDATE pgboss.job SET start_after = $2::text::timestamptz,
       output = output || jsonb_build_object('until', $2::text) WHERE name = $1`,
    [`${queue}/schedules`, time],
  );
  await durable.schedule('report', { ...yearly, ...options });
  await eventually(async () => (await durable.status()).schedules[0].nextAt).not.toBe(time);
  const { rows } = await db.query(
    `SELECT DISTINCT data->>'scheduledFor' FROM pgboss.job
     WHERE split_part(name, '/', 1) = $1 AND data->>'scheduledFor' IS NOT NULL`,
    [queue],
  );
  return rows.length;
}

async function openWithSchedule(options = {}, openOptions = {}) {
  const opened = await open(openOptions);
  await opened.durable.schedule('report', { ...yearly, ...options });
  return opened;
}

describe.each([{}, { orderKey: 'a' }])("overlap: 'skip', with %o", { tags: ['slow'] }, (order) => {
  it("skips while the message waits, and while any handler's job runs or is retried", async () => {
    const first = await openWithSchedule(order);
    expect([await passTime(first, order), await passTime(first, order)]).toEqual([1, 1]);
    await first.durable.stop();

    const second = await open({ queue: first.queue });
    const [started, finish] = [gate(), gate()];
    let attempts = 0;
    async function failOnce() {
      started.open();
      await finish.opened;
      if (attempts++ === 0) throw new Error();
    }
    await second.work([handlerNamed('a'), handlerNamed('b', failOnce)], { retryAfter: () => 3600 });
    await started.opened;
    expect(await passTime(second, order)).toBe(1);
    finish.open();
    await eventually(() => second.durable.status()).toMatchObject({ retrying: 1, active: 0 });
    expect(await passTime(second, order)).toBe(1);

    const retryNow = `UPDATE pgboss.job SET start_after = now() WHERE state = 'retry' AND name LIKE $1`;
    await db.query(retryNow, [`${second.queue}%`]);
    await eventually(() => second.durable.status()).toMatchObject({
      waiting: 0,
      delayed: 0,
      active: 0,
    });
    expect(await passTime(second, order)).toBe(2);
  });

  it('is not held by a dead letter', async () => {
    const opened = await openWithSchedule(order, { retry: { limit: 0 } });
    await opened.work([handlerNamed('a', throwing(new Error()))]);
    await passTime(opened, order);
    await eventually(() => opened.durable.deadLetters()).toHaveLength(1);
    expect(await passTime(opened, order)).toBe(2);
  });
});

it('counts the messages from before it skipped, or before it was unscheduled', async () => {
  const allow = { overlap: undefined };
  const opened = await openWithSchedule(allow);
  expect([await passTime(opened, allow), await passTime(opened, allow)]).toEqual([1, 2]);
  await opened.durable.schedule('report', yearly);
  expect(await passTime(opened)).toBe(2);
  await opened.durable.unschedule('report');
  await opened.durable.schedule('report', yearly);
  expect(await passTime(opened)).toBe(2);
});

it("is not held by another schedule's message of the same class", async () => {
  const opened = await open();
  await opened.durable.schedule('other', yearly);
  await db.query(`UPDATE pgboss.job SET start_after = '2019-01-01Z' WHERE name = $1`, [
    `${opened.queue}/schedules`,
  ]);
  await opened.durable.schedule('other', yearly);
  await eventually(() => opened.durable.status()).toMatchObject({ waiting: 1 });
  await opened.durable.unschedule('other');
  await opened.durable.schedule('report', yearly);
  expect(await passTime(opened)).toBe(2);
});

it('refuses another value, and so does the recording mediator', async () => {
  for (const durable of [(await open()).durable, new RecordingDurableMediator()]) {
    for (const overlap of ['Skip', true, null]) {
      await expect(durable.schedule('report', { ...yearly, overlap })).rejects.toThrow(
        `"overlap" must be 'allow' or 'skip'`,
      );
    }
  }
});
