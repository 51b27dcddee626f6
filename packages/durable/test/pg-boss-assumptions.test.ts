// One test for each row of "What we assume about pg-boss" in docs/durable-storage.md. They use
// pg-boss directly, so that a new version fails the assumption that it breaks, and not every test.
import { AssertionError } from 'node:assert';
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { expect, it, onTestFinished, vi } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, workspace } from '../../../tests/support.ts';
import { SCHEMA_VERSION } from '../src/sql/pg-boss-schema.ts';
import { bossConnection, startBoss } from './bare-boss.ts';
import { db, eventually, Job, open } from './harness.ts';

const FIFO = { policy: 'key_strict_fifo' };
const rowsOf = async (text, values?) => (await db.query(text, values)).rows;
const idsOf = (jobs) => jobs.map(({ id }) => id);
const occurrences = (text, part) => text.split(part).length - 1;

let queueCount = 0;

/** A bare pg-boss with a new queue, and shorthands for that queue's jobs. */
async function bareQueue(options = {}) {
  const boss = await startBoss();
  const name = `bare${queueCount++}`;
  await boss.createQueue(`${name}/dead`);
  await boss.createQueue(name, { deadLetter: `${name}/dead`, ...options });
  return {
    boss,
    name,
    send: (sendOptions = {}) => boss.send(name, {}, sendOptions),
    fetch: (fetchOptions = {}) => boss.fetch(name, { batchSize: 10, ...fetchOptions }),
    fail: (failOptions = {}) => boss.fail(name, randomUUID(), null, failOptions),
    set: (id, assignments) => db.query(`UPDATE pgboss.job SET ${assignments} WHERE id = $1`, [id]),
    row: async (id) => (await rowsOf('SELECT * FROM pgboss.job WHERE id = $1', [id]))[0],
  };
}

/** The statement that pg-boss makes for a call on a new queue, with single spaces. */
async function sqlOf(call, queueOptions = {}) {
  const texts = [];
  const recorder = {
    async executeSql(text) {
      texts.push(text.replace(/\s+/g, ' '));
      return { rows: [{ count: 0 }] };
    },
  };
  await (await bareQueue(queueOptions))[call]({ db: recorder });
  expect(texts).toHaveLength(1);
  return texts[0];
}

/** The part after the table's name in the definition of each index on the jobs. */
async function indexes() {
  await startBoss();
  const rows = await rowsOf(
    `SELECT indexdef FROM pg_indexes WHERE schemaname = 'pgboss' AND tablename = 'job_common'`,
  );
  return rows.map(({ indexdef }) =>
    indexdef.split('btree ')[1].replaceAll('::pgboss.job_state', ''),
  );
}

async function columnTypesOf(table) {
  await startBoss();
  const rows = await rowsOf(
    `SELECT column_name, udt_name FROM information_schema.columns
     WHERE table_schema = 'pgboss' AND table_name = $1`,
    [table],
  );
  return Object.fromEntries(rows.map((row) => [row.column_name, row.udt_name]));
}

const typed = (type, names) => Object.fromEntries(names.split(' ').map((name) => [name, type]));

const checks = {
  async 'send-delay'() {
    const delay = `CAST(COALESCE("startAfter",'0') as interval)`;
    const sql = await sqlOf('send');
    expect([occurrences(sql, delay), occurrences(sql, `job_now() + ${delay}`)]).toEqual([1, 1]);
  },

  async 'send-created-on'() {
    const sql = await sqlOf('send');
    const parts = ['pgboss.job_now() as created_on', '"singletonKey" text', ') j ', 'queue q ON'];
    expect(parts.map((part) => occurrences(sql, part))).toEqual([1, 1, 1, 1]);
  },

  async 'fetch-changes'() {
    const { send, fetch, set, row } = await bareQueue();
    const id = await send();
    await set(id, `state = 'retry', started_on = now() - interval '1 hour'`);
    const before = await row(id);
    await fetch();
    const changed = Object.entries(await row(id)).filter(
      ([column, value]) => JSON.stringify(value) !== JSON.stringify(before[column]),
    );
    const columns = ['heartbeat_on', 'retry_count', 'started_on', 'state'];
    expect(changed.map(([column]) => column).sort()).toEqual(columns);
  },

  async 'paused-queue'() {
    const { boss, name } = await bareQueue();
    const paused = 'SELECT FROM pgboss.queue WHERE name = $1 AND paused_on IS NOT NULL';
    expect(await rowsOf(paused, [name])).toHaveLength(0);
    await boss.pauseQueue(name);
    expect(await rowsOf(paused, [name])).toHaveLength(1);
  },

  async 'index-by-turn'() {
    const { send, set } = await bareQueue(FIFO);
    const [first, second] = [await send({ singletonKey: 'a' }), await send({ singletonKey: 'a' })];
    await set(first, `state = 'active'`);
    for (const state of ['active', 'retry', 'failed'])
      await expect(set(second, `state = '${state}'`)).rejects.toMatchObject({ code: '23505' });
  },

  async 'fail-retry-delay'() {
    const branch = 'WHEN retry_count = retry_limit THEN start_after';
    const sql = await sqlOf('fail');
    expect([occurrences(sql, branch), occurrences(sql, `CASE ${branch}`)]).toEqual([1, 1]);
  },

  async 'job-columns'() {
    expect(await columnTypesOf('job')).toMatchObject({
      ...typed('uuid', 'id source_id source_root_id'),
      ...typed('text', 'name singleton_key group_id policy dead_letter source_name'),
      ...typed('jsonb', 'data output source_output'),
      ...typed('int4', 'priority retry_limit retry_count retry_delay retry_delay_max'),
      ...typed('int4', 'expire_seconds heartbeat_seconds deletion_seconds source_retry_count'),
      ...typed('timestamptz', 'start_after created_on started_on heartbeat_on completed_on'),
      ...typed('timestamptz', 'keep_until source_created_on'),
      ...typed('bool', 'blocked retry_backoff'),
      state: 'job_state',
    });
  },

  async 'queue-columns'() {
    expect(await columnTypesOf('queue')).toMatchObject({
      ...typed('text', 'name policy dead_letter'),
      ...typed('int4', 'retry_limit retry_delay retry_delay_max expire_seconds'),
      ...typed('int4', 'heartbeat_seconds deletion_seconds retention_seconds'),
      retry_backoff: 'bool',
    });
  },

  async 'job-states'() {
    await startBoss();
    expect(await rowsOf('SELECT enum_range(NULL::pgboss.job_state)::text AS states')).toEqual([
      { states: '{created,retry,active,completed,cancelled,failed}' },
    ]);
  },

  async 'job-clock'() {
    await startBoss();
    const { rows } = await db.transaction(async (transaction) => {
      await transaction.query('SELECT pg_sleep(0.01)');
      return transaction.query('SELECT pgboss.job_now() = transaction_timestamp() AS "isStart"');
    });
    expect(rows).toEqual([{ isStart: true }]);
  },

  async 'one-table'() {
    const ids = [
      await (await bareQueue()).send(),
      await (await bareQueue(FIFO)).send({ singletonKey: 'a' }),
    ];
    const tables = 'SELECT tableoid::regclass::text AS name FROM pgboss.job WHERE id = ANY($1)';
    expect(await rowsOf(tables, [ids])).toEqual(Array(2).fill({ name: 'pgboss.job_common' }));
  },

  async 'moving-jobs'() {
    const [from, to] = [await bareQueue(), await bareQueue()];
    const id = await from.send();
    await from.set(id, `name = '${to.name}'`);
    expect([idsOf(await from.fetch()), idsOf(await to.fetch())]).toEqual([[], [id]]);
  },

  // A replayed job comes from our insert, so this check alone has to run the durable mediator.
  async 'inserted-columns'() {
    const retry = { limit: 5, delaySeconds: 6, maxDelaySeconds: 7, timeoutSeconds: 8 };
    const { durable, queue } = await open({ retry });
    const settings = `SELECT to_jsonb(job) - '{id,source_root_id,created_on,start_after,keep_until}'::text[] AS job,
        keep_until > now() + interval '60 years' AS "isKept"
      FROM pgboss.job WHERE name = $1`;
    const id = await durable.send(new Job(), { priority: 3 });
    const sent = await rowsOf(settings, [queue]);
    await db.query(`UPDATE pgboss.job SET name = name || '/dead' WHERE id = $1`, [id]);
    await durable.replay([id]);
    expect(sent).toMatchObject([{ job: { retry_limit: 5 }, isKept: true }]);
    expect(await rowsOf(settings, [queue])).toEqual(sent);
  },

  'index-by-id': async () => expect(await indexes()).toContain('(name, id)'),

  'index-by-age': async () =>
    expect(await indexes()).toContain(
      `(name, priority DESC, created_on, start_after) WHERE ((state < 'active') AND (NOT blocked))`,
    ),

  'index-by-key': async () =>
    expect(await indexes()).toContain(
      `(name, singleton_key, created_on) WHERE ((state < 'active') AND (singleton_key IS NOT NULL))`,
    ),

  'index-by-state': async () =>
    expect(await indexes()).toContain(
      `(name, state, blocked, start_after) WHERE (state = ANY (ARRAY['created', 'retry', 'active', 'failed']))`,
    ),

  'index-by-creation': async () => expect(await indexes()).toContain('(name, created_on)'),

  'index-by-completion': async () =>
    expect(await indexes()).toContain('(name, completed_on) WHERE (completed_on IS NOT NULL)'),

  'index-by-message': async () =>
    expect(await indexes()).toContain('(source_root_id) WHERE (source_root_id IS NOT NULL)'),

  async 'attempt-count'() {
    const { send, fetch, set } = await bareQueue();
    const id = await send();
    await fetch();
    await set(id, `state = 'retry', started_on = NULL`);
    expect(await fetch()).toMatchObject([{ retryCount: 0 }]);
    await set(id, `state = 'retry'`);
    expect(await fetch()).toMatchObject([{ retryCount: 1 }]);
  },

  async 'blocked-jobs'() {
    const { boss, name, send, fetch, set } = await bareQueue();
    const [blocked, other] = [await send(), await send()];
    await set(blocked, 'blocked = true');
    await boss.supervise(name);
    await boss.resolveFlow();
    expect(idsOf(await fetch())).toEqual([other]);
  },

  async 'key-order'() {
    const { send, fetch, set } = await bareQueue(FIFO);
    await send({ singletonKey: 'a', priority: 1 });
    const backdated = await send({ singletonKey: 'a' });
    await set(backdated, `created_on = created_on - interval '1 hour'`);
    expect(idsOf(await fetch())).toEqual([backdated]);
  },

  async 'key-blocking'() {
    const { send, fetch, set } = await bareQueue(FIFO);
    const [first, second] = [await send({ singletonKey: 'a' }), await send({ singletonKey: 'a' })];
    const fetched = {};
    for (const state of ['active', 'retry', 'failed', 'cancelled']) {
      await set(first, `state = '${state}', start_after = now() + interval '1 hour'`);
      fetched[state] = idsOf(await fetch());
    }
    expect(fetched).toEqual({ active: [], retry: [], failed: [], cancelled: [second] });
  },

  async expiry() {
    const { boss, name, send, fetch, set, row } = await bareQueue({ heartbeatSeconds: 30 });
    const ids = [await send(), await send(), await send()];
    await fetch();
    await set(ids[0], `heartbeat_on = now() - interval '1 hour'`);
    await set(ids[1], `started_on = now() - interval '1 hour'`);
    await boss.supervise(name);
    const expired = { state: 'retry', output: { value: { message: expect.any(String) } } };
    expect(await Promise.all(ids.map(row))).toMatchObject([expired, expired, { state: 'active' }]);
  },

  async 'failure-keeps-columns'() {
    const { boss, name, send, fetch, set, row } = await bareQueue({ ...FIFO, retryLimit: 1 });
    const id = await send({ singletonKey: 'a', group: { id: 'g' } });
    await set(id, 'source_root_id = gen_random_uuid()');
    const { created_on, source_root_id } = await row(id);
    const kept = { singleton_key: 'a', group_id: 'g', source_root_id };

    await boss.fail(name, await fetch(), { message: 'first' });
    const retried = await row(id);
    expect(retried).toMatchObject({ ...kept, state: 'retry', created_on });
    expect(retried.output).toEqual({ message: 'first' });

    await boss.fail(name, await fetch(), { message: 'last' });
    expect(
      await rowsOf('SELECT * FROM pgboss.job WHERE name = $1', [`${name}/dead`]),
    ).toMatchObject([
      {
        ...kept,
        output: null,
        source_id: id,
        source_created_on: created_on,
        source_retry_count: 1,
        source_output: { message: 'last' },
      },
    ]);
  },

  async 'failure-output'() {
    const { boss, name, send, fetch, row } = await bareQueue({ retryLimit: 1, retryDelay: 0 });
    const id = await send();
    await fetch();
    expect(await row(id)).toMatchObject({ output: null });
    await boss.fail(name, id, { attempt: 1 });
    await fetch();
    expect(await row(id)).toMatchObject({ output: { attempt: 1 } });
    await boss.fail(name, id);
    expect(await row(id)).toMatchObject({ state: 'failed', started_on: expect.any(Date) });
    expect(
      await rowsOf('SELECT * FROM pgboss.job WHERE name = $1', [`${name}/dead`]),
    ).toMatchObject([{ source_name: name, source_id: id }]);
  },

  async 'keep-until'() {
    const { name, send } = await bareQueue({ retentionSeconds: 1000 });
    await send({ startAfter: 60 });
    const kept = `SELECT extract(epoch FROM keep_until - start_after)::float8 AS seconds
      FROM pgboss.job WHERE name = $1`;
    expect(await rowsOf(kept, [name])).toEqual([{ seconds: 1000 }]);
  },

  async deletion() {
    const { boss, name, send, set, row } = await bareQueue();
    const [old, recent] = [await send(), await send()];
    await set(old, `state = 'completed', completed_on = now() - interval '7 days 1 hour'`);
    await set(recent, `state = 'completed', completed_on = now() - interval '6 days 22 hours'`);
    const [kept, longer] = [await send(), await send()];
    const aYearAgo = `state = 'completed', completed_on = now() - interval '365 days'`;
    await set(kept, `${aYearAgo}, deletion_seconds = 0`);
    await set(longer, `${aYearAgo}, deletion_seconds = 372 * 86400`);
    await boss.supervise(name);
    expect([await row(kept), await row(longer)]).toMatchObject([{ id: kept }, { id: longer }]);
    expect([await row(old), await row(recent)]).toMatchObject([undefined, { id: recent }]);
  },

  async subscriptions() {
    const { boss, name } = await bareQueue();
    const insert = `INSERT INTO pgboss.subscription (name, event, updated_on)
      VALUES ($1, 'an entry', '2001-01-01Z') ON CONFLICT DO NOTHING`;
    await db.query(insert, [name]);
    await db.query(insert, [name]);
    await boss.supervise(name);
    expect(await rowsOf('SELECT * FROM pgboss.subscription WHERE name = $1', [name])).toMatchObject(
      [{ event: 'an entry', created_on: expect.any(Date), updated_on: new Date('2001-01-01') }],
    );
  },

  async 'notify-channel'() {
    const { boss, name, send } = await bareQueue({ notify: true });
    const channel = `pgboss_${createHash('sha224').update('pgboss').digest('hex').slice(0, 24)}`;
    const heard = [];
    const listening = await boss.getDb().listen(
      channel,
      (payload) => heard.push(payload),
      () => {},
    );
    onTestFinished(() => listening.close());
    await send();
    await eventually(() => heard).toEqual([name]);
  },

  // Only a real pooler makes pg-boss raise this error. tests/faults/pgbouncer.test.ts uses one.
  async 'lost-listen'() {
    const folder = dirname(createRequire(import.meta.url).resolve('pg-boss'));
    expect(readFileSync(join(folder, 'db.js'), 'utf8')).toContain(
      `new Error('LISTEN/NOTIFY channel registration was lost')`,
    );
  },

  async 'queue-cache'() {
    const { boss, name, send, fetch, fail } = await bareQueue();
    const ownConnection = vi.spyOn(boss.getDb(), 'executeSql');
    const options = { db: { executeSql: db.query } };
    await send(options);
    await boss.complete(name, await fetch(options), null, options);
    await fail(options);
    expect(ownConnection.mock.calls.filter(([text]) => /pgboss\.queue\b/.test(text))).toEqual([]);
  },

  async 'results-by-orm'() {
    const { boss, name, send } = await bareQueue();
    const answering = (rows) => ({ db: { executeSql: async () => ({ rows }) } });
    expect([await send(answering([{ id: 'a' }])), await send(answering([]))]).toEqual(['a', null]);
    for (const count of ['1', 1, 1n]) {
      const result = await boss.complete(name, randomUUID(), null, answering([{ count }]));
      expect(result.affected).toBe(1);
    }
  },

  async 'pool-size'({ skip }) {
    skip(!serverUrl, 'PGlite has no pool');
    const bossDb = (await startBoss()).getDb();
    const wanted = bossDb.pool.options.max + 2;
    bossDb.pool.options.max = wanted;
    const transactions = await Promise.all(
      Array.from({ length: wanted }, () => bossDb.beginTransaction()),
    );
    expect(bossDb.pool.totalCount).toBe(wanted);
    await Promise.all(transactions.map((transaction) => transaction.rollback()));
  },

  async 'refused-option'() {
    const error = await failureOf(() => new PgBoss({ db: {}, superviseIntervalSeconds: 0 }));
    expect(error).toBeInstanceOf(AssertionError);
    expect(error.message).toMatch(/^configuration assert: /);
  },

  async 'pool-options'({ skip }) {
    skip(!serverUrl, 'PGlite has no pool');
    const stream = vi.fn(() => new Socket());
    class Client extends pg.Client {}
    const query = vi.spyOn(Client.prototype, 'query');
    const bossDb = (await startBoss({ Client, stream })).getDb();
    const statement = { text: 'SELECT 1' };
    await bossDb.executeSql(statement);
    expect(query.mock.calls.map(([given]) => given)).toContain(statement);
    expect(stream).toHaveBeenCalled();

    stream.mockClear();
    await (await bossDb.listen('channel', vi.fn(), vi.fn())).close();
    expect(stream).toHaveBeenCalled();
  },

  async 'open-before-start'({ skip }) {
    skip(!serverUrl, 'PGlite has no pool');
    const boss = new PgBoss({ ...bossConnection(), schedule: false, supervise: false });
    onTestFinished(() => boss.on('error', () => {}).stop());
    await boss.getDb().open();
    const { pool } = boss.getDb();
    expect((await boss.start()).getDb().pool).toBe(pool);
    await boss.getDb().close();
    expect(pool.ended).toBe(true);
  },

  async 'schema-version'() {
    await startBoss();
    expect(await rowsOf('SELECT version FROM pgboss.version')).toEqual([
      { version: SCHEMA_VERSION },
    ]);
  },

  async 'backlog-warning'() {
    const { boss, name, send } = await bareQueue({ warningQueueSize: 1 });
    const warnings = [];
    boss.on('warning', (warning) => warnings.push(warning));
    await send();
    await send({ startAfter: 3600 });
    await boss.supervise(name);
    expect(warnings).toMatchObject([
      {
        message: expect.stringContaining('large queue backlog'),
        data: { name, queuedCount: 2, warningQueueSize: 1 },
      },
    ]);
    expect(await boss.getQueues([name])).toMatchObject([{ readyCount: 1 }]);
  },
};

const page = readFileSync(join(workspace, 'docs/durable-storage.md'), 'utf8');
const listed = [
  ...page.split('## What we assume about pg-boss')[1].matchAll(/^\| `([\w-]+)` \| (.+?) \|/gm),
];

it('has a check for exactly the assumptions that the manual lists', () => {
  expect(Object.keys(checks)).toEqual(listed.map(([, name]) => name));
});

for (const [, name, assumption] of listed)
  it(`${name}: ${assumption}`, (test) => checks[name](test));
