// Core on any runtime, with no test runner: `bun tests/smoke.js`.
import {
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  StreamQuery,
  StreamQueryHandler,
} from '@mediant/core';

class Greet extends Command {}
class Count extends StreamQuery {}
class Greeted {}

class Handlers {
  greet(_, { defer, id }) {
    defer(new Greeted());
    return id.length;
  }
  async *count() {
    yield* [1, 2, 3];
  }
  async double(_, next) {
    return 2 * (await next());
  }
}
CommandHandler(Greet)(Handlers.prototype, 'greet');
StreamQueryHandler(Count)(Handlers.prototype, 'count');
Behavior(Greet)(Handlers.prototype, 'double');

const mediator = createMediator({ handlers: [Handlers] });
const seen = [];
mediator.subscribe(Greeted, () => seen.push('greeted'));
seen.push(await mediator.send(new Greet()));
for await (const item of mediator.stream(new Count())) seen.push(item);
seen.push(
  await mediator.send(new Greet(), { signal: AbortSignal.abort('cancelled') }).catch(String),
);

if (seen.join() !== 'greeted,72,1,2,3,cancelled') throw new Error(`Unexpected: ${seen}`);
console.log('Core works on', globalThis.navigator?.userAgent ?? 'this runtime');
