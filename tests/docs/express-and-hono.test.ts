// The page's own servers, in the cases that it describes but does not show.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { afterAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { gate, sharedProject, workspace } from '../support.ts';

const page = readFileSync(join(workspace, 'docs/express-and-hono.md'), 'utf8');
const samples = [...page.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms)];
const folder = sharedProject(
  Object.fromEntries(samples.map(([, name, code]) => [name, code])),
  'servers-',
);
const load = (name) => import(join(folder, `${name}.ts`));
const { mediator, journal } = await load('shop');

/** Wraps every handler in `around(proceed, context)` until the test ends. */
function aroundHandlers(around) {
  const aroundHandler = ({ context }, _, proceed) => around(proceed, context);
  onTestFinished(mediator.observe({ aroundHandler }).unsubscribe);
}

describe.each([
  ['Express', (await load('on-express')).app],
  ['Hono', getRequestListener((await load('on-hono')).app.fetch)],
])('%s', async (_, listener) => {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  const add = (sku, { user = 'ann', signal } = {}) =>
    fetch(`${url}/items`, {
      method: 'POST',
      headers: { 'x-user': user, 'content-type': 'application/json' },
      body: JSON.stringify({ sku }),
      signal,
    });
  let logged;
  beforeEach(() => {
    journal.length = 0;
    logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    return () => logged.mockRestore();
  });

  it('gives concurrent requests a user and a scope each', async () => {
    const answers = ['a', 'b', 'c'].map(async (user) => (await add(user, { user })).json());
    expect(await Promise.all(answers)).toEqual(['a has a', 'b has b', 'c has c']);
    await expect.poll(() => journal).toHaveLength(3);
  });

  it('answers a bad command or stream with problem details, and a bad child with a 500', async () => {
    for (const response of [await add(7), await fetch(`${url}/prices`)]) {
      expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
      expect([response.status, (await response.json()).errors[0].pointer]).toEqual([400, '#/sku']);
    }
    expect((await add('')).status).toBe(500);
  });

  it('cancels a command when the client goes away, and logs nothing', async () => {
    const [client, cancelled] = [new AbortController(), gate()];
    aroundHandlers(async (proceed, { signal }) => {
      client.abort();
      cancelled.open(await once(signal, 'abort'));
      return proceed();
    });
    await expect(add('mug', { signal: client.signal })).rejects.toThrow();
    await cancelled.opened;
    await fetch(url);
    expect(logged).not.toHaveBeenCalled();
  });

  it('breaks the connection when a stream fails after an item', async () => {
    const failure = gate();
    aroundHandlers((proceed) => Promise.race([proceed(), failure.opened]));
    const reader = (await fetch(`${url}/prices?sku=mug`)).body.getReader();
    await reader.read();
    failure.fail(new Error('The feed is down'));
    await expect(reader.read()).rejects.toThrow();
  });
});
