import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { ErrorHandler, EventHandler, Implements, PostHandler } from '@mediant/core';
import { deliveryOf, ITransactional } from '@mediant/durable';
import { describe, expect, it, vi } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, gate } from '../../../tests/support.ts';
import { db, eventually, Noted, on, open, throwing } from './harness.ts';

let tables = 0;

/** A worker with one transactional handler, whose `write` notes the attempt in a table. */
async function setUp(run, { others = [], workOptions = {}, ...options } = {}) {
  const table = `effects_${tables++}`;
  await db.query(`CREATE TABLE ${table} (attempt int)`);
  const Handler = on(
    EventHandler,
    Noted,
    (_, context) => {
      const { transaction, attempt } = deliveryOf(context);
      const write = () => transaction.query(`INSERT INTO ${table} VALUES ($1)`, [attempt]);
      return run({ attempt, write, query: transaction.query });
    },
    { name: 'write' },
  );
  Implements(ITransactional)(Handler);
  const harness = await open(options);
  await harness.work([Handler, others], workOptions);
  const effects = async () =>
    (await db.query(`SELECT attempt FROM ${table}`)).rows.map((row) => row.attempt);
  return {
    ...harness,
    effects,
    async deliver(count = 1) {
      for (let n = 0; n < count; n++) await harness.durable.publish(new Noted());
      await harness.drained();
      return effects();
    },
  };
}

describe('a query that the handler leaves running', () => {
  it.each([
    ['at once', () => undefined],
    ['after another', (query) => query('SELECT 1')],
    [
      'after three others',
      (query) =>
        query('SELECT 1')
          .then(() => query('SELECT 2'))
          .then(() => query('SELECT 3')),
    ],
  ])('fails the attempt if it fails %s', async (_, before) => {
    const { deliver, errors } = await setUp(async ({ attempt, write, query }) => {
      await write();
      if (attempt > 1) return;
      void Promise.resolve(before(query)).then(() => query('SELECT 1 / 0').catch(() => {}));
    });
    expect(await deliver()).toEqual([2]);
    expect(errors).toMatchObject([{ code: 'TRANSACTION_ENDED', cause: { code: '22012' } }]);
  });

  it('never parts the writes from the delivery, however late it fails', async () => {
    let turns = 0;
    const { deliver } = await setUp(async ({ attempt, write, query }) => {
      await write();
      if (attempt > 1) return;
      const late = async (wait) => {
        while (wait-- > 0) await setImmediate();
        await query('SELECT 1 / 0');
      };
      late((turns++) ** 2).catch(() => {});
    });
    expect(await deliver(20)).toHaveLength(20);
  });

  it('cannot roll the completion back to a savepoint', async () => {
    const { deliver } = await setUp(async ({ attempt, write, query }) => {
      await write();
      await query('SAVEPOINT late');
      if (attempt > 1) return;
      const late = async () => {
        for (const _ of [1, 2, 3]) await query('SELECT 1');
        await query('ROLLBACK TO late');
      };
      late().catch(() => {});
    });
    expect(await deliver()).toEqual([2]);
  });
});

describe("a handler's own transaction statement", () => {
  it.each([
    'BEGIN',
    'commit',
    ' /* a /* nested */ comment */ -- and another\n End;',
    `SELECT ';', $a$ $$ ' $a$, E'\\'', 1 AS "x""'"; COMMIT AND CHAIN`,
    'START TRANSACTION',
    'ROLLBACK',
    "PREPARE TRANSACTION 'x'",
    { text: 'ABORT' },
  ])('is refused, and fails the attempt even if that is caught: %j', async (statement) => {
    let refusal;
    const { deliver } = await setUp(async ({ attempt, write, query }) => {
      await write();
      if (attempt === 1) refusal = await failureOf(query(statement));
    });
    expect([await deliver(), refusal.code]).toEqual([[2], 'TRANSACTION_CONTROL']);
  });

  it('is not seen where there is none', async () => {
    const { deliver } = await setUp(async ({ write, query }) => {
      await query('SAVEPOINT commit_point');
      await write();
      await query('ROLLBACK WORK TO SAVEPOINT commit_point');
      await query(
        `SELECT '; COMMIT', $$; END$$, CASE WHEN true THEN 1 END AS "; begin" -- ; commit`,
      );
      await query('DO $body$ BEGIN PERFORM 1; END $body$');
      await query('CREATE FUNCTION one() RETURNS int LANGUAGE sql BEGIN ATOMIC SELECT 1; END');
      await write();
    });
    expect(await deliver()).toEqual([1]);
  });
});

it('is not retried for a post-handler, whether or not it made a query', async () => {
  const handle = vi.fn();
  const others = [on(PostHandler, Noted, throwing(new Error('afterwards')))];
  const { deliver, errors, durable } = await setUp(handle, { others });
  await deliver();
  await eventually(() => errors).toHaveLength(1);
  expect([handle.mock.calls.length, await durable.deadLetters()]).toEqual([1, []]);
});

it.each([
  ['', []],
  [
    ', though an error handler recovers',
    [on(ErrorHandler, Noted, (_, __, { recover }) => recover())],
  ],
])('is not done when its commit fails%s', async (_, others) => {
  await db.query(
    'CREATE TABLE IF NOT EXISTS deferred (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)',
  );
  const { deliver } = await setUp(
    async ({ attempt, write, query }) => {
      await write();
      if (attempt === 1) await query('INSERT INTO deferred VALUES (1), (1)');
    },
    { others },
  );
  expect(await deliver()).toEqual([2]);
});

describe.each(['REPEATABLE READ', 'SERIALIZABLE'])('at %s', (level) => {
  it('commits once, though its claim was renewed meanwhile', async () => {
    const { deliver, errors } = await setUp(
      async ({ write, query }) => {
        await query(`SET TRANSACTION ISOLATION LEVEL ${level}`);
        await write();
        await sleep(1500);
      },
      { retry: { timeoutSeconds: 4 } },
    );
    expect([await deliver(), errors]).toEqual([[1], []]);
  });

  it.runIf(serverUrl)('as the default, deliveries do not conflict with each other', async () => {
    const levels = new Set();
    const options = `-c default_transaction_isolation=${level.replace(' ', '\\ ')}`;
    const { deliver, errors } = await setUp(
      async ({ write, query }) => {
        levels.add((await query('SHOW transaction_isolation')).rows[0].transaction_isolation);
        await write();
        await sleep(10);
      },
      { pgBoss: { options }, workOptions: { batchSize: 4 } },
    );
    expect(await deliver(80)).toEqual(Array(80).fill(1));
    expect([[...levels], errors]).toEqual([[level.toLowerCase()], []]);
  });
});

describe.runIf(serverUrl)('on a server', () => {
  it.each(['READ COMMITTED', 'REPEATABLE READ'])(
    'cannot commit at %s once its job has gone to another attempt',
    async (level) => {
      const [started, resumed] = [gate(), gate()];
      const { durable, drained, effects, queue, errors } = await setUp(
        async ({ attempt, write, query }) => {
          await query(`SET TRANSACTION ISOLATION LEVEL ${level}`);
          await write();
          started.open();
          if (attempt === 1) await resumed.opened;
        },
      );
      await durable.publish(new Noted());
      await started.opened;
      await db.query(`UPDATE pgboss.job SET state = 'retry' WHERE name = $1`, [queue]);
      await drained();
      resumed.open();
      await eventually(() => errors).toMatchObject([{ code: 'DELIVERY_EXPIRED' }]);
      expect(await effects()).toEqual([2]);
    },
  );

  it.each([0, 2])(
    'is not repeated when completing it fails after a REPEATABLE READ commit, with %i retries',
    async (limit) => {
      const { durable, drained, effects, queue, errors } = await setUp(
        async ({ write, query }) => {
          await query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
          await write();
        },
        {
          retry: { limit, delaySeconds: 0, timeoutSeconds: 1 },
          pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
        },
      );
      // The trigger refuses to complete the first attempt's active job, as if its worker had died.
      await db.query(`
        CREATE OR REPLACE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'down'; END $$;
        CREATE TRIGGER ${queue} BEFORE UPDATE ON pgboss.job FOR EACH ROW
        WHEN (NEW.name = '${queue}' AND NEW.state = 'completed' AND OLD.state = 'active' AND OLD.retry_count = 0)
        EXECUTE FUNCTION refuse()`);
      await durable.publish(new Noted());
      await drained();
      expect([await effects(), await durable.deadLetters(), errors[0].message]).toEqual([
        [1],
        [],
        'down',
      ]);
    },
  );

  it('has a default pool that fits all the deliveries at once', async () => {
    const all = gate();
    let count = 0;
    const { deliver, errors } = await setUp(
      async ({ write }) => {
        await write();
        if (++count === 24) all.open();
        await all.opened;
      },
      { workOptions: { batchSize: 6 } },
    );
    expect([await deliver(24), errors]).toEqual([Array(24).fill(1), []]);
  });

  it('warns of a pool that is set too small, and takes turns in it', async () => {
    const { deliver, errors } = await setUp(({ write }) => write().then(() => sleep(100)), {
      pgBoss: { max: 3, connectionTimeoutMillis: 500 },
      workOptions: { batchSize: 5 },
    });
    expect(await deliver(20)).toEqual(Array(20).fill(1));
    expect(errors).toMatchObject([
      { code: 'POOL_TOO_SMALL', message: expect.stringContaining('41') },
    ]);
  });
});

it('starts each delivery with nothing in an AsyncLocalStorage', async () => {
  const storage = new AsyncLocalStorage();
  const { durable, work, drained } = await open();
  const seen = [];
  const note = ({ value }) => void seen.push([value, storage.getStore()]);
  await storage.run('start-up', () =>
    work([on(EventHandler, Noted, note, { name: 'note' })], {
      batchSize: 3,
      configureScope: (_, { metadata }) => metadata.tenant && storage.enterWith(metadata.tenant),
    }),
  );
  const tenants = ['a', undefined, 'b', undefined, undefined];
  await db.transaction(async (transaction) => {
    for (const tenant of tenants)
      await durable.publish(new Noted(tenant), { transaction, metadata: { tenant } });
  });
  await drained();
  await storage.run('publisher', () => durable.publish(new Noted()));
  await drained();
  expect(seen.map(([, store]) => store)).toEqual(seen.map(([tenant]) => tenant));
  expect(seen).toHaveLength(6);
});
