// Stack depth, time and memory must not grow faster than the work that the user asked for.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  attempt,
  Behavior,
  CommandHandler,
  createMediator,
  itemsOf,
  QueryHandler,
  StreamQueryHandler,
} from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { collect, collectGarbage, failureOf, gate, tick } from '../../../tests/support.ts';
import { Ask, Count, Happened, on, Ping } from './fixtures.ts';

describe('deep nesting', () => {
  const nested = (behaviors, options, handle) =>
    createMediator({
      handlers: [
        ...Array.from({ length: behaviors }, () => on(Behavior, Ping, (_, next) => next())),
        on(CommandHandler, Ping, handle),
      ],
      ...options,
    });
  const countDown = ({ value }, { mediator, correlationId }) =>
    value === 0 ? correlationId : mediator.send(new Ping(value - 1));

  it.each([
    [900, 1],
    [100, 50],
    [3000, 0],
  ])('works %i sends deep, with %i behaviors', async (depth, behaviors) => {
    const mediator = nested(behaviors, { maxDepth: depth }, countDown);
    expect(await mediator.send(new Ping(depth), { correlationId: 'c' })).toBe('c');
  });

  it('works with ambient and an observer', async () => {
    const mediator = nested(1, { maxDepth: 1000, ambient: new AsyncLocalStorage() }, countDown);
    mediator.observe({
      aroundDispatch: (_, proceed) => proceed(),
      aroundHandler: (_dispatch, _handler, proceed) => proceed(),
    });
    expect(await mediator.send(new Ping(900), { correlationId: 'c' })).toBe('c');
  });

  it('ends a cycle with MAX_DEPTH, even through the root mediator', async () => {
    const mediator = nested(1, { maxDepth: 5000 }, () => mediator.send(new Ping()));
    expect(await failureOf(mediator.send(new Ping()))).toMatchObject({ code: 'MAX_DEPTH' });
  });
});

it('publishes the events of many children that nobody awaits, in order', async () => {
  const [count, seen, children, ended] = [10_000, [], [], gate()];
  const mediator = createMediator({
    handlers: [
      on(CommandHandler, Ping, (_, { mediator }) => {
        for (let n = 0; n < count; n++) children.push(mediator.query(new Ask(), { items: { n } }));
      }),
      on(QueryHandler, Ask, (_, { defer, items }) => {
        defer(new Happened(items.get('n')));
        return ended.opened;
      }),
    ],
  });
  mediator.subscribe(Happened, ({ value }) => seen.push(value));
  await mediator.send(new Ping());
  expect(seen).toEqual([]);
  ended.open();
  await Promise.all(children);
  expect(seen).toEqual(Array.from({ length: count }, (_, n) => n));
});

it.each([
  ['itemsOf', (next) => collect(itemsOf(next))],
  ['itemsOf and attempt', (next, signal) => collect(itemsOf(() => attempt(next, { signal })))],
  ['next', (next) => next()],
])(
  'a stream behavior that reconnects through %s holds no more memory',
  { tags: ['slow'] },
  async (_, connect) => {
    const { signal } = new AbortController();
    const heapAfter = async (next, connections) => {
      for (let n = 0; n < connections; n++) await connect(next, signal);
      await tick();
      collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const mediator = createMediator({
      handlers: [
        on(Behavior, Count, async function* (_, next) {
          const before = await heapAfter(next, 2000);
          yield (await heapAfter(next, 10_000)) - before;
        }),
        on(StreamQueryHandler, Count, () => []),
      ],
    });
    const [growth] = await collect(mediator.stream(new Count(), { signal }));
    expect(growth / 10_000).toBeLessThan(50);
  },
);
