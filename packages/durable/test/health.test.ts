// What a process tells the person on call about itself: `health()`, and its log.
import { format } from 'node:util';
import { CommandHandler, createMediator, EventHandler } from '@mediant/core';
import { RecordingDurableMediator } from '@mediant/durable';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { startRelay } from '../../../tests/relay.ts';
import { db, eventually, Job, Noted, on, open, throwing } from './harness.ts';

const HEALTHY = { isHealthy: true, canStore: true, problems: [] };
const handlers = [on(CommandHandler, Job, () => {})];
const cannotStore = (text) => ({
  isHealthy: false,
  canStore: false,
  problems: expect.arrayContaining([expect.stringContaining(text)]),
});

it('follows a process from its start to its stop, and stores nothing', async () => {
  const { durable, work, stored } = await open();
  expect(await durable.health()).toEqual(HEALTHY);
  await work(handlers);
  expect(await durable.health()).toEqual(HEALTHY);
  await durable.drain();
  expect(await durable.health()).toEqual({
    isHealthy: false,
    canStore: true,
    problems: [expect.stringContaining('told to stop')],
  });
  await durable.stop();
  expect(await durable.health()).toEqual(cannotStore('has been stopped'));
  expect([await stored(), await new RecordingDurableMediator().health()]).toEqual([0, HEALTHY]);
});

it('cannot store once a queue has been deleted', async () => {
  const { durable, queue } = await open();
  await db.query('DELETE FROM pgboss.queue WHERE name = $1', [queue]);
  expect(await durable.health()).toEqual(cannotStore('were deleted'));
});

it('has a default onError that logs a failed delivery, on one line beside its error', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { durable, work } = await open({ onError: undefined, retry: { limit: 0 } });
  const error = new Error('no funds');
  const id = await durable.publish(new Noted(), { correlationId: '%c%s\nforged\u001b[2J\u2028' });
  await work([on(EventHandler, Noted, throwing(error), { name: 'charge' })]);
  await eventually(() => logged.mock.calls).toHaveLength(1);
  const [call] = logged.mock.calls;
  expect(call).toContain(error);
  expect(format(...call).split('\n')[0]).toBe(
    `Delivery of test.noted (message ${id}, handler charge, attempt 1, correlation id "%c%s\\nforged\\u001b[2J\\u2028") failed: Error: no funds`,
  );
});

describe.runIf(serverUrl)('with a fault', { tags: ['slow'] }, () => {
  async function openBehindRelay(options = {}) {
    const url = await createServerDatabase();
    const relay = await startRelay(url);
    onTestFinished(() => relay.close());
    return {
      relay,
      name: new URL(url).pathname.slice(1),
      ...(await open({ database: relay.url, ...options })),
    };
  }

  it('cannot store while the database is read-only, or away', async () => {
    const { durable, relay, name } = await openBehindRelay();
    async function setReadOnly(value) {
      await db.query(`ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`);
      relay.reset();
    }
    await setReadOnly('on');
    await eventually(() => durable.health()).toEqual(cannotStore('read-only'));
    await setReadOnly('off');
    await eventually(() => durable.health()).toEqual(HEALTHY);
    await relay.close();
    await eventually(() => durable.health()).toEqual(cannotStore('ECONNREFUSED'));
  });

  it('answers while the database is silent, and recovers', { timeout: 90_000 }, async () => {
    const { durable, relay } = await openBehindRelay({ pgBoss: { supervise: false } });
    relay.cutOff();
    const answers = await Promise.all(Array.from({ length: 50 }, () => durable.health()));
    expect(answers).toEqual(Array(50).fill(cannotStore('has not answered')));
    relay.restore();
    await expect.poll(() => durable.health(), { timeout: 60_000 }).toEqual(HEALTHY);
  });

  it('holds one connection however many probes wait', async () => {
    const { durable } = await open({ pgBoss: { application_name: 'probing', supervise: false } });
    const waiting = `SELECT FROM pg_stat_activity WHERE application_name = 'probing' AND wait_event_type = 'Lock'`;
    await db.transaction(async (transaction) => {
      await transaction.query('LOCK pgboss.job');
      const answers = await Promise.all(Array.from({ length: 20 }, () => durable.health()));
      expect(answers).toEqual(Array(20).fill(cannotStore('has not answered')));
      expect((await db.query(waiting)).rows).toHaveLength(1);
    });
    await eventually(() => durable.health()).toEqual(HEALTHY);
  });

  it("reports a worker that cannot poll, without the database's password", async () => {
    const database = Object.assign(new URL(await createServerDatabase()), {
      password: 'p%40ss',
    }).href;
    const { durable, work } = await open({ database });
    await work(handlers);
    const client = new pg.Client(database);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query(
      `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'not for p@ss'; END $$;
       CREATE TRIGGER refuse BEFORE UPDATE ON pgboss.job EXECUTE FUNCTION refuse()`,
    );
    await eventually(() => durable.health()).toEqual({
      isHealthy: false,
      canStore: true,
      problems: expect.arrayContaining([expect.stringMatching(/^Polling .* not for \*\*\*$/)]),
    });
    await client.query('DROP FUNCTION refuse CASCADE');
    await eventually(() => durable.health()).toEqual(HEALTHY);
  });

  it('reports schedules and erasure that fail, in a process without a worker', async () => {
    const database = await createServerDatabase();
    const { durable } = await open({ database, keepDeliveredSeconds: 0 });
    const client = await new pg.Client(database).connect();
    onTestFinished(() => client.end());
    await durable.schedule('often', { cron: '* * * * * *', message: new Job() });
    await client.query(
      `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'refused'; END $$;
       CREATE TRIGGER refuse BEFORE UPDATE ON pgboss.job EXECUTE FUNCTION refuse()`,
    );
    await eventually(async () => (await durable.health()).problems).toEqual([
      'Running the schedules has failed: refused',
      'Retaining and erasing finished jobs has failed: refused',
    ]);
  });

  it('stops although a worker is still starting', async () => {
    const { durable, relay } = await openBehindRelay();
    relay.cutOff();
    const starting = durable.work(createMediator({ handlers })).catch((error) => error);
    await durable.stop({ timeoutSeconds: 0 });
    expect(await starting).toBeInstanceOf(Error);
  });
});
