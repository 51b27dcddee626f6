import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createPgliteFolder, createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { project, QUICK_START_FLAGS, workspace } from '../../../tests/support.ts';

async function start(env) {
  const child = spawn(process.execPath, [...QUICK_START_FLAGS, 'examples/orders/dist/main.js'], {
    cwd: workspace,
    env: { ...process.env, PORT: '0', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      output += chunk;
    });
  await expect.poll(() => output, { timeout: 50_000 }).toContain('Listening');
  return { child, url: output.match(/http:[^,]+/)[0], output: () => output };
}

const headers = { authorization: 'Bearer customer-1', 'content-type': 'application/json' };

async function placeOrder({ url }) {
  const body = '{"sku":"mug","quantity":1}';
  return (await (await fetch(`${url}/orders`, { method: 'POST', headers, body })).json()).id;
}

async function expectConfirmed({ url }, id, timeout) {
  const order = () => fetch(`${url}/orders/${id}`, { headers }).then((response) => response.json());
  await expect.poll(order, { timeout, interval: 250 }).toMatchObject({ confirmed: true });
}

async function expectCleanStop({ child, output }) {
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(output()).toMatch(/^Listening.*\nStopped\n$/);
}

const preparedFolder = serverUrl ? '' : await createPgliteFolder();

it('confirms an order, and stops cleanly on SIGTERM', async () => {
  const app = await start({
    DATABASE_URL: serverUrl ? await createServerDatabase() : '',
    DATA_DIR: preparedFolder,
  });
  await expectConfirmed(app, await placeOrder(app), 20_000);
  await expectCleanStop(app);
});

// It starts with no database at all, and then waits for a lease to run out.
it('confirms an order after a crash, and stops cleanly on SIGTERM', {
  tags: ['slow'],
  timeout: 180_000,
}, async () => {
  const env = {
    DATABASE_URL: serverUrl ? await createServerDatabase() : '',
    DATA_DIR: join(project({}), 'data'),
  };

  const first = await start(env);
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const id = await placeOrder(first);
  first.child.kill('SIGKILL');
  await once(first.child, 'close');

  // A delivery that was under way is retried once its heartbeat has lapsed, which takes up to a minute.
  const second = await start(env);
  await expectConfirmed(second, id, 100_000);
  await expectCleanStop(second);
});
