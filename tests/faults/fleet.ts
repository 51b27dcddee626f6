import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createDurableMediator } from '@mediant/durable';
import { expect, onTestFinished } from 'vitest';
import { createDatabase } from '../database.ts';
import { Counted } from './counted.js';

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, n) => first + n);
export const within = (seconds, read) =>
  expect.poll(read, { timeout: seconds * 1000, interval: 100 });

/** Odd numbers have one of ten order keys. */
export const keyOf = (n) => (n % 2 ? `key ${n % 20}` : undefined);

export const FAULTLESS = { missing: [], doubled: [], unexpected: [], outOfOrder: [] };

/** Compares the rows that handlers wrote, in the order written, with the numbers that each was owed. */
export function audit(effects, owed) {
  const [faults, seen, lastOfKey] = [structuredClone(FAULTLESS), new Set(), new Map()];
  const due = new Set(
    Object.entries(owed).flatMap(([handler, all]) => all.map((n) => `${handler} ${n}`)),
  );
  for (const { handler, n } of effects) {
    const [effect, line] = [`${handler} ${n}`, `${handler} ${keyOf(n)}`];
    if (seen.has(effect)) faults.doubled.push(effect);
    if (!due.has(effect)) faults.unexpected.push(effect);
    if (keyOf(n) && n < lastOfKey.get(line)) faults.outOfOrder.push(effect);
    seen.add(effect);
    lastOfKey.set(line, n);
  }
  faults.missing = [...due].filter((effect) => !seen.has(effect));
  return faults;
}

/** A new database, with a publisher and a way to start worker processes. */
export async function createFleet(retry) {
  const db = await createDatabase();
  await db.query('CREATE TABLE effects (position serial, handler text, n int)');
  const options = {
    database: db.database,
    retry: { delaySeconds: 0, ...retry },
    pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
  };
  const durable = await createDurableMediator({ ...options, onError() {} });
  const workers = [];
  onTestFinished(async () => {
    for (const worker of workers) worker.kill('SIGKILL');
    await durable.stop();
    await db.close();
  });
  const count = async (from) =>
    (await db.query(`SELECT count(*)::int AS n FROM ${from}`)).rows[0].n;

  return {
    durable,
    count,
    waiting: () => count(`pgboss.job WHERE state <= 'active' AND name NOT LIKE '%/dead'`),
    effects: async () => (await db.query('SELECT * FROM effects ORDER BY position')).rows,
    publish: (numbers) =>
      db.transaction(async (transaction) => {
        for (const n of numbers)
          await durable.publish(new Counted(n), { transaction, orderKey: keyOf(n) });
      }),
    /** Resolves once it is working, or has died. */
    async start(settings = {}) {
      const argument = JSON.stringify({ options, ...settings });
      const worker = fork(new URL('./fleet-worker.js', import.meta.url), [argument], {
        execArgv: [],
      });
      workers.push(worker);
      const exited = once(worker, 'exit');
      await Promise.race([once(worker, 'message'), exited]);
      return {
        exited,
        signal: (name) => worker.kill(name),
        async stop(timeoutSeconds) {
          worker.send({ timeoutSeconds });
          expect(await exited).toEqual([0, null]);
        },
      };
    },
  };
}
