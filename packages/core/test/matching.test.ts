import {
  Command,
  CommandHandler,
  EventHandler,
  IEvent,
  Implements,
  marker,
  PostHandler,
  PreHandler,
  Query,
  QueryHandler,
  StreamQueryHandler,
} from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { collect } from '../../../tests/support.ts';
import { Ask, Count, Happened, mediatorOf, on, Ping } from './fixtures.ts';

const IAudited = marker('IAudited');
const ISecret = marker('ISecret', IAudited);
@Implements(ISecret)
class Leak extends Happened {}
class BigLeak extends Leak {}

const logging = (log, decorator, target, name, options?) =>
  on(decorator, target, () => void log.push(name), options);

describe('targets', () => {
  it('select a whole kind, with streams among the queries, or everything', async () => {
    const log = [];
    const mediator = mediatorOf(
      logging(log, PreHandler, Command, 'command'),
      logging(log, PreHandler, Query, 'query'),
      logging(log, PreHandler, IEvent, 'event'),
      logging(log, PreHandler, undefined, 'all'),
      on(CommandHandler, Ping, () => {}),
      on(QueryHandler, Ask, () => {}),
      on(StreamQueryHandler, Count, () => []),
    );
    await mediator.send(new Ping());
    await mediator.query(new Ask());
    await collect(mediator.stream(new Count()));
    await mediator.publish(new Happened());
    expect(log).toEqual(['all', 'command', 'all', 'query', 'all', 'query', 'all', 'event']);
  });

  it('run a handler once however many routes match', async () => {
    const log = [];
    const Twice = logging(log, EventHandler, [Happened, IAudited, BigLeak], 'once');
    EventHandler(ISecret)(Twice);
    await mediatorOf(Twice).publish(new BigLeak());
    expect(log).toEqual(['once']);
  });

  it('run a handler with two sets of conditions when either is met', async () => {
    const log = [];
    const Either = logging(log, EventHandler, Happened, 'ran', { tags: ['a'] });
    EventHandler(Happened, { tags: ['b'] })(Either);
    const counts = [];
    for (const tags of [[], ['a'], ['b'], ['a', 'b']]) {
      await mediatorOf(Either).publish(new Happened(), { tags });
      counts.push(log.splice(0).length);
    }
    expect(counts).toEqual([0, 1, 1, 1]);
  });
});

describe('order in a stage', () => {
  const general = [undefined, IEvent, Happened, IAudited, ISecret, Leak, BigLeak];
  const names = general.map((target) => target?.name ?? 'all');

  it.each([
    ['pre', PreHandler, names],
    ['post', PostHandler, names.toReversed()],
  ])('of %s-handlers follows specificity', async (_, decorator, expected) => {
    const log = [];
    const shuffled = [3, 6, 0, 5, 1, 4, 2].map((index) =>
      logging(log, decorator, general[index], names[index]),
    );
    await mediatorOf(shuffled).publish(new BigLeak());
    expect(log).toEqual(expected);
  });

  it('puts priority first and registration last', async () => {
    const log = [];
    await mediatorOf(
      logging(log, EventHandler, Leak, 'late', { priority: 1 }),
      logging(log, EventHandler, Leak, 'a'),
      logging(log, EventHandler, Leak, 'b'),
      logging(log, EventHandler, Happened, 'early', { priority: -1 }),
    ).publish(new Leak());
    expect(log).toEqual(['early', 'a', 'b', 'late']);
  });
});

describe('tags and when', () => {
  const mediator = mediatorOf(
    on(CommandHandler, Ping, () => 'plain'),
    on(CommandHandler, Ping, () => 'v2', { tags: ['v2'], name: 'two' }),
    on(CommandHandler, Ping, () => 'v3', { tags: ['v3'], name: 'three' }),
    on(CommandHandler, Ping, () => 'seven', { when: (ping) => ping.value === 7 }),
  );

  it('prefer the main handler that is narrowest', async () => {
    expect(await mediator.send(new Ping())).toBe('plain');
    expect(await mediator.send(new Ping(), { tags: ['other'] })).toBe('plain');
    expect(await mediator.send(new Ping(), { tags: ['other', 'v2'] })).toBe('v2');
    expect(await mediator.send(new Ping(7))).toBe('seven');
    expect(await mediator.send(new Ping(7), { tags: ['v3'] })).toBe('v3');
  });

  it('refuse to guess between two that fit equally', async () => {
    await expect(mediator.send(new Ping(), { tags: ['v2', 'v3'] })).rejects.toMatchObject({
      code: 'AMBIGUOUS_HANDLER',
      message: expect.stringContaining('two and three'),
    });
  });

  it('refuse an async when, which would always look true', async () => {
    const pending = mediatorOf(
      on(EventHandler, Happened, () => {}, { when: async () => false }),
    ).publish(new Happened());
    await expect(pending).rejects.toThrow('synchronous');
  });
});

describe('handlerFilter', () => {
  it('selects main handlers by marker, class, priority or tag, and spares the other stages', async () => {
    const log = [];
    const Secret = logging(log, EventHandler, Happened, 'secret', { priority: 2, tags: ['t'] });
    Implements(ISecret)(Secret);
    const Child = class extends Secret {};
    EventHandler(Happened, { priority: 3 })(Child);
    const mediator = mediatorOf(
      Secret,
      Child,
      logging(log, EventHandler, Happened, 'plain'),
      logging(log, PreHandler, Happened, 'pre'),
    );
    const ranWith = async (handlerFilter) => {
      await mediator.publish(new Happened(), { handlerFilter, tags: ['t'] });
      return log.splice(0).join();
    };
    expect(await ranWith((handler) => handler.is(IAudited))).toBe('pre,secret,secret');
    expect(await ranWith((handler) => handler.is(Secret))).toBe('pre,secret,secret');
    expect(await ranWith((handler) => handler.type === Secret)).toBe('pre,secret');
    expect(await ranWith((handler) => handler.priority === 0)).toBe('pre,plain');
    expect(await ranWith((handler) => handler.tags.includes('t'))).toBe('pre,secret');
    expect(await ranWith(() => false)).toBe('pre');
    await expect(ranWith((handler) => handler.is(undefined))).rejects.toThrow('circular import');
  });

  it('applies to commands too', async () => {
    const pending = mediatorOf(on(CommandHandler, Ping, () => 1)).send(new Ping(), {
      handlerFilter: () => false,
    });
    await expect(pending).rejects.toMatchObject({ code: 'NO_HANDLER' });
  });
});

it('refuses an undefined marker at once', () => {
  expect(() => Implements(undefined)(Happened)).toThrow(/@Implements on Happened.*circular import/);
  expect(() => marker('IChild', undefined)).toThrow(/IChild.*circular import/);
});
