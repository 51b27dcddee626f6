import { type Case, entriesOf } from '../cases.js';
import type { DispatchResults } from '../results.js';

const NAMES: Record<string, string> = {
  mediant: 'Mediant',
  nest: 'Nest',
  'mediatr-ts': 'mediatr-ts',
  direct: 'by hand',
};

export function contenderOf(entry: string): string {
  return NAMES[entry.split('/')[0] ?? ''] ?? entry;
}

export function duration(nanoseconds: number): string {
  const [value, unit] = nanoseconds >= 1e6 ? [nanoseconds / 1e6, 'ms'] : [nanoseconds / 1e3, 'µs'];
  return `${value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2)} ${unit}`;
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function dispatchTable(cases: readonly Case[], { entries }: DispatchResults): string {
  const median = (entry: string) => entries[entry]?.median ?? Number.NaN;
  const time = (entry: string) =>
    `${duration(median(entry))} ±${Math.round((entries[entry]?.spread ?? 0) * 100)}%`;

  const rows = cases.map((each) => {
    const { title, ours, against, target } = each;
    const best = Math.min(...against.map(median));
    const isRace = 'fasterBy' in target;
    const ratio = isRace ? best / median(ours) : median(ours) / best;
    const isMet = isRace ? ratio >= target.fasterBy : ratio <= target.atMost;
    return [
      title,
      time(ours),
      String(entries[ours]?.bytes ?? ''),
      entriesOf(each)
        .slice(1)
        .map((entry) => `${contenderOf(entry)} ${time(entry)}`)
        .join(', '),
      `${ratio.toFixed(2)}x ${isRace ? 'as fast' : 'as long'}`,
      `${isRace ? `≥ ${target.fasterBy}` : `≤ ${target.atMost}`}: ${isMet ? 'met' : '**missed**'}`,
    ];
  });
  return table(['case', 'Mediant', 'bytes', 'others', 'ratio', 'target'], rows);
}
