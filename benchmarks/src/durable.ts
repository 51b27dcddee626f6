// The benchmark of durable messages, on PostgreSQL. Pass the names of some parts to measure only
// those. The saved results of the other parts are kept.
import { bare, ours, pool } from './durable/contenders.js';
import { type Latency, latencyOf } from './durable/latency.js';
import { measureOrder, type Order } from './durable/order.js';
import { measureThroughput, type Throughput } from './durable/throughput.js';
import { load, save } from './results.js';

export interface DurableResults {
  readonly postgres: string;
  readonly throughput: Throughput[];
  readonly order: Order[];
  readonly latency: Record<'bare' | 'ours', Latency>;
}

const parts = {
  throughput: async () => [
    await measureThroughput({ batchSize: 1, handlers: 1 }),
    await measureThroughput({ batchSize: 50, handlers: 1 }),
    await measureThroughput({ batchSize: 50, handlers: 3 }),
  ],
  order: async () => [await measureOrder(1), await measureOrder(50)],
  latency: async () => ({ bare: await latencyOf(bare), ours: await latencyOf(ours) }),
};

const chosen = process.argv.slice(2);
const { node, machine, ...results } = load<DurableResults>('durable');
for (const [name, measure] of Object.entries(parts)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const measured = await measure();
  console.dir(measured, { depth: null });
  Object.assign(results, { [name]: measured });
}
const postgres = (await pool.query('SHOW server_version')).rows[0].server_version.split(' ')[0];
save('durable', { ...results, postgres } satisfies DurableResults);
await pool.end();
