// Many delayed messages must neither slow a worker nor change the order of those that are due.
import { CommandHandler } from '@mediant/core';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { anotherWorkerHasPolled, db, eventually, Job, on, open } from './harness.ts';

const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const NEXT_MONTH = { delaySeconds: 30 * 24 * 3600 };

/** Adds older copies of a message's job. `key` is an SQL expression of the copy's number, `n`. */
const copyJob = (id, count, { key = 'singleton_key', schema = 'pgboss', client = db } = {}) =>
  client.query(
    `INSERT INTO ${schema}.job SELECT copy.* FROM ${schema}.job, generate_series(1, $2::int) AS n,
       LATERAL (SELECT ${key} AS key) AS given,
       jsonb_populate_record(job, jsonb_build_object(
         'id', gen_random_uuid(), 'singleton_key', given.key,
         'created_on', job.created_on - n * interval '1 microsecond'
       )) AS copy
     WHERE job.id = $1`,
    [id, count],
  );

const makeDue = (ids) =>
  db.query('UPDATE pgboss.job SET start_after = now() WHERE id = ANY($1)', [ids]);

async function deliver({ work }, count, options = {}) {
  const seen = [];
  await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))], options);
  await eventually(() => seen.length).toBe(count);
  return seen;
}

it.each([1, 1100])(
  'delivers what is due by priority, beside %i delayed messages',
  async (count) => {
    const harness = await open();
    const priorities = [2, 2, 0, 2, 1, -1, 1, 0, 2, -1];
    const delayed = await harness.durable.send(new Job(-2), { ...NEXT_MONTH, priority: -2 });
    const notDue = await harness.durable.send(new Job('not due'), { ...NEXT_MONTH, priority: -3 });
    await copyJob(notDue, count - 1);
    for (const priority of priorities) await harness.durable.send(new Job(priority), { priority });
    await makeDue([delayed]);
    expect(await deliver(harness, 11, { concurrency: 1 })).toEqual(
      [-2, ...priorities].sort((a, b) => a - b),
    );
  },
);

describe('with order keys', { tags: ['slow'] }, () => {
  it('promotes an urgent key before a backlog that fell due earlier', async () => {
    const harness = await open();
    const id = await harness.durable.send(new Job('ordinary'), { orderKey: 'key' });
    await copyJob(id, 150, { key: 'md5(n::text)' });
    await harness.durable.send(new Job('urgent'), { orderKey: 'urgent', priority: -1 });
    expect((await deliver(harness, 152, { concurrency: 1 }))[0]).toBe('urgent');
  });

  it.each([
    ['a few', 0],
    ['very many', 50_000],
  ])("keeps a key's order among its delayed messages, when %s others are due", async (_, count) => {
    const harness = await open({ retry: { delaySeconds: 1000 } });
    const send = (value, options?) =>
      harness.durable.send(new Job(value), { orderKey: 'key', ...options });
    if (count > 0) await copyJob(await send('stalled', { orderKey: 'stalled' }), count);
    const delayed = [];
    for (const n of upTo(6)) {
      await copyJob(await send('not due', NEXT_MONTH), 100);
      if (n % 2) await send(n);
      else delayed.push(await send(n, NEXT_MONTH));
    }
    for (const id of delayed.reverse()) await makeDue([id]);

    const seen = [];
    const handle = ({ value }) =>
      value === 'stalled' ? Promise.reject(new Error()) : void seen.push(value);
    await harness.work([on(CommandHandler, Job, handle)]);
    await eventually(() => seen).toEqual(upTo(6));
  });

  it('keeps the order of messages that fall due together', async () => {
    const harness = await open();
    const ids = await harness.durable.storeAll(
      upTo(120).map((n) => ({ message: new Job(n), ...NEXT_MONTH, orderKey: `${n % 3}` })),
    );
    await makeDue(ids);
    const byKey = (values) => values.toSorted((a, b) => (a % 3) - (b % 3));
    expect(byKey(await deliver(harness, 120))).toEqual(byKey(upTo(120)));
  });
});

describe.runIf(serverUrl)('the pages that a worker reads', { tags: ['slow'] }, () => {
  let schemaCount = 0;

  /** A connection adds to the statistics at the latest when it closes, so this waits for that. */
  async function totalsOf(schema) {
    const connections = 'SELECT FROM pg_stat_activity WHERE application_name = $1';
    await eventually(async () => (await db.query(connections, [schema])).rows).toHaveLength(0);
    const { rows } = await db.query(
      `SELECT (heap_blks_hit + heap_blks_read + idx_blks_hit + idx_blks_read)::int AS pages,
         (idx_scan + seq_scan)::int AS scans
       FROM pg_statio_user_tables JOIN pg_stat_user_tables USING (schemaname, relname)
       WHERE schemaname = $1 AND relname = 'job_common'`,
      [schema],
    );
    return rows[0];
  }

  /**
   * Runs a worker beside some delayed messages. Resolves to the pages that it read for each scan of
   * the job table, which does not depend on how often it happened to poll.
   */
  async function pagesPerScan({ delayedCount, key, hasStatistics }) {
    const schema = `pages_${schemaCount++}`;
    // pg-boss's supervisor counts all the jobs on a timer of its own, which is not part of a poll.
    const pgBoss = { schema, supervise: false, application_name: schema };
    const { durable, queue } = await open({ pgBoss });
    const send = (value, orderKey, options?) =>
      durable.send(new Job(value), { ...options, orderKey: key === 'NULL' ? undefined : orderKey });
    const client = new pg.Client({ connectionString: db.database, application_name: schema });
    await client.connect();
    await client.query(`ALTER TABLE ${schema}.job_common SET (autovacuum_enabled = off)`);
    await copyJob(await send('not due', 'free', NEXT_MONTH), delayedCount, { key, schema, client });
    if (hasStatistics) await client.query(`ANALYZE ${schema}.job`);
    // The stalled key has the oldest and the newest jobs, so the worker must search for the other.
    await copyJob(await send('stalled', 'stalled'), 120, { schema, client });
    await copyJob(await send('free', 'free'), 39, { schema, client });
    await copyJob(await send('stalled', 'stalled'), 120, { schema, client });
    await Promise.all([durable.stop(), client.end()]);

    const before = await totalsOf(schema);
    const worker = await open({ queue, pgBoss, retry: { delaySeconds: 1000 } });
    let freeCount = 0;
    const handle = ({ value }) =>
      value === 'free' ? void freeCount++ : Promise.reject(new Error());
    await worker.work([on(CommandHandler, Job, handle)], { retryAfter: () => 1000 });
    await eventually(() => freeCount).toBe(40);
    await anotherWorkerHasPolled();
    await worker.durable.stop();
    const after = await totalsOf(schema);
    return (after.pages - before.pages) / (after.scans - before.scans);
  }

  it.each([
    ['no key', 'NULL'],
    ['a key each', 'md5(n::text)'],
    ['the key of the due messages', 'singleton_key'],
  ])('do not grow with delayed messages that have %s', async (_, key) => {
    for (const hasStatistics of [false, true]) {
      const few = await pagesPerScan({ delayedCount: 1000, key, hasStatistics });
      const many = await pagesPerScan({ delayedCount: 50_000, key, hasStatistics });
      // A larger index has one more level, which can add half to the cost of a lookup.
      expect(many).toBeLessThan(1.6 * few);
    }
  });
});
