import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMediator, EventHandler, Implements } from '@mediant/core';
import { createDurableMediator, deliveryOf, ITransactional } from '@mediant/durable';
import { expect, it, onTestFinished } from 'vitest';
import { on } from '../../packages/core/test/fixtures.ts';
import { createDatabase } from '../database.ts';
import { startRelay } from '../relay.ts';
import { Counted } from './counted.js';
import { range, within } from './fleet.ts';

/** Puts PgBouncer, in transaction mode, in front of a database. Resolves to the URL through it. */
async function pooled(database, poolSize = 20) {
  const url = new URL(database);
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const folder = mkdtempSync(join(tmpdir(), 'pgbouncer-'));
  chmodSync(folder, 0o755);
  const settings = join(folder, 'pgbouncer.ini');
  writeFileSync(
    settings,
    `[databases]\n* = host=${url.hostname} port=${url.port} user=${url.username}\n[pgbouncer]\n` +
      `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\n` +
      `default_pool_size = ${poolSize}\n`,
  );
  // It refuses to run as root, and Debian keeps it off other users' path.
  const pgbouncer = spawn(
    'pgbouncer',
    [...(process.getuid() === 0 ? ['-u', 'nobody'] : []), settings],
    {
      env: { PATH: `${process.env.PATH}:/usr/sbin` },
    },
  );
  onTestFinished(() => {
    pgbouncer.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  });
  let log = '';
  pgbouncer.stderr.on('data', (text) => {
    log += text;
  });
  await within(10, () => log).toContain('listening on');
  return Object.assign(url, { port }).href;
}

it('gives one notice behind PgBouncer in transaction mode, and polls', async () => {
  const db = await createDatabase();
  onTestFinished(() => db.close());
  await db.query('CREATE TABLE effects (position serial, n int)');
  const errors = [];
  const durable = await createDurableMediator({
    database: await pooled(db.database),
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => durable.stop());
  const write = ({ n }, context) =>
    deliveryOf(context).transaction.query('INSERT INTO effects (n) VALUES ($1)', [n]);
  const Handler = on(EventHandler, Counted, write, { name: 'write' });
  Implements(ITransactional)(Handler);
  await durable.work(createMediator({ handlers: [Handler] }));

  // Long enough for pg-boss to have checked its listener twice.
  for (const n of range(1, 50)) {
    await durable.publish(new Counted(n), { orderKey: 'key' });
    await sleep(500);
  }
  const written = async () =>
    (await db.query('SELECT n FROM effects ORDER BY position')).rows.map(({ n }) => n);
  await within(20, written).toEqual(range(1, 50));
  expect(errors.map(({ code, message }) => code ?? message)).toEqual(['POLLING_ONLY']);
});

it('tells a slow query, a full pooler and a silent connection apart', async () => {
  const db = await createDatabase();
  onTestFinished(() => db.close());
  const text = 'SELECT pg_sleep($1)';
  const relay = await startRelay(await pooled(db.database));
  onTestFinished(() => relay.close());

  /** Resolves to the attempts that it takes to deliver one event for each of `seconds`. */
  async function attemptsFor(queue, database, seconds, beforeQuery = (_) => {}) {
    const pgBoss = { useListenNotify: false };
    const durable = await createDurableMediator({ database, queue, pgBoss, onError() {} });
    onTestFinished(() => durable.stop({ timeoutSeconds: 0 }));
    const attempts = [];
    async function handle({ n }, context) {
      const { transaction, attempt } = deliveryOf(context);
      await transaction.query('SELECT 1');
      beforeQuery(attempt);
      await transaction.query(text, [n]);
      attempts.push(attempt);
    }
    const Handler = on(EventHandler, Counted, handle, { name: 'sleep' });
    Implements(ITransactional)(Handler);
    await durable.storeAll(seconds.map((n) => ({ message: new Counted(n) })));
    await durable.work(createMediator({ handlers: [Handler] }));
    await within(50, () => attempts).toHaveLength(seconds.length);
    return attempts;
  }

  // Other clients keep running the same text, which must not make the lost query look alive.
  let isBusy = true;
  const others = [0, 3].map(async (delay) => {
    await sleep(delay * 1000);
    while (isBusy) await db.query(text, [6]);
  });
  const attempts = await Promise.all([
    attemptsFor('slow', await pooled(db.database), [25]),
    attemptsFor('full', await pooled(db.database, 1), [18, 0]),
    attemptsFor('silent', relay.url, [0], (attempt) => attempt === 1 && relay.silence()),
  ]).finally(() => {
    isBusy = false;
  });
  await Promise.all(others);
  expect(attempts).toEqual([[1], [1, 1], [2]]);
}, 120_000);
