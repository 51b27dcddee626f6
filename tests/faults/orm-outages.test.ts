// The connections of a worker's ORM break in the middle of a delivery. The queue's own connections
// still work, so the worker keeps renewing its lease. The tests mostly wait, so they run side by side.
import { createDurableMediator } from '@mediant/durable';
import { it, vi } from 'vitest';
import { startRelay } from '../relay.ts';
import { durableOptions } from './counted.js';
import { Notify, TABLES } from './orm-app.js';
import { createServices } from './service.ts';

vi.setConfig({ maxConcurrency: 6 });
const options = { concurrent: true, timeout: 400_000 };
/** What we add to a time that the manual promises, for a slow and busy machine. */
const SLACK_SECONDS = 15;

/** Starts a worker and one delivery, and applies the relay's `fault` when that reaches `point`. */
async function breakDelivery(context, { fault, point, timeoutSeconds }) {
  const { db, start, rows, within } = await createServices(context, TABLES);
  const retry = { ...durableOptions.retry, timeoutSeconds };
  const durable = await createDurableMediator({ ...durableOptions, retry, database: db.database });
  const relay = await startRelay(db.database);
  context.onTestFinished(() => Promise.all([durable.stop(), relay.close()]));
  const startWorker = (settings?) =>
    start(new URL('./orm-service.js', import.meta.url), { role: 'worker', retry, ...settings });

  const broken = await startWorker({ ormDatabase: relay.url });
  await broken.call('pauseAt', point);
  await durable.send(new Notify(1));
  await within(60, () => broken.reports, point).toHaveLength(1);
  relay[fault]();
  await broken.call('resume');

  return {
    /** `stop` has 10 seconds more than its timeout. */
    async expectBrokenWorkerToStop() {
      const stopped = broken.call('stop', { timeoutSeconds: 2 }).then(() => 'resolved', String);
      const outcome = () => Promise.race([stopped, 'pending']);
      await within(12 + SLACK_SECONDS, outcome, 'stop').toBe('resolved');
    },
    /** Starts a healthy worker, and waits until the message has been delivered. */
    async expectDeliveredOnce() {
      await startWorker();
      const idle = { waiting: 0, delayed: 0, active: 0, dead: 0 };
      await within(120, () => durable.status()).toMatchObject(idle);
      const effects = await rows('SELECT handler, n FROM effects');
      context.expect(effects).toEqual([{ handler: 'notified', n: 1 }]);
    },
  };
}

it.for([
  { fault: 'reset', point: 'afterInsert' },
  { fault: 'silence', point: 'afterInsert' },
  { fault: 'cutOff', point: 'beforeTransactionCommit' },
])(
  "delivers a message once after $fault of the ORM's connections at $point",
  options,
  async (outage, context) => {
    const delivery = await breakDelivery(context, { ...outage, timeoutSeconds: 5 });
    await delivery.expectDeliveredOnce();
    await delivery.expectBrokenWorkerToStop();
  },
);

it.for(['beforeTransactionStart', 'afterInsert', 'beforeTransactionCommit'])(
  'stops a worker whose ORM is cut off at %s, and another worker delivers its message once',
  options,
  async (point, context) => {
    // The delivery does not time out during this test, so only `stop` can end it.
    const delivery = await breakDelivery(context, { fault: 'cutOff', point, timeoutSeconds: 900 });
    await delivery.expectBrokenWorkerToStop();
    await delivery.expectDeliveredOnce();
  },
);
