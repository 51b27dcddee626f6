import {
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  IEvent,
  Implements,
  marker,
  PostHandler,
  PreHandler,
} from '@mediant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { collectGarbage, tick } from '../../../tests/support.ts';
import { on } from './fixtures.ts';

// A world is a tree of classes, two markers of which the second extends the first, and handlers.
const CLASSES = ['c0', 'c1', 'c2', 'c3'];
const tags = fc.subarray(['x', 'y']);
const worlds = fc.record({
  isEvent: fc.boolean(),
  parents: fc.tuple(
    ...CLASSES.map((_, index) => fc.constantFrom('kind', ...CLASSES.slice(0, index))),
  ),
  markers: fc.tuple(...CLASSES.map(() => fc.subarray(['m0', 'm1']))),
  handlers: fc.array(
    fc.record({
      stage: fc.constantFrom('pre', 'behavior', 'main', 'main', 'post', 'error'),
      targets: fc.shuffledSubarray(['all', 'kind', 'm0', 'm1', ...CLASSES], {
        minLength: 1,
        maxLength: 2,
      }),
      priority: fc.integer({ min: -1, max: 1 }),
      tags: fc.oneof(fc.constant([]), tags),
      fails: fc.constantFrom(false, false, false, false, true),
      isAsync: fc.boolean(),
    }),
    { maxLength: 14, size: 'max' },
  ),
  sent: fc.constantFrom(...CLASSES),
  tags,
  onFailure: fc.constantFrom('stop', 'continue'),
});

/** The rules as the manual states them, with none of the mediator's code. */
function predict(world) {
  const ancestry = (name) =>
    name === 'kind' ? [] : [...ancestry(world.parents[CLASSES.indexOf(name)]), name];
  const markersOn = (name) =>
    world.markers[CLASSES.indexOf(name)].includes('m1')
      ? ['m0', 'm1']
      : world.markers[CLASSES.indexOf(name)];
  const ladder = [
    ...new Set([
      'all',
      'kind',
      ...ancestry(world.sent).flatMap((name) => [...markersOn(name), name]),
    ]),
  ];

  const isOn = (handler) =>
    handler.tags.length === 0 || handler.tags.some((tag) => world.tags.includes(tag));
  const routes = (stage) =>
    world.handlers.flatMap((handler, id) =>
      handler.stage === stage && isOn(handler)
        ? handler.targets
            .map((target) => ({ ...handler, id, rung: ladder.indexOf(target) }))
            .filter(({ rung }) => rung >= 0)
        : [],
    );
  const ordered = (stage, direction) =>
    routes(stage)
      .sort((a, b) => a.priority - b.priority || direction * (a.rung - b.rung) || a.id - b.id)
      .filter((route, index, all) => all.findIndex(({ id }) => id === route.id) === index);

  const [ran, errors] = [[], []];
  const runAll = (handlers, keepGoing = false) =>
    handlers.every(({ id, fails }) => {
      ran.push(id);
      if (fails) errors.push(id);
      return keepGoing || !fails;
    }) && errors.length === 0;
  const runMain = () => {
    if (world.isEvent) return runAll(ordered('main', -1), world.onFailure === 'continue');
    const score = ({ rung, tags, priority }) => rung * 100 + (tags.length > 0 ? 10 : 0) - priority;
    const best = routes('main').filter((route, _, all) =>
      all.every((other) => score(other) <= score(route)),
    );
    if (best.length === 1) return runAll(best);
    errors.push(best.length === 0 ? 'NO_HANDLER' : 'AMBIGUOUS_HANDLER');
    return false;
  };

  const succeeded =
    runAll(ordered('pre', 1)) &&
    runAll(ordered('behavior', 1)) &&
    runMain() &&
    runAll(ordered('post', -1));
  if (!succeeded) runAll(ordered('error', 1), true);
  return { ran, errors };
}

async function observe(world) {
  const m0 = marker('m0');
  const targets = { m0, m1: marker('m1', m0), all: Object, kind: world.isEvent ? IEvent : Command };
  CLASSES.forEach((name, index) => {
    const parent = world.parents[index];
    targets[name] =
      parent === 'kind' && world.isEvent ? class {} : class extends targets[parent] {};
    Implements(...world.markers[index].map((each) => targets[each]))(targets[name]);
  });

  const ran = [];
  const main = world.isEvent ? EventHandler : CommandHandler;
  const decorators = {
    pre: PreHandler,
    behavior: Behavior,
    main,
    post: PostHandler,
    error: ErrorHandler,
  };
  const handlers = world.handlers.map(
    ({ stage, fails, isAsync, priority, tags, ...handler }, id) => {
      const run = (_, next) => {
        ran.push(id);
        if (fails) throw id;
        return stage === 'behavior' ? next() : undefined;
      };
      const later = (...args) => Promise.resolve().then(() => run(...args));
      // `when` keeps rival command handlers from being refused at start-up.
      const options = {
        priority,
        tags,
        when: stage === 'main' && !world.isEvent ? () => true : undefined,
      };
      return on(
        decorators[stage],
        handler.targets.map((name) => targets[name]),
        isAsync ? later : run,
        options,
      );
    },
  );

  const mediator = createMediator({ handlers, events: { onFailure: world.onFailure } });
  const leaves = (error) => error.errors?.flatMap(leaves) ?? [error.code ?? error];
  const pending = mediator[world.isEvent ? 'publish' : 'send'](new targets[world.sent](), {
    tags: world.tags,
  });
  return { errors: await pending.then(() => [], leaves), ran };
}

it('runs the handlers that an independent model predicts, in the same order', async () => {
  const possible = worlds.map((world) => ({
    ...world,
    // A main handler serves one kind, so it cannot be declared for everything.
    handlers: world.handlers.filter(
      ({ stage, targets }) => stage !== 'main' || !targets.includes('all'),
    ),
  }));
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(possible, async (world) => {
      expect(await observe(world)).toEqual(predict(world));
      // A NO_HANDLER error searches every handler class in memory, so earlier worlds are cleared away.
      if (++runs % 200 === 0) await tick().then(collectGarbage);
    }),
    { seed: 20_260_101, numRuns: 2000 },
  );
});
