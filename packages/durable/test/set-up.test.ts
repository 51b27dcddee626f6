import { CommandHandler } from '@mediant/core';
import { createDurableMediator, DurableMediator, ManagedDurableMediator } from '@mediant/durable';
import { sql } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { fromDrizzle, fromKnex, fromKysely } from 'pg-boss';
import { DataSource } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf } from '../../../tests/support.ts';
import { startBoss } from './bare-boss.ts';
import { db, eventually, Job, on, open } from './harness.ts';

const invalid = (text) => ({ code: 'INVALID_OPTION', message: expect.stringContaining(text) });

it('gives both kinds of durable mediator', async () => {
  const { durable } = await open();
  expect([durable instanceof DurableMediator, durable instanceof ManagedDurableMediator]).toEqual([
    true,
    true,
  ]);
});

it('refuses a pool or a database as a transaction, bare or in an adapter', async () => {
  const { durable, stored } = await open();
  const orm = (serverUrl ? onServer : onPglite)(db.driver);
  for (const transaction of [db.driver, fromDrizzle(orm, sql)])
    expect(await failureOf(durable.send(new Job(), { transaction }))).toMatchObject(
      invalid('"transaction"'),
    );
  expect(await stored()).toBe(0);
});

describe.runIf(serverUrl)('a transaction', () => {
  // Each library returns a function that runs work in a transaction, the objects that users might
  // pass by mistake instead of the transaction, and a function that closes the connection.
  const libraries = {
    async pg() {
      const client = await new pg.Client(db.database).connect();
      return [db.transaction, [client], () => client.end()];
    },
    async Knex() {
      const orm = knex({ client: 'pg', connection: db.database });
      return [
        (work) => orm.transaction((trx) => work(fromKnex(trx))),
        [fromKnex(orm)],
        () => orm.destroy(),
      ];
    },
    async Kysely() {
      const pool = new pg.Pool({ connectionString: db.database });
      const orm = new Kysely({ dialect: new PostgresDialect({ pool }) });
      return [
        (work) => orm.transaction().execute((trx) => work(fromKysely(trx))),
        [fromKysely(orm)],
        () => orm.destroy(),
      ];
    },
    async TypeORM() {
      const orm = await new DataSource({
        type: 'postgres',
        url: db.database,
        driver: pg,
      }).initialize();
      return [
        (work) => orm.transaction(work),
        [orm, orm.manager, orm.createQueryRunner()],
        () => orm.destroy(),
      ];
    },
  };

  it.each(Object.keys(libraries))('of %s stores if and only if it commits', async (library) => {
    const [inTransaction, mistakes, close] = await libraries[library]();
    onTestFinished(close);
    const { durable, work, drained } = await open();
    for (const transaction of mistakes)
      expect(await failureOf(durable.send(new Job('mistake'), { transaction }))).toMatchObject(
        invalid('"transaction"'),
      );

    const store = (outcome) => async (transaction) => {
      for (const n of [1, 2, 3])
        await durable.send(new Job(`${outcome} ${n}`), { transaction, orderKey: 'key' });
      await durable.send(new Job(`${outcome} 4`), {
        transaction,
        delaySeconds: 1,
        orderKey: 'key',
      });
      if (outcome === 'lost') throw new Error('Rolled back');
    };
    await expect(inTransaction(store('lost'))).rejects.toThrow('Rolled back');
    await inTransaction(store('kept'));
    const seen = [];
    await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))]);
    await drained();
    expect(seen).toEqual(['kept 1', 'kept 2', 'kept 3', 'kept 4']);
  });
});

it('names the difference from a pg-boss queue that has the same name', async () => {
  const boss = await startBoss();
  await boss.createQueue('mine', { policy: 'singleton', retryLimit: 77 });
  await boss.createQueue('plain/ordered');
  await boss.createQueue('brief/dead');
  expect(await failureOf(open({ queue: 'mine' }))).toMatchObject(
    invalid(
      '"mine" exists, but its policy is singleton where standard is needed, and its deadLetter is not set',
    ),
  );
  expect(await failureOf(open({ queue: 'plain' }))).toMatchObject(invalid('key_strict_fifo'));
  expect([(await boss.getQueue('mine')).retryLimit, await boss.getQueue('mine/dead')]).toEqual([
    77,
    null,
  ]);
  expect((await open({ queue: 'brief' })).errors).toContainEqual(
    expect.objectContaining({
      code: 'QUEUE_WARNING',
      message: expect.stringContaining('"brief/dead" deletes'),
    }),
  );
});

it('refuses options as its own, also those that pg-boss refuses', async () => {
  for (const [options, text] of [
    [{ pgBoss: { schema: 'no good' } }, 'Schema name'],
    [{ pgBoss: { superviseIntervalSeconds: 0 } }, 'superviseIntervalSeconds'],
    [{ retry: { timeoutSeconds: 1e7 } }, 'timeoutSeconds'],
    [{ retry: { limit: 2 ** 31 } }, 'limit'],
  ])
    expect(
      await failureOf(createDurableMediator({ database: db.database, ...options })),
    ).toMatchObject(invalid(text));
});

it("passes on pg-boss's warnings", async () => {
  const { durable, errors, queue } = await open({
    pgBoss: { warningQueueSize: 1, superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
  });
  for (const _ of [1, 2]) await durable.send(new Job());
  await eventually(() => errors).toContainEqual(
    expect.objectContaining({
      code: 'QUEUE_WARNING',
      message: expect.stringContaining(`"${queue}" has 2`),
    }),
  );
});

it.each(['Mixed_Case', '"with space"', '"quoted"'])(
  'works in the schema %s, without polling',
  async (schema) => {
    const { durable, work, errors } = await open({ pgBoss: { schema } });
    const seen = [];
    await work([on(CommandHandler, Job, ({ value }) => void seen.push(value))], {
      pollingIntervalSeconds: 600,
    });
    for (const [count, options] of [{}, { orderKey: 'key' }, {}, { orderKey: 'key' }].entries()) {
      await durable.send(new Job(), options);
      await eventually(() => seen).toHaveLength(count + 1);
    }
    expect(errors).toEqual([]);
  },
);
