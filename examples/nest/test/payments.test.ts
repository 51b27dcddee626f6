import { spawn } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { QUICK_START_FLAGS, workspace } from '../../../tests/support.ts';

const PATIENTLY = { timeout: 50_000 };
const MUG = '{"sku":"mug","quantity":2}';

async function startShop(env) {
  const child = spawn(process.execPath, [...QUICK_START_FLAGS, 'examples/nest/dist/main.js'], {
    cwd: workspace,
    env: { ...process.env, PORT: '0', DATABASE_URL: '', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  await expect.poll(() => output.stdout + output.stderr, PATIENTLY).toContain('Listening');
  const url = `${output.stdout.match(/http:[^,]+/)[0]}/orders`;

  async function call(method, path, { user = 'ann', body, type = 'application/json' } = {}) {
    const headers = { 'x-user': user, 'content-type': type };
    const response = await fetch(url + path, { method, headers, body });
    return [response.status, response.status === 204 ? undefined : await response.json()];
  }
  return {
    output,
    call,
    place: (body, type?) => call('POST', '', { body, type }),
    statusOf: async (id) => (await call('GET', `/${id}`))[1].status,
    stop: (signal) => child.kill(signal) && once(child, 'close'),
  };
}

it('takes one payment, refuses what it would garble, and stops cleanly', {
  tags: ['slow'],
}, async () => {
  const { call, place, statusOf, stop, output } = await startShop({
    DATABASE_URL: serverUrl && (await createServerDatabase()),
  });
  const windows1252 = Buffer.from('{"sku":"café","quantity":1}', 'latin1');
  expect(await place(windows1252)).toMatchObject([
    400,
    { message: 'The body is not UTF-8. Encode it as UTF-8.' },
  ]);
  expect(await place(windows1252, 'application/json; charset=windows-1252')).toMatchObject([
    415,
    { message: expect.stringContaining('WINDOWS-1252') },
  ]);
  const utf16 = Buffer.from('{"sku":"café","quantity":0}', 'utf16le');
  expect(await place(utf16, 'application/json; charset=utf-16le')).toMatchObject([
    400,
    { errors: [{ pointer: '#/quantity' }] },
  ]);
  const details = { sku: 'café ☕🫖 "\\\0\ud800', quantity: Number.MAX_SAFE_INTEGER };
  await place(JSON.stringify(details));
  expect(await call('GET', '')).toEqual([200, [{ id: 1, customer: 'ann', ...details }]]);

  expect((await call('GET', '/1', { user: 'bob' }))[0]).toBe(404);
  expect((await call('POST', '/1/payment', { user: 'bob' }))[0]).toBe(404);
  expect((await call('POST', '/1/payment', { user: '' }))[0]).toBe(401);
  expect((await call('GET', `/${'9'.repeat(30)}`))[0]).toBe(400);
  expect(await statusOf(1)).toBe('unpaid');
  const payments = await Promise.all([1, 2, 3].map(() => call('POST', '/1/payment')));
  expect(payments.map(([status]) => status).sort()).toEqual([204, 409, 409]);
  expect(await statusOf(1)).toBe('paid');

  await place(MUG);
  // Nest raises the signal again once its shutdown hooks have succeeded.
  expect(await stop('SIGTERM')).toEqual([null, 'SIGTERM']);
  expect(output).toEqual({
    stdout: expect.stringMatching(/^Listening.*\n(Receipt for order [12] sent to ann\n){2}$/),
    stderr: '',
  });
});

it('cancels an order that is not paid in time', { tags: ['slow'] }, async () => {
  const { call, place, statusOf, output } = await startShop({ PAYMENT_SECONDS: '1' });
  await place(MUG);
  await expect.poll(() => statusOf(1), PATIENTLY).toBe('cancelled');
  expect(await call('POST', '/1/payment')).toMatchObject([
    409,
    { message: 'Order 1 is already cancelled.' },
  ]);
  expect(output.stderr).toBe('');
});

it.runIf(serverUrl)(
  'keeps orders and their deadlines on PostgreSQL through a crash',
  async () => {
    const DATABASE_URL = await createServerDatabase();
    const first = await startShop({ DATABASE_URL, PAYMENT_SECONDS: '3' });
    await first.place(MUG);
    await first.stop('SIGKILL');

    const second = await startShop({ DATABASE_URL, PAYMENT_SECONDS: '1' });
    await expect.poll(() => second.statusOf(1), PATIENTLY).toBe('cancelled');
    const client = new pg.Client(DATABASE_URL);
    await client.connect();
    onTestFinished(() => client.end());
    const { rows } = await client.query(
      `SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema)' ORDER BY 1`,
    );
    expect(rows.map(({ nspname }) => nspname)).toEqual(['public', 'shop', 'shop_queue']);
  },
  120_000,
);
