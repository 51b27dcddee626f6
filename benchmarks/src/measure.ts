// One measurement in a process of its own: `node measure.js contender/scenario/size[/start]`.
import { bytesAllocatedBy } from './heap.js';
import type { Sample } from './results.js';
import type { Scenario, Work } from './work.js';

const WARM_UP_MS = 400;
const SLICE_MS = 20;
const SLICES = 40;

const [contender, name = '', size, isStartUp] = (process.argv[2] ?? '').split('/');
const { scenarios }: { scenarios: Record<string, Scenario> } = await import(
  `./contenders/${contender}.js`
);

const began = performance.now();
const work = await (scenarios[name] as Scenario)(Number(size));
await work(1);
const startUp = (performance.now() - began) * 1e6;
console.log(JSON.stringify(isStartUp ? { nanoseconds: startUp } : await steadyState(work)));

/** The fastest slice counts: on a shared machine, the others mostly measure the neighbours. */
async function steadyState(run: Work): Promise<Sample> {
  let warmUps = 0;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; warmUps += 100)
    await run(100);

  const count = Math.ceil((warmUps * SLICE_MS) / WARM_UP_MS);
  let fastest = Infinity;
  for (let slice = 0; slice < SLICES; slice++) {
    const start = performance.now();
    await run(count);
    fastest = Math.min(fastest, performance.now() - start);
  }
  const bytes = await bytesAllocatedBy(() => run(count));
  return { nanoseconds: (fastest * 1e6) / count, bytes: bytes / count };
}
