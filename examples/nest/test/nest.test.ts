import { spawn } from 'node:child_process';
import { expect, it, onTestFinished } from 'vitest';
import { QUICK_START_FLAGS, workspace } from '../../../tests/support.ts';

it('does what its README says', async () => {
  const flags = [...QUICK_START_FLAGS, '--import', './tests/preload-pglite.js'];
  const child = spawn(process.execPath, [...flags, 'examples/nest/dist/main.js'], {
    cwd: workspace,
    env: { ...process.env, PORT: '0' },
  });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  await expect.poll(() => output, { timeout: 50_000 }).toContain('Listening');
  const url = output.match(/http:[^,]+/)[0];
  async function call(user, body?) {
    const headers = { 'x-user': user, 'content-type': 'application/json' };
    const response = await fetch(`${url}/orders`, { method: body ? 'POST' : 'GET', headers, body });
    return [response.status, await response.json()];
  }

  const order = { id: 1, customer: 'ann', sku: 'mug', quantity: 2 };
  expect(await call('ann', '{"sku":"mug","quantity":2}')).toEqual([201, order]);
  expect(await call('ann', '{"sku":"mug","quantity":0}')).toMatchObject([
    400,
    { errors: [{ pointer: '#/quantity' }] },
  ]);
  expect(await call('ann')).toEqual([200, [order]]);
  expect(await call('bob')).toEqual([200, []]);
  expect((await call(''))[0]).toBe(401);
  await expect.poll(() => output).toMatch(/^Listening.*\nReceipt for order 1 sent to ann\n$/);

  const { paths } = await (await fetch(`${url}/docs-json`)).json();
  const { schema } = paths['/orders'].post.requestBody.content['application/json'];
  expect(schema).toMatchObject({ required: ['sku', 'quantity'] });
});
