import {
  Behavior,
  CommandHandler,
  ErrorHandler,
  EventHandler,
  PostHandler,
  PreHandler,
  QueryHandler,
} from '@mediant/core';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, tick } from '../../../tests/support.ts';
import { Ask, Happened, mediatorOf, on, Ping, retrying, throwing } from './fixtures.ts';

const wrapping = (log, name) =>
  on(Behavior, Ping, async (_, next) => {
    log.push(`${name} in`);
    try {
      return await next();
    } finally {
      log.push(`${name} out`);
    }
  });

describe('stages', () => {
  const pipeline = (log, main) =>
    mediatorOf(
      on(ErrorHandler, Ping, () => void log.push('error')),
      on(PostHandler, Ping, (_, result) => void log.push(`post ${result}`)),
      wrapping(log, 'outer'),
      wrapping(log, 'inner'),
      on(PreHandler, Ping, () => tick().then(() => log.push('pre'))),
      on(CommandHandler, Ping, main),
    );

  it('run in order, with the first behavior outermost', async () => {
    const log = [];
    expect(await pipeline(log, () => 5).send(new Ping())).toBe(5);
    expect(log).toEqual(['pre', 'outer in', 'inner in', 'inner out', 'outer out', 'post 5']);
  });

  it('reach the error handlers only after the behaviors have unwound', async () => {
    const log = [];
    await failureOf(pipeline(log, throwing(new Error())).send(new Ping()));
    expect(log).toEqual(['pre', 'outer in', 'inner in', 'inner out', 'outer out', 'error']);
  });

  it("put a dispatch's own behavior outside the others", async () => {
    const log = [];
    const around = (next) => next().then((result) => log.push('own') && result + 1);
    expect(await pipeline(log, () => 5).send(new Ping(), { around })).toBe(6);
    expect(log.slice(-3)).toEqual(['outer out', 'own', 'post 6']);
  });

  it('let a behavior skip the handler but not the pre- and post-handlers', async () => {
    const [pre, main, post] = [vi.fn(), vi.fn(), vi.fn()];
    const mediator = mediatorOf(
      on(PreHandler, Ping, pre),
      on(Behavior, Ping, () => 'cached'),
      on(CommandHandler, Ping, main),
      on(PostHandler, Ping, post),
    );
    expect(await mediator.send(new Ping())).toBe('cached');
    expect([pre, main, post].map((spy) => spy.mock.calls.length)).toEqual([1, 0, 1]);
  });

  it('run every inner behavior again on a retry, and no pre-handler', async () => {
    const log = [];
    const main = vi.fn().mockImplementationOnce(throwing(new Error())).mockReturnValue('second');
    const mediator = mediatorOf(
      on(PreHandler, Ping, () => void log.push('pre')),
      retrying(Ping),
      wrapping(log, 'inner'),
      on(CommandHandler, Ping, main),
    );
    expect(await mediator.send(new Ping())).toBe('second');
    expect(log).toEqual(['pre', 'inner in', 'inner out', 'inner in', 'inner out']);
  });
});

describe.each([undefined, null, 0, false, 'text'])('the result %s', (result) => {
  it('ends the dispatch from a pre-handler', async () => {
    const later = vi.fn();
    const mediator = mediatorOf(
      on(PreHandler, Ping, async (_, { respond }) => respond(result)),
      [PreHandler, Behavior, CommandHandler, PostHandler].map((decorator) =>
        on(decorator, Ping, later),
      ),
    );
    expect(await mediator.send(new Ping())).toBe(result);
    expect(later).not.toHaveBeenCalled();
  });

  it('replaces the result from a post-handler', async () => {
    const later = vi.fn();
    const mediator = mediatorOf(
      on(CommandHandler, Ping, () => 'first'),
      on(PostHandler, Ping, (_, __, context) => context.respond(result)),
      on(PostHandler, Ping, later),
    );
    expect(await mediator.send(new Ping())).toBe(result);
    expect(later.mock.calls[0][1]).toBe(result);
  });

  it('recovers from an error handler, and stops the later ones', async () => {
    const later = vi.fn();
    const mediator = mediatorOf(
      on(CommandHandler, Ping, throwing(new Error())),
      on(ErrorHandler, Ping, (_, __, context) => context.recover(result)),
      on(ErrorHandler, Ping, later),
    );
    expect(await mediator.send(new Ping())).toBe(result);
    expect(later).not.toHaveBeenCalled();
  });
});

describe('errors', () => {
  it.each([new Error('x'), 'text', undefined, 0, Object.create(null)])(
    'reach the caller as thrown, from any stage: %#',
    async (thrown) => {
      for (const decorator of [PreHandler, Behavior, EventHandler, PostHandler]) {
        const observer = vi.fn(() => 'a return value recovers nothing');
        const mediator = mediatorOf(
          on(decorator, Happened, throwing(thrown)),
          on(ErrorHandler, undefined, observer),
        );
        expect(await failureOf(mediator.publish(new Happened()))).toBe(thrown);
        expect(observer.mock.calls.map((call) => call[1])).toEqual([thrown]);
      }
    },
  );

  it('are all kept when an error handler throws, even if another recovers', async () => {
    const [first, second] = [new Error('first'), new Error('second')];
    const mediator = mediatorOf(
      on(CommandHandler, Ping, throwing(first)),
      on(ErrorHandler, Ping, throwing(second), { name: 'logger' }),
      on(ErrorHandler, Ping, (_, __, context) => context.recover(1)),
    );
    const error = await failureOf(mediator.send(new Ping()));
    expect(error).toBeInstanceOf(AggregateError);
    expect(error).toMatchObject({ code: 'ERROR_HANDLER_FAILED', errors: [first, second] });
    expect(error.message).toContain('logger: second');
  });

  it('are not wrapped when an error handler throws the same one', async () => {
    const thrown = new Error();
    const mediator = mediatorOf(
      on(CommandHandler, Ping, throwing(thrown)),
      on(ErrorHandler, Ping, throwing(thrown)),
    );
    expect(await failureOf(mediator.send(new Ping()))).toBe(thrown);
  });

  it('travel from a child to the outer caller', async () => {
    const thrown = new Error();
    const mediator = mediatorOf(
      on(CommandHandler, Ping, (_, context) => context.mediator.query(new Ask())),
      on(QueryHandler, Ask, throwing(thrown)),
    );
    expect(await failureOf(mediator.send(new Ping()))).toBe(thrown);
  });

  it.each(['respond', 'recover'])('include calling %s from a main handler', async (method) => {
    const mediator = mediatorOf(on(CommandHandler, Ping, (_, context) => context[method](1)));
    await expect(mediator.send(new Ping())).rejects.toMatchObject({ code: 'WRONG_STAGE' });
  });
});
