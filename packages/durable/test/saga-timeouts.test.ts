// Which events a due timeout waits for, and what a deploy that removes a step does to the others.
import { EventHandler } from '@mediant/core';
import { ContinuedBy, Durable, OnFailure, OnTimeout, StartedBy, storable } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { anotherWorkerHasPolled, db, eventually, on, open, throwing } from './harness.ts';
import { Added, Closed, eventClass, Joined, Opened, sagaOf, Tab, Work } from './saga-fixtures.ts';
import {
  keyOf,
  keysWithPendingTimeouts,
  logOf,
  makeTimeoutsDue,
  readLog,
  runAndStop,
  working,
} from './saga-harness.ts';

const HOUR = 3600;
const note = (text) => (_, saga) => saga.state.log.push(text);
const timeoutStep = (name) => [OnTimeout(name), (saga) => saga.state.log.push(name)];
const eventStep = (event, key = keyOf) => [ContinuedBy(event, key), note('event')];

/** A saga whose instances start with the timeout `remind`, an hour away. */
const reminding = (...steps) =>
  sagaOf(
    'reminding',
    {},
    [StartedBy(Opened, keyOf), (_, saga) => saga.setTimeout('remind', HOUR)],
    timeoutStep('remind'),
    ...steps,
  );

async function start(durable, type, keys) {
  for (const key of keys) await durable.publish(new Opened(key));
  for (const key of keys) await logOf(durable, key, type).toEqual([]);
}

/**
 * Starts a worker with this saga and these instances, while the worker for `Work` is down.
 * `publishBlocked` stores an event behind such a command.
 */
async function duringOutage(type, keys, workOptions = {}) {
  const queue = await runAndStop([working()]);
  const opened = await open({ queue });
  const { durable, work } = opened;
  await work([type], workOptions);
  await start(durable, type, keys);
  await durable.send(new Work(), { orderKey: 'blocked' });
  const publishBlocked = (event, options?) =>
    durable.publish(event, { ...options, orderKey: 'blocked' });
  return { ...opened, publishBlocked };
}

/** Makes every timeout due, and checks that only those of `heldKeys` do not fire. */
async function expectHeld(queue, heldKeys, secondsAgo = 0) {
  await makeTimeoutsDue(queue, secondsAgo);
  await eventually(() => keysWithPendingTimeouts(queue)).toEqual(heldKeys);
  await anotherWorkerHasPolled();
  expect(await keysWithPendingTimeouts(queue)).toEqual(heldKeys);
}

describe('a due timeout', { tags: ['slow'] }, () => {
  it("waits for its own instance's event, and not for another's, with several pollers", async () => {
    const queue = await runAndStop([working()]);
    const { durable, work, errors } = await open({ queue });
    await work([Tab]);
    await (await open({ queue })).work([Tab]);
    await durable.publish(new Opened('a', { send: [1], publish: [1], set: { remind: HOUR } }));
    await durable.publish(new Opened('b', { set: { remind: HOUR } }));
    for (const key of ['a', 'b']) await logOf(durable, key).toEqual(['Opened']);
    await expectHeld(queue, ['a']);
    await logOf(durable, 'b').toEqual(['Opened', 'remind']);

    await work([working()]);
    await logOf(durable, 'a').toEqual(['Opened', 'Added1', 'remind']);
    expect(errors).toEqual([]);
  });

  it('does not wait for an event that was stored after it fell due', async () => {
    const type = reminding(eventStep(Added));
    const { durable, queue, publishBlocked } = await duringOutage(type, ['a']);
    const blocking = await publishBlocked(new Added('a'));
    await expectHeld(queue, ['a']);
    await publishBlocked(new Added('a'));
    await durable.cancel(blocking);
    await logOf(durable, 'a', type).toEqual(['remind']);
  });

  it('does not wait for its own event that is stuck, behind a stuck job, or delayed', async () => {
    const { durable, work, queue } = await open({ retry: { delaySeconds: 600 } });
    await work([Tab, working(throwing(new Error('Down')))]);
    await durable.publish(new Opened('a', { send: [1], publish: [1], set: { remind: HOUR } }));
    await logOf(durable, 'a').toEqual(['Opened']);
    await durable.publish(new Added('a', { fail: true }));
    await durable.publish(new Added('a'), { delaySeconds: HOUR });
    await makeTimeoutsDue(queue);
    await logOf(durable, 'a').toEqual(['Opened', 'remind']);
  });

  it('overtakes no event while workers promote and fan out a backlog', async () => {
    const keys = Array.from({ length: serverUrl ? 80 : 20 }, (_, index) => `k${index}`);
    const type = reminding(eventStep(Added));
    const handlers = [type, on(EventHandler, Added, () => {}, { name: 'other' })];
    const queue = await runAndStop(handlers, {}, (durable) => start(durable, type, keys));
    const workers = [await open({ queue }), await open({ queue })];
    const [{ durable }] = workers;
    for (const [index, key] of keys.entries())
      await durable.publish(new Added(key), { orderKey: index % 2 ? `${index % 20}` : undefined });
    await makeTimeoutsDue(queue);
    await Promise.all(workers.map(({ work }) => work(handlers)));
    const logs = async () =>
      (await durable.sagas.list(type, { limit: 1000 })).map(({ state }) => state.log);
    await eventually(logs).toEqual(keys.map(() => ['event', 'remind']));
  });

  it('finds the instance by metadata, upcast fields, a subclass, and either of two keys', async () => {
    const Old = eventClass('Renamed');
    const Renamed = eventClass('Renamed', {
      version: 2,
      upcast: { 1: ({ value }) => ({ key: value }) },
    });
    @Durable('saga.added-more')
    class AddedMore extends Added {}
    const type = reminding(
      eventStep(Closed, (_, { metadata }) => metadata.tenant),
      eventStep(Renamed),
      eventStep(Added),
      [StartedBy(Joined, keyOf)],
      eventStep(Joined, ({ value }) => value),
    );
    const keys = ['continued', 'started', 'subclass', 'tenant', 'upcast'];
    const { queue, publishBlocked } = await duringOutage(type, [...keys, 'free'], {
      messages: [AddedMore],
    });
    await publishBlocked(new Closed('free'), { metadata: { tenant: 'tenant' } });
    await publishBlocked(new Old('free', 'upcast'));
    await publishBlocked(new AddedMore('subclass'));
    await publishBlocked(new Joined('started', 'continued'));
    await expectHeld(queue, keys);
  });

  it('waits for no event whose key is invalid, whose key function throws, or that is corrupt', async () => {
    const type = reminding(eventStep(Added), eventStep(Closed, throwing(new Error('No key'))));
    const { durable, queue, publishBlocked, errors } = await duringOutage(type, ['a']);
    await publishBlocked(new Added(''));
    await publishBlocked(new Closed('a'));
    await db.query(`UPDATE pgboss.job SET data = data || '{"payload": "?"}' WHERE id = $1`, [
      await publishBlocked(new Added('a')),
    ]);
    await makeTimeoutsDue(queue);
    await logOf(durable, 'a', type).toEqual(['remind']);
    expect(errors).toEqual([]);
  });

  it('reads an event again when its idempotency key is reused for another instance', async () => {
    const type = reminding(eventStep(Added));
    const { durable, queue, publishBlocked } = await duringOutage(type, ['a', 'b']);
    const id = await publishBlocked(new Added('a'), { idempotencyKey: 'once' });
    await expectHeld(queue, ['a']);
    await start(durable, type, ['c']);
    await db.transaction(async (transaction) => {
      await durable.cancel(id, { transaction });
      await publishBlocked(new Added('c'), { idempotencyKey: 'once', transaction });
    });
    await expectHeld(queue, ['c']);
  });

  it('fires behind thousands of instances that are held, and each event is read once', async () => {
    const count = serverUrl ? 12_000 : 1200;
    let reads = 0;
    const type = reminding(eventStep(Added, ({ key }) => ++reads && key));
    const { durable, queue, publishBlocked } = await duringOutage(type, ['0', 'last']);
    const id = await publishBlocked(new Added('0'));
    await db.query(
      `INSERT INTO pgboss.job SELECT copy.* FROM pgboss.job AS job, generate_series(1, $2::int) AS n,
         jsonb_populate_record(job, jsonb_build_object('id', md5(n::text)::uuid, 'data', data || jsonb_build_object(
           'id', md5(n::text)::uuid, 'payload', replace(data->>'payload', '"0"', '"' || n || '"')
         ))) AS copy WHERE job.id = $1`,
      [id, count],
    );
    await db.query(
      `INSERT INTO pgboss.mediant_saga SELECT copy.* FROM pgboss.mediant_saga AS first, generate_series(1, $2::int) AS n,
         jsonb_populate_record(first, jsonb_build_object('key', n)) AS copy WHERE first.queue = $1 AND first.key = '0'`,
      [queue, count],
    );
    await makeTimeoutsDue(queue);
    await logOf(durable, 'last', type).toEqual(['remind']);
    await anotherWorkerHasPolled();
    expect([(await keysWithPendingTimeouts(queue)).length, reads]).toEqual([count + 1, count + 1]);
  });
});

describe('an event whose key this worker cannot read', { tags: ['slow'] }, () => {
  const Added2 = eventClass('Added', { version: 2, upcast: { 1: (fields) => fields } });
  const ageJobs = (queue) =>
    db.query(
      `UPDATE pgboss.job SET created_on = created_on - interval '1 minute', start_after = start_after - interval '1 minute'
       WHERE split_part(name, '/', 1) = $1`,
      [queue],
    );

  async function withOnlyTheOldWorker(orderKey) {
    const [Old, New] = [reminding(eventStep(Added)), reminding(eventStep(Added2))];
    const opened = await open({ queue: await runAndStop([New]) });
    await opened.work([Old]);
    await start(opened.durable, Old, ['a', 'b']);
    await opened.durable.publish(new Added2('a'), { orderKey });
    await expectHeld(opened.queue, ['a', 'b']);
    return { ...opened, New };
  }

  it.each([undefined, 'key'])(
    'is not overtaken while the newer worker starts, with the order key %s',
    async (orderKey) => {
      const { durable, queue, New } = await withOnlyTheOldWorker(orderKey);
      await (await open({ queue })).work([New]);
      await logOf(durable, 'a', New).toEqual(['event', 'remind']);
      await logOf(durable, 'b', New).toEqual(['remind']);
    },
  );

  it('holds a timeout for a minute after that fell due, however old the event is', async () => {
    const { durable, queue, New } = await withOnlyTheOldWorker(undefined);
    await ageJobs(queue);
    await ageJobs(queue);
    await expectHeld(queue, ['a', 'b']);
    await makeTimeoutsDue(queue, 60);
    for (const key of ['a', 'b']) await logOf(durable, key, New).toEqual(['remind']);
  });

  it('is left to a newer worker that is running, even after a long outage', async () => {
    const [Old, New] = [reminding(eventStep(Added)), reminding(eventStep(Added2))];
    const { queue, publishBlocked } = await duringOutage(Old, ['a', 'b']);
    await (await open({ queue })).work([New]);
    await publishBlocked(new Added2('a'));
    await ageJobs(queue);
    await ageJobs(queue);
    await expectHeld(queue, ['a'], 90);
  });

  it('is also one for a step that only another running worker has', async () => {
    const { queue, publishBlocked } = await duringOutage(reminding(), ['a', 'b']);
    await (await open({ queue })).work([reminding(eventStep(Added))]);
    await publishBlocked(new Added('a'));
    await expectHeld(queue, ['a']);
  });

  it('is also one with a storable that this worker lacks', async () => {
    class Money {}
    const values = [storable(Money, 'money', { encode: () => 1, decode: () => new Money() })];
    const { queue } = await duringOutage(reminding(eventStep(Added)), ['a']);
    const { durable } = await open({ queue, values });
    await durable.publish(new Added('a', new Money()), { orderKey: 'blocked' });
    await expectHeld(queue, ['a']);
  });

  it('holds nothing if no running worker has a step for any version of it', async () => {
    const type = reminding();
    const queue = await runAndStop([reminding(eventStep(Added))]);
    const { durable, work } = await open({ queue });
    await work([type, on(EventHandler, Added, () => {}, { name: 'other' })]);
    await start(durable, type, ['a']);
    for (const orderKey of [undefined, 'key']) await durable.publish(new Added('a'), { orderKey });
    await makeTimeoutsDue(queue);
    await logOf(durable, 'a', type).toEqual(['remind']);
  });
});

describe('a deploy that removes a step', { tags: ['slow'] }, () => {
  const startStep = [
    StartedBy(Opened, keyOf),
    (_, saga) => {
      saga.setTimeout('removed', HOUR);
      saga.setTimeout('kept', HOUR);
    },
  ];
  const Before = sagaOf('shrinking', {}, startStep, timeoutStep('removed'), timeoutStep('kept'));
  const After = sagaOf('shrinking', {}, [StartedBy(Opened, keyOf)], timeoutStep('kept'));

  it.each(['pending', 'in the backlog', 'in the ready queue'])(
    'lets the other timeout fire, and a rollback the removed one, which was %s',
    async (where) => {
      const queue = await runAndStop([Before], {}, (durable) => start(durable, Before, ['a']));
      await makeTimeoutsDue(queue);
      if (where !== 'pending') {
        // This worker stores both events, and is stopped before it has delivered the first.
        const { durable, work } = await open({ queue });
        const stall = (_, delivery) => delivery.name.includes(':') && new Promise(() => {});
        await work([Before], { configureScope: stall });
        await eventually(async () => (await durable.status()).active).toBe(1);
        await durable.stop({ timeoutSeconds: 0 });
      }
      if (where === 'in the backlog') {
        await db.query(`UPDATE pgboss.job SET name = $1, state = 'created' WHERE name = $2`, [
          `${queue}/ordered`,
          `${queue}/ordered-deliveries`,
        ]);
      }
      const { durable, work, drained } = await open({ queue });
      await work([After]);
      await logOf(durable, 'a', After).toEqual(['kept']);
      await (await open({ queue })).work([Before]);
      await drained();
      expect([await readLog(durable, 'a', After), await durable.deadLetters()]).toEqual([
        ['kept', 'removed'],
        [],
      ]);
    },
  );

  it('shows a retired timeout until its dead letter is discarded', async () => {
    const queue = await runAndStop([Before], {}, (durable) => start(durable, Before, ['a']));
    const { durable, work } = await open({ queue });
    await work([After]);
    await durable.retire({ message: 'shrinking:timeout:removed' });
    await makeTimeoutsDue(queue);
    await logOf(durable, 'a', After).toEqual(['kept']);
    await eventually(() => durable.deadLetters()).toHaveLength(1);
    const { timeouts, deadLetters } = await durable.sagas.get(After, 'a');
    expect(timeouts).toMatchObject([{ name: 'removed' }]);
    await durable.discard([deadLetters[0].id]);
    expect((await durable.sagas.get(After, 'a')).timeouts).toEqual([]);
  });

  it('lets a timeout pass a failure whose step is gone, which runs after a rollback', async () => {
    const sending = [ContinuedBy(Added, keyOf), (_, saga) => saga.send(new Work())];
    const failureStep = (run) => [OnFailure(Work), run];
    const Failing = reminding(sending, failureStep(throwing(new Error('Not now'))));
    const isPermanent = ({ message }) => message === 'No funds';
    const { durable, work, queue } = await open({ retry: { delaySeconds: 2 } });
    await work([Failing, working(throwing(new Error('No funds')))], { isPermanent });
    await start(durable, Failing, ['a']);
    await durable.publish(new Added('a'));
    await eventually(async () => (await durable.status()).retrying).toBe(1);
    await durable.stop();

    const after = await open({ queue });
    await after.work([reminding()]);
    await makeTimeoutsDue(queue);
    await logOf(after.durable, 'a', Failing).toEqual(['remind']);
    await (await open({ queue })).work([reminding(failureStep(note('failure')))]);
    await logOf(after.durable, 'a', Failing).toEqual(['remind', 'failure']);
  });

  it('lets a timeout pass an early event whose step is gone', async () => {
    const [WithStep, WithoutStep] = [reminding(eventStep(Added)), reminding()];
    const queue = await runAndStop([WithStep], {}, async (durable) => {
      await durable.publish(new Added('a'));
      await eventually(() => durable.sagas.list(WithStep, { status: 'unstarted' })).toHaveLength(1);
    });
    const { durable, work } = await open({ queue });
    await work([WithoutStep]);
    await start(durable, WithoutStep, ['a']);
    await makeTimeoutsDue(queue);
    await logOf(durable, 'a', WithoutStep).toEqual(['remind']);
    await (await open({ queue })).work([WithStep]);
    await logOf(durable, 'a', WithStep).toEqual(['remind', 'event']);
  });
});
