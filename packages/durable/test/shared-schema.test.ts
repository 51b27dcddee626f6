import { CommandHandler } from '@mediant/core';
import { expect, it } from 'vitest';
import { db, eventually, Job, on, open, throwing } from './harness.ts';

it("leaves another service's message with the same id alone when retryAfter sets a delay", async () => {
  const [ours, theirs] = [await open(), await open()];
  const id = await theirs.durable.send(new Job(), { idempotencyKey: 'k', delaySeconds: 86_400 });
  expect(await ours.durable.send(new Job(), { idempotencyKey: 'k' })).toBe(id);
  await ours.work([on(CommandHandler, Job, throwing(new Error('busy')))], {
    retryAfter: () => 3600,
  });

  const hoursByQueue = async () => {
    const { rows } = await db.query(
      `SELECT name, round(extract(epoch FROM start_after - now()) / 3600)::int AS hours
       FROM pgboss.job WHERE id = $1`,
      [id],
    );
    return Object.fromEntries(rows.map(({ name, hours }) => [name, hours]));
  };
  await eventually(hoursByQueue).toMatchObject({ [ours.queue]: 1 });
  expect(await hoursByQueue()).toEqual({ [ours.queue]: 1, [theirs.queue]: 24 });
});

it.each(['export', 'ordered/2', 'aside/mine', 'deadline'])(
  "neither counts, retires nor cancels the jobs of the application's queue that ends in /%s",
  async (suffix) => {
    const { durable, work, queue } = await open();
    await work([on(CommandHandler, Job, () => {})]);
    await durable.drain();
    const id = await durable.send(new Job());
    const theirs = `${queue}/${suffix}`;
    await db.query(`SELECT pgboss.create_queue($1, '{"policy": "standard"}')`, [theirs]);
    // This job is as much like ours as it can be.
    await db.query(
      `INSERT INTO pgboss.job (name, data, group_id, source_root_id)
       SELECT $1, data, group_id, id FROM pgboss.job WHERE name = $2`,
      [theirs, queue],
    );

    expect(await durable.status()).toMatchObject({ waiting: 1 });
    expect(await durable.retire({ message: 'test.job' })).toBe(1);
    expect(await durable.cancel(id)).toBe(false);
    const { rows } = await db.query('SELECT state FROM pgboss.job WHERE name = $1', [theirs]);
    expect(rows).toEqual([{ state: 'created' }]);
  },
);
