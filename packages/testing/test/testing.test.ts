import { CommandHandler, createMediator, EventHandler, PreHandler, whenIdle } from '@mediant/core';
import { createTestContext, RecordingMediator, record } from '@mediant/testing';
import { commandOf, ValidationError } from '@mediant/validation';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { collect, failureOf } from '../../../tests/support.ts';
import { Ask, Count, Happened, on, Ping, throwing } from '../../core/test/fixtures.ts';

class Place extends commandOf(z.object({ n: z.coerce.number() })) {}

describe('createTestContext', () => {
  it('keeps what a handler defers, responds, recovers and dispatches', async () => {
    const context = createTestContext({ id: 'id', items: { a: 1 }, tags: ['t'] });
    const { defer, respond, recover, mediator } = context;
    expect(context).toMatchObject({
      correlationId: 'id',
      tags: ['t'],
      items: new Map([['a', 1]]),
      responded: undefined,
    });
    defer(new Happened(1));
    respond(undefined);
    recover(0);
    await mediator.publish(new Happened(2));
    expect(context).toMatchObject({
      deferred: [{ value: 1 }],
      responded: { result: undefined },
      recovered: { result: 0 },
    });
    expect(mediator.recording.published()).toEqual([new Happened(2)]);
  });
});

it('records a background event under the dispatch that deferred it', async () => {
  const handlers = [on(CommandHandler, Ping, (_, { defer }) => defer(new Happened()))];
  const mediator = createMediator({ handlers, deferredEvents: 'background' });
  const recording = record(mediator);
  await mediator.send(new Ping());
  recording.expectNotDispatched(Happened);
  await whenIdle(mediator);
  const [command, event] = recording.dispatches;
  expect(event).toMatchObject({ message: new Happened(), status: 'succeeded' });
  expect(event.parent).toBe(command);
});

describe('RecordingMediator', () => {
  it('answers from the nearest stub', async () => {
    class Child extends Ping {}
    const error = new Error();
    const mediator = new RecordingMediator()
      .stub(Ping, ({ value }) => value + 1)
      .stub(Count, [1, 2])
      .stub(Ask, throwing(error));
    expect(await mediator.send(new Child(1))).toBe(2);
    expect(await mediator.stub(Child, 'child').send(new Child())).toBe('child');
    expect(await collect(mediator.stream(new Count()))).toEqual([1, 2]);
    expect(await failureOf(mediator.query(new Ask()))).toBe(error);
    expect(mediator.recording.messages(Ping)).toHaveLength(2);
  });

  it('refuses what a real mediator would, and what has no stub', async () => {
    const mediator = new RecordingMediator().stub(Place, undefined);
    await expect(mediator.send(new Place({ n: 'x' }))).rejects.toBeInstanceOf(ValidationError);
    await expect(mediator.send(new Ask())).rejects.toMatchObject({ code: 'INVALID_MESSAGE' });
    await expect(mediator.query(new Ask())).rejects.toThrow('Call stub(Ask, result)');
  });
});

describe('record', () => {
  @PreHandler(Place)
  class Guard {
    preHandle() {}
  }
  @CommandHandler(Place)
  class Placer {
    async handle({ n }, context) {
      context.defer(new Happened('later'));
      await context.mediator.publish(new Happened(n)).catch(() => {});
      return 'id';
    }
  }
  @EventHandler(Happened)
  class Mailer {
    handle({ value }) {
      if (value === 1) throw new Error('no "mail"; #1');
    }
  }
  async function scenario() {
    const mediator = createMediator({ handlers: [Guard, Placer, Mailer] });
    const recording = record(mediator);
    await mediator.send(new Place({ n: '1' }));
    return { mediator, recording };
  }

  it('tells what was published and which handlers ran, in order', async () => {
    const { recording } = await scenario();
    expect(recording.published()).toEqual([new Happened(1), new Happened('later')]);
    expect(recording.handlers()).toEqual(['(schema)', 'Guard', 'Placer', 'Mailer', 'Mailer']);
    expect(recording.handlers(Happened)).toEqual(['Mailer', 'Mailer']);
    expect(recording.dispatches).toMatchObject([
      { status: 'succeeded', result: 'id' },
      { status: 'failed', parent: { result: 'id' } },
      { status: 'succeeded' },
    ]);
    expect(recording.expectDispatched(Place, { n: 1 })).toBeInstanceOf(Place);
    recording.expectNotDispatched(Happened, ({ value }) => value === 2);
    recording.expectRanInOrder(Guard, 'Mailer', Mailer);
  });

  it.each([
    [
      (recording) => recording.expectDispatched(Happened, { value: 2 }),
      'Happened matching { value: 2 } to be dispatched',
    ],
    [(recording) => recording.expectNotDispatched(Happened), 'Happened not to be dispatched'],
    [
      (recording) => recording.expectRanInOrder(Mailer, Guard),
      'Mailer, then Guard to run, but Guard did not run there',
    ],
  ])('shows what did happen when an expectation fails: %#', async (expectation, text) => {
    const { recording } = await scenario();
    expect((await failureOf(() => expectation(recording))).message.split('\n')).toEqual([
      `Expected ${text}. This happened:`,
      'send Place { n: 1 }',
      '  pre (schema)',
      '  pre Guard',
      '  main Placer',
      '    publish Happened { value: 1 } (failed with Error: no "mail"; #1)',
      '      main Mailer (failed with Error: no "mail"; #1)',
      "    publish Happened { value: 'later' }",
      '      main Mailer',
    ]);
  });

  it('draws a sequence diagram in which text stays text', async () => {
    const failure = 'Error#58; no #34;mail#34;#59; #35;1';
    expect((await scenario()).recording.toMermaid().split('\n  ').slice(5)).toEqual([
      'participant H2 as Placer',
      'participant H3 as Mailer',
      'C->>M: send Place',
      'M->>H0: pre Place',
      'M->>H1: pre Place',
      'M->>H2: main Place',
      'H2->>M: publish Happened',
      'M->>H3: main Happened',
      `H3--xM: ${failure}`,
      `M--xH2: ${failure}`,
      'H2->>M: publish Happened',
      'M->>H3: main Happened',
      'M-->>H2: Happened done',
      'M-->>C: Place done',
    ]);
  });

  it('can be cleared and stopped', async () => {
    const { mediator, recording } = await scenario();
    recording.clear();
    expect(String(recording)).toBe('(nothing was dispatched)');
    await mediator.publish(new Happened(2));
    recording.unsubscribe();
    await mediator.publish(new Happened(3));
    expect(recording.messages()).toEqual([new Happened(2)]);
  });
});
