// Checks the text of compile errors, which a test of types cannot see. It reads the built packages.
import { expect, test } from 'vitest';
import { project, run } from '../../../tests/support.ts';

const PRELUDE = `
import {
  Behavior, Command, CommandHandler, EventHandler, type IMediator, type MediatorContext, type Next,
  PostHandler, PreHandler, Query, QueryHandler, StreamQuery, StreamQueryHandler,
} from '@mediant/core';
import { commandOf } from '@mediant/validation';
import { z } from 'zod';
class Place extends Command<string> { sku = ''; }
class Find extends Query<number> {}
class List extends StreamQuery<Date> {}
class Placed { id = ''; }
class NoResult extends Command {}
class NoResultWithSchema extends commandOf(z.object({ sku: z.string() })) {}
class NoFields extends commandOf(z.object({})) {}
declare const mediator: IMediator;
declare const context: MediatorContext;`;

/** For each sentence, the mistakes that must produce it. Each mistake is one line of code. */
const MISTAKES: Record<string, string[]> = {
  'The message declares no result. Add its type, as in Command<string> or commandOf(schema)<string>':
    [
      "@CommandHandler(NoResultWithSchema) class H { async handle() { return ''; } }",
      "@CommandHandler(NoResult) class H { handle() { return ''; } }",
      "class H { @CommandHandler(NoResultWithSchema) async place() { return ''; } }",
    ],
  'Return the result type that the message class declares, or change that type': [
    '@CommandHandler(Place) class H { async handle() { return 1; } }',
    '@CommandHandler(Place) class H { async handle() {} }',
    "class H { @QueryHandler(Find) find() { return ''; } }",
    "class H { @QueryHandler(Find) private find() { return ''; } }",
    'class H { @StreamQueryHandler(List) async *list() { yield 1; } }',
    'class H { place() { return 1; } } CommandHandler(Place)(H.prototype, "place");',
  ],
  '{ expected: string; found: number; }': [
    'class H { @CommandHandler(Place) async place() { return 1; } }',
  ],
  'Return the result of next(), or another value of the same type': [
    'class H { @Behavior(Place) async log(_: Place, next: Next<string>) { await next(); } }',
  ],
  'The returned value would be ignored. Throw instead, or call context.respond() or context.recover()':
    ['class H { @PreHandler(Place) guard() { return false; } }'],
  'These parameters do not fit the message. Change their types, or the target': [
    '@EventHandler(Placed) class H { handle(_: Place) {} }',
    'class H { @PostHandler(Find) log(_: Find, result: string) {} }',
  ],
  'The class has no such public method. Add handle(), or put the decorator on the method that you have':
    ["@CommandHandler(Place) class H { execute() { return ''; } }"],
  'Put this decorator on a method, or on a class that has a public constructor': [
    'class H { @CommandHandler(Place) field = 1; }',
    "@CommandHandler(Place) class H { private constructor() {} handle() { return ''; } }",
  ],
  'Expected an event. Use send() for a command, and query() for a query': [
    'mediator.publish(new Place());',
    'mediator.publish(new NoResultWithSchema({ sku: "" }));',
    'context.mediator.publish(new Find());',
    'context.defer(new Place());',
    'EventHandler(Place);',
  ],
  'Expected an event. Use stream() for a stream query': ['mediator.publish(new List());'],
  'Expected an event, not its class. Create an instance with new': ['mediator.publish(Placed);'],
  'Expected a command. Extend Command, or use query() for a query, stream() for a stream query and publish() for an event':
    ['mediator.send(new Placed());', 'context.mediator.send(new Find());', 'CommandHandler(Find);'],
  'Expected a query. Extend Query, or use send() for a command, stream() for a stream query and publish() for an event':
    ['mediator.query(new Place());', 'context.mediator.query(new List());'],
  'Expected a stream query. Extend StreamQuery, or use send() for a command, query() for a query and publish() for an event':
    ['mediator.stream(new Find());'],
};

const MODES = ['standard', 'experimental'];
const firstLine = PRELUDE.split('\n').length + 1;
const cases = Object.entries(MISTAKES)
  .flatMap(([sentence, mistakes]) => mistakes.map((code) => ({ sentence, code })))
  .map((each, index) => ({ ...each, line: firstLine + index }));

function filesFor(mode: string) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: [],
    experimentalDecorators: mode === 'experimental',
  };
  return {
    [`${mode}.ts`]: [PRELUDE, ...cases.map(({ code }) => `{ ${code} }`)].join('\n'),
    [`${mode}.json`]: JSON.stringify({ compilerOptions, files: [`${mode}.ts`] }),
  };
}

test('a common mistake gives one compile error that names the fix, in both decorator modes', async () => {
  const folder = project(Object.assign({}, ...MODES.map(filesFor)));
  const configs = MODES.map((mode) => `${mode}.json`);
  const { stdout } = await run('tsc', ['--build', '--pretty', 'false', ...configs], folder);
  const errors = stdout.trim().split(/\n(?=\S)/);

  for (const mode of MODES) {
    for (const { code, line, sentence } of cases) {
      const onLine = errors.filter((error) => error.startsWith(`${mode}.ts(${line},`));
      expect.soft(onLine, `${mode}: ${code}`).toEqual([expect.stringContaining(sentence)]);
    }
  }
  expect(errors).toHaveLength(MODES.length * cases.length);
});
