// Measures every case, or with arguments only those whose title has one of them.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { cases, entriesOf } from './cases.js';
import { dispatchTable } from './report/tables.js';
import { type DispatchResults, quantile, type Sample, save, summarize } from './results.js';

const rounds = Number(process.env.ROUNDS ?? 9);
const words = process.argv.slice(2);
const chosen = cases.filter(
  ({ title }) => words.length === 0 || words.some((word) => title.includes(word)),
);
const samples = new Map<string, Sample[]>(chosen.flatMap(entriesOf).map((entry) => [entry, []]));

for (let round = 1; round <= rounds; round++) {
  console.error(`Round ${round} of ${rounds}`);
  const order = round % 2 === 0 ? [...samples].reverse() : [...samples];
  for (const [entry, taken] of order) {
    const output = execFileSync(
      process.execPath,
      [join(import.meta.dirname, 'measure.js'), entry],
      { encoding: 'utf8' },
    );
    taken.push(JSON.parse(output));
  }
}

const entries = [...samples].map(([entry, taken]) => {
  const bytes = taken.flatMap((sample) => sample.bytes ?? []);
  const time = summarize(taken.map(({ nanoseconds }) => nanoseconds));
  return [
    entry,
    { ...time, bytes: bytes.length > 0 ? Math.round(quantile(bytes, 0.5)) : undefined },
  ];
});
const results: DispatchResults = { rounds, entries: Object.fromEntries(entries) };
console.log(dispatchTable(chosen, results));
if (words.length === 0)
  save(`dispatch-node-${Number.parseInt(process.versions.node, 10)}`, results);
