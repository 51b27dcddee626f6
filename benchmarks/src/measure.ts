// One measurement in a process of its own: `node measure.js contender/scenario/size[/start]`.
import { bytesAllocatedBy } from './heap.js';
import type { Sample } from './results.js';
import type { Scenario, Work } from './work.js';

const WARM_UP_MS = 400;
const MEASURE_MS = 500;

const [contender, name = '', size, isStartUp] = (process.argv[2] ?? '').split('/');
const { scenarios }: { scenarios: Record<string, Scenario> } = await import(
  `./contenders/${contender}.js`
);

const began = performance.now();
const work = await (scenarios[name] as Scenario)(Number(size));
await work(1);
const startUp = (performance.now() - began) * 1e6;
console.log(JSON.stringify(isStartUp ? { nanoseconds: startUp } : await steadyState(work)));

async function steadyState(run: Work): Promise<Sample> {
  const count = Math.ceil((await countWithin(WARM_UP_MS, run, 100)) / 20);
  const start = performance.now();
  const done = await countWithin(MEASURE_MS, run, count);
  const nanoseconds = ((performance.now() - start) * 1e6) / done;
  return { nanoseconds, bytes: (await bytesAllocatedBy(() => run(count))) / count };
}

async function countWithin(milliseconds: number, run: Work, batch: number): Promise<number> {
  let done = 0;
  for (const end = performance.now() + milliseconds; performance.now() < end; done += batch)
    await run(batch);
  return done;
}
