import { type Summary, summarize } from '../results.js';

const ROUNDS = 5;

/** A rate and the baseline that it is compared with. The ratio is calculated within each round. */
export type Comparison = Record<'rate' | 'base' | 'ratio', Summary>;

/**
 * Runs each measurement once in each round. Every other round reverses the order, so that none
 * always goes first.
 */
export async function inRounds<Name extends string, Result>(
  measurements: Record<Name, () => Promise<Result>>,
): Promise<Record<Name, Result>[]> {
  const names = Object.keys(measurements) as Name[];
  const rounds: Record<Name, Result>[] = [];
  while (rounds.length < ROUNDS) {
    const round = {} as Record<Name, Result>;
    for (const name of rounds.length % 2 ? names.toReversed() : names)
      round[name] = await measurements[name]();
    rounds.push(round);
  }
  return rounds;
}

export function compare(pairs: readonly (readonly [rate: number, base: number])[]): Comparison {
  return {
    rate: summarize(pairs.map(([rate]) => rate)),
    base: summarize(pairs.map(([, base]) => base)),
    ratio: summarize(pairs.map(([rate, base]) => rate / base)),
  };
}
