import { createMediator } from '@mediant/core';
import { createDurableMediator } from '@mediant/durable';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { createPglite } from '../../../tests/pglite-template.js';
import { run } from '../../../tests/support.ts';
import { Opened, Tab } from './saga-fixtures.ts';

const migration = async (...options) =>
  (
    await run('node', [
      'packages/durable/bin/mediant-durable.js',
      'migration',
      '--schema',
      'jobs',
      ...options,
    ])
  ).stdout;

/** An empty database, which its owner writes to and `role` then connects to. */
async function twoRoles(role) {
  if (!serverUrl) {
    const pglite = await createPglite();
    onTestFinished(() => pglite.close());
    return {
      database: pglite,
      asOwner: (sql) => pglite.exec(`RESET ROLE; ${sql}; SET ROLE ${role}`),
    };
  }
  const url = await createServerDatabase();
  const owner = new pg.Client(url);
  await owner.connect();
  onTestFinished(() => owner.end());
  return {
    database: Object.assign(new URL(url), { username: role }).href,
    asOwner: (sql) => owner.query(sql),
  };
}

it('tells a role that cannot create the saga table which migration it needs, and then works', async () => {
  const role = `app_${crypto.randomUUID().slice(0, 8)}`;
  const { database, asOwner } = await twoRoles(role);
  const grant = `GRANT USAGE ON SCHEMA jobs TO ${role}; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA jobs TO ${role}`;
  await asOwner(
    `CREATE ROLE ${role} LOGIN; ${await migration('--with-pg-boss')}\nDROP TABLE jobs.mediant_saga; ${grant}`,
  );

  const durable = await createDurableMediator({ database, pgBoss: { schema: 'jobs' } });
  onTestFinished(() => durable.stop());
  const work = () => durable.work(createMediator({ handlers: [Tab] }));
  await durable.publish(new Opened('a'));
  await expect(work()).rejects.toMatchObject({
    code: 'MIGRATION_NEEDED',
    message: expect.stringContaining('mediant-durable migration'),
  });
  expect(await durable.status()).toMatchObject({ waiting: 1 });

  // The migration must be safe to run twice.
  await asOwner(`${(await migration()).repeat(2)}\n${grant}`);
  await work();
  await expect
    .poll(() => durable.sagas.get(Tab, 'a'), { timeout: 20_000 })
    .toMatchObject({ status: 'running' });
});
