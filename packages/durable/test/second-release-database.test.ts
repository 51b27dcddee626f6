// `fixtures/second-release/history.js` shows how each message and instance below came to be.
import { readFileSync } from 'node:fs';
import { createMediator } from '@mediant/core';
import { createDurableMediator, deliveryOf } from '@mediant/durable';
import { expect, it, onTestFinished } from 'vitest';
import { createDatabase, serverUrl } from '../../../tests/database.ts';
import {
  contentOf,
  createHandlers,
  headers,
  Opened,
  Paid,
  Placed,
  Task,
  values,
} from './fixtures/second-release/shop.js';

const DUMP = new URL('./fixtures/second-release/database.sql', import.meta.url);
const HOUR = 3600;

/** Loads the dump into a new database, as if it had been written five minutes ago. */
async function restore({ isRestricted }) {
  const db = await createDatabase();
  onTestFinished(() => db.close());
  const exec = (script) => (serverUrl ? db.query(script) : db.database.exec(script));
  await exec(readFileSync(DUMP, 'utf8'));

  /** Moves every stored time back, which is how the database looks after that long. */
  async function advance(seconds) {
    const { rows } = await db.query(`
      SELECT table_name AS name, array_agg(column_name::text) AS columns
      FROM information_schema.columns WHERE table_schema = 'pgboss' AND udt_name = 'timestamptz'
        AND table_name IN ('job', 'queue', 'subscription', 'version', 'mediant_saga')
      GROUP BY table_name`);
    for (const { name, columns } of rows) {
      const changes = columns.map((column) => `${column} = ${column} - interval '${seconds} s'`);
      await exec(`UPDATE pgboss.${name} SET ${changes}`);
    }
    await exec(`
      UPDATE pgboss.mediant_saga SET timeouts = (
        SELECT jsonb_agg(t || jsonb_build_object('dueAt', (t->'dueAt')::numeric - ${seconds * 1000}))
        FROM jsonb_array_elements(timeouts) AS t)
      WHERE timeouts <> '[]'`);
  }
  const [{ age }] = (
    await db.query(
      'SELECT extract(epoch FROM now() - max(created_on))::float AS age FROM pgboss.job',
    )
  ).rows;
  await advance(300 - Math.round(age));

  if (!isRestricted) return { database: db.database, advance };
  const role = `rows_only_${crypto.randomUUID().slice(0, 8)}`;
  await exec(`
    CREATE ROLE ${role} LOGIN;
    GRANT USAGE ON SCHEMA pgboss TO ${role};
    GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA pgboss TO ${role}`);
  if (serverUrl)
    return { database: Object.assign(new URL(db.database), { username: role }).href, advance };
  await exec(`SET ROLE ${role}`);
  return { database: db.database, advance };
}

/** Opens the database as the shop would, with a publisher that stays and workers that come and go. */
async function openShop(database, options) {
  const errors = [];
  async function open() {
    const durable = await createDurableMediator({
      database,
      values,
      ...options,
      onError: (error) => errors.push(error.code ?? error),
      pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
    });
    onTestFinished(() => durable.stop({ timeoutSeconds: 0 }));
    return durable;
  }

  /**
   * Runs a worker until it has made exactly these deliveries, each list in its order and with the
   * values that were stored. Resolves to the deliveries.
   */
  async function expectDeliveries(sequences, without = ['legacy']) {
    const seen = [];
    function handle(name, message, context) {
      const delivery = deliveryOf(context);
      const line = `${name} ${message.label}${delivery.attempt > 1 ? ' again' : ''}`;
      seen.push({ line, message, delivery, correlationId: context.correlationId });
    }
    const worker = await open();
    await worker.work(createMediator({ handlers: createHandlers(handle, { without }).handlers }), {
      pollingIntervalSeconds: 0.5,
    });
    const lines = () => seen.map(({ line }) => line);
    const expected = [...new Set(sequences.flat())].sort();
    await expect.poll(() => lines().sort(), { timeout: 30_000 }).toEqual(expected);
    await worker.stop();

    expect(lines().sort()).toEqual(expected);
    for (const sequence of sequences.filter(Array.isArray))
      expect(lines().filter((line) => sequence.includes(line))).toEqual(sequence);
    for (const { message, delivery, correlationId } of seen) {
      expect(message.content).toStrictEqual(contentOf(message.label));
      expect(delivery.metadata).toStrictEqual(headers.metadata);
      if (!delivery.scheduledFor) expect(correlationId).toBe(headers.correlationId);
    }
    return seen.map(({ delivery }) => delivery);
  }

  return { durable: await open(), errors, expectDeliveries };
}

const { Checkout } = createHandlers();
const items = (...labels) => ({ items: labels.map(contentOf) });
const pending = [{ name: 'reminder' }, { name: 'payment' }];

async function expectListings(durable) {
  expect(await durable.status()).toMatchObject({
    dead: 12,
    sagas: { checkout: { running: 5, completed: 3, unstarted: 1, ignoredEvents: 1 } },
    schedules: [
      { name: 'note', cron: '0 3 1 7 *', timeZone: 'Europe/Paris', message: 'shop.noted' },
      { name: 'report', cron: '0 3 1 7 *', timeZone: 'UTC', message: 'shop.task' },
    ],
  });

  expect(await durable.sagas.list(Checkout)).toMatchObject([
    { key: 'broken', status: 'running', state: items(), timeouts: pending },
    { key: 'completed', status: 'completed', state: items('completed/1'), ignoredEvents: 1 },
    { key: 'declined', status: 'completed', state: { error: 'Cannot do charge declined' } },
    { key: 'inbox', status: 'running', state: items(), timeouts: pending },
    { key: 'queued', status: 'running', timeouts: pending },
    { key: 'running', state: items('running/1', 'running/2'), timeouts: pending },
    { key: 'unheard', status: 'running', timeouts: pending },
    { key: 'unshipped', status: 'completed', timeouts: [] },
  ]);
  expect(await durable.sagas.list(Checkout, { status: 'unstarted' })).toMatchObject([
    { key: 'unstarted', earlyEvents: Array(3).fill({ name: 'shop.added' }) },
  ]);

  const letters = await durable.deadLetters();
  const summaryOf = ({ name, fields, error }) => `${name} ${fields.label}: ${error.code}`;
  expect(letters.map(summaryOf).sort()).toEqual([
    'shop.added broken/dead: E_DEAD',
    'shop.charge unheard: E_DEAD',
    'shop.noted dead event: E_DEAD',
    ...[' p1', ' p2', ' p3', ''].map((end) => `shop.placed parked${end}: RETIRED`),
    'shop.ship unshipped: E_DEAD',
    ...['d1', 'd2', 'd3', 'with a key'].map((end) => `shop.task dead ${end}: E_DEAD`),
  ]);
  for (const { fields } of letters) expect(fields.content).toStrictEqual(contentOf(fields.label));
  expect(letters[0]).toMatchObject({
    attempts: 1,
    error: { message: 'Cannot do task dead with a key', detail: expect.stringContaining('at ') },
  });
  // The letter that was discarded came second, and its tombstone keeps its place.
  expect(await durable.deadLetters({ after: 'b1b71fb4-6a36-4137-abf6-9a8c056d64f2' })).toEqual(
    letters.slice(1),
  );
}

it.for([
  { role: 'its owner', isRestricted: false },
  { role: 'a role that cannot create tables', isRestricted: true },
  {
    role: 'such a role, erasing what is delivered',
    isRestricted: true,
    options: { keepDeliveredSeconds: 0 },
  },
])(
  'opens a database of the second release whole, as $role',
  { tags: ['slow'], timeout: 180_000 },
  async ({ isRestricted, options }) => {
    const { database, advance } = await restore({ isRestricted });
    const { durable, errors, expectDeliveries } = await openShop(database, options);
    await expectListings(durable);

    // Only the discarded letter's idempotency key is free.
    for (const idempotencyKey of ['delivered', 'dead', 'replayed', 'discarded'])
      await durable.send(new Task(`repeat of ${idempotencyKey}`), { ...headers, idempotencyKey });
    await durable.publish(new Placed('repeat'), { idempotencyKey: 'delivered', orderKey: 'done' });
    await durable.publish(new Placed('p4'), { ...headers, orderKey: 'p' });
    await expectDeliveries(
      [
        'task repeat of discarded',
        'task waiting',
        'task active again',
        'mail waiting',
        'mail p4',
        ['mail w1', 'task w2'],
        'declined unheard',
      ],
      ['audit', 'legacy'],
    );

    // The absent handler returns. So does the retired one, which gets nothing.
    await expectDeliveries(
      [
        'audit parked',
        'audit waiting',
        'audit w1',
        ['audit parked p1', 'audit parked p2', 'audit parked p3', 'audit p4'],
      ],
      [],
    );

    await advance(HOUR);
    await expectDeliveries([
      'task retry again',
      ['task retry r1 again', 'task r2', 'task r3'],
      'task delayed',
      'task delayed w3',
      ['added inbox/retry again', 'added inbox/2'],
      'reminder queued again',
    ]);

    await durable.reinstate({ handler: 'legacy' });
    expect(await durable.replay((await durable.deadLetters()).map(({ id }) => id))).toBe(11);
    await expectDeliveries(
      [
        'task dead with a key',
        'log dead event',
        ['task dead d1', 'task dead d2', 'task dead d3'],
        'added broken/dead',
        'ship unshipped',
        'legacy parked',
        ['legacy parked p1', 'legacy parked p2', 'legacy parked p3'],
      ],
      [],
    );

    await advance(HOUR);
    await expectDeliveries(['reminder running', 'reminder broken', 'reminder inbox']);

    // The repeated start is ignored.
    for (const event of [new Opened('unstarted'), new Opened('running'), new Paid('running')])
      await durable.publish(event, { ...headers, orderKey: 'checkouts' });
    await expectDeliveries([
      ['opened unstarted', 'added unstarted/1', 'added unstarted/2', 'added unstarted/3'],
      'charge unstarted',
      ['paid running', 'ship running'],
    ]);

    await advance(HOUR);
    await expectDeliveries(['expired broken', 'expired inbox', 'expired queued']);
    const instances = await durable.sagas.list(Checkout);
    expect(Object.fromEntries(instances.map(({ key, state }) => [key, state]))).toStrictEqual({
      broken: items('broken/dead'),
      completed: items('completed/1'),
      declined: { ...items(), error: 'Cannot do charge declined' },
      inbox: items('inbox/retry', 'inbox/2'),
      queued: items(),
      running: items('running/1', 'running/2'),
      unheard: { ...items(), error: 'Cannot do charge unheard' },
      unshipped: items(),
      unstarted: items('unstarted/1', 'unstarted/2', 'unstarted/3'),
    });

    await advance(365 * 24 * HOUR);
    const times = (await durable.status()).schedules.map(({ nextAt }) => nextAt);
    const deliveries = await expectDeliveries([
      'log scheduled',
      'task scheduled',
      ['reminder unstarted', 'expired unstarted'],
    ]);
    expect(
      deliveries.flatMap(({ scheduledFor }) => scheduledFor?.toISOString() ?? []).sort(),
    ).toEqual(times);
    expect(await durable.status()).toMatchObject({
      ...{ waiting: 0, delayed: 0, active: 0, dead: 0 },
      sagas: { checkout: { running: 0, completed: 9, unstarted: 0, ignoredEvents: 2 } },
    });
    expect([...new Set(errors)].sort()).toEqual(['AWAITING_WORKER', 'RETIRED']);
  },
);
