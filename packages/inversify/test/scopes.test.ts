import {
  Behavior,
  CommandHandler,
  currentContext,
  EventHandler,
  IEventMediator,
  IMediator,
  StreamQuery,
  StreamQueryHandler,
  whenIdle,
} from '@mediant/core';
import { addMediator, bindScoped, bindScopeValue } from '@mediant/inversify';
import { Container, inject, multiInject } from 'inversify';
import { describe, expect, it } from 'vitest';
import { failureOf, gate, tick } from '../../../tests/support.ts';
import { handling, needing, Run } from './fixtures.ts';

class Child extends Run {}
class Happened {}

class Unit {
  disposed = false;
  async [Symbol.asyncDispose]() {
    await tick();
    this.disposed = true;
  }
}

async function setUp(handlers, configure = (_) => {}, options = {}) {
  const [container, unhandled] = [new Container(), []];
  bindScoped(container, Unit);
  bindScopeValue(container, 'user');
  configure(container);
  const onUnhandledError = (error) => unhandled.push(error);
  return {
    container,
    unhandled,
    mediator: await addMediator(container, { handlers, onUnhandledError, ...options }),
  };
}

describe('a dispatch scope', () => {
  it('stays open for background events, which an injected mediator can wait for', async () => {
    const seen = [];
    @EventHandler(Happened)
    class Listener {
      @inject(Unit) unit;
      @inject(IEventMediator) events;
      async handle(_, context) {
        await tick();
        seen.push(this.unit, this.unit.disposed, currentContext(this.events) === context);
      }
    }
    const handler = handling(
      [Unit, IMediator],
      (got, _, { defer }) => defer(new Happened()) ?? got,
    );
    const options = { deferredEvents: 'background', ambient: true };
    const { mediator } = await setUp([handler, Listener], undefined, options);
    const [unit, injected] = await mediator.send(new Run());
    expect(seen).toEqual([]);
    await whenIdle(injected);
    expect(seen.shift()).toBe(unit);
    expect([...seen, unit.disposed]).toEqual([false, true, true]);
  });

  it('is shared by all stages, children and deferred events, and ends before the caller resumes', async () => {
    const seen = [];
    @Behavior(Run)
    @EventHandler(Happened)
    class Others {
      constructor(@inject(Unit) readonly unit) {}
      around(_, next) {
        return this.handle() ?? next();
      }
      handle() {
        if (!this.unit.disposed) seen.push(this.unit);
      }
    }
    const { mediator } = await setUp([
      Others,
      handling(
        [Unit, IMediator],
        ([unit, injected]) => seen.push(unit) && tick().then(() => injected.send(new Child())),
      ),
      handling([Unit], ([unit], _, { defer }) => seen.push(unit) && defer(new Happened()), Child),
    ]);
    await mediator.send(new Run());
    expect([seen.length, new Set(seen).size, seen[0].disposed]).toEqual([5, 1, true]);
    await mediator.send(new Run());
    expect(new Set(seen).size).toBe(2);
  });

  it.each([true, false])(
    'leaks nothing among 1,000 interleaved dispatches (jitless: %s)',
    async (jitless) => {
      class Repository {
        @inject('user') user;
        @inject(Unit) unit;
        constructor(@inject('slow') _) {}
      }
      @CommandHandler(Run)
      class Handler {
        @inject(Unit) unit;
        @inject('user') user;
        @inject(IMediator) mediator;
        @inject('dynamic') dynamic;
        constructor(@inject(Repository) readonly repository) {}
        handle(_, context) {
          const units = new Set([this.unit, this.repository.unit]);
          return {
            unit: this.unit,
            seen: [
              this.user,
              this.repository.user,
              this.dynamic,
              units.size,
              this.mediator === context.mediator,
            ],
          };
        }
      }
      const container = new Container({ jitless });
      let turn = 0;
      container.bind('slow').toDynamicValue(async () => {
        for (let wait = (turn++ * 7) % 5; wait > 0; wait--) await tick();
      });
      container.bind('dynamic').toResolvedValue(async (user) => user, ['user']);
      bindScoped(container, Unit);
      bindScoped(container, Repository);
      bindScopeValue(container, 'user');
      const mediator = await addMediator(container, { handlers: [Handler] });

      const users = Array.from({ length: 1000 }, (_, user) => user);
      const results = await Promise.all(
        users.map(async (user) => {
          await using scope = mediator.createScope().provide('user', user);
          return await scope.send(new Run());
        }),
      );
      expect(results.map(({ seen }) => seen)).toEqual(
        users.map((user) => [user, user, user, 1, true]),
      );
      expect(new Set(results.map(({ unit }) => unit)).size).toBe(1000);
    },
  );

  it('reaches a transient toDynamicValue', async () => {
    const { mediator } = await setUp([handling([Unit, 'wrapped'])], (container) =>
      container.bind('wrapped').toDynamicValue((context) => context.get(Unit)),
    );
    const [unit, wrapped] = await mediator.send(new Run());
    expect(wrapped).toBe(unit);
  });

  it('makes an async service once, and again after a failure', async () => {
    let calls = 0;
    @Behavior(Run)
    class Retry {
      around(_, next) {
        return next().catch(next);
      }
    }
    const factory = async (unit) => (++calls === 1 ? Promise.reject(new Error()) : { unit });
    const { mediator } = await setUp([Retry, handling(['db', 'db', Unit])], (container) =>
      bindScoped(container, 'db', { inject: [Unit], factory }),
    );
    const [first, second, unit] = await mediator.send(new Run());
    expect([first === second, first.unit === unit, calls]).toEqual([true, true, 2]);
  });

  it('stays open for a slow stream', async () => {
    class Units extends StreamQuery<Unit> {}
    @StreamQueryHandler(Units)
    class Handler {
      constructor(@inject(Unit) readonly unit) {}
      handle() {
        return [this.unit, this.unit];
      }
    }
    const { mediator } = await setUp([Handler]);
    let last;
    for await (last of mediator.stream(new Units())) {
      await tick().then(tick);
      expect(last.disposed).toBe(false);
    }
    expect(last.disposed).toBe(true);
  });

  it('stays open for a child that is not awaited, and is new for a mediator used after it', async () => {
    const held = gate();
    const { mediator } = await setUp([
      handling([Unit, IMediator], ([unit, injected]) => ({
        unit,
        injected,
        child: injected.send(new Child()),
      })),
      handling([Unit], ([unit]) => held.opened.then(() => unit), Child),
    ]);
    const { unit, injected, child } = await mediator.send(new Run());
    await tick().then(tick);
    expect(unit.disposed).toBe(false);
    held.open();
    expect([(await child) === unit, unit.disposed]).toEqual([true, true]);
    expect(await injected.send(new Child())).not.toBe(unit);
  });

  it('stays open for a handler that a behavior has stopped waiting for', async () => {
    const [held, units] = [gate(), []];
    @Behavior(Run)
    class Timeout {
      around(_, next) {
        return Promise.race([next(), tick()]);
      }
    }
    const { mediator } = await setUp([
      Timeout,
      handling([Unit], ([unit]) => units.push(unit) && held.opened),
    ]);
    await mediator.send(new Run());
    await tick().then(tick);
    expect(units[0].disposed).toBe(false);
    held.open();
    await expect.poll(() => units[0].disposed).toBe(true);
  });
});

describe('disposal', () => {
  const bindChain = (log, failing) => (container) => {
    const service = (name) => ({
      [Symbol.dispose]() {
        log.push(name);
        if (failing.includes(name)) throw name;
      },
    });
    bindScoped(container, 'a', { factory: () => tick().then(() => service('a')) });
    bindScoped(container, 'b', { inject: ['a'], factory: () => service('b') });
    bindScoped(container, 'c', { inject: ['b'], factory: () => service('c') });
  };

  it("goes last made first, past disposers that throw, and leaves the handler's error alone", async () => {
    const [log, error] = [[], new Error()];
    const { mediator, unhandled } = await setUp(
      [handling(['c'], () => Promise.reject(error))],
      bindChain(log, ['c', 'b']),
    );
    expect(await failureOf(mediator.send(new Run()))).toBe(error);
    expect(log).toEqual(['c', 'b', 'a']);
    expect(unhandled).toMatchObject([{ code: 'DISPOSAL_FAILED', errors: ['c', 'b'] }]);
  });

  it('waits for a service that was still being made when its sibling threw', async () => {
    const log = [];
    const { mediator } = await setUp([handling(['a', 'user'])], bindChain(log, []));
    await failureOf(mediator.send(new Run()));
    expect(log).toEqual(['a']);
  });

  it("rejects a request scope's dispose", async () => {
    const { mediator } = await setUp([handling(['c'])], bindChain([], ['b']));
    const scope = mediator.createScope();
    await scope.send(new Run());
    expect(await failureOf(scope.dispose())).toBe('b');
  });
});

describe('a request scope', () => {
  it('shares instances between dispatches, and disposes them but not provided values', async () => {
    const { mediator } = await setUp([handling([Unit, 'user'])]);
    const user = new Unit();
    const scope = mediator.createScope().provide('user', user);
    const [[first, provided], [second]] = [
      await scope.send(new Run()),
      await scope.send(new Run()),
    ];
    expect([first === second, provided === user, first.disposed]).toEqual([true, true, false]);
    await scope.dispose();
    expect([first.disposed, user.disposed]).toEqual([true, false]);
    const [third, stillProvided] = await scope.send(new Run());
    expect([third === first, third.disposed, stillProvided === user]).toEqual([false, true, true]);
  });

  it('says so when a value is missing or undeclared, or uses its default', async () => {
    const { mediator, container } = await setUp(
      [handling(['user']), handling(['locale'], undefined, Child)],
      (each) => bindScopeValue(each, 'locale', { default: 'en' }),
    );
    await expect(mediator.send(new Run())).rejects.toThrow('user was not provided');
    expect(() => mediator.createScope().provide('usr', 1)).toThrow(
      'bindScopeValue(container, usr)',
    );
    expect(await mediator.send(new Child())).toEqual(['en']);
    expect(await mediator.createScope().provide('locale', undefined).send(new Child())).toEqual([
      undefined,
    ]);
    expect(() => container.get(Unit)).toThrow('outside a dispatch');
  });

  it('can provide a stand-in for a scoped service', async () => {
    const { mediator } = await setUp([handling([Unit])]);
    expect(await mediator.createScope().provide(Unit, 'stand-in').send(new Run())).toEqual([
      'stand-in',
    ]);
  });

  it("joins a scoped service's mediator to each later dispatch", async () => {
    const Service = needing('Service', IMediator);
    const { mediator } = await setUp(
      [
        handling(
          [Service],
          async ([{ got }], _, { id }) =>
            (await tick().then(() => got[0].send(new Child()))) === id,
        ),
        handling([], (_, __, { causationId }) => causationId, Child),
      ],
      (container) => bindScoped(container, Service),
    );
    await using scope = mediator.createScope();
    expect([await scope.send(new Run()), await scope.send(new Run())]).toEqual([true, true]);
  });
});

describe('singletons', () => {
  it('get the root mediator at any depth, while a transient of the same class does not', async () => {
    const Helper = needing('Helper', IEventMediator);
    const Shared = needing('Shared', Helper);
    const { mediator } = await setUp(
      [handling([Helper, 'alias', 'dynamic', Helper])],
      (container) => {
        container.bind(Helper).toSelf();
        container.bind(Shared).toSelf().inSingletonScope();
        container.bind('alias').toService(Shared);
        container
          .bind('dynamic')
          .toDynamicValue((context) => context.get(Helper))
          .inSingletonScope();
      },
    );
    const [before, shared, dynamic, after] = await mediator.send(new Run());
    expect([before, shared.got[0], dynamic, after].map(({ got }) => got[0] === mediator)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('get the root mediator beside a transient in one @multiInject', async () => {
    @CommandHandler(Run)
    class Handler {
      constructor(@multiInject('plugin') readonly plugins) {}
      handle() {
        return this.plugins.map(({ got }) => got[0]);
      }
    }
    const { mediator } = await setUp([Handler], (container) => {
      container.bind('plugin').to(needing('Shared', IMediator)).inSingletonScope();
      container.bind('plugin').to(needing('Fresh', Unit));
    });
    const [injected, unit] = await mediator.send(new Run());
    expect([injected === mediator, unit instanceof Unit]).toEqual([true, true]);
  });

  it('cannot capture a scoped service in a way that the start-up check cannot see', async () => {
    const { mediator, container } = await setUp(
      [handling(['hidden']), handling(['later'], undefined, Child)],
      (each) => {
        each
          .bind('hidden')
          .toDynamicValue((context) => context.get(Unit))
          .inSingletonScope();
        each.bind('later').toConstantValue(1);
      },
    );
    container.rebind('later').to(needing('Late', Unit)).inSingletonScope();
    await expect(mediator.send(new Run())).rejects.toMatchObject({ code: 'OUTSIDE_SCOPE' });
    await expect(mediator.send(new Child())).rejects.toMatchObject({ code: 'OUTSIDE_SCOPE' });
  });

  it.each([true, false])('join the calling dispatch only if ambient: %s', async (ambient) => {
    const Shared = needing('Shared', IMediator);
    const { mediator } = await setUp(
      [
        handling(
          [Shared, Unit],
          async ([{ got }, unit]) =>
            (await tick().then(() => got[0].send(new Child())))[0] === unit,
        ),
        handling([Unit], undefined, Child),
      ],
      (container) => container.bind(Shared).toSelf().inSingletonScope(),
      { ambient },
    );
    expect(await Promise.all([mediator.send(new Run()), mediator.send(new Run())])).toEqual([
      ambient,
      ambient,
    ]);
  });
});

describe("a binding's function", () => {
  it.each([
    ['a factory', (bind) => bind.toFactory((context) => context.get('user') && (() => {}))],
    [
      "a singleton's activation",
      (bind) => bind.toConstantValue({}).onActivation(({ get }) => get('user')),
    ],
    [
      'a transient below a singleton',
      (bind) => bind.to(needing('Shared', 'peek')).inSingletonScope(),
    ],
    [
      'an async singleton',
      (bind) => bind.toDynamicValue(({ get }) => tick().then(() => get('user'))).inSingletonScope(),
    ],
  ])("cannot keep one request's value in %s, even if bound late", async (_, configure) => {
    const { mediator, container } = await setUp([handling(['shared'])], (each) => {
      each.bind('shared').toConstantValue(0);
      each.bind('peek').toDynamicValue(({ get }) => get('user'));
    });
    await mediator.send(new Run());
    configure(container.rebind('shared'));
    await expect(
      mediator.createScope().provide('user', 'u1').send(new Run()),
    ).rejects.toMatchObject({ code: 'OUTSIDE_SCOPE' });
  });

  it('sees its own dispatch after an await, and from a handler that kept it', async () => {
    const { mediator } = await setUp(
      [handling(['late']), handling(['lazy'], undefined, Child)],
      (container) => {
        container
          .bind('late')
          .toDynamicValue(({ getAllAsync }) => tick().then(() => getAllAsync('user')));
        container.bind('lazy').toDynamicValue(
          ({ get }) =>
            () =>
              get(Unit),
        );
      },
    );
    const asUser = (user) => mediator.createScope().provide('user', user).send(new Run());
    expect(await Promise.all(['u1', 'u2'].map(asUser))).toEqual([[['u1']], [['u2']]]);
    const [lazy] = await mediator.send(new Child());
    expect(lazy).toThrow('The scope has ended');
  });

  it('has what it makes later disposed, though the handler takes no context', async () => {
    @CommandHandler(Run)
    class Handler {
      constructor(@inject('lazy') readonly lazy) {}
      handle() {
        return tick().then(this.lazy);
      }
    }
    const { mediator } = await setUp([Handler], (container) =>
      container.bind('lazy').toDynamicValue(
        ({ get }) =>
          () =>
            get(Unit),
      ),
    );
    expect((await mediator.send(new Run())).disposed).toBe(true);
  });

  it('is told to use getAsync for an asynchronous service', async () => {
    const { mediator } = await setUp([handling(['outer'])], (container) => {
      container.bind('inner').toDynamicValue(() => Promise.reject(new Error()));
      container.bind('outer').toDynamicValue(({ get }) => get('inner'));
    });
    await expect(mediator.send(new Run())).rejects.toMatchObject({ code: 'ASYNC_DEPENDENCY' });
  });
});

it("does not join an ended dispatch's mediator to another dispatch of its scope", async () => {
  const held = gate();
  const { mediator } = await setUp([
    handling([], (_, { value }, context) => Promise.resolve(value).then(() => context)),
  ]);
  await using scope = mediator.createScope();
  const ended = await scope.send(new Run(), { correlationId: 'first' });
  const other = scope.send(new Run(held.opened), { correlationId: 'other' });
  expect((await ended.mediator.send(new Run())).correlationId).toBe('first');
  held.open();
  await other;
});
