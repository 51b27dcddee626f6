import type { Summary } from '../results.js';
import { times } from '../work.js';
import { bare, type Contender, ours, type Settings, withQueue } from './contenders.js';
import { deliveryRate } from './delivery.js';
import { compare, inRounds } from './rounds.js';

/**
 * Both phases end when the last message is handled. `whole` starts as the first message is stored,
 * and `delivery` as the worker starts.
 */
type Phase = 'whole' | 'delivery';

export type Throughput = Settings & Record<Phase, Record<'bare' | 'ours' | 'ratio', Summary>>;

const PRODUCERS = 8;

/** Mediant against bare pg-boss, with the same queue and worker settings. */
export async function measureThroughput(settings: Settings): Promise<Throughput> {
  const rounds = await inRounds({
    bare: () => throughputOf(bare, settings),
    ours: () => throughputOf(ours, settings),
  });
  const of = (phase: Phase) => {
    const { rate, base, ratio } = compare(
      rounds.map((round) => [round.ours[phase], round.bare[phase]]),
    );
    return { bare: base, ours: rate, ratio };
  };
  return { ...settings, whole: of('whole'), delivery: of('delivery') };
}

/** Messages a second. */
function throughputOf(contender: Contender, settings: Settings): Promise<Record<Phase, number>> {
  const count = settings.batchSize > 1 ? 1000 : 2000;
  return withQueue(contender, settings, async (queue) => {
    let stored = 0;
    const start = performance.now();
    await Promise.all(
      times(PRODUCERS, async () => {
        while (stored < count) await queue.store(++stored);
      }),
    );
    const delivery = await deliveryRate(queue, count, settings.handlers);
    return { whole: count / ((performance.now() - start) / 1000), delivery };
  });
}
