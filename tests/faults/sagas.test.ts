import { expect, it } from 'vitest';
import { createDatabase } from '../database.ts';
import { startCrashRun } from './crash-run.ts';
import { range, within } from './fleet.ts';
import { Approved, answerTo, Placed, quantityOf } from './purchase.js';

const SAGAS = 2000;

/** What may be written for one purchase, in alphabetical order. A charge can come after its timeout. */
const STORIES = {
  charges: ['charge completed reserve ship', 'charge compensated refund release reserve'],
  declines: ['compensated release reserve'],
  'never answers': ['compensated release reserve'],
};

function audit(ledger, count) {
  const stories = new Map(range(1, count).map((n) => [n, []]));
  for (const { n, what } of ledger) stories.get(n).push(what);
  const shipped = ledger.filter(({ what }) => what === 'completed');
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
  return {
    wrong: [...stories].filter(
      ([n, story]) => !STORIES[answerTo(n)].includes(story.sort().join(' ')),
    ),
    lostStock: sum(ledger.map(({ stock }) => stock)) + sum(shipped.map(({ n }) => quantityOf(n))),
  };
}

it('has an audit that finds a saga which ends twice or not at all, and stock that is lost', () => {
  const entries = [
    ['reserve', -2],
    ['release', 2],
    ['release', 2],
    ['compensated', 0],
  ];
  const { wrong, lostStock } = audit(
    entries.map(([what, stock]) => ({ n: 1, what, stock })),
    2,
  );
  expect([wrong.map(([n]) => n), lostStock]).toEqual([[1, 2], 2]);
});

it('ends every saga once, with events racing and early, workers killed and the database crashed', async () => {
  const db = await createDatabase();
  await db.query('CREATE TABLE ledger (n int, what text, stock int)');
  // A step must not fail at the isolation level that a database happens to have.
  await db.query(
    `ALTER DATABASE ${new URL(db.database).pathname.slice(1)} SET default_transaction_isolation = 'repeatable read'`,
  );
  const { durable, count, crashes, replaceWorker, crashDatabase } = await startCrashRun(
    db,
    './purchase-worker.js',
  );

  const publish = (event, idempotencyKey) =>
    within(60, () => durable.publish(event, { idempotencyKey }).then(Boolean)).toBe(true);
  /** Odd purchases are approved before they are placed, and every tenth is placed twice. */
  async function placeAll() {
    for (const n of range(1, SAGAS)) {
      if (n % 2) await publish(new Approved(n), `${n}`);
      await Promise.all([
        publish(new Placed(n), `${n}`),
        n % 10 || publish(new Placed(n), `${n} again`),
        n % 2 || publish(new Approved(n), `${n}`),
      ]);
    }
  }
  async function injectFaults() {
    for (const fault of range(1, 9)) {
      await within(300, () => count('ledger')).toBeGreaterThan(fault * 650);
      await (fault % 3 === 0 ? crashDatabase() : replaceWorker(fault % 3));
    }
  }
  await Promise.all([placeAll(), injectFaults()]);

  const sagas = {
    purchase: { running: 0, completed: SAGAS, unstarted: 0, ignoredEvents: SAGAS / 10 },
  };
  await expect
    .poll(() => durable.status(), { timeout: 400_000, interval: 1000 })
    .toMatchObject({ waiting: 0, delayed: 0, active: 0, dead: 0, sagas });
  const { rows } = await db.query('SELECT * FROM ledger');
  const seen = {
    completed: await count(`ledger WHERE what = 'completed'`),
    early: await count(
      `pgboss.job WHERE data->>'name' = 'purchase.approved' AND data ? 'isInLine'`,
    ),
    retried: await count('pgboss.job WHERE retry_count > 0'),
  };
  console.log(seen);
  expect({ ...audit(rows, SAGAS), crashes }).toEqual({ wrong: [], lostStock: 0, crashes: [] });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
}, 1_200_000);
