// Refuses random invalid inputs to random recursive schemas, and prints how many steps each took in
// the built package. V8 counts every function and block that runs, so the schema library's own work
// is left out, and time plays no part. It is a process of its own because it uses V8's coverage.
import { Session } from 'node:inspector/promises';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { parseMessage } = await import('@mediant/core');
const { commandOf } = await import('@mediant/validation');

async function stepsSinceLastAsked() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.includes('/validation/dist/'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

const libraries = {
  zod: { ...z, tagged: (branches) => z.discriminatedUnion('op', branches) },
  zod3: { ...z3, tagged: (branches) => z3.discriminatedUnion('op', branches) },
  valibot: { ...v, tagged: (branches) => v.variant('op', branches) },
};

/** The ways in which a node holds its children: a schema for them, and a value for it. */
const holders = {
  array: [(lib, node) => lib.array(node), (children) => children],
  record: [(lib, node) => lib.record(lib.string(), node), (children) => ({ ...children })],
  optional: [(lib, node) => lib.optional(lib.array(node)), (children) => children],
  union: [(lib, node) => lib.union([lib.string(), lib.array(node)]), (children) => children],
};

const cases = fc.record({
  library: fc.constantFrom(...Object.keys(libraries)),
  kinds: fc.array(fc.constantFrom(...Object.keys(holders)), { minLength: 1, maxLength: 4 }),
  isTagged: fc.boolean(),
  isLazy: fc.boolean(),
  leaf: fc.constantFrom(
    { op: 'qe' },
    { op: 'eq', to: { phone: 1 } },
    { op: 'eq', to: ['x', 'y'] },
    7,
  ),
  shape: fc.constantFrom('deep', 'wide', 'deep with a fault at each level', 'one wide union'),
  size: fc.integer({ min: 8, max: 25 }),
});

/** In a plain union each kind has a key of its own, or the library itself would take for ever. */
const keyOf = ({ isTagged }, index) => (isTagged ? 'of' : `of${index}`);

function schemaOf(spec) {
  const lib = libraries[spec.library];
  const to = lib.union([
    lib.object({ email: lib.string() }),
    lib.object({ phone: lib.string() }),
    lib.array(lib.literal('a')),
    lib.array(lib.literal('b')),
  ]);
  const branches = spec.kinds.map((kind, index) => {
    const children = () => holders[kind][0](lib, spec.isLazy ? lib.lazy(() => node) : node);
    let cached;
    const shape = Object.defineProperty({ op: lib.literal(`op${index}`) }, keyOf(spec, index), {
      get: () => (cached ??= children()),
      enumerable: true,
    });
    // Zod 3 reads a shape at once, so it can only recurse through `lazy`.
    if (spec.library === 'zod3')
      cached = holders[kind][0](
        lib,
        lib.lazy(() => node),
      );
    return lib.object(shape);
  });
  branches.push(lib.object({ op: lib.literal('eq'), to }));
  const node = spec.isTagged ? lib.tagged(branches) : lib.union(branches);
  return lib.object({ root: node });
}

function inputOf(spec, size) {
  const parent = (level, children) => {
    const index = level % spec.kinds.length;
    return { op: `op${index}`, [keyOf(spec, index)]: holders[spec.kinds[index]][1](children) };
  };
  if (spec.shape === 'one wide union') return { op: 'eq', to: Array(size * 20).fill('x') };
  if (spec.shape === 'wide') return parent(0, Array(size * 20).fill(spec.leaf));
  let node = spec.leaf;
  for (let level = 0; level < size; level++) {
    node = parent(level, spec.shape === 'deep' ? [node] : [node, spec.leaf]);
  }
  return node;
}

const sizeOf = (value) =>
  typeof value === 'object' ? Object.values(value).reduce((sum, each) => sum + sizeOf(each), 1) : 1;

for (const spec of fc.sample(cases, { seed: 18, numRuns: 80 })) {
  const Message = commandOf(schemaOf(spec));
  const refuse = async (size) => {
    const input = { root: inputOf(spec, size) };
    const error = await (async () => new Message(input)[parseMessage]())().catch((each) => each);
    const reported = error.issues.reduce((sum, { path }) => sum + path.length, 0);
    return { size: sizeOf(input), reported, steps: await stepsSinceLastAsked() };
  };
  // The first refusals also pay for what is worked out once for a schema.
  await refuse(spec.kinds.length + 1);
  console.log(
    JSON.stringify({ spec, small: await refuse(spec.size), large: await refuse(spec.size * 4) }),
  );
}
