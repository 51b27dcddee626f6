import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Behavior,
  createMediator,
  ErrorHandler,
  itemsOf as innerItemsOf,
  PostHandler,
  PreHandler,
  StreamQueryHandler,
} from '@mediant/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { collect, failureOf, gate, tick } from '../../../tests/support.ts';
import { Count, mediatorOf, on, retrying, throwing } from './fixtures.ts';

function counting(...others) {
  const log = [];
  const mediator = mediatorOf(
    on(PreHandler, Count, () => void log.push('pre')),
    others,
    on(Behavior, Count, (_, next) =>
      next().then(
        () => void log.push('commit'),
        (error) => log.push('rollback') && Promise.reject(error),
      ),
    ),
    on(StreamQueryHandler, Count, async function* () {
      try {
        for (const item of [1, 2, 3]) yield log.push(item) && item;
      } finally {
        log.push('finally');
      }
    }),
    on(PostHandler, Count, () => void log.push('post')),
    on(ErrorHandler, Count, () => void log.push('error')),
  );
  return { log, open: (settings?) => mediator.stream(new Count(), settings) };
}
const itemsOf = (...handlers) => collect(mediatorOf(handlers).stream(new Count()));
const error = new Error('broken');
const breaksAfterOne = on(StreamQueryHandler, Count, async function* () {
  yield 1;
  throw error;
});

it('starts at the first pull and never reads ahead', async () => {
  const { log, open } = counting();
  const iterator = open()[Symbol.asyncIterator]();
  await tick();
  expect(log).toEqual([]);
  expect(await iterator.next()).toEqual({ value: 1, done: false });
  await tick();
  expect(log).toEqual(['pre', 1]);
});

it('ends its behaviors and post-handlers after the last item, once for each iteration', async () => {
  const { log, open } = counting();
  const stream = open();
  expect(await collect(stream)).toEqual([1, 2, 3]);
  expect(log).toEqual(['pre', 1, 2, 3, 'finally', 'commit', 'post']);
  expect(await collect(stream)).toEqual([1, 2, 3]);
});

it('takes break as a normal end', async () => {
  const { log, open } = counting();
  for await (const _ of open()) break;
  expect(log).toEqual(['pre', 1, 'finally', 'commit', 'post']);
});

it('runs nothing when closed before the first pull', async () => {
  const { log, open } = counting();
  const iterator = open()[Symbol.asyncIterator]();
  await iterator.return();
  expect([await iterator.next(), log]).toEqual([{ value: undefined, done: true }, []]);
});

it('answers pulls made side by side in order', async () => {
  const iterator = counting().open()[Symbol.asyncIterator]();
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => iterator.next()));
  expect(answers.map(({ value, done }) => value ?? done)).toEqual([1, 2, 3, true, true]);
});

it('throws from break if the commit fails', async () => {
  const { open } = counting(on(Behavior, Count, (_, next) => next().then(throwing(error))));
  const leaving = async () => {
    for await (const _ of open()) break;
  };
  expect(await failureOf(leaving)).toBe(error);
});

describe('cancellation', () => {
  it('closes the handler without waiting for another pull', async () => {
    const { log, open } = counting();
    const controller = new AbortController();
    const iterator = open({ signal: controller.signal })[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort(error);
    await tick();
    expect(log).toEqual(['pre', 1, 'finally', 'rollback']);
    expect(await failureOf(iterator.next())).toBe(error);
    expect((await iterator.next()).done).toBe(true);
  });

  it('followed by break throws nothing', async () => {
    const { log, open } = counting();
    const controller = new AbortController();
    for await (const _ of open({ signal: controller.signal })) {
      controller.abort();
      break;
    }
    expect(log).toEqual(['pre', 1, 'finally', 'rollback']);
  });
});

describe('failure', () => {
  it('reaches the consumer after the items before it', async () => {
    const iterator = mediatorOf(breaksAfterOne).stream(new Count())[Symbol.asyncIterator]();
    expect((await iterator.next()).value).toBe(1);
    expect(await failureOf(iterator.next())).toBe(error);
  });

  it('can be retried before the first item, and not after it', async () => {
    const flaky = on(
      StreamQueryHandler,
      Count,
      vi.fn().mockRejectedValueOnce(error).mockResolvedValue([7]),
    );
    expect(await itemsOf(retrying(Count), flaky)).toEqual([7]);
    await expect(itemsOf(retrying(Count), breaksAfterOne)).rejects.toMatchObject({
      code: 'STREAM_RETRY',
      cause: error,
    });
  });

  it('from a timeout does not wait for the handler, which is closed when it resumes', async () => {
    const [held, closed] = [gate(), gate()];
    const stuck = on(StreamQueryHandler, Count, async function* () {
      try {
        yield await held.opened;
      } finally {
        closed.open();
      }
    });
    const timeout = on(Behavior, Count, (_, next) =>
      Promise.race([next(), tick().then(throwing(error))]),
    );
    expect(await failureOf(itemsOf(timeout, stuck))).toBe(error);
    held.open();
    await closed.opened;
  });

  it('includes a handler that returns no iterable', async () => {
    await expect(itemsOf(on(StreamQueryHandler, Count, () => 'abc'))).rejects.toMatchObject({
      code: 'INVALID_RESULT',
    });
  });
});

it('yields the items that respond, a behavior or recover gives', async () => {
  expect(
    await itemsOf(
      on(PreHandler, Count, (_, { respond }) => respond([8])),
      breaksAfterOne,
    ),
  ).toEqual([8]);
  expect(
    await itemsOf(
      on(Behavior, Count, () => [9]),
      breaksAfterOne,
    ),
  ).toEqual([9]);
  expect(
    await itemsOf(
      on(ErrorHandler, Count, (_, __, { recover }) => recover([2])),
      breaksAfterOne,
    ),
  ).toEqual([1, 2]);
  expect(
    await itemsOf(
      on(ErrorHandler, Count, (_, __, { recover }) => recover()),
      breaksAfterOne,
    ),
  ).toEqual([1]);
});

it("runs its handler in a behavior's async context", async () => {
  const storage = new AsyncLocalStorage();
  const handler = on(StreamQueryHandler, Count, async function* () {
    for (let item = 0; item < 3; item++) yield storage.getStore();
  });
  expect(
    await itemsOf(
      on(Behavior, Count, (_, next) => storage.run('in', next)),
      handler,
    ),
  ).toEqual(['in', 'in', 'in']);
});

it('behaves the same with and without a behavior, however it is read', async () => {
  const scripts = fc.record({
    ending: fc.constantFrom('return', 'throw', 'recover', 'throw in finally'),
    length: fc.nat(4),
    abortsAt: fc.nat(8),
    actions: fc.array(
      fc.constantFrom('next', 'next', 'next twice', 'return', 'next and return', 'abort'),
      { maxLength: 7 },
    ),
  });
  async function play({ ending, length, abortsAt, actions }, wrappers) {
    const [log, controller] = [[], new AbortController()];
    const cleanUp = () =>
      log.push('finally') && ending === 'throw in finally' && Promise.reject('late');
    const handler = on(StreamQueryHandler, Count, async function* () {
      try {
        for (let item = 0; item < length; item++) {
          if (item === abortsAt) controller.abort('aborted');
          yield log.push(`read ${item}`) && item;
        }
        if (ending === 'throw' || ending === 'recover') throw 'thrown';
      } finally {
        await cleanUp();
      }
    });
    const mediator = createMediator({
      handlers: [
        wrappers,
        handler,
        on(PostHandler, Count, () => void log.push('post')),
        on(
          ErrorHandler,
          Count,
          (_, __, { recover }) => ending === 'recover' && recover(['a', 'b']),
        ),
      ],
      onUnhandledError: (thrown) => log.push(`unhandled ${thrown}`),
    });
    const iterator = mediator
      .stream(new Count(), { signal: controller.signal })
      [Symbol.asyncIterator]();
    const calls = {
      next: () => [iterator.next()],
      'next twice': () => [iterator.next(), iterator.next()],
      return: () => [iterator.return()],
      'next and return': () => [iterator.next(), iterator.return()],
      abort: () => [controller.abort('aborted'), tick()],
    };
    for (const action of [...actions, 'return'])
      log.push(await Promise.allSettled(calls[action]()));
    return log;
  }
  await fc.assert(
    fc.asyncProperty(scripts, async (script) => {
      expect(await play(script, [])).toEqual(
        await play(
          script,
          on(Behavior, Count, (_, next) => next()),
        ),
      );
    }),
    { seed: 20_260_102, numRuns: 1500 },
  );
});

describe.each([
  ['the stream', (mediator) => mediator.stream(new Count())],
  ['itemsOf', (mediator) => innerItemsOf(() => mediator.stream(new Count()))],
])('throw() on a generator that delegates to %s', (_, itemsFrom) => {
  it('closes the stream, and keeps the error', async () => {
    const [thrown, log] = [new Error('stop'), []];
    const mediator = mediatorOf(
      on(StreamQueryHandler, Count, async function* () {
        try {
          yield* [1, 2];
        } finally {
          log.push('closed');
        }
      }),
    );
    const generator = (async function* () {
      yield* itemsFrom(mediator);
    })();
    await generator.next();
    expect([await failureOf(generator.throw(thrown)), log]).toEqual([thrown, ['closed']]);
  });
});

it('reports a failure to close a stream that was thrown into', async () => {
  const [thrown, ofClosing, unhandled] = [new Error('stop'), new Error('cannot close'), []];
  const items = { next: async () => ({ value: 1 }), return: () => Promise.reject(ofClosing) };
  const mediator = createMediator({
    handlers: [on(StreamQueryHandler, Count, () => ({ [Symbol.asyncIterator]: () => items }))],
    onUnhandledError: (error) => unhandled.push(error),
  });
  const iterator = mediator.stream(new Count())[Symbol.asyncIterator]();
  await iterator.next();
  expect([await failureOf(iterator.throw(thrown)), unhandled]).toEqual([thrown, [ofClosing]]);
});
