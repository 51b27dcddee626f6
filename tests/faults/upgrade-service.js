// A service that both stores and delivers. `upgrade.test.ts` runs this same file on the second
// release and on today's code. Every step writes a row that says which of the two took it.
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, CommandHandler, createMediator, EventHandler, Implements } from '@mediant/core';
import {
  ContinuedBy,
  createDurableMediator,
  deliveryOf,
  ITransactional,
  OnFailure,
  OnTimeout,
  Saga,
  StartedBy,
  storable,
} from '@mediant/durable';
import pg from 'pg';
import { Counted, numberedMessage } from './counted.js';
import { report, serve, settings } from './serve.js';

const { database } = settings;
const isNew = 'DurableRuntime' in (await import('@mediant/durable'));
const version = isNew ? 'new' : 'old';
const pool = new pg.Pool({ connectionString: database, max: 4, allowExitOnIdle: true });

const [Fragile, Early, Started, Armed] = ['fragile', 'early', 'started', 'armed'].map((name) =>
  numberedMessage(`upgrade.${name}`),
);
const [Delayed, Declined, Tick, Sweep] = ['delayed', 'declined', 'tick', 'sweep'].map((name) =>
  numberedMessage(`upgrade.${name}`, Command),
);

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}
const money = storable(Money, 'money', { encode: (m) => m.cents, decode: (c) => new Money(c) });
const metadata = { price: new Money(7n) };

const write = (client, what, n) =>
  client.query('INSERT INTO effects (handler, n, version) VALUES ($1, $2, $3)', [what, n, version]);

/** Writes a row for a delivery, in its transaction if it has one, if its metadata is whole. */
function record(context, what, n) {
  const { transaction = pool, metadata } = deliveryOf(context);
  if (!(metadata.price instanceof Money)) throw new Error(`The metadata of ${what} ${n} is lost.`);
  return write(transaction, what, n);
}

const [TEMPORARY, PERMANENT] = [new Error('Temporary'), new Error('Permanent')];

/** Throws, unless a row says that it has done so before. */
async function failOnce(error, what, n) {
  const { rowCount } = await pool.query('SELECT FROM effects WHERE handler = $1 AND n = $2', [
    what,
    n,
  ]);
  if (rowCount > 0) return;
  await write(pool, what, n);
  throw error;
}

function handler(decorate, handle, { isTransactional = true } = {}) {
  class Handler {
    handle({ n }, context) {
      return handle(n, context);
    }
  }
  decorate(Handler);
  if (isTransactional) Implements(ITransactional)(Handler);
  return Handler;
}

const handlers = [
  handler(EventHandler(Counted, { name: 'transactional' }), async (n, context) => {
    await record(context, 'transactional', n);
    if (n % 13 === 0) await failOnce(TEMPORARY, 'failed', n);
  }),
  handler(
    EventHandler(Counted, { name: 'plain' }),
    // The pause leaves some of the work to the slower of two workers.
    (n, context) => sleep(10).then(() => record(context, 'plain', n)),
    { isTransactional: false },
  ),
  handler(EventHandler(Fragile, { name: 'fragile' }), async (n, context) => {
    await failOnce(PERMANENT, 'died', n);
    await record(context, 'replayed', n);
  }),
  handler(CommandHandler(Delayed), (n, context) => record(context, 'delayed', n)),
  handler(CommandHandler(Declined), (n) => failOnce(PERMANENT, 'declined', n)),
  ...Object.entries({ tick: Tick, sweep: Sweep }).map(([what, type]) =>
    handler(CommandHandler(type), (_, context) =>
      record(context, what, deliveryOf(context).scheduledFor.getTime() / 1000),
    ),
  ),
];

const keyOf = ({ n }) => n;

/** Completes when it has had its start, its early event, its failure and its timeout. */
class Journey {
  started(_, saga, context) {
    saga.send(new Declined(saga.key), { delaySeconds: 1 });
    saga.setTimeout('expiry', 2);
    return takeStep('started', saga, context);
  }
  early(_, saga, context) {
    return takeStep('early', saga, context);
  }
  failed(_, saga, context) {
    return takeStep('compensated', saga, context);
  }
  expired(saga, context) {
    return takeStep('expired', saga, context);
  }
}
function takeStep(step, saga, context) {
  if (saga.state.steps.push(step) === 4) saga.complete();
  return record(context, step, saga.key);
}
StartedBy(Started, keyOf)(Journey.prototype, 'started');
ContinuedBy(Early, keyOf)(Journey.prototype, 'early');
OnFailure(Declined)(Journey.prototype, 'failed');
OnTimeout('expiry')(Journey.prototype, 'expired');
Saga('journey', { initial: () => ({ steps: [] }) })(Journey);

/** Either it rings, or a new service aborts it first. */
class Alarm {
  armed(_, saga) {
    saga.setTimeout('ring', 2);
  }
  rang(saga, context) {
    saga.complete();
    return record(context, 'rang', saga.key);
  }
}
StartedBy(Armed, keyOf)(Alarm.prototype, 'armed');
OnTimeout('ring')(Alarm.prototype, 'rang');
Saga('alarm', { initial: () => ({}) })(Alarm);

const durable = await createDurableMediator({
  database,
  values: [money],
  retry: { delaySeconds: 1, maxDelaySeconds: 1 },
  ...(isNew && { keepDeliveredSeconds: 0 }),
  onError: (error) => error === TEMPORARY || error === PERMANENT || report({ error: `${error}` }),
});
await durable.work(createMediator({ handlers: [handlers, Journey, Alarm] }), {
  pollingIntervalSeconds: 0.5,
  batchSize: 2,
  concurrency: 2,
  isPermanent: (error) => error === PERMANENT,
});
const cron = '* * * * * *';
await durable.schedule('tick', { cron, message: new Tick(0), metadata });
if (isNew)
  await durable.schedule('sweep', { cron, message: new Sweep(0), metadata, overlap: 'skip' });

const TYPES = { Counted, Fragile, Early, Started, Armed, Delayed };

serve(durable, {
  /** Stores the messages in one transaction. Those that are not repeats also get a row. */
  async store(entries, { isAtOnce }) {
    const transaction = await pool.connect();
    await transaction.query('BEGIN');
    const all = [];
    for (const { type, n, isRepeat, ...options } of entries) {
      all.push({ message: new TYPES[type](n), metadata, ...options });
      if (!isRepeat) await write(transaction, type, n);
    }
    if (isNew && isAtOnce) await durable.storeAll(all, { transaction });
    else {
      for (const { message, ...options } of all) {
        const method = message instanceof Command ? 'send' : 'publish';
        await durable[method](message, { ...options, transaction });
      }
    }
    await transaction.query('COMMIT');
    transaction.release();
  },
  async replayUpTo(last) {
    const letters = await durable.deadLetters({ limit: 1000 });
    const due = letters.filter(
      ({ name, fields }) => name === 'upgrade.fragile' && fields.n <= last,
    );
    await durable.replay(due.map(({ id }) => id));
  },
  async abort(n) {
    if (await durable.sagas.abort(Alarm, n)) await write(pool, 'aborted', n);
  },
  unschedule: () => Promise.all(['tick', 'sweep'].map((name) => durable.unschedule(name))),
  status: () => durable.status(),
  journeys: () => durable.sagas.list(Journey, { limit: 1000 }),
});
