import { AsyncLocalStorage } from 'node:async_hooks';
import {
  CommandHandler,
  createMediator,
  currentContext,
  EventHandler,
  QueryHandler,
  whenIdle,
} from '@mediant/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, gate, tick } from '../../../tests/support.ts';
import { Ask, Happened, on, Ping, throwing } from './fixtures.ts';

/** A `Ping` defers one event for each of its values, and `listen` handles the events. */
function setUp(listen, options = {}) {
  const unhandled = [];
  const mediator = createMediator({
    handlers: [
      on(CommandHandler, Ping, ({ value }, context) => {
        for (const each of value) context.defer(new Happened(each));
        return context;
      }),
      on(EventHandler, Happened, ({ value }, context) => listen(value, context)),
    ],
    deferredEvents: 'background',
    onUnhandledError: (error, message) => unhandled.push([error.message, message.value]),
    ...options,
  });
  return { mediator, unhandled };
}

describe('background events', () => {
  it('start only after the caller has resumed, however many promises lie between', async () => {
    const seen = [];
    const { mediator } = setUp((value) => seen.push(value));
    await mediator.send(new Ping(['a']));
    for (let step = 0; step < 100; step++) await undefined;
    expect(seen).toEqual([]);
    await whenIdle(mediator);
    expect(seen).toEqual(['a']);
  });

  it.each(['await', 'background'])('run in the same order with %s', async (deferredEvents) => {
    const seen = [];
    async function listen(value, context) {
      if (value === 'a') context.defer(new Happened('from a'));
      if (value !== 'b') await tick().then(tick);
      seen.push([value, context.correlationId]);
    }
    const { mediator } = setUp(listen, { deferredEvents });
    await mediator.send(new Ping(['a', 'b']), { correlationId: 'c-1' });
    await whenIdle(mediator, { ignoreNew: true });
    expect(seen).toEqual(['a', 'from a', 'b'].map((value) => [value, 'c-1']));
  });

  it("do not wait for another dispatch's events, or stop with the caller's signal", async () => {
    const [slow, quick, caller] = [gate(), gate(), new AbortController()];
    const { mediator } = setUp((value) => (value === 'slow' ? slow.opened : quick.open('ran')));
    await mediator.send(new Ping(['slow']));
    await mediator.send(new Ping(['quick']), { signal: caller.signal });
    caller.abort();
    expect(await quick.opened).toBe('ran');
    slow.open();
  });

  it('report each failure, and go on', async () => {
    const { mediator, unhandled } = setUp(throwing(new Error('failed')));
    await mediator.send(new Ping(['a', 'b']));
    await whenIdle(mediator);
    expect(unhandled).toEqual([
      ['failed', 'a'],
      ['failed', 'b'],
    ]);
  });

  it('are dropped when the dispatch fails', async () => {
    const listen = vi.fn();
    const { mediator } = setUp(listen);
    const around = (next) => next().then(throwing(new Error('failed')));
    await failureOf(mediator.send(new Ping(['a']), { around }));
    await whenIdle(mediator);
    expect(listen).not.toHaveBeenCalled();
  });

  it('keep the scope open, and report a disposer that fails', async () => {
    const log = [];
    function createService() {
      log.push('created');
      return {
        async [Symbol.asyncDispose]() {
          await tick();
          log.push('disposed');
          throw new Error('cannot close');
        },
      };
    }
    const get = (Type) => (scope) => scope.instance('service', createService) && new Type();
    const { mediator, unhandled } = setUp((value) => log.push(value), {
      container: { register: (Type) => ({ get: get(Type) }) },
    });
    const scope = mediator.createScope();
    await scope.send(new Ping(['a', 'b']));
    await scope.dispose();
    await whenIdle(scope);
    expect(log).toEqual(['created', 'a', 'b', 'disposed']);
    expect(unhandled).toEqual([['cannot close', ['a', 'b']]]);
  });

  it('are refused under a misspelt option', () => {
    expect(() => createMediator({ deferredEvents: 'backgound' })).toThrow(
      '"deferredEvents" must be "await" or "background"',
    );
  });
});

describe('whenIdle', () => {
  it('waits for events that arrive meanwhile, unless it is told to ignore them', async () => {
    const [first, second] = [gate(), gate()];
    const { mediator } = setUp((held) => held.opened);
    await mediator.send(new Ping([first]));
    const onIdle = vi.fn();
    const idle = whenIdle(mediator).then(onIdle);
    const earlierEvents = whenIdle(mediator, { ignoreNew: true });
    await mediator.send(new Ping([second]));
    first.open();
    await earlierEvents.then(tick);
    expect(onIdle).not.toHaveBeenCalled();
    second.open();
    await idle;
  });

  it('does not ignore what a background handler defers through a scope of its own', async () => {
    const seen = [];
    async function listen(value) {
      seen.push(value);
      if (value < 3) await mediator.createScope().send(new Ping([value + 1]));
    }
    const { mediator } = setUp(listen, { ambient: new AsyncLocalStorage() });
    await mediator.send(new Ping([1]));
    await whenIdle(mediator, { ignoreNew: true });
    expect(seen).toEqual([1, 2, 3]);
  });

  it('waits for an event that is deferred after its dispatch has ended', async () => {
    const seen = [];
    const { mediator } = setUp((value) => tick().then(() => seen.push(value)));
    const context = await mediator.send(new Ping([]));
    context.defer(new Happened('late'));
    await whenIdle(context.mediator);
    expect(seen).toEqual(['late']);
  });

  it('resolves after a cycle of events, and after an onUnhandledError that throws', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const { mediator } = setUp((_, context) => context.defer(new Happened()), {
      maxDepth: 3,
      onUnhandledError: throwing(new Error('no logger')),
    });
    await mediator.send(new Ping(['a']));
    await whenIdle(mediator);
    expect(printed.mock.calls).toMatchObject([[{ code: 'MAX_DEPTH' }, { message: 'no logger' }]]);
  });

  it('resolves under fake timers', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const listen = vi.fn();
    const { mediator } = setUp(listen);
    await mediator.send(new Ping(['a']));
    await whenIdle(mediator);
    expect(listen).toHaveBeenCalledOnce();
  });

  it('asks for a mediator', async () => {
    await expect(whenIdle()).rejects.toThrow('whenIdle() was given undefined');
  });
});

describe('currentContext', () => {
  const ambientMediator = (...handlers) =>
    createMediator({ handlers, ambient: new AsyncLocalStorage() });

  it('gives each of several dispatches its own context, through any of its mediators', async () => {
    async function check(_, context) {
      await tick();
      const all = [mediator, mediator.createScope(), context.mediator, new Proxy(mediator, {})];
      return all.map((each) => currentContext(each) === context);
    }
    const mediator = ambientMediator(
      on(QueryHandler, Ask, check),
      on(CommandHandler, Ping, async (_, context) => [
        ...(await mediator.query(new Ask())),
        ...(await check(_, context)),
      ]),
    );
    const answers = await Promise.all([mediator.send(new Ping()), mediator.send(new Ping())]);
    expect(answers.flat()).toEqual(Array(16).fill(true));
  });

  it('is undefined outside a dispatch, after it, for another mediator and without ambient', async () => {
    const ended = gate();
    const handler = on(CommandHandler, Ping, ({ value }) => ({
      during: currentContext(value),
      after: ended.opened.then(() => currentContext(value)),
    }));
    const [mediator, plain] = [ambientMediator(handler), createMediator({ handlers: [handler] })];
    const own = await mediator.send(new Ping(mediator));
    ended.open();
    expect(own.during).toBeDefined();
    expect(await own.after).toBeUndefined();
    expect(currentContext(mediator)).toBeUndefined();
    expect((await mediator.send(new Ping(ambientMediator()))).during).toBeUndefined();
    expect((await plain.send(new Ping(plain))).during).toBeUndefined();
  });
});

it('takes a test double for a mediator that is idle and has no context', async () => {
  const automaticMock = new Proxy(() => {}, { get: () => automaticMock });
  for (const double of [{ send() {} }, automaticMock]) {
    expect([await whenIdle(double), currentContext(double)]).toEqual([undefined, undefined]);
  }
});

it('waits for background events, and finds their context, from another copy of core', async () => {
  vi.resetModules();
  const other = await import('@mediant/core');
  const seen = [];
  const listen = (_, context) => seen.push(other.currentContext(mediator) === context);
  const { mediator } = setUp(listen, { ambient: new AsyncLocalStorage() });
  await mediator.send(new Ping(['a']));
  await other.whenIdle(mediator);
  expect(other.whenIdle).not.toBe(whenIdle);
  expect(seen).toEqual([true]);
});
