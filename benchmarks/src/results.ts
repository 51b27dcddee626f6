import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';

/** Summarizes several rounds of one measurement. */
export interface Summary {
  readonly median: number;
  /** Half the distance between the quartiles, as a share of the median. */
  readonly spread: number;
}

export interface CaseResult {
  /** Keyed by `contender/scenario/size`. */
  readonly nanoseconds: Record<string, Summary>;
  /** Our time divided by that of the fastest entry in `against`, calculated within each round. */
  readonly ratio: Summary;
  /** The bytes that one operation of ours allocates. */
  readonly bytes: number | undefined;
}

/** Keyed by the case's title. */
export type DispatchResults = Record<string, CaseResult>;

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(position));
  return below + (above - below) * (position % 1);
}

export function summarize(values: readonly number[]): Summary {
  const median = quantile(values, 0.5);
  return { median, spread: (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median };
}

const folder = new URL('../results/', import.meta.url);

export function save(name: string, results: object): void {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}`;
  const rounded = (_: string, value: unknown) =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    new URL(`${name}.json`, folder),
    `${JSON.stringify({ node: process.version, machine, ...results }, rounded, 2)}\n`,
  );
}

export function load<Results>(name: string): Results & { node: string; machine: string } {
  return JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));
}
