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
