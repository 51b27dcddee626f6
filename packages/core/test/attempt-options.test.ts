import { AsyncLocalStorage } from 'node:async_hooks';
import {
  attempt,
  Behavior,
  CommandHandler,
  createMediator,
  itemsOf,
  StreamQueryHandler,
} from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { collect, failureOf, gate, tick } from '../../../tests/support.ts';
import { Count, on, Ping } from './fixtures.ts';

/** Each message brings its own behavior. The handler answers with the signal that it was given. */
function setUp({ ambient, inner = [], handle = (_, { signal }) => signal } = {}) {
  const outer = on(Behavior, Ping, ({ value }, next) => value(next), { priority: -1 });
  const mediator = createMediator({
    handlers: [outer, ...inner, on(CommandHandler, Ping, handle)],
    ambient: ambient ? new AsyncLocalStorage() : undefined,
  });
  return (behavior) => mediator.send(new Ping(behavior));
}

const newSignal = () => new AbortController().signal;

/** A queue of functions, each of which runs in the call stack of whoever flushes it. */
function batch() {
  const waiting = [];
  return {
    hold: (work) => new Promise((resolve) => waiting.push(() => resolve(work()))),
    flush() {
      for (const release of waiting.splice(0)) release();
    },
  };
}

describe.each([false, true])('with ambient: %s', (ambient) => {
  describe("a dispatch that is released from inside another's attempt", () => {
    it.each([
      ['next', (next) => next],
      ['a wrapper', (next) => () => next()],
    ])('by an inner behavior does not get the options given with %s', async (_, wrap) => {
      const { hold, flush } = batch();
      const send = setUp({ ambient, inner: [on(Behavior, Ping, (_, next) => flush() ?? next())] });
      const signal = newSignal();
      const first = send(hold);
      expect(await send((next) => attempt(wrap(next), { signal }))).toBe(signal);
      expect(await first).not.toBe(signal);
    });

    it('by a handler does not get them, even after an await', async () => {
      const { hold, flush } = batch();
      const send = setUp({ ambient, handle: (_, { signal }) => flush() ?? signal });
      const signal = newSignal();
      const first = send(hold);
      expect(await send((next) => tick().then(() => attempt(next, { signal })))).toBe(signal);
      expect(await first).not.toBe(signal);
    });

    it('by the wrapper itself does not get them', async () => {
      const { hold, flush } = batch();
      const send = setUp({ ambient });
      const signal = newSignal();
      const first = send(hold);
      expect(await send((next) => attempt(() => flush() ?? next(), { signal }))).toBe(signal);
      expect(await first).not.toBe(signal);
    });

    it('by a wrapper that then answers from a cache does not get them', async () => {
      const { hold, flush } = batch();
      const send = setUp({ ambient });
      const signal = newSignal();
      const first = send(hold);
      expect(await send(() => attempt(() => flush() ?? 'cached', { signal }))).toBe('cached');
      expect(await first).not.toBe(signal);
    });

    it.each([
      ['next', (next) => next],
      ['a wrapper', (next) => async () => next()],
    ])('keeps the options that it gives with %s', async (_, wrap) => {
      const { hold, flush } = batch();
      const send = setUp({ ambient });
      const [own, other] = [newSignal(), newSignal()];
      const first = send((next) => hold(() => attempt(wrap(next), { signal: own })));
      const second = send((next) => attempt(() => flush() ?? next(), { signal: other }));
      expect(await first).toBe(own);
      expect(await second).toBe(other);
    });
  });

  describe.each([
    ['at once', (work) => work()],
    ['after an await', (work) => tick().then(work)],
  ])('when a behavior calls attempt() %s', (_, when) => {
    it('a cached value is returned while an unrelated dispatch calls its next', async () => {
      const [cached, turn, end] = [gate(), gate(), gate()];
      const send = setUp({ ambient });
      const unrelated = send((next) => turn.opened.then(next).then(() => end.opened));
      const waiting = send((next) =>
        when(() => attempt(() => cached.opened ?? next(), { signal: newSignal() })),
      );
      for (const step of [turn, cached]) await tick().then(() => step.open('cached'));
      expect(await waiting).toBe('cached');
      end.open();
      await unrelated;
    });

    it("so is the result of another dispatch's next, as in single flight", async () => {
      const send = setUp({ ambient, handle: () => 'shared' });
      let entry;
      const sharing = (next) => {
        if (entry) return when(() => attempt(() => entry ?? next(), { signal: newSignal() }));
        entry = tick().then(tick).then(next);
        return entry.finally(tick);
      };
      expect(await Promise.all([send(sharing), send(sharing)])).toEqual(['shared', 'shared']);
    });

    it('a wrapper runs the handler within its own call, with the options', async () => {
      const log = [];
      const send = setUp({ ambient, handle: (_, { signal }) => log.push('handler') && signal });
      const signal = newSignal();
      const wrap = (next) => () => [next(), log.push('wrapper')][0];
      expect(await send((next) => when(() => attempt(wrap(next), { signal })))).toBe(signal);
      expect(log).toEqual(['handler', 'wrapper']);
    });

    it('a wrapper may have a handler of another dispatch call next', async () => {
      const send = setUp({ ambient });
      const signal = newSignal();
      const wrap = (next) => () => send(() => next());
      expect(await send((next) => when(() => attempt(wrap(next), { signal })))).toBe(signal);
    });

    it('a wrapper that awaits before it calls next is refused', async () => {
      const send = setUp({ ambient });
      const late = (next) => async () => ({ data: await tick().then(next) });
      const sending = send((next) => when(() => attempt(late(next), { newScope: true })));
      expect((await failureOf(sending)).message).toContain('before any await');
    });
  });
});

it('with ambient, a wrapper that releases another dispatch after an await keeps its options', async () => {
  const { hold, flush } = batch();
  const send = setUp({ ambient: true });
  const signal = newSignal();
  const first = send(hold);
  const second = send((next) => tick().then(() => attempt(() => flush() ?? next(), { signal })));
  expect(await second).toBe(signal);
  expect(await first).not.toBe(signal);
});

it("a stream that is released from inside another's itemsOf keeps its own items", async () => {
  const { hold, flush } = batch();
  const mediator = createMediator({
    handlers: [
      on(Behavior, Count, ({ isHeld }, next) => (isHeld ? next() : itemsOf(next))),
      on(Behavior, Count, ({ isHeld }, next) => (isHeld ? hold(next) : (flush() ?? next()))),
      on(StreamQueryHandler, Count, ({ isHeld }) => (isHeld ? [1, 2] : [3, 4])),
    ],
  });
  const streams = [true, false].map((isHeld) =>
    collect(mediator.stream(Object.assign(new Count(), { isHeld }))),
  );
  expect(await Promise.all(streams)).toEqual([
    [1, 2],
    [3, 4],
  ]);
});
