// Network faults between a durable mediator and PostgreSQL. These tests use the default deadlines
// and mostly wait, so they run side by side, each with a database and a relay of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, createMediator, Implements } from '@mediant/core';
import { createDurableMediator, deliveryOf, ITransactional } from '@mediant/durable';
import pg from 'pg';
import { describe, expect, it, vi } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { startRelay } from '../../../tests/relay.ts';
import { failureOf, gate } from '../../../tests/support.ts';
import { Job, on } from './harness.ts';

vi.setConfig({ maxConcurrency: 12 });

const withinAMinute = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

/** `far` reaches the database through the relay, and `near` reaches it directly. */
async function setUp({ onTestFinished }, options = {}) {
  const url = await createServerDatabase();
  const relay = await startRelay(url);
  const errors = [];
  const onError = (error) => errors.push(error);
  const near = await createDurableMediator({ database: url, onError, ...options });
  const far = await createDurableMediator({ database: relay.url, onError, ...options });
  const sql = await new pg.Client(url).connect();
  onTestFinished(async () => {
    await relay.close();
    await Promise.all([sql.end(), ...[near, far].map((each) => each.stop({ timeoutSeconds: 0 }))]);
  });
  return { url, relay, near, far, sql, errors };
}

function work(durable, handle, ...markers) {
  const Handler = on(CommandHandler, Job, handle);
  if (markers.length > 0) Implements(...markers)(Handler);
  return durable.work(createMediator({ handlers: [Handler] }));
}

describe.runIf(serverUrl).concurrent('a database that is silent', { timeout: 120_000 }, () => {
  it('is reported, and the worker then works again on new connections', async (test) => {
    const { relay, near, far, errors } = await setUp(test);
    const seen = [];
    await work(far, ({ value }) => void seen.push(value));
    // These fill the pool, so that many idle connections go silent too.
    await Promise.all(Array.from({ length: 20 }, () => far.status()));
    relay.silence();
    const storing = failureOf(far.send(new Job('unknown')));
    await sleep(2000);
    await near.send(new Job('unordered'));
    await near.send(new Job('ordered'), { orderKey: 'key' });

    await withinAMinute(() => expect(seen.toSorted()).toEqual(['ordered', 'unordered']));
    expect(await storing).toMatchObject({ code: 'DATABASE_TIMEOUT' });
    expect(errors).toContainEqual(expect.objectContaining({ code: 'DATABASE_TIMEOUT' }));
  });

  it("fails a handler's query that the server never got, and the retry commits once", async (test) => {
    const { url, relay, near, far, sql } = await setUp(test);
    await sql.query('CREATE TABLE effects (attempt int)');
    const handle = async (_, context) => {
      const { attempt, transaction } = deliveryOf(context);
      await transaction.query('INSERT INTO effects VALUES ($1)', [attempt]);
      if (attempt === 1) relay.silence();
      await transaction.query(text, [0]);
    };
    // Another client is running the same text all the time.
    const text = 'SELECT pg_sleep($1)';
    const other = await new pg.Client(url).on('error', () => {}).connect();
    other.query(text, [100]).catch(() => {});
    test.onTestFinished(() => other.end());
    await work(far, handle, ITransactional);
    await near.send(new Job());
    await withinAMinute(async () =>
      expect((await sql.query('SELECT * FROM effects')).rows).toEqual([{ attempt: 2 }]),
    );
  });

  it('aborts a delivery before another worker takes its job or its key', async (test) => {
    const pgBoss = { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 };
    const { relay, near, far } = await setUp(test, { pgBoss });
    const log = [];
    const started = gate();
    await work(far, async ({ value }, { signal }) => {
      started.open();
      await aborted(signal);
      log.push(`${value} aborted: ${signal.reason.code}`);
    });
    for (const value of [1, 2]) await near.send(new Job(value), { orderKey: 'key' });
    await started.opened;
    relay.cutOff();
    await work(near, ({ value }) => void log.push(`${value} delivered`));
    await withinAMinute(() => expect(log).toContain('2 delivered'));
    expect(log).toEqual(['1 aborted: DELIVERY_EXPIRED', '1 delivered', '2 delivered']);
  });

  it.for(['silence', 'cutOff'])('does not keep stop waiting, after %s', async (fault, test) => {
    const { relay, near, far } = await setUp(test);
    const started = gate();
    const handle = async (_, context) => {
      await deliveryOf(context).transaction.query('SELECT 1');
      started.open();
      await aborted(context.signal);
    };
    await work(far, handle, ITransactional);
    await near.send(new Job());
    await started.opened;
    relay[fault]();
    await sleep(1500);
    const stopped = far.stop({ timeoutSeconds: 2 }).then(() => 'stopped');
    expect(await Promise.race([stopped, sleep(12_000, 'pending')])).toBe('stopped');
  });

  it('is not mistaken for one that is slow', async (test) => {
    const { near, far, sql, errors } = await setUp(test);
    const attempts = [];
    const handle = async ({ value }, context) => {
      const { attempt, transaction } = deliveryOf(context);
      if (value !== 'slow') return;
      await transaction.query('SELECT pg_sleep(32)');
      attempts.push(attempt);
    };
    await work(far, handle, ITransactional);
    await near.send(new Job('slow'));

    // The second of these waits for the first one's transaction.
    await sql.query('BEGIN');
    const id = await near.send(new Job(), { idempotencyKey: 'once', transaction: sql });
    const waiting = far.send(new Job(), { idempotencyKey: 'once' });
    await withinAMinute(() => expect(attempts).toEqual([1]));
    await sql.query('COMMIT');
    expect([await waiting, errors]).toEqual([id, []]);
  });

  it('is not mistaken for a slow link', async (test) => {
    const { relay, far, errors } = await setUp(test);
    relay.throttle(260_000);
    const entries = Array.from({ length: 5 }, () => ({ message: new Job('x'.repeat(900_000)) }));
    expect([(await far.storeAll(entries)).length, errors]).toEqual([5, []]);
  });

  it.for([
    { what: 'its login has a default role', seconds: 15, max: undefined },
    { what: 'its pool was given one connection', seconds: 32, max: 1 },
  ])('is not imagined by a worker with a slow handler if $what', async ({ seconds, max }, test) => {
    const { url, near, sql } = await setUp(test);
    const login = `login_${seconds}`;
    await sql.query(`CREATE ROLE ${login}_owner IN ROLE pg_read_all_data, pg_write_all_data;
      CREATE ROLE ${login} LOGIN IN ROLE ${login}_owner;
      ALTER ROLE ${login} SET ROLE ${login}_owner`);
    const database = Object.assign(new URL(url), { username: login }).href;
    const durable = await createDurableMediator({ database, pgBoss: { max }, onError() {} });
    test.onTestFinished(() => durable.stop({ timeoutSeconds: 0 }));
    const attempts = [];
    const handle = async (_, context) => {
      const { attempt, transaction } = deliveryOf(context);
      attempts.push(attempt);
      await transaction.query('SELECT pg_sleep($1)', [seconds]);
    };
    await work(durable, handle, ITransactional);
    await near.send(new Job());
    await withinAMinute(async () => expect((await near.status()).byName).toEqual({}));
    expect(attempts).toEqual([1]);
  });
});
