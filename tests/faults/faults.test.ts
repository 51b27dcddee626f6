import { expect, it } from 'vitest';
import { createDatabase } from '../database.ts';
import { Counted } from './counted.js';
import { startCrashRun } from './crash-run.ts';

const MESSAGES = 10_000;
const PER_TRANSACTION = 20;

it('loses nothing and repeats no effect while workers are killed and the database crashes', async () => {
  const db = await createDatabase();
  await db.query(
    'CREATE TABLE effects (position serial, n int); CREATE TABLE sightings (n int); CREATE TABLE stored (n int PRIMARY KEY)',
  );
  const { durable, count, crashes, replaceWorker, crashDatabase } = await startCrashRun(
    db,
    './worker.js',
  );

  /** Every tenth message has one of five order keys. Negative numbers are rolled back. */
  const storeFrom = (first, sign) =>
    db.transaction(async (transaction) => {
      // A commit whose answer was lost must not be repeated.
      const { rowCount } = await transaction.query(
        'INSERT INTO stored VALUES ($1) ON CONFLICT DO NOTHING',
        [sign * first],
      );
      for (let n = first; rowCount > 0 && n < first + PER_TRANSACTION; n++) {
        await durable.publish(new Counted(sign * n), {
          transaction,
          orderKey: n % 10 ? undefined : `key ${n % 50}`,
        });
      }
      if (sign < 0) throw new Error('Rolled back');
      return true;
    });

  async function publishAll() {
    for (let first = 1; first <= MESSAGES; first += PER_TRANSACTION) {
      if (first % 200 === 1) await storeFrom(first, -1).catch(() => {});
      await expect.poll(() => storeFrom(first, 1), { timeout: 60_000, interval: 200 }).toBe(true);
    }
  }

  /** The faults come at fixed points of progress, so that each one hits work that is under way. */
  async function injectFaults() {
    for (let fault = 1; fault <= 12; fault++) {
      await expect
        .poll(() => count('effects'), { timeout: 200_000, interval: 100 })
        .toBeGreaterThan(fault * 650);
      await (fault % 4 === 0 ? crashDatabase() : replaceWorker(fault % 3));
    }
  }

  await Promise.all([publishAll(), injectFaults()]);
  await expect
    .poll(() => count(`pgboss.job WHERE state <= 'active'`), { timeout: 300_000, interval: 500 })
    .toBe(0);

  const outcome = {
    effects: await count('effects'),
    distinctEffects: await count('(SELECT DISTINCT n FROM effects) AS each'),
    distinctSightings: await count('(SELECT DISTINCT n FROM sightings) AS each'),
    fromRollbacks: await count(
      '(SELECT n FROM effects UNION SELECT n FROM sightings) AS each WHERE n < 0',
    ),
    outOfOrder: await count(
      '(SELECT n, lag(n) OVER (PARTITION BY n % 50 ORDER BY position) AS before FROM effects WHERE n % 10 = 0) AS each WHERE n < before',
    ),
    deadLetters: await durable.deadLetters(),
    crashes,
  };
  const retried = await count('pgboss.job WHERE retry_count > 0');
  console.log({ ...outcome, retried, repeatedSightings: (await count('sightings')) - MESSAGES });
  expect(outcome).toEqual({
    effects: MESSAGES,
    distinctEffects: MESSAGES,
    distinctSightings: MESSAGES,
    fromRollbacks: 0,
    outOfOrder: 0,
    deadLetters: [],
    crashes: [],
  });
  expect(retried).toBeGreaterThan(0);
}, 900_000);
