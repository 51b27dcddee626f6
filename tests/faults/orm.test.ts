// Commands, transactional handlers and saga steps write through TypeORM with `transactions`, while
// their processes are killed and frozen at chosen points of a transaction, and the database crashes.
import { setTimeout as sleep } from 'node:timers/promises';
import { createDurableMediator } from '@mediant/durable';
import { it } from 'vitest';
import { durableOptions } from './counted.js';
import { crashDatabase } from './crash-run.ts';
import { audit, range } from './fleet.ts';
import { CONSEQUENCES, failureOf, TABLES } from './orm-app.js';
import { createServices } from './service.ts';

/** The points in a transaction, by the names that TypeORM's subscribers have for them. */
const POINTS = ['afterInsert', 'beforeTransactionCommit', 'afterTransactionCommit'];

/**
 * Keeps placing orders through the producer that `currentProducer` returns. No order is tried
 * twice, so the test does not need to know whether an interrupted command has committed.
 */
function placeOrders(currentProducer) {
  const acknowledged = [];
  let [last, isPlacing] = [0, true];
  const callers = range(1, 3).map(async () => {
    while (isPlacing) {
      const producer = currentProducer();
      if (producer.exit() === null) {
        const n = ++last;
        if (await producer.call('place', n).catch(() => false)) acknowledged.push(n);
      }
      // The pause keeps the backlog short enough for the workers to finish soon after the faults.
      await sleep(100);
    }
  });
  return {
    /** The orders whose command has succeeded, as its caller saw it. */
    acknowledged,
    async stop() {
      isPlacing = false;
      await Promise.all(callers);
    },
  };
}

it.for(['READ COMMITTED', 'SERIALIZABLE'])(
  'makes each write through an ORM once, and stores only the events of committed commands, at %s',
  { timeout: 600_000 },
  async (isolation, context) => {
    const { db, start, rows, within } = await createServices(context, TABLES);
    const retry = { timeoutSeconds: 6 };
    const durable = await createDurableMediator({
      ...durableOptions,
      retry: { ...durableOptions.retry, ...retry },
      database: db.database,
    });
    const startAs = (role) =>
      start(new URL('./orm-service.js', import.meta.url), { role, isolation, retry });
    const count = async (from) => (await rows(`SELECT count(*)::int AS n FROM ${from}`))[0].n;

    async function interrupt(service, point, signal) {
      await service.call('signalAt', point, signal);
      await within(60, () => service.reports, `${signal} at ${point}`).toHaveLength(1);
    }
    /** Waits for more orders to be completed, so that the next fault hits work that is under way. */
    async function expectProgress() {
      const completed = () => count(`effects WHERE handler = 'completed'`);
      await within(60, completed, 'completed orders').toBeGreaterThan((await completed()) + 10);
    }

    let [producer, worker, survivor] = await Promise.all(
      ['producer', 'worker', 'worker'].map(startAs),
    );
    const orders = placeOrders(() => producer);
    context.onTestFinished(() => Promise.all([orders.stop(), durable.stop()]));

    for (const point of POINTS) {
      await expectProgress();
      await interrupt(worker, point, 'SIGKILL');
      await interrupt(producer, point, 'SIGKILL');
      [producer, worker] = await Promise.all(['producer', 'worker'].map(startAs));
    }
    await expectProgress();
    await crashDatabase();
    await expectProgress();

    // These two stay frozen until the survivor has done all the work, theirs included.
    const frozen = [worker, await startAs('worker')];
    await interrupt(frozen[0], 'afterInsert', 'SIGSTOP');
    await interrupt(frozen[1], 'beforeTransactionCommit', 'SIGSTOP');
    await orders.stop();
    const unfinished = () => count(`pgboss.job WHERE state <= 'active'`);
    await within(120, unfinished, 'unfinished jobs').toBe(0);

    // `stop` waits for the deliveries that were frozen, which now try to commit.
    for (const each of frozen) each.signal('SIGCONT');
    await Promise.all([producer, survivor, ...frozen].map((each) => each.call('stop')));

    const effects = await rows('SELECT * FROM effects ORDER BY position');
    const placed = effects.filter(({ handler }) => handler === 'placed').map(({ n }) => n);
    const owed = Object.fromEntries(['placed', ...CONSEQUENCES].map((name) => [name, placed]));
    // Deferred events have no order key, so their order is not checked.
    const { missing, doubled, unexpected } = audit(effects, owed);
    const seen = {
      placed: placed.length,
      committedButNotAcknowledged: placed.length - orders.acknowledged.length,
      retried: await count('pgboss.job WHERE retry_count > 0'),
    };
    console.log(isolation, seen);
    context
      .expect({
        missing,
        doubled,
        unexpected,
        acknowledgedButLost: orders.acknowledged.filter((n) => !placed.includes(n)),
        failedButCommitted: placed.filter(failureOf),
        shipped: (await rows('SELECT sum(shipped)::int AS n FROM products'))[0].n,
        sagas: (await durable.status()).sagas,
        deadLetters: await durable.deadLetters(),
      })
      .toEqual({
        missing: [],
        doubled: [],
        unexpected: [],
        acknowledgedButLost: [],
        failedButCommitted: [],
        shipped: placed.length,
        sagas: {
          fulfilment: { running: 0, completed: placed.length, unstarted: 0, ignoredEvents: 0 },
        },
        deadLetters: [],
      });
    context.expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  },
);
