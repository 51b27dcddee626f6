// The benchmark of durable messages, on PostgreSQL. Pass the names of some parts to measure only
// those. The saved results of the other parts are kept.
import { bare, ours, pool } from './durable/contenders.js';
import { type Delivery, measureDelivery } from './durable/delivery.js';
import { type FullTable, measureFullTable } from './durable/full-table.js';
import { type Latency, latencyOf } from './durable/latency.js';
import { type ByKeys, measureBacklog, measureOrderCost } from './durable/order.js';
import { measureStoring, type Storing } from './durable/storing.js';
import { measureThroughput, type Throughput } from './durable/throughput.js';
import { measureTransactions, type TransactionCost } from './durable/transactions.js';
import { load, save } from './results.js';

export interface DurableResults {
  readonly postgres: string;
  readonly throughput: Throughput[];
  readonly delivery: Delivery[];
  readonly storing: Storing;
  readonly transactions: TransactionCost[];
  readonly fullTable: FullTable;
  readonly backlog: ByKeys[];
  readonly orderCost: ByKeys[];
  readonly latency: Record<'bare' | 'ours', Latency>;
}

const parts = {
  throughput: async () => [
    await measureThroughput({ batchSize: 1, handlers: 1 }),
    await measureThroughput({ batchSize: 50, handlers: 1 }),
    await measureThroughput({ batchSize: 50, handlers: 3 }),
  ],
  delivery: async () => [
    await measureDelivery({ batchSize: 50, handlers: 1, hasStatistics: false }),
    await measureDelivery({ batchSize: 50, handlers: 3, hasStatistics: false }),
    await measureDelivery({ batchSize: 50, handlers: 1, hasStatistics: true }),
    await measureDelivery({ batchSize: 50, handlers: 3, hasStatistics: true }),
  ],
  storing: measureStoring,
  transactions: measureTransactions,
  fullTable: measureFullTable,
  backlog: async () => [await measureBacklog(1), await measureBacklog(50)],
  orderCost: async () => [await measureOrderCost(1), await measureOrderCost(50)],
  latency: async () => ({ bare: await latencyOf(bare), ours: await latencyOf(ours) }),
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}`);
const saved = Object.entries(load<DurableResults>('durable'));
const results = Object.fromEntries(saved.filter(([name]) => Object.hasOwn(parts, name)));
for (const [name, measure] of Object.entries(parts)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const measured = await measure();
  console.dir(measured, { depth: null });
  Object.assign(results, { [name]: measured });
}
const postgres = (await pool.query('SHOW server_version')).rows[0].server_version.split(' ')[0];
save('durable', { postgres, ...results });
await pool.end();
