import {
  Behavior,
  Command,
  CommandHandler,
  EventHandler,
  formatDiagram,
  formatPipeline,
  PostHandler,
  PreHandler,
} from '@mediant/core';
import { expect, it } from 'vitest';
import { Happened, mediatorOf, on, Ping } from './fixtures.ts';

@CommandHandler(Ping)
class Pong {
  handle() {}
}
class Guards {
  @PostHandler()
  audit() {}
  @PreHandler(Command, { priority: -5, tags: ['http'] })
  authorize() {}
  @Behavior(Ping, { when: () => true, name: 'retry' })
  retry(_, next) {
    return next();
  }
}

it('describes the registrations as data', () => {
  expect(mediatorOf(Pong, Guards).describe()).toMatchObject([
    { stage: 'main', kind: 'command', target: Ping, type: Pong, label: 'Pong', name: undefined },
    { stage: 'post', kind: undefined, target: undefined, label: 'Guards.audit' },
    { stage: 'pre', target: Command, priority: -5, tags: ['http'], conditional: false },
    { stage: 'behavior', name: 'retry', conditional: true },
  ]);
});

it("lists one message's pipeline in run order", () => {
  expect(formatPipeline(mediatorOf(Pong, Guards).describe(Ping)).split('\n')).toEqual([
    'pre       Guards.authorize  for Command, priority -5, tags http',
    'behavior  retry             for Ping, conditional',
    'main      Pong              for Ping',
    'post      Guards.audit      for every message',
  ]);
  expect(formatPipeline(mediatorOf(Pong).describe(Happened))).toBe('(no handlers)');
});

it('draws a diagram in which odd names stay text and equal names stay apart', () => {
  const odd = () => Object.defineProperty(class {}, 'name', { value: '"]-->x<b>\n#é' });
  const mediator = mediatorOf(
    Pong,
    on(EventHandler, [odd(), odd()], () => {}),
  );
  expect(formatDiagram(mediator.describe()).split('\n  ')).toEqual([
    'flowchart LR',
    'm0(["Ping"])',
    'h0["Pong"]',
    'm0 -->|"command"| h0',
    'm1(["#34;#93;#45;#45;#62;x#60;b#62;#10;#35;é"])',
    'h1["type"]',
    'm1 -->|"event"| h1',
    'm2(["#34;#93;#45;#45;#62;x#60;b#62;#10;#35;é"])',
    'm2 -->|"event"| h1',
  ]);
});

it('lets observers wrap dispatches and handlers until they unsubscribe', async () => {
  const [mediator, log] = [mediatorOf(Pong), []];
  const wrap = (name, proceed) =>
    log.push(`+${name}`) && proceed().finally(() => log.push(`-${name}`));
  const subscriptions = [
    mediator.observe({ aroundDispatch: ({ kind }, proceed) => wrap(kind, proceed) }),
    mediator.observe({ aroundHandler: (_, { label }, proceed) => wrap(label, proceed) }),
  ];
  await mediator.send(new Ping());
  for (const subscription of subscriptions) subscription.unsubscribe();
  await mediator.send(new Ping());
  expect(log).toEqual(['+command', '+Pong', '-Pong', '-command']);
});
