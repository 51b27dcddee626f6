import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { project, workspace } from '../../../tests/support.ts';

async function start(env) {
  const child = spawn(process.execPath, ['examples/orders/dist/main.js'], {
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

it('confirms an order after a crash, and stops cleanly on SIGTERM', async () => {
  const env = {
    DATABASE_URL: serverUrl ? await createServerDatabase() : '',
    DATA_DIR: join(project({}), 'data'),
  };
  const headers = { authorization: 'Bearer customer-1', 'content-type': 'application/json' };

  const first = await start(env);
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const placed = await fetch(`${first.url}/orders`, {
    method: 'POST',
    headers,
    body: '{"sku":"mug","quantity":1}',
  });
  const { id } = await placed.json();
  first.child.kill('SIGKILL');
  await once(first.child, 'close');

  // A delivery that was under way is retried once its heartbeat has lapsed, which takes up to a minute.
  const second = await start(env);
  const order = () =>
    fetch(`${second.url}/orders/${id}`, { headers }).then((response) => response.json());
  await expect.poll(order, { timeout: 100_000, interval: 250 }).toMatchObject({ confirmed: true });

  second.child.kill('SIGTERM');
  expect(await once(second.child, 'close')).toEqual([0, null]);
  expect(second.output()).toMatch(/^Listening.*\nStopped\n$/);
}, 180_000);
