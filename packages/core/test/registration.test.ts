import {
  Behavior,
  CommandHandler,
  ConfigurationError,
  createMediator,
  EventHandler,
  PreHandler,
  QueryHandler,
} from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../tests/support.ts';
import { Ask, Happened, mediatorOf, on, Ping } from './fixtures.ts';

@CommandHandler(Ping)
class Counter {
  count = 0;
  handle() {
    return ++this.count;
  }
}

describe('the handlers option', () => {
  it('builds a class once, and two mediators share nothing', async () => {
    const [first, second] = [mediatorOf(Counter), mediatorOf(Counter)];
    await first.send(new Ping());
    expect([await first.send(new Ping()), await second.send(new Ping())]).toEqual([2, 1]);
  });

  it('takes nested arrays and modules, and skips their other exports', async () => {
    const cyclic = { limit: 3 };
    cyclic.self = cyclic;
    const module = {
      Counter,
      Ping,
      cyclic,
      text: 'x',
      nothing: null,
      helper() {},
      default: { Counter },
    };
    const mediator = mediatorOf([[module, [Counter]]]);
    expect(mediator.describe().map((handler) => handler.type)).toEqual([Counter]);
  });

  it('prefers an instance to its class', async () => {
    const instance = Object.assign(new Counter(), { count: 10 });
    expect(await mediatorOf(Counter, instance, instance).send(new Ping())).toBe(11);
  });

  it('runs two instances of one class, and a class listed twice once', async () => {
    const log = [];
    const Listener = on(EventHandler, Happened, () => log.push(1));
    await mediatorOf(Listener, Listener).publish(new Happened());
    expect(log.splice(0)).toHaveLength(1);
    await mediatorOf(new Listener(), new Listener()).publish(new Happened());
    expect(log).toHaveLength(2);
  });
});

describe('decorators on methods', () => {
  class Base {
    seen = [];
    @EventHandler(Happened)
    note() {
      this.seen.push('base');
    }
  }

  it('let one class handle many messages', async () => {
    class Service {
      secret = 7;
      @CommandHandler(Ping)
      ping() {
        return this.secret;
      }
      @QueryHandler(Ask)
      ask() {
        return this.secret + 1;
      }
    }
    const mediator = mediatorOf(Service);
    expect([await mediator.send(new Ping()), await mediator.query(new Ask())]).toEqual([7, 8]);
  });

  it('are inherited, and call the override', async () => {
    class Child extends Base {
      override note() {
        this.seen.push('child');
      }
    }
    const child = new Child();
    await mediatorOf(child).publish(new Happened());
    expect(child.seen).toEqual(['child']);
  });

  it('are replaced by a decorator on the override', () => {
    class Child extends Base {
      @EventHandler(Happened, { priority: 3 })
      override note() {}
    }
    expect(mediatorOf(Child).describe()).toMatchObject([{ label: 'Child.note', priority: 3 }]);
  });

  it('do not register a base that a module exports beside its subclass', () => {
    class Child extends Base {}
    const types = (...sources) =>
      mediatorOf(sources)
        .describe()
        .map(({ type }) => type);
    expect(types({ Base, Child })).toEqual([Child]);
    expect(types(Base, Child)).toEqual([Base, Child]);
  });

  it('register an exported base whose subclass handles something else', () => {
    class Other {}
    class Child extends Base {
      @EventHandler(Other)
      override note() {}
    }
    expect(mediatorOf({ Base, Child }).describe()).toMatchObject([
      { target: Happened },
      { target: Other },
    ]);
  });

  it('refuse a static method', () => {
    expect(() => {
      class Wrong {
        id = 1;
        @EventHandler(Happened)
        static note() {}
      }
      return Wrong;
    }).toThrow(/on note.*neither static/);
  });
});

describe('start-up faults', () => {
  const faultsOf = async (options) => {
    const error = await failureOf(() => createMediator(options));
    expect(error).toBeInstanceOf(ConfigurationError);
    return error.errors;
  };

  it('are reported together', async () => {
    const cause = new Error('no disk');
    @CommandHandler(Ping)
    class Rival {}
    @QueryHandler(Ask)
    class Needy {
      constructor(readonly db) {}
    }
    @EventHandler(Happened)
    class Broken {
      constructor() {
        throw cause;
      }
    }
    class Subclass extends Counter {}
    const faults = await faultsOf({
      handlers: [Counter, Rival, Needy, Broken, Subclass, undefined],
      maxDepth: 0,
    });
    expect(faults.map(({ message }) => message)).toEqual([
      expect.stringContaining('"maxDepth" must be'),
      expect.stringContaining('the class Subclass, which is not a handler'),
      expect.stringContaining('undefined, which is not a handler. Look for a circular import'),
      expect.stringContaining('Counter and Rival both handle Ping'),
      expect.stringContaining('Needy takes constructor arguments'),
      'Broken could not be built: no disk',
    ]);
    expect(faults[5].cause).toBe(cause);
  });

  it.each([
    [() => PreHandler(undefined)],
    [() => Behavior(undefined, { priority: 1 })],
    [() => EventHandler(undefined)],
    [() => EventHandler([Happened, undefined])],
  ])('include an undefined target, which never means every message: %#', async (decorator) => {
    class Victim {}
    decorator()(Victim);
    const [fault] = await faultsOf({ handlers: [Victim] });
    expect(fault).toMatchObject({
      code: 'INVALID_TARGET',
      message: expect.stringMatching(/^Victim .*circular import/),
    });
  });

  it.each([
    [on(CommandHandler, Ask, () => {}), 'kind "command", not "query"'],
    [on(EventHandler, Ping, () => {}), 'kind "event", not "command"'],
    [on(EventHandler, [], () => {}), 'a message class or a marker'],
    [on(EventHandler, Happened, () => {}, { priority: Number.NaN }), 'invalid options'],
    [on(EventHandler, Happened, () => {}, { tags: 'a' }), 'invalid options'],
    [on(PreHandler, Counter, () => {}), 'a message, not of its handler'],
    [on(EventHandler, Happened, () => {}, class Second {}), 'several targets as one array'],
    [{ './a.ts': async () => ({}) }, 'eager: true'],
    [
      [['a', 'b'], ['b']].map((tags) => on(CommandHandler, Ping, () => {}, { tags })),
      'both handle Ping',
    ],
  ])('include a wrong declaration: %#', async (handler, text) => {
    expect((await faultsOf({ handlers: [handler] }))[0].message).toContain(text);
  });
});

it('says so when a handler lacks its method, and accepts one that is a field', async () => {
  @CommandHandler(Ping)
  class Typo {}
  @CommandHandler(Ping)
  class Field {
    handle = () => 'field';
  }
  await expect(mediatorOf(Typo).send(new Ping())).rejects.toThrow('Typo has no method handle');
  expect(await mediatorOf(Field).send(new Ping())).toBe('field');
});
