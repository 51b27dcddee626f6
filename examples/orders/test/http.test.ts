import { get } from 'node:http';
import { afterAll, describe, expect, it, vi } from 'vitest';
import {
  createServerDatabase,
  serverUrl,
  startNextPgliteFromTemplate,
} from '../../../tests/database.ts';
import { startApp } from '../src/app.ts';
import { OrderPlaced } from '../src/features/orders/events.ts';

startNextPgliteFromTemplate();
const app = await startApp({
  databaseUrl: serverUrl && (await createServerDatabase()),
  dataDir: 'memory://',
  port: 0,
});
afterAll(() => app.stop());

async function call(method, path, { as = 'customer-1', body, type = 'application/json' } = {}) {
  const headers = {
    ...(as && { authorization: `Bearer ${as}` }),
    ...(body && { 'content-type': type }),
  };
  const response = await fetch(app.url + path, { method, headers, body });
  return {
    status: response.status,
    type: response.headers.get('content-type'),
    body: await response.json(),
  };
}
const place = (order, as?) => call('POST', '/orders', { as, body: JSON.stringify(order) });
const one = async (text, values?) =>
  Object.values((await app.database.query(text, values)).rows[0])[0];
const available = (sku) => one('SELECT available FROM stock WHERE sku = $1', [sku]);
const activity = async () => (await call('GET', '/activity', { as: 'admin' })).body;
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

it('places, confirms, fetches, lists and cancels an order', async () => {
  const placed = await place({ sku: 'mug', quantity: 3, note: "'; DROP TABLE orders; --" });
  const { id, number } = placed.body;
  expect(placed).toMatchObject({
    status: 201,
    body: { status: 'placed', userId: 'customer-1', note: "'; DROP TABLE orders; --" },
  });
  expect(await available('mug')).toBe(997);
  await eventually(async () => (await call('GET', `/orders/${id}`)).body).toEqual({
    ...placed.body,
    confirmed: true,
  });
  expect((await call('GET', '/orders?limit=1')).body).toMatchObject([{ id }]);
  expect((await call('GET', `/orders?after=${number}`)).body).toEqual([]);

  const cancels = await Promise.all([1, 2].map(() => call('POST', `/orders/${id}/cancel`)));
  expect(cancels.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await available('mug')).toBe(1000);
  expect((await activity()).map(({ status }) => status)).toEqual(['cancelled', 'placed']);
});

it("keeps each user's orders from the others", async () => {
  const { id } = (await place({ sku: 'mug', quantity: 1 }, 'customer-2')).body;
  expect((await call('GET', `/orders/${id}`)).status).toBe(404);
  expect((await call('POST', `/orders/${id}/cancel`)).status).toBe(404);
  expect((await call('GET', '/orders')).body.map((order) => order.id)).not.toContain(id);
  expect((await call('GET', `/orders/${id}`, { as: 'admin' })).status).toBe(200);
});

it('queues no confirmation for a silent order, but still reserves stock', async () => {
  const jobs = () => one('SELECT count(*)::int FROM mediant.job');
  const [jobsBefore, stockBefore] = [await jobs(), await available('mug')];
  await place({ sku: 'mug', quantity: 1, silent: true });
  expect([await jobs(), await available('mug')]).toEqual([jobsBefore, stockBefore - 1]);
});

it('leaves no order, stock change, confirmation or activity after a rollback', async () => {
  const state = async () => [
    await one('SELECT count(*)::int FROM orders'),
    await one('SELECT count(*)::int FROM mediant.job'),
    await available('mug'),
    await activity(),
  ];
  const before = await state();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  using _ = app.mediator.subscribe(OrderPlaced, () => Promise.reject(new Error('secret')), {
    priority: 9,
  });
  const response = await place({ sku: 'mug', quantity: 1 });
  expect(response).toMatchObject({
    status: 500,
    body: { detail: 'The server failed. Try again later.' },
  });
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
  expect(await state()).toEqual(before);
});

it('never oversells, even when every order has passed the stock check', async () => {
  let [waiting, release] = [0, () => {}];
  const allChecked = new Promise((resolve) => {
    release = resolve;
  });
  using _ = app.mediator.observe({
    async aroundHandler(_, { label }, proceed) {
      const result = await proceed();
      if (label !== 'CheckStock.validate') return result;
      if (++waiting === 30) release();
      return allChecked;
    },
  });
  const responses = await Promise.all(
    Array.from({ length: 30 }, () => place({ sku: 'lamp', quantity: 1 })),
  );
  expect(responses.map(({ status }) => status).sort()).toEqual([
    ...Array(10).fill(201),
    ...Array(20).fill(409),
  ]);
  expect(await available('lamp')).toBe(0);
  expect((await activity()).filter(({ sku }) => sku === 'lamp')).toHaveLength(10);
  await eventually(() =>
    one(`SELECT count(*)::int FROM confirmations JOIN orders ON id = order_id WHERE sku = 'lamp'`),
  ).toBe(10);
});

it('reads a byte-order mark and non-ASCII text like plain JSON', async () => {
  const note = 'Größe 大 😀';
  const plain = JSON.stringify({ sku: 'mug', quantity: 1, note });
  const escaped = plain.replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  for (const body of [plain, `\uFEFF${plain}`, escaped]) {
    expect(
      await call('POST', '/orders', { body, type: 'application/json; charset=utf-8' }),
    ).toMatchObject({ status: 201, body: { note } });
  }
});

it.each([
  ['no token', 'POST', '/orders', { as: '', body: '{}' }, 401, 'Bearer'],
  ['a wrong token', 'GET', '/orders/export', { as: 'nobody' }, 401, 'Bearer'],
  ['too little access', 'GET', '/activity', {}, 403, 'administrator'],
  ['malformed JSON', 'POST', '/orders', { body: '{"sku" 1}' }, 400, 'not valid JSON at position 7'],
  ['Latin-1', 'POST', '/orders', { body: Buffer.from('{"sku":"é"}', 'latin1') }, 400, 'UTF-8'],
  [
    'a wrong content type',
    'POST',
    '/orders',
    { body: '{}', type: 'text/plain' },
    415,
    'application/json',
  ],
  ['an oversized body', 'POST', '/orders', { body: ' '.repeat(70_000) }, 413, '65536 bytes'],
  ['no body', 'POST', '/orders', {}, 400, '#/sku'],
  ['null', 'POST', '/orders', { body: 'null' }, 400, 'expected object'],
  [
    'a __proto__ key',
    'POST',
    '/orders',
    { body: '{"__proto__":{"sku":"mug","quantity":1}}' },
    400,
    '#/sku',
  ],
  ['a NUL', 'POST', '/orders', { body: '{"sku":"\\u0000","quantity":1}' }, 400, 'NUL'],
  [
    'an unknown product',
    'POST',
    '/orders',
    { body: '{"sku":"sofa","quantity":1}' },
    400,
    'No such product',
  ],
  [
    'too little stock',
    'POST',
    '/orders',
    { body: '{"sku":"lamp","quantity":11}' },
    400,
    'in stock',
  ],
  ['a bad id', 'GET', '/orders/7', {}, 400, '#/id'],
  ['a bad limit', 'GET', '/orders?limit=1e9', {}, 400, '#/limit'],
  ['a bad URL', 'GET', '/orders/%zz', {}, 400, 'url'],
  ['an unknown path', 'GET', '/nothing', {}, 404, 'openapi.json'],
])('answers %s with a problem', async (_, method, path, options, status, text) => {
  const response = await call(method, path, options);
  expect(response).toMatchObject({
    status,
    type: expect.stringContaining('application/problem+json'),
    body: { status },
  });
  expect(JSON.stringify(response.body)).toContain(text);
});

it('describes itself from the message schemas', async () => {
  const { paths } = (await call('GET', '/openapi.json', { as: '' })).body;
  expect(Object.keys(paths)).toEqual([
    '/orders',
    '/orders/{id}/cancel',
    '/orders/{id}',
    '/orders/export',
    '/activity',
  ]);
  expect(paths['/orders'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['sku', 'quantity'],
    properties: { quantity: { maximum: 1000 } },
  });
  expect(paths['/orders/{id}'].get.parameters).toMatchObject([
    { name: 'id', in: 'path', required: true },
  ]);
});

describe('the export', () => {
  const seed = (user, count) =>
    app.database.query(
      `INSERT INTO orders (user_id, sku, quantity, note) SELECT $1, 'mug', 1, repeat('x', 2000) FROM generate_series(1, $2)`,
      [user, count],
    );

  it('has one line for each order, across pages', async () => {
    await seed('customer-2', 450);
    const response = await fetch(`${app.url}/orders/export`, {
      headers: { authorization: 'Bearer customer-2' },
    });
    const numbers = (await response.text())
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).number);
    expect(response.headers.get('content-type')).toBe('application/x-ndjson');
    expect(new Set(numbers).size).toBe(
      await one(`SELECT count(*)::int FROM orders WHERE user_id = 'customer-2'`),
    );
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  });

  it('waits for a slow client, and is cancelled when it disconnects', {
    tags: ['slow'],
  }, async () => {
    await seed('admin', 20_000);
    // The number of pages that each export has read, by its correlation id, oldest export first.
    const pagesRead = new Map();
    const pagesOf = (index) => [...pagesRead.values()][index] ?? 0;
    const outcomes = [];
    using _ = app.mediator.observe({
      aroundDispatch({ kind, context: { correlationId } }, proceed) {
        if (kind === 'query') pagesRead.set(correlationId, (pagesRead.get(correlationId) ?? 0) + 1);
        const pending = proceed();
        if (kind === 'stream') {
          const index = outcomes.push('running') - 1;
          pending.catch((error) => {
            outcomes[index] = error.name;
          });
        }
        return pending;
      },
    });
    const download = () =>
      new Promise((resolve) =>
        get(`${app.url}/orders/export`, { headers: { authorization: 'Bearer admin' } }, resolve),
      );

    // A client that starts later and keeps reading gets further than the one that reads nothing.
    const slow = await download();
    for await (const _chunk of await download()) if (pagesOf(1) > 60) break;
    expect([outcomes[0], pagesOf(0) < 60, pagesOf(1) > 60]).toEqual(['running', true, true]);
    slow.destroy();
    await eventually(() => outcomes[0]).toBe('AbortError');
    expect(pagesOf(0)).toBeLessThan(60);
  });
});

it('is ready only while it can store messages', async () => {
  const ready = () => call('GET', '/ready', { as: '' });
  expect(await ready()).toMatchObject({ status: 200, body: { ready: true } });
  await app.database.query(
    `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'No inserts'; END $$`,
  );
  await app.database.query(
    'CREATE TRIGGER refuse BEFORE INSERT ON mediant.job EXECUTE FUNCTION refuse()',
  );
  expect(await ready()).toMatchObject({ status: 503, body: { status: 503 } });
  await app.database.query('DROP FUNCTION refuse CASCADE');
  expect((await ready()).status).toBe(200);
});
