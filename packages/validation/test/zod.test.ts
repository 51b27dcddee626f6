import { commandOf, Validate } from '@mediant/validation';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { failureOf, tick } from '../../../tests/support.ts';
import { parsed, pathsOf, refusalOf } from './fixtures.ts';

const failure = new Error('lookup failed');
const slowly = () => tick().then(() => true);
const throwing = () => {
  throw failure;
};

function unhandledRejections() {
  const listener = vi.fn();
  process.on('unhandledRejection', listener);
  onTestFinished(() => void process.off('unhandledRejection', listener));
  return async () => {
    await tick().then(tick).then(tick);
    return listener.mock.calls.length;
  };
}

describe('an async refinement that rejects', () => {
  const second = (check) => z.string().refine(slowly).refine(check);
  const tree = (check) =>
    z.object({
      a: second(check),
      get child() {
        return tree(check).optional();
      },
    });

  it.each(
    Object.entries({
      'in z.lazy': (check) => z.object({ a: z.lazy(() => second(check)) }),
      'in two lazies': (check) => z.lazy(() => z.object({ a: z.lazy(() => second(check)) })),
      'in z.property': (check) =>
        z.object({
          a: z
            .string()
            .refine(slowly)
            .check(z.property('length', z.number().refine(check))),
        }),
      'within z.property': (check) => z.looseObject({}).check(z.property('a', second(check))),
      'as a transform within z.property': (check) =>
        z.looseObject({}).check(z.property('a', mini.pipe(mini.string(), mini.transform(check)))),
      'in a schema that never ends': tree,
      'in a branch that a union drops': (check) =>
        z.object({ a: z.union([z.string().refine(check), z.string()]) }),
      'in z.custom': (check) => z.object({ a: z.union([z.custom(check), z.string()]) }),
      'beside a field that throws': (check) =>
        z.object({ a: z.string().refine(check), b: z.string().refine(throwing) }),
      'before a check that throws': (check) =>
        z.object({ a: z.string().refine(check).refine(throwing) }),
      'in a catchall': (check) => z.object({ b: z.string() }).catchall(second(check)),
      'in Zod Mini': (check) =>
        mini.object({
          a: mini.lazy(() => mini.string().check(mini.refine(slowly), mini.refine(check))),
        }),
      'after a slow field in Zod 3': (check) =>
        z3.object({ b: z3.string().refine(slowly), a: z3.string().refine(check) }),
      'in a Zod 3 lazy union': (check) =>
        z3.lazy(() =>
          z3.discriminatedUnion('b', [
            z3.object({
              c: z3.any().refine(slowly),
              b: z3.literal('y'),
              a: z3.string().refine(check),
            }),
          ]),
        ),
    }),
  )('rejects the dispatch, once: %s', async (_, schemaWith) => {
    const unhandled = unhandledRejections();
    const check = vi.fn(() => Promise.reject(failure));
    const Send = commandOf(schemaWith(() => check().then(Boolean)));
    expect(await failureOf(parsed(new Send({ a: 'x', b: 'y' })))).toBe(failure);
    expect([await unhandled(), check.mock.calls.length]).toEqual([0, 1]);
  });

  it("is waited for when a subclass's schema throws", async () => {
    const unhandled = unhandledRejections();
    @Validate({ '~standard': { version: 1, vendor: 'test', validate: throwing } })
    class Child extends commandOf(z.object({}).refine(() => tick().then(throwing))) {}
    expect(await failureOf(parsed(new Child()))).toBe(failure);
    expect(await unhandled()).toBe(0);
  });
});

it("leaves the user's schema, and Zod's registry, as they were", async () => {
  const name = z
    .string()
    .check(z.meta({ id: 'Name' }))
    .refine(slowly);
  const registered = z.globalRegistry._idmap.get('Name');
  const schema = z.object({ name }).refine(slowly);
  const parts = [schema, name, ...schema.def.checks, ...name.def.checks];
  const snapshot = () => parts.flatMap(({ _zod }) => [_zod.check, _zod.def, _zod.def.checks]);
  const before = snapshot();
  await parsed(new (commandOf(schema))({ name: 'a' }));
  expect(snapshot()).toEqual(before);
  expect(z.globalRegistry._idmap.get('Name')).toBe(registered);
});

it('gives what Zod gives, through every kind of part', async () => {
  const text = z
    .string()
    .trim()
    .refine(async (value) => value !== 'bad', 'Bad');
  const address = z
    .object({ street: text, inner: z.object({ note: text }).optional() })
    .transform((a) => a);
  const schema = z.strictObject({
    list: z.array(text).min(1),
    pair: z.tuple([text], text),
    map: z.record(z.string(), text),
    both: z.object({ a: text }).and(z.object({ b: z.int() })),
    pay: z.discriminatedUnion('by', [z.object({ by: z.literal('card'), pan: text })]),
    fallback: text.catch('caught'),
    made: text.default(() => 'made'),
    optional: text.nullish(),
    flag: z.stringbool(),
    url: z.instanceof(URL).refine(slowly),
    email: z.email('No address').superRefine(slowly),
    from: address,
    to: address,
  });
  const Send = commandOf(schema);
  const inputWith = (value) => {
    const shared = { street: value };
    return {
      ...{ list: [value], pair: [value, value], map: { k: value }, both: { a: value, b: 1 } },
      ...{
        pay: { by: 'card', pan: value },
        fallback: 'bad',
        flag: 'yes',
        from: shared,
        to: shared,
      },
      ...(value === 'bad' ? { url: 1, email: '' } : { url: new URL('a:b'), email: 'a@b.co' }),
    };
  };
  for (let time = 0; time < 3; time++) {
    const good = inputWith(' a ');
    expect({ ...(await parsed(new Send(good))) }).toEqual(await schema.parseAsync(good));
    const { error } = await schema.safeParseAsync(inputWith('bad'));
    const listed = (issues) => issues.map(({ path, message }) => `${path} ${message}`).sort();
    expect(listed((await refusalOf(new Send(inputWith('bad')))).issues)).toEqual(
      listed(error.issues),
    );
  }
});

describe('a recursive schema', () => {
  const withGetters = (name) =>
    z.object({
      name,
      get left() {
        return withGetters(name).optional();
      },
      get right() {
        return z.array(withGetters(name)).optional();
      },
    });
  const withLazy = (lib, name) =>
    lib.object({
      name,
      left: lib.lazy(() => withLazy(lib, name)).optional(),
      right: lib.any().optional(),
    });
  const Named = z.object({
    name: z.string().trim().refine(slowly),
    get left() {
      return Named.optional();
    },
  });

  it.each([
    withGetters(z.string().trim()),
    withGetters(z.string().trim().refine(slowly)),
    withLazy(z, z.string().trim()),
    withLazy(z3, z3.string().trim().refine(slowly)),
    Named,
  ])('parses, however it was built: %#', async (schema) => {
    const Send = commandOf(schema);
    const nested = (name, depth) =>
      depth ? { name: 'n', left: nested(name, depth - 1) } : { name };
    expect({ ...(await parsed(new Send(nested(' a ', 80)))) }).toEqual(nested('a', 80));
    expect(pathsOf(await refusalOf(new Send(nested(1, 2))))).toEqual(['left.left.name']);
  });

  it('with a refinement takes deep input, and refuses what is too deep', async () => {
    const unhandled = unhandledRejections();
    const nested = (depth) => {
      let deep = { name: 'a' };
      for (let level = 0; level < depth; level++) deep = { name: 'a', left: deep };
      return new (commandOf(Named))(deep);
    };
    expect((await parsed(nested(3000))).left.name).toBe('a');
    expect((await refusalOf(nested(100_000))).message).toContain('too deeply nested');
    expect(await unhandled()).toBe(0);
  });

  it('asks a lazy part for good only when an input needs it, even if it then has a refinement', async () => {
    const unhandled = unhandledRejections();
    let item = z.string();
    const Send = commandOf(z.object({ names: z.array(z.lazy(() => item)) }));
    await parsed(new Send({ names: [] }));
    item = item.refine(() => Promise.reject(failure));
    for (const _ of [1, 2])
      expect(await failureOf(parsed(new Send({ names: ['a'] })))).toBe(failure);
    expect(await unhandled()).toBe(0);
  });

  it('may have a lazy part that is not ready while no input needs it', async () => {
    const Send = commandOf(z.object({ later: z.array(z.lazy(throwing)) }));
    expect((await parsed(new Send({ later: [] }))).later).toEqual([]);
  });
});
