import {
  Behavior,
  CommandHandler,
  createMediator,
  EventHandler,
  PostHandler,
  PreHandler,
  PublishError,
} from '@mediant/core';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, gate, tick } from '../../../tests/support.ts';
import { Happened, mediatorOf, on, Ping, throwing } from './fixtures.ts';

const slow = (log, name, priority = 0) =>
  on(
    EventHandler,
    Happened,
    async () => {
      log.push(`+${name}`);
      await tick();
      log.push(`-${name}`);
    },
    { priority },
  );

describe('execution', () => {
  it.each([
    [undefined, '+a -a +b -b +c -c +d -d'],
    [{ execution: 'phased' }, '+a +b +c -a -b -c +d -d'],
    [{ execution: 'parallel' }, '+a +b +c +d -a -b -c -d'],
    [{ execution: 'parallel', concurrency: 2 }, '+a +b -a +c -b +d -c -d'],
    [{ execution: 'phased', concurrency: 2 }, '+a +b -a +c -b -c +d -d'],
  ])('%j, as a setting or as a default', async (policy, expected) => {
    const log = [];
    const handlers = [slow(log, 'd', 1), slow(log, 'a'), slow(log, 'b'), slow(log, 'c')];
    await mediatorOf(handlers).publish(new Happened(), policy);
    expect(log.splice(0).join(' ')).toBe(expected);
    await createMediator({ handlers, events: policy }).publish(new Happened(), { tags: [] });
    expect(log.join(' ')).toBe(expected);
  });

  it('lets a setting override a default', async () => {
    const log = [];
    const mediator = createMediator({
      handlers: [slow(log, 'a'), slow(log, 'b')],
      events: { execution: 'parallel' },
    });
    await mediator.publish(new Happened(), { execution: 'sequential' });
    expect(log.join(' ')).toBe('+a -a +b -b');
  });

  it('wraps all handlers in one call of a behavior, and resolves to nothing', async () => {
    const log = [];
    const behavior = on(Behavior, Happened, (_, next) => next().then(() => log.push('after')));
    expect(
      await mediatorOf(behavior, slow(log, 'a'), slow(log, 'b')).publish(new Happened()),
    ).toBeUndefined();
    expect(log.join(' ')).toBe('+a -a +b -b after');
  });
});

describe('failure', () => {
  const error = new Error('first');

  it.each([
    [{}, ''],
    [{ onFailure: 'continue' }, '+a -a +b -b'],
    [{ execution: 'phased' }, '+a -a'],
    [{ execution: 'parallel' }, '+a +b -a -b'],
    [{ execution: 'parallel', concurrency: 2 }, '+a -a'],
    [{ execution: 'phased', onFailure: 'continue' }, '+a -a +b -b'],
  ])('with %j rejects once the started handlers have settled', async (policy, expected) => {
    const log = [];
    const mediator = mediatorOf(
      on(EventHandler, Happened, throwing(error)),
      slow(log, 'a'),
      slow(log, 'b', 1),
    );
    expect(await failureOf(mediator.publish(new Happened(), policy))).toBe(error);
    expect(log.join(' ')).toBe(expected);
  });

  it('of several handlers names each', async () => {
    const mediator = mediatorOf(
      on(EventHandler, Happened, throwing(error), { name: 'mail' }),
      on(EventHandler, Happened, throwing('second'), { name: 'audit' }),
    );
    const thrown = await failureOf(mediator.publish(new Happened(), { onFailure: 'continue' }));
    expect(thrown).toBeInstanceOf(PublishError);
    expect(thrown).toBeInstanceOf(AggregateError);
    expect(thrown).toMatchObject({ code: 'PUBLISH_FAILED', errors: [error, 'second'] });
    expect(thrown.failures.map(({ handler }) => handler.name)).toEqual(['mail', 'audit']);
    expect(thrown.message).toMatch(/Happened[\s\S]*mail: first[\s\S]*audit: second/);
  });

  it('does not unsubscribe the handler', async () => {
    const handle = vi.fn().mockRejectedValueOnce(error);
    const mediator = mediatorOf(on(EventHandler, Happened, handle));
    await failureOf(mediator.publish(new Happened()));
    await mediator.publish(new Happened());
    expect(handle).toHaveBeenCalledTimes(2);
  });
});

it('runs the other stages when there is no handler, unless one is required', async () => {
  const stage = vi.fn();
  const mediator = mediatorOf(on(PreHandler, Happened, stage), on(PostHandler, Happened, stage));
  await mediator.publish(new Happened());
  expect(stage).toHaveBeenCalledTimes(2);
  await expect(mediator.publish(new Happened(), { throwIfNoHandler: true })).rejects.toMatchObject({
    code: 'NO_HANDLER',
  });
});

describe('subscribe and attach', () => {
  it('add a function until it is unsubscribed or disposed', async () => {
    const mediator = mediatorOf();
    const seen = [];
    await mediator.publish(new Happened(0));
    const subscription = mediator.subscribe(Happened, ({ value }) => seen.push(value), {
      when: ({ value }) => value !== 2,
    });
    {
      using _ = mediator.subscribe(Happened, () => seen.push('first'), { priority: -1 });
      await mediator.publish(new Happened(1));
    }
    await mediator.publish(new Happened(2));
    await mediator.publish(new Happened(3));
    subscription.unsubscribe();
    subscription.unsubscribe();
    await mediator.publish(new Happened(4));
    expect(seen).toEqual(['first', 1, 3]);
  });

  it('add an instance, which runs once however often it is attached', async () => {
    class View {
      count = 0;
      @EventHandler(Happened)
      refresh() {
        this.count++;
      }
    }
    const [mediator, view] = [mediatorOf(), new View()];
    const subscriptions = [mediator.attach(view), mediator.attach(view)];
    await mediator.publish(new Happened());
    for (const subscription of subscriptions) subscription.unsubscribe();
    await mediator.publish(new Happened());
    expect(view.count).toBe(1);
  });

  it('leave a publish under way with the handlers it began with', async () => {
    const [held, removed, added] = [gate(), vi.fn(), vi.fn()];
    const mediator = mediatorOf(on(PreHandler, Happened, () => held.opened));
    const subscription = mediator.subscribe(Happened, removed);
    const pending = mediator.publish(new Happened());
    subscription.unsubscribe();
    mediator.subscribe(Happened, added);
    held.open();
    await pending;
    expect([removed.mock.calls.length, added.mock.calls.length]).toEqual([1, 0]);
  });

  it('refuse what is not an event handler', () => {
    const mediator = mediatorOf();
    expect(() => mediator.subscribe(undefined, () => {})).toThrow('circular import');
    expect(() => mediator.subscribe(Ping, () => {})).toThrow('not "command"');
    expect(() => mediator.subscribe(Happened)).toThrow('a function');
    const Listener = on(EventHandler, Happened, () => {});
    for (const given of [
      null,
      {},
      Object.create(null),
      Listener,
      new (on(CommandHandler, Ping, () => {}))(),
    ]) {
      expect(() => mediator.attach(given)).toThrow('attach() was given');
    }
    expect(mediator.describe()).toEqual([]);
  });
});
