import { CommandHandler } from '@mediant/core';
import { expect, test } from 'vitest';
import { mediatorOf, on, Ping } from './fixtures.ts';

test("the ten frames of a default stack trace reach from a handler to the sender's code", async () => {
  const mediator = mediatorOf(on(CommandHandler, Ping, () => new Error().stack));
  function sendPing() {
    return mediator.send(new Ping());
  }

  const frames = String(await sendPing())
    .split('\n')
    .slice(1, 11);

  expect(frames.join('\n')).toContain('sendPing');
});
