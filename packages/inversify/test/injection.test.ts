import {
  CommandHandler,
  EventHandler,
  ICommandMediator,
  IEventMediator,
  IMediator,
  IQueryMediator,
  Mediator,
  PreHandler,
} from '@mediant/core';
import { addMediator } from '@mediant/inversify';
import {
  Container,
  inject,
  injectable,
  LazyServiceIdentifier,
  multiInject,
  named,
  optional,
  postConstruct,
} from 'inversify';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, tick } from '../../../tests/support.ts';
import { faultsOf, handling, needing, Run } from './fixtures.ts';

describe.each([true, false])('with jitless: %s', (jitless) => {
  it("keeps all of Inversify's decorators working", async () => {
    @CommandHandler(Run)
    class Handler {
      @inject('plain') property;
      ready = false;
      got: unknown[];
      constructor(
        @multiInject('many') many,
        @inject('missing') @optional() missing,
        @inject('tool') @named('saw') saw,
        @inject('async') later,
        @inject(new LazyServiceIdentifier(() => 'plain')) lazy,
      ) {
        this.got = [many, missing, saw, later, lazy];
      }
      @postConstruct()
      async init() {
        await tick();
        this.ready = true;
      }
      handle() {
        return [...this.got, this.property, this.ready];
      }
    }
    const parent = new Container();
    parent.bind('plain').toConstantValue('inherited');
    const container = new Container({ parent, jitless });
    for (const value of [1, 2]) container.bind('many').toConstantValue(value);
    for (const name of ['axe', 'saw']) container.bind('tool').toConstantValue(name).whenNamed(name);
    container.bind('async').toDynamicValue(async () => 'later');
    const mediator = await addMediator(container, { handlers: [Handler] });
    expect(await mediator.send(new Run())).toEqual([
      [1, 2],
      undefined,
      'saw',
      'later',
      'inherited',
      'inherited',
      true,
    ]);
  });
});

it('honours autobind', async () => {
  class Service {}
  const mediator = await addMediator(new Container({ autobind: true }), {
    handlers: [handling([Service])],
  });
  expect((await mediator.send(new Run()))[0]).toBeInstanceOf(Service);
});

it('binds the four tokens to the root mediator, with no circular dependency', async () => {
  const container = new Container();
  const tokens = [IMediator, ICommandMediator, IQueryMediator, IEventMediator];
  const mediator = await addMediator(container, {
    handlers: [handling(tokens, (got, _, context) => got.map((each) => each === context.mediator))],
  });
  expect(tokens.map((token) => container.get(token) === mediator)).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(await mediator.send(new Run())).toEqual([true, true, true, true]);
});

describe('lifetimes', () => {
  it.each([
    ['by default', 2, {}, () => {}],
    ['with @injectable("Singleton")', 1, {}, (type) => injectable('Singleton')(type)],
    ["with the container's default scope", 1, { defaultScope: 'Singleton' }, () => {}],
    [
      "with the user's binding",
      1,
      {},
      (type, container) => container.bind(type).toSelf().inSingletonScope(),
    ],
    [
      'with a transient in a singleton container',
      2,
      { defaultScope: 'Singleton' },
      (type) => injectable('Transient')(type),
    ],
  ])('%s, two dispatches build %i', async (_, count, options, configure) => {
    const [container, Handler] = [new Container(options), handling([])];
    configure(Handler, container);
    const mediator = await addMediator(container, { handlers: [Handler] });
    expect(new Set([await mediator.send(new Run()), await mediator.send(new Run())]).size).toBe(
      count,
    );
  });

  it('build a handler only when it is about to run', async () => {
    const built = vi.fn();
    class Happened {}
    @EventHandler(Happened)
    @CommandHandler(Run)
    class Handler {
      constructor() {
        built();
      }
      handle() {}
    }
    @PreHandler(Run)
    class Cache {
      preHandle(_, context) {
        context.respond(1);
      }
    }
    const mediator = await addMediator(new Container(), { handlers: [Handler, Cache] });
    await mediator.send(new Run());
    await mediator.publish(new Happened(), { handlerFilter: () => false });
    expect(built).not.toHaveBeenCalled();
    await mediator.publish(new Happened());
    expect(built).toHaveBeenCalledOnce();
  });
});

describe('in a test', () => {
  it('a dependency can be rebound', async () => {
    const container = new Container();
    container.bind('clock').toConstantValue('real');
    const mediator = await addMediator(container, {
      handlers: [handling(['clock', IEventMediator])],
    });
    await mediator.send(new Run());
    container.rebind('clock').toConstantValue('fake');
    container.rebind(IEventMediator).toConstantValue('stub');
    expect(await mediator.send(new Run())).toEqual(['fake', 'stub']);
  });

  it('a singleton handler can be rebound, and restored from a snapshot', async () => {
    const [container, Handler] = [
      new Container({ defaultScope: 'Singleton' }),
      handling([], () => 'real'),
    ];
    const mediator = await addMediator(container, { handlers: [Handler] });
    const twice = async () => [await mediator.send(new Run()), await mediator.send(new Run())];
    expect(await twice()).toEqual(['real', 'real']);
    container.snapshot();
    container.rebind(Handler).toDynamicValue(async () => ({ handle: () => 'fake' }));
    expect(await twice()).toEqual(['fake', 'fake']);
    container.restore();
    expect(await twice()).toEqual(['real', 'real']);
  });
});

it("surfaces the error of a handler's constructor", async () => {
  const error = new Error('no database');
  @CommandHandler(Run)
  class Handler {
    constructor() {
      throw error;
    }
  }
  const mediator = await addMediator(new Container(), { handlers: [Handler] });
  expect(await failureOf(mediator.send(new Run()))).toBe(error);
});

it('refuses a second mediator in one container, but not in a child', async () => {
  const parent = new Container();
  const Service = needing('Service', IMediator);
  parent.bind(Service).toSelf();
  const first = await addMediator(parent);
  expect(await faultsOf(parent, {})).toMatchObject([{ code: 'ALREADY_ADDED' }]);
  const child = new Container({ parent });
  const second = await addMediator(child);
  expect(parent.get(Service).got[0]).toBe(first);
  expect(child.get(Service).got[0]).toBe(second);
});

it('gives the root mediator for the Mediator token, even within a dispatch', async () => {
  const mediator = await addMediator(new Container(), { handlers: [handling([Mediator])] });
  expect((await mediator.send(new Run()))[0]).toBe(mediator);
});
