import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Behavior,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  PostHandler,
  PreHandler,
  QueryHandler,
  StreamQueryHandler,
} from '@mediant/core';
import { expect, it, vi } from 'vitest';
import { collect, failureOf } from '../../../tests/support.ts';
import { Ask, Count, Happened, mediatorOf, on, Ping } from './fixtures.ts';

const reason = new Error('stop');

it('refuses a dispatch whose signal has already aborted', async () => {
  expect(
    await failureOf(mediatorOf().publish(new Happened(), { signal: AbortSignal.abort(reason) })),
  ).toBe(reason);
});

it.each([0, 1, 2, 3, 4])('stops after handler %i, and runs no error handler', async (last) => {
  const controller = new AbortController();
  const log = [];
  const stages = [
    PreHandler,
    Behavior,
    EventHandler,
    EventHandler,
    PostHandler,
    PostHandler,
    ErrorHandler,
  ];
  const handlers = stages.map((decorator, index) =>
    on(decorator, Happened, (_, next) => {
      log.push(index);
      if (index === last) controller.abort(reason);
      return decorator === Behavior ? next() : undefined;
    }),
  );
  const pending = mediatorOf(handlers).publish(new Happened(), {
    signal: controller.signal,
    onFailure: 'continue',
  });
  expect(await failureOf(pending)).toBe(reason);
  expect(log).toEqual([0, 1, 2, 3, 4].slice(0, last + 1));
});

it("rejects with the reason in place of a handler's AbortError, and reports any other error", async () => {
  const other = new Error('rollback failed');
  const onUnhandledError = vi.fn();
  const handler = on(CommandHandler, Ping, ({ value }, { signal }) =>
    sleep(60_000, 0, { signal }).catch((error) => Promise.reject(value ?? error)),
  );
  for (const value of [undefined, other]) {
    const controller = new AbortController();
    const pending = createMediator({ handlers: [handler], onUnhandledError }).send(
      new Ping(value),
      controller,
    );
    controller.abort(reason);
    expect(await failureOf(pending)).toBe(reason);
  }
  expect(onUnhandledError.mock.calls).toEqual([[other, new Ping(other)]]);
});

it('keeps the result of a last handler that finishes anyway', async () => {
  const controller = new AbortController();
  const mediator = mediatorOf(on(CommandHandler, Ping, () => controller.abort() ?? 'done'));
  expect(await mediator.send(new Ping(), { signal: controller.signal })).toBe('done');
});

it.each(['parent', 'own'])('cancels a child by its %s signal', async (which) => {
  const controllers = { parent: new AbortController(), own: new AbortController() };
  const mediator = mediatorOf(
    on(CommandHandler, Ping, (_, context) =>
      context.mediator.query(new Ask(), { signal: controllers.own.signal }),
    ),
    on(QueryHandler, Ask, (_, { signal }) => sleep(60_000, 0, { signal })),
  );
  const pending = mediator.send(new Ping(), { signal: controllers.parent.signal });
  controllers[which].abort(reason);
  expect(await failureOf(pending)).toBe(reason);
});

it('leaves no listener on a long-lived signal', async () => {
  const { signal } = new AbortController();
  const mediator = mediatorOf(
    on(CommandHandler, Ping, (_, context) =>
      collect(context.mediator.stream(new Count(), { signal: new AbortController().signal })),
    ),
    on(StreamQueryHandler, Count, (_, context) => [context.signal.aborted]),
  );
  for (let round = 0; round < 100; round++)
    expect(await mediator.send(new Ping(), { signal })).toEqual([false]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('cancels many streams through one listener', async () => {
  const controller = new AbortController();
  const mediator = mediatorOf(on(StreamQueryHandler, Count, () => [1, 2]));
  const open = () =>
    mediator.stream(new Count(), { signal: controller.signal })[Symbol.asyncIterator]();
  const iterators = Array.from({ length: 20 }, open);
  await Promise.all(iterators.map((iterator) => iterator.next()));
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort(reason);
  await expect.poll(() => getEventListeners(controller.signal, 'abort')).toEqual([]);
  for (const iterator of iterators) expect(await failureOf(iterator.next())).toBe(reason);
});
