import { expect, it } from 'vitest';
import { project, run } from '../../../tests/support.ts';

// Standard decorators cannot go on parameters, and Inversify's are of the experimental kind.
const injection = {
  experimental: { parameter: (token) => `@inject(${token})`, calls: '' },
  metadata: { parameter: () => '', calls: '' },
  standard: {
    parameter: () => '',
    calls:
      'decorate(inject(Unit), PlaceHandler, 0); decorate(inject(IEventMediator), PlaceHandler, 1);',
  },
};

const feature = ({ parameter, calls }) => `
import { Behavior, CommandHandler, EventHandler, IEventMediator, Implements, marker, type Next } from '@mediant/core';
import { commandOf, Validate, Validator } from '@mediant/validation';
import { decorate, inject } from 'inversify';
import { z } from 'zod';

export const log: string[] = [];
export const IUrgent = marker('IUrgent');
export class Unit { [Symbol.dispose]() { log.push('disposed'); } }
export class Place extends commandOf(z.strictObject({ sku: z.string().trim() }))<string> { readonly source = 'web'; }

@Validate(z.object({ sku: z.string().toLowerCase() }))
export class Placed {
  readonly #prefix: string;
  constructor(readonly sku: string, private readonly suffix: string) { this.#prefix = '#'; }
  get label() { return this.#prefix + this.sku + this.suffix; }
}

@CommandHandler(Place)
export class PlaceHandler {
  constructor(${parameter('Unit')} readonly unit: Unit, ${parameter('IEventMediator')} readonly events: IEventMediator) {}
  async handle(command: Place) {
    await this.events.publish(new Placed(command.sku, '!'), { handlerFilter: (handler) => handler.is(IUrgent) });
    return command.sku + ' from ' + command.source;
  }
}
${calls}

@Validator(Place)
export class Check { validate() { log.push('validated'); } }

function wrapped(method: any, _?: unknown, descriptor?: any): any {
  const original = descriptor?.value ?? method;
  function wrapper(this: unknown, ...args: unknown[]) { return original.apply(this, args); }
  return descriptor ? { ...descriptor, value: wrapper } : wrapper;
}

export class Base {
  @Behavior(Place) around(_: Place, next: Next<string>) { log.push('behavior'); return next(); }
}
@Implements(IUrgent)
export class Urgent extends Base {
  @wrapped @EventHandler(Placed) notify(event: Placed) { log.push(event.label); }
}
@EventHandler(Placed)
export class Slow { handle() { log.push('filtered out'); } }
`;

const main = (handlers) => `
import { addMediator, bindScoped } from '@mediant/inversify';
import { Container } from 'inversify';
import * as orders from './features/orders.js';

const container = new Container();
bindScoped(container, orders.Unit);
addMediator(container, ${handlers}).then(async (mediator) => {
  console.log(await mediator.send(new orders.Place({ sku: ' A-1 ' })), '|', orders.log.join());
});`;

const tsc = [
  ['tsc', []],
  ['node', ['dist/main.js']],
];
const tsx = [['tsx', ['src/main.ts']]];
const esbuild = [
  [
    'esbuild',
    [
      'src/main.ts',
      '--bundle',
      '--minify',
      '--platform=node',
      '--target=node20',
      '--format=esm',
      '--outfile=dist/main.js',
      '--log-level=error',
    ],
  ],
  ['node', ['dist/main.js']],
];
const discover = (extension, root = 'import.meta.dirname') =>
  `{ discover: 'features/*.${extension}', root: ${root} }`;

const TITLE = 'works under %s with %s decorators, as %s';

// Each compiler, each kind of decorator and each kind of module is among these.
it.each([
  ['tsc', 'metadata', 'module', tsc, discover('js')],
  ['tsx', 'experimental', 'commonjs', tsx, discover('ts', '__dirname')],
  ['minified esbuild', 'standard', 'module', esbuild, '{ handlers: [orders] }'],
])(TITLE, buildAndRun);

it.each([
  ['tsc', 'experimental', 'module', tsc, discover('js')],
  ['tsc', 'standard', 'module', tsc, discover('js')],
  ['tsc', 'experimental', 'commonjs', tsc, discover('js', '__dirname')],
  ['tsx', 'experimental', 'module', tsx, discover('ts')],
  ['tsx', 'standard', 'module', tsx, discover('ts')],
  ['minified esbuild', 'experimental', 'module', esbuild, '{ handlers: [orders] }'],
])(TITLE, { tags: ['slow'] }, buildAndRun);

async function buildAndRun(_, mode, type, steps, handlers) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    rootDir: 'src',
    outDir: 'dist',
    declaration: true,
    experimentalDecorators: mode !== 'standard',
    emitDecoratorMetadata: mode === 'metadata',
  };
  const folder = project({
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/features/orders.ts': feature(injection[mode]),
    'src/main.ts': main(handlers),
  });
  let output = '';
  for (const [command, args] of steps) {
    const { stdout, stderr } = await run(command, args, folder);
    output += stdout + stderr;
  }
  expect(output).toBe('A-1 from web | validated,behavior,#a-1!,disposed\n');
}
