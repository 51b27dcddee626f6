import { EventEmitter } from 'node:events';
import { Command, CommandHandler, Query, StreamQuery } from '@mediant/core';
import { addMediator, bindScoped, bindScopeValue } from '@mediant/inversify';
import { Container, injectFromHierarchy } from 'inversify';
import { expect, it, vi } from 'vitest';
import { faultsOf, handling, needing, Run } from './fixtures.ts';

const commandNamed = (name, base = Command) =>
  Object.defineProperty(class extends base {}, 'name', { value: name });
const handlerNamed = (name, ...tokens) => handling(tokens, undefined, commandNamed('Some'), name);
const pathsOf = (faults) => faults.map(({ code, message }) => `${code} ${message.split(':')[0]}`);

it('reports every fault together, each with its path, and builds nothing', async () => {
  const built = vi.fn();
  const container = new Container();
  container.bind('spy').toDynamicValue(built);
  container.bind('repo').to(needing('Repo', 'db', 'spy', 'cache'));
  container.bind('egg').to(needing('Egg', 'hen'));
  container.bind('hen').to(needing('Hen', 'egg'));
  container.bind('cacheOfUsers').to(needing('Cache', 'helper')).inSingletonScope();
  container.bind('helper').toResolvedValue(built, ['alias']);
  container.bind('alias').toService('user');
  for (const value of [1, 2]) container.bind('twice').toConstantValue(value);
  bindScopeValue(container, 'user');
  bindScoped(container, 'unit', needing('Unit', 'pool', 'unit'));
  @CommandHandler(commandNamed('Other'))
  class Bare {
    constructor(readonly db) {}
  }

  const faults = await faultsOf(container, {
    handlers: [
      handling([], undefined, Run, 'First'),
      handling([], undefined, Run, 'Second'),
      Bare,
      { Lonely: commandNamed('Lonely') },
      handlerNamed('A', 'repo'),
      handlerNamed('B', 'egg', 'twice', undefined),
      handlerNamed('C', 'cacheOfUsers'),
      handlerNamed('D', 'unit'),
    ],
  });
  expect(pathsOf(faults)).toEqual([
    expect.stringMatching(/^DUPLICATE_HANDLER First and Second both handle Run/),
    'MISSING_INJECT Bare cannot be injected',
    expect.stringMatching(/^NO_HANDLER Lonely has no handler.*@CommandHandler\(Lonely\)/),
    'UNBOUND_DEPENDENCY A -> repo -> db',
    'UNBOUND_DEPENDENCY A -> repo -> cache',
    'CIRCULAR_DEPENDENCY B -> egg -> hen -> egg',
    'AMBIGUOUS_DEPENDENCY B -> twice',
    'UNBOUND_DEPENDENCY B -> undefined',
    'CAPTIVE_DEPENDENCY C -> cacheOfUsers -> helper -> alias -> user',
    'UNBOUND_DEPENDENCY D -> unit -> pool',
    'CIRCULAR_DEPENDENCY D -> unit -> unit',
  ]);
  expect(built).not.toHaveBeenCalled();
});

it('names each handler that shares a fault, and can be tried again once it is fixed', async () => {
  const container = new Container();
  const handlers = [handling(['db']), handlerNamed('Other', 'db')];
  expect(pathsOf(await faultsOf(container, { handlers }))).toEqual([
    'UNBOUND_DEPENDENCY Handler -> db',
    'UNBOUND_DEPENDENCY Other -> db',
  ]);
  container.bind('db').toConstantValue('fixed');
  expect(await (await addMediator(container, { handlers })).send(new Run())).toEqual(['fixed']);
});

it('refuses a singleton handler with a scoped service', async () => {
  const container = new Container({ defaultScope: 'Singleton' });
  bindScoped(container, 'unit', class {});
  const [fault] = await faultsOf(container, { handlers: [handling(['unit'])] });
  expect(fault.message).toMatch(
    /^Handler -> unit: the singleton Handler .* Make it transient or scoped/,
  );
});

it('walks a graph of 2^40 paths once', async () => {
  const container = new Container();
  for (let level = 0; level < 40; level++)
    container.bind(`s${level}`).to(needing('S', `s${level + 1}`, `s${level + 1}`));
  container.bind('s40').to(needing('Last', 'missing'));
  expect(await faultsOf(container, { handlers: [handling(['s0'])] })).toHaveLength(1);
});

it('takes a decorator of the same token for no cycle', async () => {
  const container = new Container();
  container.bind('store').to(needing('Cached', 'store')).whenNoParentIs('store');
  container.bind('store').toConstantValue('real').whenParentIs('store');
  const mediator = await addMediator(container, { handlers: [handling(['store'])] });
  expect((await mediator.send(new Run()))[0].got).toEqual(['real']);
});

it('refuses a subclass that would lose its inherited arguments', async () => {
  const container = new Container();
  container.bind('db').toConstantValue('db');
  @CommandHandler(Run)
  class Heir extends handlerNamed('Base', 'db') {}
  @CommandHandler(commandNamed('Other'))
  class Emitter extends EventEmitter {}
  expect(
    (await faultsOf(container, { handlers: [Heir, Emitter] })).map(({ message }) => message),
  ).toEqual([expect.stringMatching(/^Heir: .*@injectFromHierarchy/)]);
  injectFromHierarchy()(Heir);
  expect(await (await addMediator(container, { handlers: [Heir] })).send(new Run())).toEqual([
    'db',
  ]);
});

it('finds queries and streams with no handler, but raises no alarm for bases or events', async () => {
  const Base = commandNamed('Base');
  const Unexported = commandNamed('Unexported', Base);
  const Remote = commandNamed('Remote');
  const module = {
    Command,
    Base,
    Remote,
    Event: class {},
    Find: commandNamed('Find', Query),
    List: commandNamed('List', StreamQuery),
    Inherits: commandNamed('Inherits', Run),
  };
  const faults = await faultsOf(new Container(), {
    handlers: [module, handling([]), handling([], undefined, Unexported)],
    allowUnhandled: [Remote],
  });
  expect(faults.map(({ message }) => message.match(/@\S+/)[0])).toEqual([
    '@QueryHandler(Find)',
    '@StreamQueryHandler(List)',
  ]);
});

it('refuses a scoped token with nothing to build', () => {
  expect(() => bindScoped(new Container(), 'db')).toThrow('nothing to build for db');
});
