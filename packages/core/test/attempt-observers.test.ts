import { AsyncLocalStorage } from 'node:async_hooks';
import {
  attemptOf,
  CommandHandler,
  createMediator,
  EventHandler,
  observeAttempts,
} from '@mediant/core';
import { expect, onTestFinished, test } from 'vitest';
import { Happened, mediatorOf, on, Ping, retrying } from './fixtures.ts';

function observe(members) {
  const passive = { aroundAttempt: (_, proceed) => proceed(), onDefer() {} };
  const subscription = observeAttempts({ ...passive, ...members });
  onTestFinished(subscription.unsubscribe);
  return subscription;
}

test('an observer sees how attempts nest, repeat and end', async () => {
  const seen = [];
  observe({
    aroundAttempt(attempt, proceed, previous) {
      seen.push({ attempt, previous });
      return proceed();
    },
  });
  const handler = on(CommandHandler, Ping, (_, context) => {
    if (seen.length === 2) throw new Error('First try');
    return attemptOf(context);
  });

  const last = await mediatorOf(retrying(Ping), handler).send(new Ping());

  const [outermost, first, second] = seen.map(({ attempt }) => attempt);
  expect(seen.map(({ attempt }) => attempt.succeeded)).toEqual([true, false, true]);
  expect(second.outer).toBe(outermost);
  expect(seen[2].previous).toBe(first);
  expect(last).toBe(second);
});

test('a deferred event that an observer takes is not published, until it unsubscribes', async () => {
  const subscription = observe({ onDefer: ({ value }, _, take) => value === 'taken' && take() });
  const published = [];
  const mediator = mediatorOf(
    on(CommandHandler, Ping, (_, { defer }) => {
      defer(new Happened('taken'));
      defer(new Happened('left'));
    }),
    on(EventHandler, Happened, ({ value }) => published.push(value)),
  );

  await mediator.send(new Ping());
  subscription.unsubscribe();
  await mediator.send(new Ping());

  expect(published).toEqual(['left', 'taken', 'left']);
});

test('with ambient, an attempt knows when other code is running', async () => {
  const ambient = new AsyncLocalStorage();
  const handler = on(CommandHandler, Ping, (_, context) => {
    const mayBeCaller = () => attemptOf(context).mayBeCaller;
    return [mayBeCaller(), ambient.run(undefined, mayBeCaller)];
  });

  const answers = await createMediator({ handlers: [handler], ambient }).send(new Ping());

  expect(answers).toEqual([true, false]);
});
