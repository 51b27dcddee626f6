// The dispatch benchmark. cases.ts lists what is compared, and `contenders` implements each
// scenario for each library. Every contender runs in a process of its own (measure.ts), and this
// file has them take turns. Given arguments, it measures only the cases whose title contains one of
// them, and saves no results.
import { type Case, cases, entriesOf } from './cases.js';
import { type ContenderProcess, startContender } from './contender-process.js';
import { dispatchTable } from './report/tables.js';
import { type CaseResult, quantile, save, summarize } from './results.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** A slice is one contender's turn, of about 20 ms. */
const SLICES = 21;

/**
 * The result of one round: a time for each entry of the case, in order, and the bytes that our
 * entry allocated.
 */
interface Round {
  readonly times: number[];
  readonly bytes?: number;
}

/**
 * The contenders take turns every few milliseconds, so that noise from the machine affects them all
 * alike.
 */
async function steadyRound(entries: string[]): Promise<Round> {
  const contenders: { process: ContenderProcess; slices: number[] }[] = [];
  for (const entry of entries)
    contenders.push({ process: await startContender(entry), slices: [] });
  for (const { process } of contenders) await process.ask('warm up');
  for (let slice = 0; slice < SLICES; slice++) {
    for (const { process, slices } of slice % 2 ? contenders.toReversed() : contenders) {
      slices.push(await process.ask('slice'));
    }
  }
  const bytes = await contenders[0]?.process.ask('bytes');
  await Promise.all(contenders.map(({ process }) => process.stop()));
  return { times: contenders.map(({ slices }) => quantile(slices, 0.5)), bytes };
}

async function startUpRound(entries: string[]): Promise<Round> {
  const times: number[] = [];
  for (const entry of entries) {
    const contender = await startContender(entry);
    times.push(await contender.ask('start-up'));
    await contender.stop();
  }
  return { times };
}

async function measure(benchmark: Case): Promise<CaseResult> {
  console.error(`Measuring ${benchmark.title}`);
  const entries = entriesOf(benchmark);
  const rounds: Round[] = [];
  while (rounds.length < ROUNDS)
    rounds.push(await (benchmark.isStartUp ? startUpRound : steadyRound)(entries));

  const timesOf = (index: number) => rounds.map(({ times }) => times[index] as number);
  const ratios = rounds.map(
    ({ times: [ours = 0, ...others] }) =>
      ours / Math.min(...others.slice(0, benchmark.against.length)),
  );
  const bytes = rounds.flatMap((round) => round.bytes ?? []);
  return {
    nanoseconds: Object.fromEntries(
      entries.map((entry, index) => [entry, summarize(timesOf(index))]),
    ),
    ratio: summarize(ratios),
    bytes: bytes.length > 0 ? Math.round(quantile(bytes, 0.5)) : undefined,
  };
}

const words = process.argv.slice(2);
const results: Record<string, CaseResult> = {};
for (const each of cases) {
  if (words.length === 0 || words.some((word) => each.title.includes(word)))
    results[each.title] = await measure(each);
}
console.log(dispatchTable(results));
if (words.length === 0)
  save(`dispatch-node-${Number.parseInt(process.versions.node, 10)}`, { rounds: ROUNDS, results });
