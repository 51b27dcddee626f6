// Start-up in a schema that the application's own pg-boss may be using too.
import { getRollbackPlans, PgBoss } from 'pg-boss';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, run } from '../../../tests/support.ts';
import { bossConnection } from './bare-boss.ts';
import { db, eventually, Job, open } from './harness.ts';

const warning = (text) => ({ code: 'QUEUE_WARNING', message: expect.stringContaining(text) });

let schemaCount = 0;

/** A new pg-boss schema that holds these queues of the application. */
async function schemaWith(...queues) {
  const schema = `shared_${schemaCount++}`;
  const options = { ...bossConnection(), schema, schedule: false, supervise: false };
  const boss = await new PgBoss(options).start();
  for (const queue of queues) await boss.createQueue(queue);
  await boss.stop();
  const version = async () =>
    (await db.query(`SELECT version FROM ${schema}.version`)).rows[0].version;
  return {
    schema,
    version,
    current: await version(),
    rollBack: () => db.driver[serverUrl ? 'query' : 'exec'](getRollbackPlans(schema)),
    upgrade: () => db.query(`UPDATE ${schema}.version SET version = version + 1`),
    open: (options = {}) => open({ ...options, pgBoss: { schema, ...options.pgBoss } }),
    status: (queue) =>
      run('node', [
        'packages/durable/bin/mediant-durable.js',
        ...['status', '--database', db.database, '--schema', schema, '--queue', queue],
      ]),
  };
}

describe('a schema', { tags: ['slow'] }, () => {
  it("with the application's queues gets one warning, which names only those", async () => {
    const shared = await schemaWith('__pgboss__send-it', 'emails', 'emails/dead', 'orders/export');
    await shared.open({ queue: 'billing' });
    const { errors } = await shared.open({ queue: 'orders' });
    expect(errors).toMatchObject([warning('(emails, emails/dead, orders/export)')]);
  });

  it("with other services' queues and pg-boss's own gets none, and is migrated", async () => {
    const shared = await schemaWith('__pgboss__send-it');
    const other = await shared.open();
    await other.durable.schedule('yearly', { cron: '0 0 1 1 *', message: new Job() });
    await other.durable.stop();
    await shared.rollBack();
    expect([(await shared.open()).errors, await shared.version()]).toEqual([[], shared.current]);
  });

  it("that belongs to the application's older pg-boss is left as it is", async () => {
    const shared = await schemaWith('emails');
    await shared.rollBack();
    const older = await shared.version();
    expect(await failureOf(shared.open())).toMatchObject({
      code: 'MIGRATION_NEEDED',
      message: expect.stringMatching(/emails.*pgBoss: \{ schema: 'mediant' \}/),
    });
    expect(await shared.version()).toBe(older);
  });

  it('of a pg-boss so old that it has no queue table is left as it is', async () => {
    await db.query('CREATE SCHEMA ancient');
    await db.query('CREATE TABLE ancient.version AS SELECT 20 AS version');
    await db.query(`CREATE TABLE ancient.job AS SELECT 'emails' AS name`);
    const error = await failureOf(open({ pgBoss: { schema: 'ancient' } }));
    expect(error).toMatchObject({ code: 'MIGRATION_NEEDED' });
  });

  it('that holds our queues already is migrated, unless migrating is turned off', async () => {
    const shared = await schemaWith('emails');
    const { durable, queue } = await shared.open();
    await durable.stop();
    await shared.rollBack();
    const error = await failureOf(shared.open({ queue, pgBoss: { migrate: false } }));
    expect(error).toMatchObject({ code: 'MIGRATION_NEEDED' });
    if (serverUrl)
      expect(await shared.status(queue)).toMatchObject({ code: 1, stderr: `${error.message}\n` });

    expect((await shared.open({ queue })).errors).toMatchObject([warning('emails')]);
    expect(await shared.version()).toBe(shared.current);
  });

  it('of a newer pg-boss gets the same warning from a worker and the command line', async () => {
    const shared = await schemaWith();
    await shared.upgrade();
    const { durable, queue, errors } = await shared.open();
    await durable.send(new Job());
    expect(errors).toMatchObject([warning(`version ${shared.current + 1}`)]);
    const error = await failureOf(shared.open({ pgBoss: { migrate: false } }));
    expect(error).toMatchObject({ code: 'MIGRATION_NEEDED' });
    if (!serverUrl) return;
    expect(await shared.status(queue)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('test.job'),
      stderr: `${errors[0].message}\n`,
    });
  });
});

it('warns of a backlog only for messages that are due', { tags: ['slow'] }, async () => {
  const pgBoss = { warningQueueSize: 1, superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 };
  const { durable, errors, queue } = await (await schemaWith()).open({ pgBoss });
  for (const _ of [1, 2]) await durable.send(new Job(), { delaySeconds: 3600 });
  for (const _ of [1, 2]) await durable.send(new Job(), { orderKey: 'key' });
  await eventually(() => errors.length).toBeGreaterThan(1);
  for (const error of errors) expect(error).toMatchObject(warning(`"${queue}/ordered" has 2`));
});
