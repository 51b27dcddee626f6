// The child process that runs one contender. It sets up the `contender/scenario/size` in its
// argument, and then answers each request from dispatch.ts with one number. Times are in
// nanoseconds.
import { bytesAllocatedBy } from './heap.js';
import type { Scenario } from './work.js';

export type Request = 'start-up' | 'warm up' | 'slice' | 'bytes';

const WARM_UP_MS = 400;
const SLICE_MS = 20;

const [contender, name = '', size] = (process.argv[2] ?? '').split('/');
const { scenarios }: { scenarios: Record<string, Scenario> } = await import(
  `./contenders/${contender}.js`
);

const began = performance.now();
const work = await (scenarios[name] as Scenario)(Number(size));
await work(1);
const startUp = performance.now() - began;

let operationsPerSlice = 0;
const answers: Record<Request, () => Promise<number>> = {
  'start-up': async () => startUp * 1e6,
  async 'warm up'() {
    let done = 0;
    const end = performance.now() + WARM_UP_MS;
    while (performance.now() < end) {
      // The batches start small, because one operation may take as long as the whole warm-up.
      const batch = Math.min(done + 1, 100);
      await work(batch);
      done += batch;
    }
    operationsPerSlice = Math.ceil((done * SLICE_MS) / WARM_UP_MS);
    return operationsPerSlice;
  },
  async slice() {
    const start = performance.now();
    await work(operationsPerSlice);
    return ((performance.now() - start) * 1e6) / operationsPerSlice;
  },
  bytes: async () => (await bytesAllocatedBy(() => work(operationsPerSlice))) / operationsPerSlice,
};
process.on('message', async (request: Request) => process.send?.(await answers[request]()));
process.send?.('ready');
