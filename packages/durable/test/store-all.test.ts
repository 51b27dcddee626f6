import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, EventHandler, Implements, Query } from '@mediant/core';
import { deliveryOf, ITransactional, RecordingDurableMediator } from '@mediant/durable';
import { sql } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import { fromDrizzle, fromKnex, fromKysely } from 'pg-boss';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, gate } from '../../../tests/support.ts';
import { db, eventually, Job, Noted, on, open } from './harness.ts';

const orm = (serverUrl ? onServer : onPglite)(db.driver);
const range = (length) => Array.from({ length }, (_, index) => index);
const jobs = (values, options = {}) =>
  values.map((value) => ({ message: new Job(value), ...options }));
const noting = (seen) => on(CommandHandler, Job, ({ value }) => void seen.push(value));

function inKnexTransaction(work) {
  const client = knex({ client: 'pg', connection: db.database });
  onTestFinished(() => client.destroy());
  return client.transaction((transaction) => work(fromKnex(transaction)));
}

function inKyselyTransaction(work) {
  const client = new Kysely({ dialect: new PostgresDialect({ pool: db.driver }) });
  return client.transaction().execute((transaction) => work(fromKysely(transaction)));
}

/** The ids of a queue's ordered messages, in the order in which they would be delivered. */
async function backlogOf(queue) {
  const text = 'SELECT id FROM pgboss.job WHERE name = $1 ORDER BY created_on';
  return (await db.query(text, [`${queue}/ordered`])).rows.map(({ id }) => id);
}

it("delivers commands and events with each entry's options, and resolves to their ids", async () => {
  const { durable, work, drained } = await open();
  const text = "nul\0 half\ud800 '; -- $1 ? 大";
  const ids = await durable.storeAll([
    { message: new Noted(text), priority: 1, metadata: { text }, correlationId: text },
    { message: new Job(2n), priority: -1 },
  ]);
  const seen = [];
  const note = ({ value }, context) => {
    const { messageId, metadata } = deliveryOf(context);
    seen.push([messageId, value, metadata, context.correlationId]);
  };
  await work([on(EventHandler, Noted, note, { name: 'note' }), on(CommandHandler, Job, note)], {
    concurrency: 1,
  });
  await drained();
  expect(seen).toEqual([
    [ids[1], 2n, {}, ids[1]],
    [ids[0], text, { text }, text],
  ]);
});

it.each([{}, { orderKey: 'a', priority: 3 }, { deliverAt: new Date(2e12) }])(
  'stores the same job as send does, with %o',
  async (options) => {
    const { durable, queue } = await open();
    await durable.send(new Job(), options);
    await durable.storeAll(jobs([undefined], options));
    const { rows } = await db.query(
      `SELECT to_jsonb(job) - '{id,created_on,start_after,keep_until}'::text[] #- '{data,id}' AS job,
         CASE WHEN start_after > now() THEN start_after END AS "startAfter"
       FROM pgboss.job WHERE split_part(name, '/', 1) = $1`,
      [queue],
    );
    expect(rows).toEqual([rows[0], rows[0]]);
  },
);

it.each([
  ["the driver's", (work) => db.transaction(work)],
  ["Drizzle's", (work) => orm.transaction((transaction) => work(fromDrizzle(transaction, sql)))],
  ...(serverUrl
    ? [
        ["Knex's", inKnexTransaction],
        ["Kysely's", inKyselyTransaction],
      ]
    : []),
])('stores in %s transaction if and only if it commits', async (_, inTransaction) => {
  const { durable, stored } = await open();
  const store = (transaction) =>
    durable.storeAll([...jobs([1]), ...jobs([2], { orderKey: 'a' })], { transaction });
  const undo = (transaction) => store(transaction).then(() => Promise.reject(new Error('undo')));
  await expect(inTransaction(undo)).rejects.toThrow('undo');
  expect(await stored()).toBe(0);
  await inTransaction(store);
  expect(await stored()).toBe(2);
});

it("stores in a delivery's transaction", async () => {
  const { durable, work, drained } = await open();
  const seen = [];
  async function storeJobs(_, context) {
    const { transaction, attempt } = deliveryOf(context);
    await durable.storeAll(jobs([attempt, -attempt], { orderKey: 'a' }), { transaction });
    if (attempt === 1) throw new Error('again');
  }
  const handler = on(EventHandler, Noted, storeJobs, { name: 'store' });
  Implements(ITransactional)(handler);
  await durable.publish(new Noted());
  await work([handler, noting(seen)]);
  await drained();
  expect(seen).toEqual([2, -2]);
});

it('starts messages without an order key in the order of the list', async () => {
  const { durable, work, drained } = await open();
  const seen = [];
  await durable.storeAll(jobs(range(8)));
  await work([noting(seen)], { concurrency: 1 });
  await drained();
  expect(seen).toEqual(range(8));
});

describe('an order key', () => {
  it.each(['READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'])(
    'keeps the order of the list and of the calls around it, at %s',
    async (level) => {
      const { durable, queue } = await open();
      const orderKey = 'a';
      const ids = await db.transaction(async (transaction) => {
        await transaction.query(`SET TRANSACTION ISOLATION LEVEL ${level}`);
        const one = () => durable.send(new Job(), { orderKey, transaction });
        const many = () => durable.storeAll(jobs(range(50), { orderKey }), { transaction });
        return [await one(), await many(), await many(), await one()].flat();
      });
      expect(await backlogOf(queue)).toEqual(ids);
    },
  );

  it.runIf(serverUrl)('makes no conflict between SERIALIZABLE transactions', async () => {
    const { durable, stored } = await open();
    const haveStored = [gate(), gate()];
    const storing = haveStored.map((own) =>
      db.transaction(async (transaction) => {
        await transaction.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE');
        await durable.storeAll(jobs([1, 2], { orderKey: 'a' }), { transaction });
        own.open();
        await Promise.all(haveStored.map(({ opened }) => opened));
        await durable.storeAll(jobs([3], { orderKey: 'a' }), { transaction });
      }),
    );
    await Promise.all(storing);
    expect(await stored()).toBe(6);
  });

  it('keeps its order when the clock has been set back', async () => {
    const { durable, queue } = await open();
    const first = await durable.send(new Job(), { orderKey: 'a' });
    await db.query(`UPDATE pgboss.job SET created_on = now() + '1 hour' WHERE id = $1`, [first]);
    const rest = await durable.storeAll(jobs(range(5), { orderKey: 'a' }));
    expect(await backlogOf(queue)).toEqual([first, ...rest]);
  });
});

describe('an idempotency key', () => {
  it('is stored once, with its first message', async () => {
    const { durable, work, drained } = await open();
    const entry = (value) => ({ message: new Job(value), idempotencyKey: value[0], orderKey: 'k' });
    const [a] = await durable.storeAll([entry('a1')]);
    const ids = await durable.storeAll(['b1', 'a2', 'c1', 'b2'].map(entry));
    const b = await durable.send(new Job('b3'), { idempotencyKey: 'b', orderKey: 'k' });
    expect(ids).toEqual([b, a, expect.any(String), b]);
    const seen = [];
    await work([noting(seen)]);
    await drained();
    expect(seen).toEqual(['a1', 'b1', 'c1']);
  });

  it.runIf(serverUrl)('does not deadlock lists that share keys', { tags: ['slow'] }, async () => {
    const { durable, stored } = await open();
    const entries = range(6000).map((key) => ({ message: new Job(), idempotencyKey: `${key}` }));
    const lists = [entries, entries.toReversed(), entries.slice(1000, 5000).toReversed()];
    await Promise.all(
      lists.map((list) => db.transaction((transaction) => durable.storeAll(list, { transaction }))),
    );
    expect(await stored()).toBe(6000);
  });
});

it('counts a delay from the call, not from the start of the transaction', async () => {
  const { durable } = await open();
  const { rows } = await db.transaction(async (transaction) => {
    await transaction.query('SELECT 1');
    await sleep(100);
    const [id] = await durable.storeAll(jobs([1], { delaySeconds: 60 }), { transaction });
    const delay = 'extract(epoch FROM start_after - now())::float8 AS seconds';
    return transaction.query(`SELECT ${delay} FROM pgboss.job WHERE id = $1`, [id]);
  });
  expect(rows[0].seconds).toBeGreaterThan(60.09);
});

it('wakes a worker that is not about to poll', { tags: ['slow'] }, async () => {
  const { durable, work } = await open();
  const seen = [];
  await work([noting(seen)], { pollingIntervalSeconds: 600 });
  // By then the worker has made the fetches of its start-up.
  await sleep(1000);
  await durable.storeAll([...jobs([1]), ...jobs([2], { orderKey: 'a' })]);
  await eventually(() => seen).toHaveLength(2);
});

describe('observers', () => {
  function observe(durable) {
    const outcomes = [];
    durable.observe({
      async aroundStore({ kind }, proceed) {
        const storing = proceed();
        outcomes.push([kind, await storing.catch(({ message }) => message)]);
        return storing;
      },
    });
    return outcomes;
  }
  const entries = [{ message: new Job() }, { message: new Noted() }];

  it('see each message, and its id', async () => {
    const { durable } = await open();
    const outcomes = observe(durable);
    const ids = await durable.storeAll(entries);
    expect(outcomes).toEqual([
      ['command', ids[0]],
      ['event', ids[1]],
    ]);
  });

  it('see every message fail when the write fails', async () => {
    const { durable } = await open();
    const outcomes = observe(durable);
    const pending = db.transaction(async (transaction) => {
      await transaction.query('SET TRANSACTION READ ONLY');
      await durable.storeAll(entries, { transaction });
    });
    await expect(pending).rejects.toThrow('read-only');
    expect(outcomes.map(([, outcome]) => outcome.includes('read-only'))).toEqual([true, true]);
  });

  it('fail the list if one does not proceed', async () => {
    const { durable, stored } = await open();
    durable.observe({
      aroundStore: async ({ kind }, proceed) => (kind === 'event' ? 'id' : proceed()),
    });
    await expect(durable.storeAll(entries)).rejects.toThrow('call proceed()');
    expect(await stored()).toBe(0);
  });
});

it('stores nothing if any entry is refused, and the recording mediator agrees', async () => {
  const { durable, stored } = await open();
  const recording = new RecordingDurableMediator();
  const endingWith = (entry) => [[...jobs([1, 2]), entry]];
  for (const [args, code, text] of [
    [endingWith({ message: new Job(() => {}) }), 'UNSTORABLE', 'test.job.value'],
    [endingWith({ message: new (class Plain {})() }), 'INVALID_DURABLE', 'Plain'],
    [endingWith({ message: new (class extends Query {})() }), 'INVALID_MESSAGE', 'entry 2'],
    [endingWith(new Job()), 'INVALID_MESSAGE', 'entry 2'],
    [endingWith(null), 'INVALID_MESSAGE', 'entry 2'],
    [endingWith({ message: new Job(), delaySeconds: -1 }), 'INVALID_OPTION', 'delaySeconds'],
    [endingWith({ message: new Job(), transaction: {} }), 'INVALID_OPTION', 'not on entry 2'],
    [[new Job()], 'INVALID_OPTION', 'an array'],
    [[jobs([1]), { orderKey: 'a' }], 'INVALID_OPTION', 'goes on an entry'],
    [[jobs([1]), db.driver], 'INVALID_OPTION', '{ transaction }'],
  ]) {
    for (const each of [durable, recording]) {
      const error = await failureOf(each.storeAll(...args));
      expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
    }
  }
  for (const transaction of [undefined, db.driver])
    await expect(durable.storeAll(jobs([1]), { transaction })).rejects.toThrow('"transaction"');
  expect([await durable.storeAll([]), await stored(), recording.stored]).toEqual([[], 0, []]);

  await db.query('DELETE FROM pgboss.queue WHERE name = $1', [`${durable.queue}/ordered`]);
  await expect(durable.storeAll(jobs([1], { orderKey: 'a' }))).rejects.toThrow('were deleted');
  await durable.stop();
  await expect(durable.storeAll(jobs([1]))).rejects.toMatchObject({ code: 'STOPPED' });
});

it('is recorded by the recording mediator', async () => {
  const durable = new RecordingDurableMediator();
  const transaction = { query: async () => ({ rows: [] }) };
  const entries = [...jobs([1, 2], { idempotencyKey: 'a' }), { message: new Noted(3) }];
  const ids = await durable.storeAll(entries, { transaction });
  expect(ids[0]).toBe(ids[1]);
  expect(durable.stored).toMatchObject([
    { id: ids[0], kind: 'command', message: new Job(1), options: { idempotencyKey: 'a' } },
    { id: ids[2], kind: 'event', message: new Noted(3), options: { transaction } },
  ]);
});

describe('a list that takes several statements', { tags: ['slow'] }, () => {
  const entries = jobs(range(5001), { orderKey: 'a' });

  it('keeps its order', async () => {
    const { durable, queue } = await open();
    const ids = await durable.storeAll(entries);
    expect(await backlogOf(queue)).toEqual(ids);
  });

  it('leaves nothing if a later statement fails', async () => {
    const { durable, stored } = await open();
    await db.query('CREATE SEQUENCE inserted MAXVALUE 5000');
    await db.query(
      `ALTER TABLE pgboss.job ADD CONSTRAINT few
       CHECK (name <> '${durable.queue}/ordered' OR nextval('inserted') > 0)`,
    );
    await expect(durable.storeAll(entries)).rejects.toThrow('maximum value');
    await db.query('ALTER TABLE pgboss.job DROP CONSTRAINT few');
    expect(await stored()).toBe(0);
  });

  it('is refused for a wrapper that is not in a transaction', async () => {
    const { durable, stored } = await open();
    const transaction = { query: db.query };
    await expect(durable.storeAll(entries, { transaction })).rejects.toThrow(
      'not in a transaction',
    );
    expect(await stored()).toBe(0);
  });
});
