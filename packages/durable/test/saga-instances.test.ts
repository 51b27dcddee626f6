// What tells one instance from another, and what can be seen of an instance and done to it from
// outside.
import { PreHandler } from '@mediant/core';
import { ContinuedBy, OnFailure, OnTimeout, SagaTest, StartedBy } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { gate } from '../../../tests/support.ts';
import { db, eventually, on, open, throwing } from './harness.ts';
import { Added, Closed, Opened, sagaOf, Tab, Work } from './saga-fixtures.ts';
import { keyOf, logOf, makeTimeoutsDue, readLog, runAndStop, working } from './saga-harness.ts';

const HOUR = 3600;
const failing = () => working(throwing(new Error('No funds')));

describe('a key function', () => {
  const tenantKey = ({ key }, { metadata }) => `${metadata.tenant ?? 'none'}/${key}`;
  const note = ({ value }, saga) => saga.state.log.push(value);
  const Tenanted = sagaOf(
    'tenanted',
    {},
    [StartedBy(Opened, tenantKey), note],
    [ContinuedBy(Added, tenantKey), note],
  );
  const expected = { 'x/1001': [2, 1], 'y/1001': [3], 'none/1001': [4] };
  async function publishAll(publisher) {
    const to = (tenant) => ({ metadata: { tenant }, orderKey: 'k' });
    await publisher.publish(new Added(1001, 1), to('x'));
    await publisher.publish(new Opened(1001, 2), to('x'));
    await publisher.publish(new Opened(1001, 3), to('y'));
    await publisher.publish(new Opened(1001, 4));
  }

  it('gets the metadata in a SagaTest', async () => {
    const test = new SagaTest(Tenanted);
    await publishAll(test);
    for (const [key, log] of Object.entries(expected)) expect(test.get(key).state.log).toEqual(log);
  });

  it('gets the metadata in a worker', { tags: ['slow'] }, async () => {
    const { durable, work } = await open();
    await publishAll(durable);
    await work([Tenanted]);
    for (const [key, log] of Object.entries(expected))
      await logOf(durable, key, Tenanted).toEqual(log);
  });
});

describe('an instance that is purged and starts again', { tags: ['slow'] }, () => {
  const sendingSaga = (ordered) =>
    sagaOf(
      'sending',
      {},
      [StartedBy(Opened, keyOf), ({ value }, saga) => saga.send(new Work(value), { ordered })],
      [ContinuedBy(Closed, keyOf), (_, saga) => saga.complete()],
      [OnFailure(Work), ({ command }, saga) => saga.state.log.push(command.value)],
    );

  async function restart(durable, type) {
    await durable.publish(new Closed('a'));
    await eventually(() => durable.sagas.purge(type)).toBe(1);
    await durable.publish(new Opened('a', 'second'));
    await logOf(durable, 'a', type).toEqual([]);
  }

  it.each([true, false])('hears only of its own commands, with ordered: %s', async (ordered) => {
    const type = sendingSaga(ordered);
    const { durable, work, drained } = await open({ queue: await runAndStop([working()]) });
    await work([type]);
    await durable.publish(new Opened('a', 'first'));
    await logOf(durable, 'a', type).toEqual([]);
    await restart(durable, type);
    await work([failing()]);
    await logOf(durable, 'a', type).toContain('second');
    await eventually(() => durable.deadLetters()).toMatchObject([{ fields: { value: 'first' } }]);
    await drained();
    const { state, ignoredEvents, deadLetters } = await durable.sagas.get(type, 'a');
    expect([state.log, ignoredEvents, deadLetters]).toEqual([['second'], 0, undefined]);
  });

  it("does not get the first instance's failure or timeout that was already queued", async () => {
    const [held, reached] = [gate(), gate()];
    const isInternal = (message) => message.constructor.name.startsWith('Tab.');
    const { durable, work, drained, queue } = await open();
    const stall = on(PreHandler, undefined, () => reached.open() ?? held.opened, {
      when: isInternal,
    });
    await work([Tab, failing(), stall]);
    await durable.publish(new Opened('a', { send: [1], set: { remind: HOUR } }));
    await reached.opened;
    await makeTimeoutsDue(queue);
    await eventually(async () => (await durable.status()).waiting).toBe(1);
    await durable.publish(new Closed('a'));
    await eventually(() => durable.sagas.purge(Tab)).toBe(1);
    await durable.publish(new Opened('a', { set: { remind: HOUR } }));
    await logOf(durable, 'a').toEqual(['Opened']);
    held.open();
    await drained();
    expect(await durable.sagas.get(Tab, 'a')).toMatchObject({
      state: { log: ['Opened'] },
      timeouts: [{ name: 'remind' }],
    });
    expect(await durable.deadLetters()).toMatchObject([{ name: 'saga.work' }]);
  });

  it('is not purged while its inbox holds an event, which the next instance would get', async () => {
    const [held, reached] = [gate(), gate()];
    const { durable, work, drained } = await open();
    let deliveries = 0;
    // The second delivery of the early event is the one from the inbox.
    const stall = () => (++deliveries === 2 ? (reached.open() ?? held.opened) : undefined);
    await work([Tab, on(PreHandler, Added, stall)]);
    for (const event of [new Closed('a'), new Added('a'), new Opened('a')])
      await durable.publish(event, { orderKey: 'k' });
    await reached.opened;
    expect((await durable.sagas.get(Tab, 'a')).status).toBe('completed');
    expect(await durable.sagas.purge(Tab)).toBe(0);
    held.open();
    await drained();
    expect(await durable.sagas.purge(Tab)).toBe(1);
  });

  it("hears of an unordered command from the start step of an earlier release's instance", async () => {
    const type = sendingSaga(false);
    const { durable, work, queue } = await open({ queue: await runAndStop([working()]) });
    await work([type]);
    await durable.publish(new Opened('a', 'own'));
    await logOf(durable, 'a', type).toEqual([]);
    // That release dated the row from its insert, which is after its transaction had begun.
    await db.query(
      `UPDATE pgboss.mediant_saga SET started = '{saga.opened}', created_on = created_on + interval '50 ms' WHERE queue = $1`,
      [queue],
    );
    await work([failing()]);
    await logOf(durable, 'a', type).toEqual(['own']);
  });
});

const versioned = (version, upcast?) =>
  sagaOf(
    'versioned',
    { version, upcast },
    [StartedBy(Opened, keyOf), (_, saga) => saga.setTimeout('remind', HOUR)],
    [OnTimeout('remind')],
  );

it('lists the others beside newer state, which can be aborted', { tags: ['slow'] }, async () => {
  const [Old, New] = [versioned(1), versioned(2, { 1: (state) => state })];
  const startWith = (type, key, queue?) =>
    runAndStop([type], { queue }, async (durable) => {
      await durable.publish(new Opened(key));
      await logOf(durable, key, type).toEqual([]);
    });
  const { durable } = await open({ queue: await startWith(New, 'b', await startWith(Old, 'a')) });
  const [older, newer] = await durable.sagas.list(Old);
  expect(older).not.toHaveProperty('stateError');
  expect(newer).toMatchObject({
    key: 'b',
    status: 'running',
    state: { log: [] },
    timeouts: [{ name: 'remind' }],
    stateError: { code: 'UNKNOWN_VERSION' },
  });
  await expect(durable.sagas.get(Old, 'b')).rejects.toMatchObject({ code: 'UNKNOWN_VERSION' });

  expect(await durable.sagas.abort(Old, 'b')).toBe(true);
  expect(await durable.sagas.get(New, 'b')).toMatchObject({
    status: 'completed',
    state: { log: [] },
  });
});

describe('abort', { tags: ['slow'] }, () => {
  it('completes only a running instance, whose queued timeout then does not fire', async () => {
    const [held, reached] = [gate(), gate()];
    const when = (message) => message.constructor.name === 'Tab.remind';
    const { durable, work, drained } = await open();
    await work([Tab, on(PreHandler, undefined, () => reached.open() ?? held.opened, { when })]);
    await durable.publish(new Added('early'));
    await durable.publish(new Opened(7, { set: { remind: 0, expire: HOUR } }));
    await reached.opened;
    const abort = (key) => durable.sagas.abort(Tab, key);
    expect((await Promise.all([abort(7), abort(7)])).sort()).toEqual([false, true]);
    expect([await abort('early'), await abort('missing')]).toEqual([false, false]);
    await expect(abort('')).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    await expect(durable.sagas.abort(Work, 7)).rejects.toMatchObject({ code: 'INVALID_SAGA' });

    await durable.sagas.purge(Tab, { status: 'unstarted' });
    held.open();
    await durable.publish(new Added(7));
    await drained();
    expect(await durable.sagas.get(Tab, 7)).toMatchObject({
      status: 'completed',
      state: { log: ['Opened'] },
      timeouts: [],
      ignoredEvents: 1,
    });
  });

  it.runIf(serverUrl)('waits for a running step, and clears the timeout that it sets', async () => {
    const [held, reached] = [gate(), gate()];
    async function slowStep(_, saga) {
      await (reached.open() ?? held.opened);
      saga.state.log.push('slow');
      saga.setTimeout('remind', HOUR);
    }
    const Slow = sagaOf(
      'slow',
      {},
      [StartedBy(Opened, keyOf)],
      [ContinuedBy(Added, keyOf), slowStep],
      [OnTimeout('remind')],
    );
    const { durable, work } = await open();
    await work([Slow]);
    await durable.publish(new Opened('a'));
    await durable.publish(new Added('a'));
    await reached.opened;
    const aborting = durable.sagas.abort(Slow, 'a');
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await eventually(async () => (await db.query(waiting)).rows).toHaveLength(1);
    held.open();
    expect([await aborting, await readLog(durable, 'a', Slow)]).toEqual([true, ['slow']]);
    expect(await durable.sagas.get(Slow, 'a')).toMatchObject({ status: 'completed', timeouts: [] });
  });
});
