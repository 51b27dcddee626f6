import { setTimeout as sleep } from 'node:timers/promises';
import {
  Behavior,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  IEvent,
  Implements,
  PostHandler,
  PreHandler,
} from '@mediant/core';
import { Durable, deliveryOf, ITransactional } from '@mediant/durable';
import { addMediator, bindScoped, bindScopeValue } from '@mediant/inversify';
import { Container, inject } from 'inversify';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, gate } from '../../../tests/support.ts';
import {
  anotherWorkerHasPolled,
  db,
  eventually,
  Job,
  Noted,
  on,
  open,
  throwing,
} from './harness.ts';

const listener = (name, run, options = {}) => on(EventHandler, Noted, run, { name, ...options });

describe('a delivery', () => {
  it('goes through the ordinary pipeline, with the ids and tags that it was stored with', async () => {
    const { durable, work, drained } = await open();
    const log = [];
    const mediator = await work([
      on(PreHandler, Noted, () => void log.push('pre')),
      on(Behavior, Noted, (_, next) => log.push('behavior') && next()),
      listener(
        'note',
        (_, context) =>
          void log.push([context.correlationId, context.causationId, deliveryOf(context)]),
        { tags: ['t'] },
      ),
      on(CommandHandler, Job, async (_, context) => [
        context.id,
        await durable.publish(new Noted(), { causedBy: context, tags: ['t'] }),
      ]),
    ]);
    const [causationId, messageId] = await mediator.send(new Job(), { correlationId: 'c' });
    await drained();
    const delivery = {
      messageId,
      name: 'test.noted',
      handler: 'note',
      attempt: 1,
      metadata: {},
      transaction: undefined,
    };
    expect(log.splice(0)).toEqual(['pre', 'behavior', ['c', causationId, delivery]]);

    await mediator.publish(new Noted(), { tags: ['t'], correlationId: 'plain' });
    expect(log.at(-1)).toEqual(['plain', undefined, undefined]);
  });

  it('has a fresh scope, which can be given values from its metadata', async () => {
    const { durable, drained } = await open();
    const [seen, disposed] = [[], []];
    @EventHandler(Noted, { name: 'note' })
    class Handler {
      constructor(@inject('unit') unit, @inject('tenant') tenant) {
        seen.push([unit, tenant]);
      }
      handle() {}
    }
    const container = new Container();
    bindScoped(container, 'unit', {
      factory: () => ({
        [Symbol.dispose]() {
          disposed.push(this);
        },
      }),
    });
    bindScopeValue(container, 'tenant');
    await durable.work(await addMediator(container, { handlers: [Handler] }), {
      configureScope: (scope, { metadata }) => scope.provide('tenant', metadata.tenant),
    });
    for (const tenant of ['a', 'b']) await durable.publish(new Noted(), { metadata: { tenant } });
    await drained();
    expect(seen.map(([, tenant]) => tenant).sort()).toEqual(['a', 'b']);
    expect(new Set(disposed).size).toBe(2);
  });

  it.each([1, 10])('is retried without the other handlers, in batches of %i', async (batchSize) => {
    const publisher = await open();
    await publisher.durable.publish(new Noted());
    const { work, drained, errors } = await open({ queue: publisher.queue });
    const error = new Error('flaky');
    const [flaky, steady] = [vi.fn().mockRejectedValueOnce(error), vi.fn()];
    await work([listener('flaky', flaky), listener('steady', steady)], { batchSize });
    await drained();
    expect(flaky.mock.calls.map(([, context]) => deliveryOf(context).attempt)).toEqual([1, 2]);
    expect([steady.mock.calls.length, errors]).toEqual([1, [error]]);
  });

  it('waits for its delay, and backs off after a failure', async () => {
    const { durable, work, queue } = await open({ retry: { delaySeconds: 100 } });
    const handle = vi.fn(throwing(new Error()));
    await durable.publish(new Noted('delayed'), { delaySeconds: 3600 });
    await durable.publish(new Noted('soon'), { delaySeconds: 0.2 });
    await work([listener('note', handle)]);
    const waits = `SELECT state, floor(log(extract(epoch FROM start_after - created_on)))::int AS digits FROM pgboss.job WHERE name = $1 ORDER BY state`;
    await eventually(async () => (await db.query(waits, [queue])).rows).toEqual([
      { state: 'created', digits: 3 },
      { state: 'retry', digits: 2 },
    ]);
    expect(handle.mock.calls.map(([{ value }]) => value)).toEqual(['soon']);
  });

  it('is failed when it runs past its timeout', async () => {
    const { durable, work, drained } = await open({ retry: { limit: 0, timeoutSeconds: 1 } });
    let signal;
    await work([
      listener(
        'stuck',
        (_, context) =>
          new Promise(() => {
            signal = context.signal;
          }),
      ),
    ]);
    await durable.publish(new Noted());
    await drained();
    expect(signal.aborted).toBe(true);
    expect((await durable.deadLetters())[0].error.message).toMatch(/exceeded|timed out/);
  });

  it('reaches a handler for a base through "messages"', async () => {
    const { durable, work, drained } = await open();
    const handle = vi.fn();
    await work([on(EventHandler, IEvent, handle, { name: 'all' })], { messages: [Noted] });
    await durable.publish(new Noted());
    await drained();
    expect(handle).toHaveBeenCalledOnce();
  });
});

it('refuses to work with missing or repeated names', async () => {
  const { work } = await open();
  const Twin = class Twin {};
  Durable('test.noted')(Twin);
  const error = await failureOf(
    work([on(EventHandler, Noted, () => {}), listener('a', () => {}), listener('a', () => {})], {
      messages: [Twin, Map],
    }),
  );
  expect(error.errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('Map, which has no @Durable'),
    expect.stringContaining('Twin and Noted are both stored as "test.noted"'),
    expect.stringContaining('needs a stored name'),
    expect.stringContaining('two of its handlers are named "a"'),
  ]);
  await expect(work([])).rejects.toThrow('no handler for a @Durable message');
});

describe('order per key', () => {
  it('holds within one transaction, across kinds and handlers, and through retries', async () => {
    const { durable, work, drained } = await open();
    const numbers = Array.from({ length: 12 }, (_, n) => n);
    await db.transaction(async (transaction) => {
      for (const n of numbers) {
        for (const orderKey of ['a', 'b']) {
          if (n % 3) await durable.publish(new Noted([orderKey, n]), { transaction, orderKey });
          else await durable.send(new Job([orderKey, n]), { transaction, orderKey });
        }
      }
    });
    const seen = { a: [], b: [] };
    const note = async ({ value: [key, n] }, context) => {
      await sleep(n % 4);
      if (n % 5 === 0 && deliveryOf(context).attempt === 1) throw new Error();
      seen[key].push(n);
    };
    await work([listener('first', note), listener('second', note), on(CommandHandler, Job, note)], {
      batchSize: 3,
    });
    await drained();
    const expected = numbers.flatMap((n) => (n % 3 ? [n, n] : [n]));
    expect(seen).toEqual({ a: expected, b: expected });
  });

  it('goes on past a dead letter and past an unknown message', async () => {
    @Durable('test.unknown')
    class Unknown {}
    const { durable, work, drained } = await open();
    for (const event of [new Unknown(), new Noted('bad'), new Noted('good')])
      await durable.publish(event, { orderKey: 'k' });
    const seen = [];
    await work([
      listener('note', ({ value }) =>
        value === 'bad' ? Promise.reject(new Error()) : void seen.push(value),
      ),
    ]);
    await drained();
    expect(seen).toEqual(['good']);
    expect((await durable.deadLetters()).map(({ name }) => name)).toEqual([
      'test.unknown',
      'test.noted',
    ]);
  });
});

describe('a transactional handler', () => {
  let tables = 0;
  async function setUp(run, others = [], options = {}) {
    const table = `effects_${tables++}`;
    await db.query(`CREATE TABLE ${table} (attempt int)`);
    const Handler = listener('write', async (_, context) => {
      const { transaction, attempt } = deliveryOf(context);
      const write = (value) => transaction.query(`INSERT INTO ${table} VALUES ($1)`, [value]);
      await write(attempt);
      await run({ attempt, write, transaction, context });
    });
    Implements(ITransactional)(Handler);
    const harness = await open(options);
    await harness.work([Handler, others]);
    await harness.durable.publish(new Noted());
    return {
      ...harness,
      effects: async () =>
        (await db.query(`SELECT attempt FROM ${table}`)).rows.map((row) => row.attempt),
    };
  }

  it('keeps the writes of the attempt that succeeded, and no other', async () => {
    const { drained, effects } = await setUp(
      ({ attempt }) => attempt < 3 && Promise.reject(new Error()),
    );
    await drained();
    expect(await effects()).toEqual([3]);
  });

  it('commits before its deferred events and post-handlers, and is not run again if they fail', async () => {
    class Later {}
    const seen = [];
    const look = async () => void seen.push(await harness.effects());
    const failAfterLooking = () => look().then(throwing(new Error()));
    const harness = await setUp(
      ({ context }) => context.defer(new Later()),
      [
        on(EventHandler, Later, look),
        on(PostHandler, Noted, failAfterLooking),
        on(ErrorHandler, Noted, (_, __, { recover }) => recover()),
      ],
    );
    await eventually(() => seen).toEqual([[1], [1]]);
    await harness.drained();
  });

  it('is retried by the worker, and never by a behavior within the same transaction', async () => {
    let runs = 0;
    const retry = on(Behavior, Noted, (_, next) =>
      next()
        .catch(next)
        .catch(() => {}),
    );
    const { drained, effects, errors } = await setUp(
      () => ++runs === 1 && Promise.reject(new Error()),
      [retry],
    );
    await drained();
    expect([await effects(), errors[0].code]).toEqual([[2], 'TRANSACTION_ENDED']);
  });

  it('commits what a pre-handler wrote before it responded', async () => {
    const responding = on(PreHandler, Noted, async (_, context) => {
      await deliveryOf(context).transaction.query('CREATE TABLE responded AS SELECT 1 AS n');
      context.respond();
    });
    await (await setUp(() => {}, [responding])).drained();
    expect((await db.query('SELECT n FROM responded')).rows).toEqual([{ n: 1 }]);
  });

  it('holds no connection before its first query', async () => {
    const looking = on(PreHandler, Noted, () => db.query('SELECT 1'));
    const { drained, effects } = await setUp(() => {}, [looking]);
    await drained();
    expect(await effects()).toEqual([1]);
  });

  it('is not committed when it swallows an SQL error', async () => {
    const { drained, effects, durable } = await setUp(({ transaction }) =>
      transaction.query('SELECT 1 / 0').catch(() => {}),
    );
    await drained();
    expect([await effects(), (await durable.deadLetters()).length]).toEqual([[], 1]);
  });

  it('is rolled back when the worker stops, and cannot write afterwards', async () => {
    const [started, resumed, late] = [gate(), gate(), gate()];
    const { durable, effects } = await setUp(async ({ write }) => {
      started.open();
      await resumed.opened;
      late.open(await failureOf(write(9)));
    });
    await started.opened;
    await durable.stop({ timeoutSeconds: 0 });
    resumed.open();
    expect([(await late.opened).code, await effects()]).toEqual(['TRANSACTION_ENDED', []]);
  });
});

describe('stopping', () => {
  it('waits for a delivery under way, which may still store messages', async () => {
    const { durable, work, stored } = await open();
    const [started, held] = [gate(), gate()];
    await work([
      listener('slow', async () => {
        started.open();
        await held.opened;
        await durable.send(new Job());
      }),
    ]);
    await durable.publish(new Noted());
    await started.opened;
    const stopping = durable.stop();
    const later = anotherWorkerHasPolled().then(() => 'waiting');
    expect(await Promise.race([stopping, later])).toBe('waiting');
    held.open();
    await stopping;
    expect(await stored()).toBe(2);
    await expect(durable.publish(new Noted())).rejects.toMatchObject({ code: 'STOPPED' });
    await expect(durable.work(createMediator())).rejects.toMatchObject({ code: 'STOPPED' });
  });

  it('aborts the signal after the timeout, and another worker delivers the message', async () => {
    const first = await open();
    const started = gate();
    await first.work([
      listener('note', (_, { signal }) => new Promise(() => started.open(signal))),
    ]);
    await first.durable.publish(new Noted());
    const signal = await started.opened;
    await first.durable.stop({ timeoutSeconds: 0.1 });
    expect(signal.reason.code).toBe('STOPPED');

    const [second, handle] = [await open({ queue: first.queue }), vi.fn()];
    await second.work([listener('note', handle)]);
    await second.drained();
    expect(handle).toHaveBeenCalledOnce();
  });
});
