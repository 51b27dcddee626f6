// A worker postpones a step whose instance has newer state than it can read, as during a deploy.
import { ContinuedBy, OnTimeout, StartedBy } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { anotherWorkerHasPolled, db, eventually, open } from './harness.ts';
import { runCli } from './run-cli.ts';
import { Added, Opened, sagaOf } from './saga-fixtures.ts';
import {
  keyOf,
  keysWithPendingTimeouts,
  logOf,
  makeTimeoutsDue,
  runAndStop,
} from './saga-harness.ts';

const versioned = (options) =>
  sagaOf(
    'versioned',
    options,
    [StartedBy(Opened, keyOf), (_, saga) => saga.setTimeout('remind', 3600)],
    [ContinuedBy(Added, keyOf), (_, saga) => saga.state.log.push('event')],
    [OnTimeout('remind'), (saga) => saga.state.log.push('remind')],
  );
const [Old, New] = [versioned({}), versioned({ version: 2, upcast: { 1: (state) => state } })];

/** The newer worker starts these instances and stops. Only the old worker is then running. */
async function afterRollback(keys) {
  const queue = await runAndStop([New], {}, async (durable) => {
    for (const key of keys) await durable.publish(new Opened(key));
    for (const key of keys) await logOf(durable, key, New).toEqual([]);
  });
  const opened = await open({ queue });
  await opened.work([Old]);
  return opened;
}

describe('a postponed event', { tags: ['slow'] }, () => {
  it("holds its instance's timeout, and so does an event behind it in its order key", async () => {
    const keys = ['behind', 'delayed', 'ordered', 'unordered'];
    const { durable, queue, errors } = await afterRollback(keys);
    await durable.publish(new Added('unordered'));
    await durable.storeAll([{ message: new Added('delayed'), delaySeconds: 0.1 }]);
    for (const key of ['ordered', 'behind'])
      await durable.publish(new Added(key), { orderKey: 'k' });
    await eventually(() => errors.length).toBeGreaterThanOrEqual(3);
    await makeTimeoutsDue(queue);
    await anotherWorkerHasPolled();
    await anotherWorkerHasPolled();
    expect(await keysWithPendingTimeouts(queue)).toEqual(keys);

    await durable.drain();
    await (await open({ queue })).work([New]);
    for (const key of keys) await logOf(durable, key, New).toEqual(['event', 'remind']);
  });

  it('is not overtaken by a timeout that an earlier release has queued', async () => {
    const { durable, queue, errors } = await afterRollback(['a']);
    await makeTimeoutsDue(queue);
    await eventually(() => errors.length).toBeGreaterThan(0);
    await durable.drain();
    await durable.publish(new Added('a'));
    // The event is now older than the timeout, and was postponed just as the timeout came free.
    await db.query(
      `UPDATE pgboss.mediant_saga SET timeouts = jsonb_build_array(
         (timeouts->0) - 'hasWaited' || jsonb_build_object('dueAt', $2::float8)
       ) WHERE queue = $1`,
      [queue, Date.now() + 1],
    );
    await db.query(
      `UPDATE pgboss.job SET start_after = now() + CASE WHEN name = $1 THEN interval '2 seconds' ELSE '0' END
       WHERE split_part(name, '/', 1) = $1 AND state < 'active'`,
      [queue],
    );
    await (await open({ queue })).work([New]);
    await logOf(durable, 'a', New).toEqual(['event', 'remind']);
  });

  it('is told from a delayed event, which holds nothing even just before it is due', async () => {
    const { durable, work, queue } = await open();
    await work([New]);
    await durable.publish(new Opened('a'));
    await logOf(durable, 'a', New).toEqual([]);
    await durable.drain();
    await durable.publish(new Added('a'), { delaySeconds: 2 });
    await durable.storeAll([{ message: new Added('a'), delaySeconds: 2 }]);
    expect(await durable.status()).not.toHaveProperty('postponed');
    await makeTimeoutsDue(queue);
    await (await open({ queue })).work([New]);
    await logOf(durable, 'a', New).toEqual(['remind', 'event', 'event']);
  });

  it('shows in the status, and its instance shows the version of its state', async () => {
    const { durable, queue } = await afterRollback(['a']);
    for (const orderKey of [undefined, 'k']) await durable.publish(new Added('a'), { orderKey });
    await durable.publish(new Added('a'), { delaySeconds: 3600 });
    await eventually(async () => (await durable.status()).postponed).toEqual({ 'saga.added': 2 });
    await durable.drain();
    const cli = async (...args) => (await runCli(db.database, [...args, '--queue', queue])).stdout;
    expect(await cli('status')).toMatch(/newer.*\nMESSAGE +POSTPONED\nsaga.added +2\n/);
    expect(await cli('sagas', 'versioned', 'a')).toMatch(/^State version +2$/m);
  });
});
