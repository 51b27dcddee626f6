// Each scenario runs through the test tool and through a real worker, and must end the same in both.
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, createMediator } from '@mediant/core';
import { createDurableMediator, SagaTest } from '@mediant/durable';
import { describe, it, vi } from 'vitest';
import { db, on } from './harness.ts';
import { Added, Closed, Glanced, Joined, Late, Opened, Tab, Work } from './saga-fixtures.ts';

const declined = Object.assign(new Error('No funds'), { code: 'DECLINED' });
const isDoomed = ({ value }) => String(value).startsWith('doomed');

async function inMemory() {
  const test = new SagaTest(Tab);
  let failed = 0;
  return {
    async publish(event) {
      await test.publish(event).catch((error) => event.value?.fail || Promise.reject(error));
      for (const command of test.sent(Work).filter(isDoomed).slice(failed)) {
        await test.fail(command, declined);
        failed++;
      }
    },
    advance: (seconds) => test.advance(seconds),
    get: async (key) => test.get(key),
    sent: () => test.sent(Work).map(({ value }) => value),
    stop() {},
  };
}

let queues = 0;
async function onDatabase() {
  const [queue, sent] = [`scenario${queues++}`, []];
  const durable = await createDurableMediator({
    database: db.database,
    queue,
    retry: { limit: 0 },
    onError() {},
  });
  const worker = on(
    CommandHandler,
    Work,
    (work) => sent.push(work.value) && isDoomed(work) && Promise.reject(declined),
  );
  await durable.work(createMediator({ handlers: [Tab, worker] }), { pollingIntervalSeconds: 0.5 });
  const settle = () =>
    vi.waitUntil(
      async () => {
        const { rows } = await db.query(
          `SELECT FROM pgboss.job WHERE split_part(name, '/', 1) = $1 AND state <= 'active'
             AND name NOT LIKE '%/early' AND (name NOT LIKE '%/dead' OR data ? 'sentBy' AND output IS NULL)
           UNION ALL SELECT FROM pgboss.mediant_saga WHERE queue = $1 AND next_due <= now()`,
          [queue],
        );
        return rows.length === 0;
      },
      { timeout: 40_000, interval: 50 },
    );
  return {
    publish: (event) => durable.publish(event).then(settle),
    advance: (seconds) => sleep(seconds * 1000).then(settle),
    get: (key) => durable.sagas.get(Tab, key),
    sent: () => sent,
    stop: () => durable.stop(),
  };
}

const LONG = 3600;
const running = (...log) => ({ status: 'running', state: { log }, ignoredEvents: 0, timeouts: [] });
const completed = (...log) => ({ ...running(...log), status: 'completed' });

// In a script, an event is published, and a number moves the clock forward by that many seconds.
const SCENARIOS = {
  'a step commits its state, messages and timeouts together': {
    script: [
      new Opened('a', { send: [1, 2], set: { remind: LONG } }),
      new Added('a', { send: [3] }),
    ],
    instance: { ...running('Opened', 'Added'), timeouts: [{ name: 'remind' }] },
    sent: [1, 2, 3],
  },
  'a step that throws commits none of them': {
    script: [new Opened('a'), new Added('a', { send: [1], set: { remind: LONG }, fail: true })],
    instance: running('Opened'),
  },
  'a start that throws starts nothing': { script: [new Opened('a', { fail: true })] },
  'instances are apart': {
    script: [new Opened('a'), new Opened('b'), new Closed('b')],
    instance: running('Opened'),
  },
  'early events are kept and run in order, unless their step ignores them': {
    script: [
      new Added('a', { note: 1 }),
      new Glanced('a'),
      new Added('a', { note: 2 }),
      new Opened('a'),
      new Glanced('a'),
    ],
    instance: running('Opened', 'Added1', 'Added2', 'Glanced'),
  },
  'early events alone start nothing': { script: [new Added('a')] },
  'an early event can complete the saga before the next': {
    script: [new Closed('a'), new Added('a'), new Opened('a')],
    instance: { ...completed('Opened', 'Closed'), ignoredEvents: 1 },
  },
  'each start runs once, and a repeat is counted': {
    script: [new Opened('a'), new Joined('a'), new Opened('a'), new Joined('a')],
    instance: { ...running('Opened', 'Joined'), ignoredEvents: 2 },
  },
  'after completion, only a step that asks for it runs': {
    script: [
      new Opened('a'),
      new Closed('a'),
      new Added('a'),
      new Joined('a'),
      new Late('a', { send: [1], set: { remind: 0 } }),
      0,
    ],
    instance: { ...completed('Opened', 'Closed', 'Late'), ignoredEvents: 2 },
    sent: [1],
  },
  'timeouts fire in the order they are due': {
    script: [new Opened('a', { set: { expire: 0.2, remind: 0.1 } }), 0.3],
    instance: completed('Opened', 'remind', 'expire'),
    sent: ['expired'],
  },
  'a timeout that is set again, or cleared, does not fire': {
    script: [
      new Added('a', { set: { remind: LONG }, clear: 'expire' }),
      new Opened('a', { set: { remind: 0, expire: 0 } }),
      0.1,
    ],
    instance: { ...running('Opened', 'Added'), timeouts: [{ name: 'remind' }] },
  },
  'completion ends the timeouts': {
    script: [new Closed('a'), new Opened('a', { set: { remind: 0 } }), 0.1],
    instance: completed('Opened', 'Closed'),
  },
  'a saga hears its own events': {
    script: [new Opened('a', { publish: [1, 2] })],
    instance: running('Opened', 'Added1', 'Added2'),
  },
  'a command that fails for good is heard of once': {
    script: [new Opened('a', { send: ['doomed', 2] }), 0.6, new Added('a')],
    instance: running('Opened', 'true doomed: DECLINED No funds', 'Added'),
    sent: ['doomed', 2],
  },
  'a failure after completion is counted': {
    script: [new Opened('a'), new Closed('a'), new Late('a', { send: ['doomed'] })],
    instance: { ...completed('Opened', 'Closed', 'Late'), ignoredEvents: 1 },
    sent: ['doomed'],
  },
};

describe.each([
  ['the test tool', inMemory],
  ['a worker', onDatabase],
])('in %s', (_, open) => {
  it.concurrent.for(Object.entries(SCENARIOS))(
    '%s',
    async ([, scenario], { expect, onTestFinished }) => {
      const { script, instance, sent = [] } = scenario;
      const driver = await open();
      onTestFinished(driver.stop);
      for (const each of script)
        await (typeof each === 'number' ? driver.advance(each) : driver.publish(each));
      expect({ instance: await driver.get('a'), sent: driver.sent() }).toMatchObject({
        instance,
        sent,
      });
    },
  );
});
