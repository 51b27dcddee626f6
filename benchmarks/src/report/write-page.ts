// Writes the saved results into the manual, between pairs of marker comments.
import { readFileSync, writeFileSync } from 'node:fs';
import { cases } from '../cases.js';
import { type DispatchResults, load } from '../results.js';
import type { SizeResults } from '../size.js';
import type { SoakResults } from '../soak.js';
import { chartOf } from './chart.js';
import { dispatchTable } from './tables.js';

const workspace = new URL('../../../', import.meta.url);
const node20 = load<{ results: DispatchResults }>('dispatch-node-20');
const node24 = load<{ results: DispatchResults }>('dispatch-node-24');
const size = load<SizeResults>('size');
const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

function fill(page: string, sections: Record<string, string>): void {
  const file = new URL(page, workspace);
  let text = readFileSync(file, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    text = text.replace(
      new RegExp(`(?<=<!-- ${name} -->\n).*(?=<!-- /${name} -->)`, 's'),
      () => `${content}\n`,
    );
  }
  writeFileSync(file, text);
}

function headline(): string {
  const faster = (words: string) => {
    const { title = '' } = cases.find((each) => each.title.includes(words)) ?? {};
    return `${(1 / (node20.results[title]?.ratio.median ?? Number.NaN)).toPrecision(3)}x`;
  };
  return [
    `On Node 20, with every handler taking its context, \`send\` is ${faster('singleton')} as fast as in @nestjs/cqrs, and ${faster('scoped')} with a`,
    `scoped dependency. \`publish\` is ${faster('to 3 handlers')} as fast as in mediatr-ts. A whole use case, with a schema, authorization, a`,
    `transaction, a scoped service and a deferred event, is ${faster('use case')} as fast as in Nest, or ${faster('ambient')} with \`ambient\`. The`,
    '[performance page](docs/performance.md) has the method and every figure.',
  ].join('\n');
}

function footprint(): string {
  const { heapBytes, dispatches, listenersLeft } = load<SoakResults>('soak');
  const megabytes = heapBytes.map((bytes) => bytes / 1e6);
  return [
    `All of \`@mediant/core\`, minified by esbuild and gzipped, is ${kB(size.whole)}. An app that`,
    `imports only \`createMediator\`, \`Command\` and two decorators gets ${kB(size.typical)}.`,
    '',
    `Over ${dispatches.toLocaleString('en')} scoped dispatches, each with a disposable service, a child and a deferred event, the collected heap`,
    `goes from ${megabytes[0]?.toFixed(1)} MB to ${megabytes.at(-1)?.toFixed(1)} MB, and peaks at ${Math.max(...megabytes).toFixed(1)} MB. They share one signal, which is left with ${listenersLeft} listeners.`,
  ].join('\n');
}

const dispatch = [node20, node24].map(
  ({ node, machine, results }) => `Node ${node}, on ${machine}:\n\n${dispatchTable(results)}`,
);
fill('README.md', { headline: headline() });
fill('docs/performance.md', {
  dispatch: dispatch.join('\n\n'),
  footprint: footprint(),
});

const chartedTitles = cases
  .filter(({ title, target }) => (target ? 'fasterBy' in target : title.includes('use case')))
  .map(({ title }) => title);
const caption = `Median time on Node ${node20.node}. Shorter is better, and each group has its own scale.`;
writeFileSync(
  new URL('docs/performance.svg', workspace),
  chartOf(node20.results, chartedTitles, caption),
);
