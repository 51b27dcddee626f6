// The worker of `outages.test.ts`. Unless its settings say otherwise, it has the default options.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, createMediator, EventHandler, Implements } from '@mediant/core';
import { createDurableMediator, deliveryOf, ITransactional } from '@mediant/durable';
import { Counted } from './counted.js';
import { Alarm, Bill, Order, Probe, Tick, write } from './outage-app.js';
import { report, serve, settings } from './serve.js';

const { database, pgBoss, isBilling, holds = [], pauseMs = 0 } = settings;

/** Reports a delivery. The first attempt of one in `holds` lasts until it is aborted or fails. */
async function deliver(handler, n, context) {
  const { signal } = context;
  const { transaction, attempt } = deliveryOf(context);
  const hold = holds.find((each) => each.handler === handler && each.n === n);
  if (transaction) await write(context, handler, n);
  report({ type: 'start', handler, n });
  if (!hold || attempt > 1) return pauseMs && sleep(pauseMs);
  signal.addEventListener('abort', () => report({ type: 'abort', handler, n }));
  while (hold.isQuerying) await transaction.query('SELECT pg_sleep(0.2)');
  await once(signal, 'abort');
  signal.throwIfAborted();
}

class Plain {
  handle({ n }, context) {
    return deliver('plain', n, context);
  }
}
EventHandler(Counted, { name: 'plain' })(Plain);

class Transactional {
  handle({ n }, context) {
    return deliver('transactional', n, context);
  }
}
EventHandler(Counted, { name: 'transactional' })(Transactional);

class Probes {
  handle({ n }, context) {
    const { scheduledFor } = deliveryOf(context);
    return scheduledFor
      ? write(context, 'tick', scheduledFor.getTime() / 1000)
      : write(context, 'probe', n);
  }
}
CommandHandler([Probe, Tick])(Probes);

class Billing {
  handle({ n }, context) {
    return write(context, 'bill', n);
  }
}
CommandHandler(Bill)(Billing);

for (const Handler of [Transactional, Probes, Billing]) Implements(ITransactional)(Handler);

const durable = await createDurableMediator({ database, pgBoss, onError() {} });
const handlers = isBilling ? [Billing] : [Plain, Transactional, Probes, Order, Alarm];
await durable.work(createMediator({ handlers, onUnhandledError() {} }));
serve(durable, {
  schedule: () => durable.schedule('tick', { cron: '*/2 * * * * *', message: new Tick(0) }),
});
