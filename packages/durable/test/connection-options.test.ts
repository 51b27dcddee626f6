// An application's own settings for `pg`, PGlite and PostgreSQL, beside ours.
import { Command, CommandHandler, Implements } from '@mediant/core';
import {
  Durable,
  deliveryOf,
  ITransactional,
  OnTimeout,
  outboxOf,
  Saga,
  StartedBy,
} from '@mediant/durable';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf } from '../../../tests/support.ts';
import { db, eventually, Job, Noted, on, open } from './harness.ts';

@Durable('test.follow-up')
class FollowUp extends Command {}

function transactional(handle) {
  const Handler = on(CommandHandler, Job, (job, context) =>
    handle(deliveryOf(context).transaction, context, job),
  );
  Implements(ITransactional)(Handler);
  return Handler;
}

describe.runIf(serverUrl)('a password', () => {
  async function urlOfRole(password) {
    await db.query(`DO $$ BEGIN
      CREATE ROLE with_password LOGIN SUPERUSER PASSWORD 's3 cr@t';
    EXCEPTION WHEN duplicate_object THEN END $$`);
    // Prisma's URLs have this parameter, which means nothing to `pg`.
    const parts = { username: 'with_password', password, search: '?schema=public' };
    return Object.assign(new URL(db.database), parts).href;
  }

  it.each([
    ['text', 's3 cr@t'],
    ['a function', async () => 's3 cr@t'],
  ])('is used when given as %s, for LISTEN too', async (_, password) => {
    const database = await urlOfRole('');
    const { durable, work, errors, stored } = await open({ database, pgBoss: { password } });
    const seen = [];
    await work([on(CommandHandler, Job, () => void seen.push(1))], { pollingIntervalSeconds: 600 });
    for (const count of [1, 2]) {
      await durable.send(new Job());
      await eventually(() => seen).toHaveLength(count);
    }
    expect([errors, await stored()]).toEqual([[], 2]);
  });

  it('is asked for again for each connection, so that it can rotate', async () => {
    const password = vi.fn(() => 's3 cr@t');
    const { durable } = await open({ database: await urlOfRole(''), pgBoss: { password } });
    password.mockClear();
    await Promise.all(Array.from({ length: 10 }, () => durable.status()));
    expect(password).toHaveBeenCalled();
  });

  it("in the URL wins over the option's, with a warning", async () => {
    const database = await urlOfRole('s3 cr@t');
    const { errors } = await open({ database, pgBoss: { password: 'stale' } });
    expect(errors).toMatchObject([
      { code: 'QUEUE_WARNING', message: expect.stringContaining('"pgBoss.password"') },
    ]);
  });

  it('and a user can both come from the options', async () => {
    const database = Object.assign(new URL(await urlOfRole('')), { username: '' }).href;
    const pgBoss = { user: 'with_password', password: 'wrong' };
    expect(await failureOf(open({ database, pgBoss }))).toMatchObject({ code: '28P01' });
  });
});

it("reads its own rows without the application's type parsers, which handlers keep", async () => {
  // These are bool, int8, int4, json, float8, text[], timestamptz and jsonb.
  for (const oid of [16, 20, 23, 114, 701, 1009, 1184, 3802]) {
    const parser = serverUrl ? pg.types.getTypeParser(oid) : db.driver.parsers[oid];
    const set = (parse) =>
      serverUrl ? pg.types.setTypeParser(oid, parse) : Reflect.set(db.driver.parsers, oid, parse);
    set((text) => `text ${text}`);
    onTestFinished(() => void set(parser));
  }
  const seen = new Set();
  @Saga('parsed', { initial: () => ({}) })
  class Parsed {
    @StartedBy(Noted, () => 'key')
    start(_, saga) {
      saga.setTimeout('soon', 0);
    }
    @OnTimeout('soon')
    soon() {
      seen.add('timeout');
    }
  }
  const { durable, work, errors } = await open();
  const Handler = transactional(async ({ query }) => {
    seen.add((await query('SELECT 1 AS one')).rows[0].one);
  });
  await work([Parsed, Handler]);
  await durable.schedule('often', { cron: '* * * * * *', message: new Job(), orderKey: 'key' });
  await durable.publish(new Noted());

  await eventually(() => seen).toEqual(new Set(['timeout', 'text 1']));
  expect(await durable.status()).toMatchObject({ dead: 0, sagas: { parsed: { running: 1 } } });
  expect((await durable.sagas.get(Parsed, 'key')).createdAt).toBeInstanceOf(Date);
  expect(errors).toEqual([]);
});

describe('a transactional handler that changes its role', () => {
  let count = 0;

  it.each([
    'SET LOCAL ROLE tenant',
    'SET ROLE tenant',
    `SELECT set_config('role', 'tenant', true)`,
    'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE; SET LOCAL ROLE tenant',
    ...(serverUrl ? ['SET LOCAL SESSION AUTHORIZATION tenant'] : []),
  ])('with %s commits, keeps that role to the end, and leaves it to nobody', async (statements) => {
    const table = `roles_${count++}`;
    for (const text of [
      'DO $$ BEGIN CREATE ROLE tenant; EXCEPTION WHEN duplicate_object THEN END $$',
      `CREATE TABLE ${table} (moment text, who text DEFAULT current_user)`,
      `GRANT ALL ON ${table} TO tenant`,
      `CREATE FUNCTION ${table}() RETURNS trigger LANGUAGE plpgsql
         AS $$ BEGIN INSERT INTO ${table} VALUES ('commit'); RETURN NULL; END $$`,
      `CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON ${table} INITIALLY DEFERRED
         FOR EACH ROW WHEN (NEW.moment = 'after') EXECUTE FUNCTION ${table}()`,
    ])
      await db.query(text);

    // The pool is as small as it can be, so that the handler's connection is used again.
    const { durable, work, drained, errors } = await open({ pgBoss: { max: 1 } });
    const Handler = transactional(async ({ query }, context) => {
      for (const text of statements.split('; ')) await query(text);
      await query(`INSERT INTO ${table} VALUES ('before')`);
      await outboxOf(context).send(new FollowUp());
      await query(`INSERT INTO ${table} VALUES ('after')`);
    });
    const FollowUpHandler = on(CommandHandler, FollowUp, (_, context) =>
      deliveryOf(context).transaction.query(`INSERT INTO ${table} VALUES ('next')`),
    );
    Implements(ITransactional)(FollowUpHandler);
    await work([Handler, FollowUpHandler]);
    await durable.send(new Job());
    await drained();

    expect(errors.filter(({ code }) => code !== 'POOL_TOO_SMALL')).toEqual([]);
    const { rows } = await db.query(`SELECT moment, who FROM ${table}`);
    expect(rows.map(({ moment, who }) => `${moment} ${who}`)).toEqual([
      'before tenant',
      'after tenant',
      'commit tenant',
      'next postgres',
    ]);
  });
});
