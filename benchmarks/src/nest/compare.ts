// Compares a Nest application on Mediant with the same one on @nestjs/cqrs. applications.ts defines
// them, server.ts runs each in a process of its own, and load.ts sends the requests.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { quantile, save, summarize } from '../results.js';
import { requestsPerSecond } from './load.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SLICES = 8;

interface Trial {
  readonly platform: string;
  readonly work: 'requests' | 'publishes';
  /**
   * The two applications for each title, as `library lifetime`. The result is the first one's rate
   * divided by the second's.
   */
  readonly pairs: Record<string, readonly [string, string]>;
}

const routes = {
  'a singleton handler': ['mediant singleton', 'cqrs singleton'],
  'a request-scoped handler': ['mediant scoped', 'cqrs scoped'],
  'a request-scoped handler, through @RequestMediator()': ['bound scoped', 'cqrs scoped'],
  'a singleton handler, beside a request-scoped one': ['mediant mixed', 'cqrs singleton'],
  'following dispatches, against core alone': ['mediant singleton', 'core singleton'],
  'following requests too, against core alone': ['mediant mixed', 'core singleton'],
} as const;

const trials: Trial[] = [
  { platform: 'Express', work: 'requests', pairs: routes },
  { platform: 'Fastify', work: 'requests', pairs: routes },
  {
    platform: 'Express',
    work: 'publishes',
    pairs: {
      '100 event types': ['mediant singleton', 'cqrs singleton'],
      'following dispatches, against core alone': ['mediant singleton', 'core singleton'],
    },
  },
];

async function startServer({ platform, work }: Trial, name: string) {
  const child = fork(new URL('./server.js', import.meta.url), [platform, ...name.split(' ')]);
  const exited = once(child, 'exit');
  async function answer(): Promise<number> {
    const [value] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
    if (value === undefined) throw new Error(`${name} failed`);
    return value;
  }
  const port = await answer();
  function rate(milliseconds: number): Promise<number> {
    if (work === 'requests') return requestsPerSecond(port, milliseconds);
    child.send(milliseconds);
    return answer();
  }
  return { name, rate, stop: () => child.kill() && exited };
}

/**
 * Each application's rate in each slice. They take turns, so that noise from the machine affects
 * them all alike.
 */
async function measure(trial: Trial): Promise<Record<string, number[]>> {
  const names = [...new Set(Object.values(trial.pairs).flat())];
  const rates = Object.fromEntries(names.map((name) => [name, [] as number[]]));
  const [warmUpMs, sliceMs] = trial.work === 'requests' ? [2000, 250] : [400, 40];
  for (let round = 0; round < ROUNDS; round++) {
    const servers = await Promise.all(names.map((name) => startServer(trial, name)));
    for (const { rate } of servers) await rate(warmUpMs);
    for (let slice = 0; slice < SLICES; slice++) {
      for (const { name, rate } of slice % 2 ? servers.toReversed() : servers) {
        rates[name]?.push(await rate(sliceMs));
      }
    }
    await Promise.all(servers.map(({ stop }) => stop()));
  }
  return rates;
}

const results: Record<string, object> = {};
for (const trial of trials) {
  const rates = await measure(trial);
  for (const [title, pair] of Object.entries(trial.pairs)) {
    const [ours = [], theirs = []] = pair.map((name) => rates[name]);
    const ratio = summarize(ours.map((rate, slice) => rate / (theirs[slice] as number)));
    const perSecond = [ours, theirs].map((each) => Math.round(quantile(each, 0.5)));
    const label = `${trial.work === 'requests' ? trial.platform : 'publish'}: ${title}`;
    results[label] = { ratio, perSecond };
    console.log(`${label}: ${ratio.median.toFixed(2)} (${perSecond.join(' and ')} a second)`);
  }
}
save(`nest-node-${Number.parseInt(process.versions.node, 10)}`, { rounds: ROUNDS, results });
