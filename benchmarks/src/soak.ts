// Looks for memory leaks over a million dispatches. Each has a request scope, a disposable service,
// a deferred event, and a child with a signal of its own. They all share one long-lived signal.
import { getEventListeners } from 'node:events';
import {
  Command,
  CommandHandler,
  EventHandler,
  IEventMediator,
  type MediatorContext,
} from '@mediant/core';
import { addMediator, bindScoped, bindScopeValue } from '@mediant/inversify';
import { Container, inject } from 'inversify';
import { save } from './results.js';
import { times } from './work.js';

export interface SoakResults {
  readonly dispatches: number;
  /**
   * The heap's size after a full garbage collection, taken after the warm-up and after each tenth
   * of the run.
   */
  readonly heapBytes: number[];
  readonly listenersLeft: number;
}

const DISPATCHES = 1_000_000;
const CONCURRENCY = 100;
let [disposed, events] = [0, 0];

class Unit {
  async [Symbol.asyncDispose](): Promise<void> {
    disposed++;
  }
}
class Run extends Command<number> {}
class Ran {}

class Handlers {
  constructor(
    @inject(Unit) readonly unit: Unit,
    @inject('user') private readonly user: number,
    @inject(IEventMediator) private readonly mediator: IEventMediator,
  ) {}

  @CommandHandler(Run)
  async run(_: Run, context: MediatorContext): Promise<number> {
    context.defer(new Ran());
    await this.mediator.publish(new Ran(), { signal: new AbortController().signal });
    return this.user;
  }

  @EventHandler(Ran)
  ran(_: Ran, { signal }: MediatorContext): void {
    if (!signal.aborted) events++;
  }
}

const container = new Container();
bindScoped(container, Unit);
bindScopeValue(container, 'user');
const mediator = await addMediator(container, { handlers: [Handlers] });
const { signal } = new AbortController();

async function request(user: number): Promise<void> {
  await using scope = mediator.createScope().provide('user', user);
  if ((await scope.send(new Run(), { signal })) !== user) throw new Error('Wrong user');
}

async function heapAfter(dispatches: number): Promise<number> {
  for (let done = 0; done < dispatches; done += CONCURRENCY)
    await Promise.all(times(CONCURRENCY, request));
  (gc as () => void)();
  return process.memoryUsage().heapUsed;
}

const heapBytes = [await heapAfter(DISPATCHES / 20)];
[disposed, events] = [0, 0];
while (heapBytes.length <= 10) heapBytes.push(await heapAfter(DISPATCHES / 10));
if (disposed !== DISPATCHES || events !== 2 * DISPATCHES) throw new Error('Work was missed');

const results: SoakResults = {
  dispatches: DISPATCHES,
  heapBytes,
  listenersLeft: getEventListeners(signal, 'abort').length,
};
console.log(results);
save('soak', results);
