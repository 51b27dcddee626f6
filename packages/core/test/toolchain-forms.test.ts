// Runtimes, test runners and package managers reshape modules and objects, and can load core twice.
import { runInNewContext } from 'node:vm';
import * as core from '@mediant/core';
import { describe, expect, it, vi } from 'vitest';
import { collect, failureOf } from '../../../tests/support.ts';
import { Happened, mediatorOf, on, Ping, throwing } from './fixtures.ts';

const { CommandHandler, EventHandler, isHandler, PreHandler } = core;
const Guard = on(PreHandler, Ping, () => {});

it.each([
  [
    'a prototype of its own',
    Object.create(Object.create(null), { [Symbol.toStringTag]: { value: 'Module' } }),
  ],
  ['another realm', runInNewContext('({})')],
])('takes handlers from a module with %s', (_, module) => {
  expect(mediatorOf({ exported: Object.assign(module, { Guard }) }).describe()).toHaveLength(1);
});

it('takes handlers at any depth, and from sets and maps, without running deep getters', () => {
  const deep = {
    get secret() {
      throw new Error('must not be read');
    },
    inside: new Map([['guards', new Set([Guard])]]),
  };
  const nested = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), deep);
  deep.cycle = nested;
  expect(mediatorOf({ nested }).describe()).toMatchObject([{ type: Guard }]);
});

it('refuses a plain object or a promise from another realm as an event', async () => {
  for (const given of runInNewContext('[{}, Promise.resolve()]')) {
    await expect(mediatorOf().publish(given)).rejects.toMatchObject({ code: 'INVALID_MESSAGE' });
  }
});

it("quotes an error, and disposes a container's promise, from another realm", async () => {
  const dispose = vi.fn();
  const foreign = (value) => runInNewContext('Promise.resolve(value)', { value });
  const mediator = core.createMediator({
    handlers: [1, 2].map(() =>
      on(EventHandler, Happened, throwing(runInNewContext('Error("far")'))),
    ),
    container: {
      register: (Type) => ({
        get: (scope) =>
          scope.instance(Type, () =>
            foreign(Object.assign(new Type(), { [Symbol.dispose]: dispose })),
          ),
      }),
    },
  });
  await expect(mediator.publish(new Happened(), { onFailure: 'continue' })).rejects.toThrow('far');
  expect(dispose).toHaveBeenCalledTimes(2);
});

it('refuses a method decorator, or a standard one, without its parentheses', () => {
  expect(() => PreHandler({}, 'check', {})).toThrow('on check lacks its parentheses');
  const context = { kind: 'class', name: 'Guard', addInitializer() {} };
  expect(() => PreHandler(class {}, context)).toThrow('on Guard lacks its parentheses');
});

it('tells handlers from everything else', () => {
  class Methods {
    @PreHandler()
    check() {}
  }
  class Heir extends Methods {}
  expect([Guard, new Guard(), Heir, new Heir()].map(isHandler)).toEqual([true, true, true, true]);
  const others = [
    class extends Guard {},
    Ping,
    new Ping(),
    () => {},
    {},
    Object.create(null),
    null,
    'x',
  ];
  expect(others.filter(isHandler)).toEqual([]);
});

describe('a second copy of core', async () => {
  vi.resetModules();
  const own = { ...core };
  const other = await import('@mediant/core');

  it('has the same classes, tokens and keys', () => {
    expect(other.createMediator).not.toBe(core.createMediator);
    const isClass = (value) => String(value).startsWith('class');
    const names = Object.keys(core).filter((name) => isClass(own[name]));
    expect(names.length).toBeGreaterThan(10);
    expect(
      [...names, 'IEvent', 'parseMessage'].filter((name) => other[name] !== own[name]),
    ).toEqual([]);
  });

  it('declares guards, markers and schemas that the first runs', async () => {
    const IGuarded = other.marker('IGuarded');
    @other.Implements(IGuarded)
    class Place extends other.Command {
      [other.parseMessage]() {
        log.push('schema');
        return this;
      }
    }
    const log = [];
    class Theirs {
      @other.PreHandler(IGuarded)
      guard() {
        log.push('guard');
      }
    }
    await mediatorOf(
      { Theirs },
      on(CommandHandler, Place, () => log.push('main')),
    ).send(new Place());
    expect(log).toEqual(['schema', 'guard', 'main']);
  });

  it("makes attempts and reads items in the first's pipeline", async () => {
    class List extends other.StreamQuery {}
    const { signal } = new AbortController();
    const mediator = mediatorOf(
      on(core.Behavior, List, async function* (_, next) {
        for await (const item of other.itemsOf(() => other.attempt(next, { signal }))) yield [item];
      }),
      on(core.StreamQueryHandler, List, (_, context) => [context.signal === signal]),
    );
    expect(await collect(mediator.stream(new List()))).toEqual([[true]]);
  });
});

it('names a copy that is too old to share, where it would skip a schema or a guard', async () => {
  const oldKey = Symbol('parseMessage');
  const OldCommand = Object.defineProperty(class {}, 'name', { value: 'Command' });
  class Checked {
    [oldKey]() {}
  }
  class Place extends OldCommand {}
  const oldMarker = Object.freeze({ name: 'IGuarded', parents: [] });
  const errors = [
    await failureOf(mediatorOf().publish(new Checked())),
    await failureOf(mediatorOf().send(new Place())),
    (await failureOf(() => mediatorOf(on(PreHandler, oldMarker, () => {})))).errors[0],
    (await failureOf(() => mediatorOf(on(CommandHandler, Place, () => {})))).errors[0],
  ];
  expect(errors.map(({ code }) => code)).toEqual(Array(4).fill('DUPLICATE_PACKAGE'));
  expect(errors[0].message).toMatch(/^Checked comes from an older copy.*npm dedupe/);
  const blamesOtherLibrary = ({ message }) => message.includes('such as @nestjs/cqrs');
  expect(errors.slice(1).map(blamesOtherLibrary)).toEqual([true, false, true]);
});
