import {
  Behavior,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  PostHandler,
  QueryHandler,
} from '@mediant/core';
import { expect, it, vi } from 'vitest';
import { failureOf, gate, tick } from '../../../tests/support.ts';
import { Ask, Happened, on, Ping, retrying, throwing } from './fixtures.ts';

function setUp(...handlers) {
  const [seen, unhandled] = [[], []];
  const listener = on(EventHandler, Happened, ({ value }) => tick().then(() => seen.push(value)));
  const onUnhandledError = (error) => unhandled.push(error);
  return {
    seen,
    unhandled,
    mediator: createMediator({ handlers: [listener, handlers], onUnhandledError }),
  };
}

const deferring = (decorator, target, value, then = () => {}) =>
  on(decorator, target, (...args) => {
    args.at(-1).defer(new Happened(value));
    return then(args.at(-1));
  });
const askChild = (context) => context.mediator.query(new Ask());
const fail = throwing(new Error('failed'));

it('publishes in order, after the outermost dispatch and before its caller resumes', async () => {
  const { mediator, seen } = setUp(
    deferring(CommandHandler, Ping, 'parent', askChild),
    deferring(QueryHandler, Ask, 'child'),
    on(PostHandler, Ping, () =>
      tick()
        .then(tick)
        .then(() => seen.push('post')),
    ),
  );
  await mediator.send(new Ping());
  expect(seen).toEqual(['post', 'parent', 'child']);
});

it("drops a child's events when the dispatch around it fails", async () => {
  const { mediator, seen } = setUp(
    deferring(CommandHandler, Ping, 'parent', (context) => askChild(context).then(fail)),
    deferring(QueryHandler, Ask, 'child'),
  );
  await failureOf(mediator.send(new Ping()));
  await tick().then(tick);
  expect(seen).toEqual([]);
});

it("drops a failed child's events and keeps its parent's", async () => {
  const { mediator, seen } = setUp(
    deferring(CommandHandler, Ping, 'parent', (context) => askChild(context).catch(() => {})),
    deferring(QueryHandler, Ask, 'child', fail),
  );
  await mediator.send(new Ping());
  expect(seen).toEqual(['parent']);
});

it('drops the events of an attempt whose commit failed after the handler succeeded', async () => {
  let attempt = 0;
  const { mediator, seen } = setUp(
    retrying(Ping),
    on(Behavior, Ping, (_, next) => next().then(() => attempt === 1 && fail())),
    on(CommandHandler, Ping, (_, { defer }) => defer(new Happened(++attempt))),
  );
  await mediator.send(new Ping());
  expect(seen).toEqual([2]);
});

it("keeps a retry's events when the attempt that timed out fails later", async () => {
  const slow = gate();
  let attempt = 0;
  const { mediator, seen } = setUp(
    retrying(Ping),
    on(Behavior, Ping, (_, next) =>
      Promise.race([next(), ...(attempt === 1 ? [tick().then(fail)] : [])]),
    ),
    on(CommandHandler, Ping, async (_, { defer }) => {
      defer(new Happened(++attempt));
      if (attempt === 1) return slow.opened;
      slow.fail(new Error('late'));
      await tick();
      defer(new Happened('after'));
    }),
  );
  await mediator.send(new Ping());
  expect(seen).toEqual([2, 'after']);
});

it("keeps a recovering handler's events, and the main stage's only if it succeeded", async () => {
  const recovering = deferring(ErrorHandler, Ping, 'recovered', (context) => context.recover());
  const mainFails = setUp(recovering, deferring(CommandHandler, Ping, 'main', fail));
  const postFails = setUp(
    recovering,
    deferring(CommandHandler, Ping, 'main'),
    on(PostHandler, Ping, fail),
  );
  await Promise.all([mainFails.mediator.send(new Ping()), postFails.mediator.send(new Ping())]);
  expect([mainFails.seen, postFails.seen]).toEqual([['recovered'], ['main', 'recovered']]);
});

it('publishes the events of a child that was not awaited when that child ends', async () => {
  const held = gate();
  const { mediator, seen } = setUp(
    on(CommandHandler, Ping, (_, context) => [askChild(context)]),
    deferring(QueryHandler, Ask, 'child', () => held.opened),
  );
  const [child] = await mediator.send(new Ping());
  expect(seen).toEqual([]);
  held.open();
  await child;
  expect(seen).toEqual(['child']);
});

it('publishes at once what is deferred after the dispatch has succeeded', async () => {
  const { mediator, seen } = setUp(on(CommandHandler, Ping, (_, context) => context));
  (await mediator.send(new Ping())).defer(new Happened('late'));
  await vi.waitFor(() => expect(seen).toEqual(['late']));
});

it("gives a deferred handler's error to the error handlers and onUnhandledError, not the caller", async () => {
  const [error, observer] = [new Error(), vi.fn()];
  const { mediator, seen, unhandled } = setUp(
    deferring(CommandHandler, Ping, 1, (context) => context.defer(new Happened(2)) ?? 'done'),
    on(EventHandler, Happened, throwing(error), { when: ({ value }) => value === 1, priority: -1 }),
    on(ErrorHandler, Happened, observer),
  );
  expect(await mediator.send(new Ping())).toBe('done');
  expect([seen, unhandled, observer.mock.calls.length]).toEqual([[2], [error], 1]);
});

it('falls back on console.error, also when onUnhandledError fails', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const handlers = [deferring(CommandHandler, Ping), on(EventHandler, Happened, throwing('first'))];
  await createMediator({ handlers }).send(new Ping());
  await createMediator({ handlers, onUnhandledError: throwing('second') }).send(new Ping());
  expect(logged.mock.calls).toEqual([['first'], ['first', 'second']]);
  logged.mockRestore();
});

it('keeps the correlation, and is not cancelled by a late abort', async () => {
  const controller = new AbortController();
  const { mediator, seen } = setUp(
    deferring(CommandHandler, Ping, 1, (context) => controller.abort() ?? context.id),
  );
  mediator.subscribe(Happened, (_, context) =>
    seen.push(context.correlationId, context.causationId),
  );
  const id = await mediator.send(new Ping(), { signal: controller.signal, correlationId: 'c' });
  expect(seen).toEqual([1, 'c', id]);
});

it('ends a cycle of deferred events at the depth limit', async () => {
  class Again {}
  const { mediator, unhandled } = setUp(
    on(EventHandler, Again, (_, { defer }) => [1, 2].forEach(() => void defer(new Again()))),
  );
  await mediator.publish(new Again());
  expect(new Set(unhandled.map(({ code }) => code))).toEqual(new Set(['MAX_DEPTH']));
});

it('fails the handler that defers what is not an event', async () => {
  const { mediator } = setUp(on(CommandHandler, Ping, (_, { defer }) => defer(new Ping())));
  await expect(mediator.send(new Ping())).rejects.toMatchObject({ code: 'INVALID_MESSAGE' });
});

it("keeps a post-handler's events, and drops those of an abandoned handler that fails", async () => {
  const held = gate();
  const { mediator, seen } = setUp(
    on(Behavior, Ping, (_, next) => Promise.race([next(), 'fallback'])),
    on(CommandHandler, Ping, (_, { defer }) =>
      held.opened.then(() => defer(new Happened('late'))).then(fail),
    ),
    deferring(PostHandler, Ping, 'post'),
  );
  await mediator.send(new Ping());
  expect(seen).toEqual(['post']);
  held.open();
  await tick().then(tick).then(tick);
  expect(seen).toEqual(['post']);
});

it('drops what a failed handler defers after the dispatch has recovered', async () => {
  const { mediator, seen } = setUp(
    on(CommandHandler, Ping, fail),
    on(ErrorHandler, Ping, (_, __, context) => context.recover(context)),
  );
  (await mediator.send(new Ping())).defer(new Happened('late'));
  await tick().then(tick);
  expect(seen).toEqual([]);
});
