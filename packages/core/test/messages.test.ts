import { Command, CommandHandler, EventHandler, MediatorError, QueryHandler } from '@mediant/core';
import { describe, expect, it } from 'vitest';
import { collect, failureOf } from '../../../tests/support.ts';
import { Ask, Count, Happened, mediatorOf, on, Ping } from './fixtures.ts';

describe('routing', () => {
  it('returns the results of commands and queries, from plain and async handlers', async () => {
    const mediator = mediatorOf(
      on(CommandHandler, Ping, (ping) => ping.value),
      on(QueryHandler, Ask, async () => 42),
    );
    expect(await mediator.send(new Ping('pong'))).toBe('pong');
    expect(await mediator.query(new Ask())).toBe(42);
  });

  it('tells apart classes that a minifier gave one name', async () => {
    const [A, B] = [1, 2].map(() => class t extends Command<string> {});
    const handlers = [A, B].map((type, index) => on(CommandHandler, type, () => index));
    expect([A.name, handlers[0].name]).toEqual([B.name, handlers[1].name]);
    const mediator = mediatorOf(handlers);
    expect([await mediator.send(new A()), await mediator.send(new B())]).toEqual([0, 1]);
  });

  it('ignores a field named constructor', async () => {
    const mediator = mediatorOf(on(CommandHandler, Ping, () => 'ping'));
    expect(await mediator.send(Object.assign(new Ping(), { constructor: Ask }))).toBe('ping');
  });

  it("uses the nearest class's main handler", async () => {
    class Child extends Ping {}
    class Grandchild extends Child {}
    const mediator = mediatorOf(
      on(CommandHandler, Ping, () => 'base', { priority: -5 }),
      on(CommandHandler, Child, () => 'child'),
    );
    expect(await mediator.send(new Grandchild())).toBe('child');
    expect(await mediator.send(new Ping())).toBe('base');
  });

  it("runs a base's event handlers for a subclass, but not the reverse", async () => {
    class Child extends Happened {}
    const log = [];
    const mediator = mediatorOf(
      on(EventHandler, Happened, () => log.push('base')),
      on(EventHandler, Child, () => log.push('child')),
    );
    await mediator.publish(new Happened());
    expect(log.splice(0)).toEqual(['base']);
    await mediator.publish(new Child());
    expect(log).toEqual(['child', 'base']);
  });
});

describe('what is not a message', () => {
  it.each([
    [{ value: 'secret' }, 'a plain object'],
    [Object.create(null), 'a plain object'],
    [null, 'null'],
    [undefined, 'undefined'],
    ['secret', 'a string'],
    [Ping, 'the class Ping'],
    [[new Happened()], 'an instance of Array'],
    [Promise.resolve(), 'an instance of Promise'],
  ])('is rejected by every method, never thrown: %#', async (given, described) => {
    const mediator = mediatorOf();
    for (const pending of [
      mediator.send(given),
      mediator.query(given),
      mediator.publish(given),
      collect(mediator.stream(given)),
    ]) {
      const error = await failureOf(pending);
      expect(error).toBeInstanceOf(MediatorError);
      expect(error.code).toBe('INVALID_MESSAGE');
      expect(error.message).toContain(`was given ${described}. Pass an instance`);
    }
  });

  it('names the right method for a message of another kind, even after it has been planned', async () => {
    const mediator = mediatorOf(on(QueryHandler, Ask, () => 1));
    await mediator.query(new Ask());
    await expect(mediator.send(new Ask())).rejects.toThrow(
      /send\(\) was given an instance of Ask.*query\(\)/,
    );
    await expect(mediator.query(new Count())).rejects.toThrow('stream()');
    await expect(mediator.publish(new Ping())).rejects.toThrow('send()');
    await expect(mediator.send(new Happened())).rejects.toThrow('publish()');
  });

  it.each([
    { tags: 'a' },
    { signal: {} },
    { execution: 'fast' },
    { onFailure: 'go' },
    { concurrency: 0 },
    { concurrency: 1.5 },
  ])('refuses the settings %j', async (settings) => {
    const error = await failureOf(mediatorOf().publish(new Happened(), settings));
    expect(error).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(Object.keys(settings)[0]),
    });
  });
});

describe('a command with no main handler', () => {
  it('is named', async () => {
    class Lonely extends Command {}
    await expect(mediatorOf().send(new Lonely())).rejects.toMatchObject({
      code: 'NO_HANDLER',
      message: 'Lonely has no handler. Declare one, and add it to "handlers".',
    });
  });

  it('names a class that was loaded but not registered', async () => {
    class Lonely extends Command {}
    @CommandHandler(Lonely)
    class Forgotten {
      handle() {}
    }
    await expect(mediatorOf().send(new Lonely())).rejects.toThrow(
      `not registered: ${Forgotten.name}`,
    );
  });

  it('names the handlers that tags left out', async () => {
    const mediator = mediatorOf(on(CommandHandler, Ping, () => 1, { tags: ['a'], name: 'tagged' }));
    await expect(mediator.send(new Ping())).rejects.toThrow('left out tagged');
  });
});
