// A handler that hangs, or that is absent, must hold up only the order keys that wait for it.
import { CommandHandler, EventHandler } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { gate } from '../../../tests/support.ts';
import { claimJobs } from '../src/sql/claim-jobs.ts';
import { queueNames } from '../src/sql/connection.ts';
import { anotherWorkerHasPolled, db, eventually, Job, Noted, on, open } from './harness.ts';

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

describe('a handler that hangs', { tags: ['slow'] }, () => {
  const publishWithOwnKeys = (durable, count) =>
    durable.storeAll(upTo(count).map((n) => ({ message: new Noted(n), orderKey: `key ${n}` })));

  function handlers() {
    const [held, seen] = [gate(), { hung: [], mail: [], job: [] }];
    onTestFinished(() => held.open());
    const hang = ({ value }) => seen.hung.push(value) && held.opened;
    return {
      held,
      seen,
      Hung: on(EventHandler, Noted, hang, { name: 'hung' }),
      Mail: on(EventHandler, Noted, ({ value }) => void seen.mail.push(value), { name: 'mail' }),
      Other: on(CommandHandler, Job, ({ value }) => void seen.job.push(value)),
    };
  }

  it("holds up neither another worker's handler nor an unrelated key", async () => {
    const { held, seen, Hung, Mail, Other } = handlers();
    const { durable, queue, work, drained } = await open();
    await work([Hung]);
    await publishWithOwnKeys(durable, 4);
    await eventually(() => seen.hung).toHaveLength(4);

    await (await open({ queue })).work([Mail, Other], { batchSize: 10 });
    await publishWithOwnKeys(durable, 804);
    await durable.send(new Job('unrelated'), { orderKey: 'unrelated' });
    await eventually(() => [seen.mail.length, seen.job]).toEqual([800, ['unrelated']]);
    held.open();
    await drained();
    expect([seen.hung.length, seen.mail.length]).toEqual([808, 804]);
  });

  it('at its maxConcurrency does not hold up the handler before it, in other keys', async () => {
    const { seen, Hung, Mail, Other } = handlers();
    const { durable, work } = await open();
    await publishWithOwnKeys(durable, 400);
    await work([Mail, Hung, Other], { batchSize: 10, maxConcurrency: { hung: 2 } });
    await eventually(() => [seen.mail.length, seen.hung.length]).toEqual([400, 2]);
  });

  it('at its maxConcurrency lets a key through from the middle of its backlog', async () => {
    const { seen, Hung, Other } = handlers();
    const { durable, work } = await open();
    await publishWithOwnKeys(durable, 3000);
    await durable.send(new Job('unrelated'), { orderKey: 'unrelated' });
    await publishWithOwnKeys(durable, 150);
    await work([Hung, Other], { maxConcurrency: { hung: 2 } });
    await eventually(() => [seen.job, seen.hung.length]).toEqual([['unrelated'], 2]);
  });

  it('at its maxConcurrency gets only a part of its backlog promoted, once it goes on', async () => {
    const { held, seen, Hung } = handlers();
    const { durable, work, queue } = await open();
    await publishWithOwnKeys(durable, 1000);
    await work([Hung], { maxConcurrency: { hung: 1 } });
    held.open();
    await eventually(() => seen.hung.length).toBeGreaterThan(120);
    await durable.stop();
    const ready = `SELECT FROM pgboss.job WHERE name = $1 AND state < 'active'`;
    const { rows } = await db.query(ready, [`${queue}/ordered-deliveries`]);
    expect(rows.length).toBeLessThanOrEqual(200);
  });
});

describe('a key that waits for a retry', { tags: ['slow'] }, () => {
  function failBelowZero(then = (_) => {}) {
    return on(CommandHandler, Job, ({ value }) => {
      if (value < 0) throw new Error('Too many requests');
      return then(value);
    });
  }

  it('does not let new keys starve those that are stored just after it', async () => {
    const { durable, work } = await open();
    await durable.storeAll(upTo(150).map(() => ({ message: new Job(-1), orderKey: 'stalled' })));
    await durable.storeAll(upTo(300).map((n) => ({ message: new Job(n), orderKey: `key ${n}` })));
    const waiting = new Set(upTo(300));
    // Each delivery stores a message with a new key, so there are always newer keys to take.
    function storeAnother(value) {
      waiting.delete(value);
      return durable.send(new Job(value + 300), { orderKey: `key ${value + 300}` });
    }
    await work([failBelowZero(storeAnother)], { retryAfter: () => 3600, batchSize: 5 });
    await expect.poll(() => waiting.size, { timeout: 50_000 }).toBe(0);
  });

  it.runIf(serverUrl)('is looked up once in a fetch, however many jobs wait', async () => {
    const database = await createServerDatabase();
    const { durable, work, errors } = await open({ database });
    const entries = upTo(1500).map((n) => ({ message: new Job(-1), orderKey: `key ${n % 500}` }));
    await work([failBelowZero()], { retryAfter: () => 3600, batchSize: 250 });
    await durable.storeAll(entries);
    await eventually(() => errors).toHaveLength(500);
    await durable.drain();

    const client = await new pg.Client(database).connect();
    onTestFinished(() => client.end());
    const explain = (text, values) =>
      client.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, values);
    const queues = queueNames(durable.queue);
    const connection = { db: { executeSql: explain }, schema: 'pgboss', queues };
    const [{ 'QUERY PLAN': plan }] = await claimJobs(connection, queues.ready, 4, [], 'ordered');
    const loops = [...JSON.stringify(plan).matchAll(/"Actual Loops":(\d+)/g)].map(([, n]) => +n);
    expect(Math.max(...loops)).toBe(1);
  });
});

describe('an ordered retry whose handler goes away', { tags: ['slow'] }, () => {
  /**
   * The first message waits an hour for `partner`, whose worker has stopped. `mail` has gone on.
   */
  async function waitingForAnHour() {
    const seen = { partner: [], mail: [] };
    function callPartner({ value }, context) {
      const { attempt } = deliveryOf(context);
      seen.partner.push(`${value}, attempt ${attempt}`);
      if (value === 0 && attempt === 1) throw new Error('Too many requests');
    }
    const Partner = on(EventHandler, Noted, callPartner, { name: 'partner' });
    const Mail = on(EventHandler, Noted, ({ value }) => void seen.mail.push(value), {
      name: 'mail',
    });
    const first = await open();
    const other = await open({ queue: first.queue });
    await first.work([Partner, Mail], { retryAfter: () => 3600 });
    const ids = [];
    for (const n of upTo(20))
      ids.push(await other.durable.publish(new Noted(n), { orderKey: 'key' }));
    await eventually(() => first.errors).toHaveLength(1);
    await first.durable.stop();
    await other.work([Mail]);
    await eventually(() => seen.mail).toEqual(upTo(20));
    const restart = async () => (await open({ queue: first.queue })).work([Partner]);
    return { ...other, seen, ids, restart };
  }
  const laterMessages = upTo(19).map((n) => `${n + 1}, attempt 1`);

  it('keeps its time and its place', async () => {
    const { queue, seen, restart, drained } = await waitingForAnHour();
    await restart();
    await anotherWorkerHasPolled();
    await anotherWorkerHasPolled();
    expect(seen.partner).toEqual(['0, attempt 1']);

    const { rows } = await db.query(
      `UPDATE pgboss.job SET start_after = start_after - interval '1 hour'
       WHERE split_part(name, '/', 1) = $1 AND state = 'retry' AND start_after > now() + interval '59 minutes'
       RETURNING 1`,
      [queue],
    );
    expect(rows).toHaveLength(1);
    await drained();
    expect(seen.partner).toEqual(['0, attempt 1', '0, attempt 2', ...laterMessages]);
  });

  it('holds up nothing once it is cancelled', async () => {
    const { durable, seen, ids, restart, drained } = await waitingForAnHour();
    expect(await durable.cancel(ids[0])).toBe(true);
    await restart();
    await drained();
    expect(seen.partner).toEqual(['0, attempt 1', ...laterMessages]);
  });

  // The previous release promotes whatever is due, and would then have to park it again, endlessly.
  it('leaves no job due behind it', async () => {
    const { durable } = await waitingForAnHour();
    await eventually(() => durable.status()).toMatchObject({ waiting: 0, active: 0, delayed: 20 });
  });
});
