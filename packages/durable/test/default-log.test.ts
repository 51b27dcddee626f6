import { format } from 'node:util';
import { EventHandler } from '@mediant/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { eventually, Noted, on, open, throwing } from './harness.ts';

it('logs a failed delivery beside its error, and keeps stored text on its line', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { durable, work } = await open({ onError: undefined, retry: { limit: 0 } });
  const error = new Error('no funds');
  const id = await durable.publish(new Noted(), { correlationId: '%c%s\nforged\u001b[2J\u2028' });
  await work([on(EventHandler, Noted, throwing(error), { name: 'charge' })]);
  await eventually(() => logged.mock.calls).toHaveLength(1);
  const [call] = logged.mock.calls;
  expect(call).toContain(error);
  expect(format(...call).split('\n')[0]).toBe(
    `Delivery of test.noted (message ${id}, handler charge, attempt 1, correlation id "%c%s\\nforged\\u001b[2J\\u2028") failed: Error: no funds`,
  );
});
