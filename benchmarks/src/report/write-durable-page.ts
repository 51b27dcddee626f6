// Writes the saved durable results into their page, between pairs of marker comments.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Latency } from '../durable/latency.js';
import type { ByKeys } from '../durable/order.js';
import type { Comparison } from '../durable/rounds.js';
import type { DurableResults } from '../durable.js';
import { load, type Summary } from '../results.js';
import type { SagaResults } from '../sagas.js';
import { table, verdict, withSpread } from './tables.js';

const results = load<DurableResults>('durable');
const { node, machine, postgres, storing, fullTable, latency } = results;

const rateCell = (rate: Summary) => withSpread(rate.median.toFixed(0), rate);
const ratioCells = (ratio: Summary, target: number) => [
  withSpread(ratio.median.toFixed(2), ratio),
  verdict(`≥ ${target}`, ratio.median >= target),
];

const comparisonCells = ({ base, rate, ratio }: Comparison, target: number) => [
  rateCell(base),
  rateCell(rate),
  ...ratioCells(ratio, target),
];

function besidePgBoss(): string {
  // At a larger batch, delivering so few messages is mostly start-up. `deliveringAlone` has that
  // case.
  const phases = [
    ['whole', 'storing and delivering', results.throughput],
    ['delivery', 'delivering alone', results.throughput.filter(({ batchSize }) => batchSize === 1)],
  ] as const;
  const rows = phases.flatMap(([phase, title, measured]) =>
    measured.map(({ batchSize, handlers, [phase]: { bare, ours, ratio } }) => [
      title,
      String(batchSize),
      String(handlers),
      ...comparisonCells({ base: bare, rate: ours, ratio }, 0.9),
    ]),
  );
  return table(['phase', 'batch', 'handlers', 'pg-boss', 'Mediant', 'ratio', 'target'], rows);
}

function deliveringAlone(): string {
  const rows = results.delivery.map((delivery) => [
    delivery.hasStatistics ? 'current' : 'none',
    String(delivery.handlers),
    ...comparisonCells(delivery, delivery.handlers > 1 ? 0.7 : 0.9),
  ]);
  return table(['statistics', 'handlers', 'pg-boss', 'Mediant', 'ratio', 'target'], rows);
}

function throughTransactions(): string {
  const titles = [
    ['deferred', '`defer`'],
    ['published', '`publish`'],
  ] as const;
  const rows = results.transactions.flatMap((cost) =>
    titles.map(([variant, title]) => [
      cost.orm,
      String(cost.callers),
      title,
      `${cost.statements.byHand} / ${cost.statements[variant]}`,
      ...comparisonCells(cost[variant], 0.9),
    ]),
  );
  return table(
    ['library', 'callers', 'event', 'statements', 'by hand', '`transactions`', 'ratio', 'target'],
    rows,
  );
}

function ordered(
  measured: readonly ByKeys[],
  titles: string[],
  targetFor: (batchSize: number) => number,
): string {
  const rows = measured.flatMap(({ batchSize, keyEach, hundredKeys }) => [
    [String(batchSize), 'one each', ...comparisonCells(keyEach, targetFor(batchSize))],
    [String(batchSize), '100', ...comparisonCells(hundredKeys, targetFor(batchSize))],
  ]);
  return table(['batch', 'keys', ...titles, 'ratio', 'target'], rows);
}

function sagas(): string {
  const { step, instances, status } = load<SagaResults>('sagas');
  const rows = [
    ['A step, against a transactional handler', ...comparisonCells(step, 0.7)],
    ['100,000 open instances, against 1,000', ...comparisonCells(instances, 0.8)],
  ];
  const times = status.map(
    ({ unfinished, ms }) =>
      `${ms.median.toFixed(0)} ms when ${unfinished.toLocaleString('en')} are unfinished`,
  );
  return `${table(['case', 'base', 'rate', 'ratio', 'target'], rows)}\n\nWith a million jobs in the table, \`status()\` takes ${times.join(', and ')}.`;
}

const wait = ({ median, p99 }: Latency) =>
  `${median.toFixed(1)} ms (99th percentile ${p99.toFixed(1)} ms)`;

const sections = {
  machine: `Node ${node} and PostgreSQL ${postgres} share ${machine}.`,
  throughput: besidePgBoss(),
  delivery: deliveringAlone(),
  storing: table(
    ['order keys', '`publish`', '`storeAll`', 'ratio', 'target'],
    [
      ['none', ...comparisonCells(storing.unordered, 5)],
      ['100', ...comparisonCells(storing.hundredKeys, 5)],
    ],
  ),
  transactions: throughTransactions(),
  fullTable: table(
    ['the table also holds', 'empty', 'full', 'ratio', 'target'],
    [
      ['200,000 delayed messages', ...comparisonCells(fullTable.delayed, 0.8)],
      [
        'The same, and every message has an order key',
        ...comparisonCells(fullTable.delayedOrdered, 0.8),
      ],
      ['100,000 replayed dead letters', ...comparisonCells(fullTable.replayed, 0.8)],
    ],
  ),
  backlog: ordered(results.backlog, ['1,000 waiting', '100,000 waiting'], () => 0.7),
  cost: ordered(results.orderCost, ['unordered', 'ordered'], (batchSize) =>
    batchSize > 1 ? 0.4 : 0.3,
  ),
  sagas: sagas(),
  latency: `The median of 300 is ${wait(latency.ours)}, against bare pg-boss's ${wait(latency.bare)}.`,
};

const page = new URL('../../../docs/durable-performance.md', import.meta.url);
writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(
    /(?<=<!-- (\w+) -->\n).*?(?=<!-- \/\1 -->)/gs,
    (_, name: keyof typeof sections) => `${sections[name]}\n`,
  ),
);
