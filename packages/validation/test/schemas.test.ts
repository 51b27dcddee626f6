import {
  CommandHandler,
  createMediator,
  EventHandler,
  PreHandler,
  QueryHandler,
  StreamQueryHandler,
} from '@mediant/core';
import { commandOf, eventOf, queryOf, streamQueryOf, ValidationError } from '@mediant/validation';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { collect, failureOf, tick } from '../../../tests/support.ts';
import { parsed, pathsOf, refusalOf } from './fixtures.ts';

const double = (n) => n * 2;

describe.each([
  [
    'Zod',
    z.object({
      n: z.number().transform(double),
      unit: z.string().default('kg'),
      tags: z.array(z.email()),
    }),
  ],
  [
    'Zod Mini',
    mini.object({
      n: mini.pipe(mini.number(), mini.transform(double)),
      unit: mini._default(mini.string(), 'kg'),
      tags: mini.array(mini.email()),
    }),
  ],
  [
    'Zod 3',
    z3.object({
      n: z3.number().transform(double),
      unit: z3.string().default('kg'),
      tags: z3.array(z3.string().email()),
    }),
  ],
  [
    'Valibot',
    v.object({
      n: v.pipe(v.number(), v.transform(double)),
      unit: v.optional(v.string(), 'kg'),
      tags: v.array(v.pipe(v.string(), v.email())),
    }),
  ],
  [
    'ArkType',
    type({
      '+': 'delete',
      n: type('number').pipe(double),
      unit: "string = 'kg'",
      tags: 'string.email[]',
    }),
  ],
])('%s', (_, schema) => {
  class Weigh extends commandOf(schema) {}

  it("gives later stages the parsed values, and leaves the caller's object alone", async () => {
    const command = Object.freeze(new Weigh({ n: 1, tags: [], extra: true }));
    for (const result of [await parsed(command), await parsed(command)]) {
      expect(Object.getPrototypeOf(result)).toBe(Weigh.prototype);
      expect({ ...result }).toEqual({ n: 2, unit: 'kg', tags: [] });
      expect((await parsed(result)).n).toBe(2);
    }
    expect([command.n, command.unit]).toEqual([1, undefined]);
  });

  it('reports each issue with its path, and never the rejected value', async () => {
    const error = await refusalOf(new Weigh({ n: 'hunter2', tags: ['a@b.co', 'hunter2'] }));
    expect(error.issues.map(({ path }) => path)).toEqual([['n'], ['tags', 1]]);
    expect(error.message).toMatch(/^Weigh is invalid: n: .*; tags\.1: /);
    expect(
      JSON.stringify([error, error.stack, error.cause, error.toProblemDetails()]),
    ).not.toContain('hunter2');
  });

  it.each([[null], [undefined], [[]], ['text'], [7]])(
    'refuses the body %j at dispatch, not in the constructor',
    async (body) => {
      expect((await refusalOf(Weigh.from(body))).code).toBe('VALIDATION_FAILED');
    },
  );

  it('refuses 100,000 bad items with a capped list', { tags: ['slow'] }, async () => {
    const error = await refusalOf(new Weigh({ n: 1, tags: Array(100_000).fill(0) }));
    expect([error.issues.length, error.omitted]).toEqual([100, 99_900]);
    expect(error.message).toMatch(/and 99995 more$/);
    expect(error.toProblemDetails().detail).toContain('99900 more');
  });
});

it.each([
  [commandOf, CommandHandler, (mediator, message) => mediator.send(message)],
  [queryOf, QueryHandler, (mediator, message) => mediator.query(message)],
  [streamQueryOf, StreamQueryHandler, (mediator, message) => collect(mediator.stream(message))],
  [eventOf, EventHandler, (mediator, message) => mediator.publish(message)],
])('checks every kind of message: %#', async (classOf, decorator, dispatch) => {
  class Message extends classOf(z.object({ n: z.coerce.number() })) {}
  const seen = [];
  @decorator(Message, { when: ({ n }) => n === 1 })
  class Handler {
    handle({ n }) {
      return seen.push(n) && [];
    }
  }
  const mediator = createMediator({ handlers: [Handler] });
  await dispatch(mediator, new Message({ n: '1' }));
  await expect(dispatch(mediator, new Message({ n: 'x' }))).rejects.toBeInstanceOf(ValidationError);
  expect(seen).toEqual([1]);
});

it('runs at priority -1000', async () => {
  class Send extends commandOf(z.object({ n: z.coerce.number() })) {}
  const seen = [];
  class Spies {
    @PreHandler({ priority: -1001 })
    before({ n }) {
      seen.push(n);
    }
    @PreHandler({ priority: -1000 })
    after({ n }, context) {
      context.respond(seen.push(n));
    }
  }
  await createMediator({ handlers: [Spies] }).send(new Send({ n: '1' }));
  expect(seen).toEqual(['1', 1]);
});

describe('keys that could do harm', () => {
  const body = () =>
    JSON.parse('{"a":1,"__proto__":{"admin":true},"constructor":"x","describe":"x","other":2}');

  it.each([
    [z.object({ a: z.number() }), ['a']],
    [z.looseObject({ a: z.number() }), ['a', 'other']],
    [type({ a: 'number' }), ['a', 'other']],
  ])('affect neither routing nor prototypes: %#', async (schema, keys) => {
    class Send extends commandOf(schema) {
      describe() {
        return 'method';
      }
    }
    const command = new Send(body());
    for (const message of [command, await parsed(command)]) {
      expect(Object.getPrototypeOf(message)).toBe(Send.prototype);
      expect([message.admin, message.constructor, message.describe()]).toEqual([
        undefined,
        Send,
        'method',
      ]);
    }
    expect(Object.keys(await parsed(command))).toEqual(keys);
  });

  it('are still refused by a strict schema, and kept by one that names them', async () => {
    const Strict = commandOf(z.strictObject({ a: z.number() }));
    expect((await refusalOf(new Strict({ a: 1, constructor: 1 }))).message).toContain(
      'constructor',
    );
    const Named = commandOf(z.object({ constructor: z.string() }));
    expect((await parsed(new Named({ constructor: 'Ferrari' }))).constructor).toBe('Ferrari');
  });
});

describe('an async refinement', () => {
  it.each([
    (check) => z.object({ a: z.string().refine(check) }),
    (check) => z.object({ a: z.string() }).superRefine(check),
    (check) => z.object({ a: z.union([z.number(), z.string().transform(check)]).optional() }),
    (check) => z.object({ a: z.lazy(() => z.string().refine(check)) }),
    (check) => z.object({ a: z.codec(z.string(), z.any(), { decode: check, encode: String }) }),
    (check) => v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(check)) }),
  ])('runs once and is awaited, also when it rejects: %#', async (schemaWith) => {
    const error = new Error('lookup failed');
    const check = vi.fn().mockResolvedValueOnce(true).mockRejectedValue(error);
    const Send = commandOf(schemaWith(check));
    await parsed(new Send({ a: 'x' }));
    expect(await failureOf(parsed(new Send({ a: 'x' })))).toBe(error);
    await tick();
    expect(check).toHaveBeenCalledTimes(2);
  });
});

describe('richer objects', () => {
  it('may be refined, transformed as a whole, or hold a union', async () => {
    const Send = commandOf(
      z
        .object({
          from: z.int(),
          to: z.int(),
          pay: z.discriminatedUnion('by', [
            z.object({ by: z.literal('cash') }),
            z.object({ by: z.literal('card'), pan: z.string() }),
          ]),
        })
        .refine(({ from, to }) => from < to, { path: ['to'] })
        .transform(({ from, to, pay }) => ({ span: to - from, pay })),
    );
    expect({ ...(await parsed(new Send({ from: 1, to: 4, pay: { by: 'cash' } }))) }).toEqual({
      span: 3,
      pay: { by: 'cash' },
    });
    expect(pathsOf(await refusalOf(new Send({ from: 4, to: 1, pay: { by: 'cash' } })))).toEqual([
      'to',
    ]);
    expect(pathsOf(await refusalOf(new Send({ from: 1, to: 4, pay: { by: 'card' } })))).toEqual([
      'pay.pan',
    ]);
  });

  it('need no input when every field has a default, which is made once', async () => {
    let calls = 0;
    const Send = commandOf(z.object({ n: z.int().default(() => ++calls) }));
    expect((await parsed(new Send())).n).toBe(1);
  });

  it('are refused when too deep to check', async () => {
    const Tree = z.object({
      get child() {
        return Tree.optional();
      },
    });
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { child: deep };
    expect((await refusalOf(new (commandOf(Tree))(deep))).message).toContain('too deeply nested');
  });
});

it('refuses what is not a schema, or gives no object', async () => {
  expect(() => commandOf(undefined)).toThrow('circular import');
  expect(() => eventOf({ a: z.string() })).toThrow('eventOf was not given a Standard Schema');
  await expect(parsed(new (commandOf(z.string()))('x'))).rejects.toMatchObject({
    code: 'INVALID_SCHEMA',
  });
});

it('makes RFC 9457 problem details, whatever the keys', () => {
  const error = new ValidationError('Send', [
    { path: ['a/b~', 0, 'é\n\ud800'], message: 'Wrong' },
    { path: [], message: 'x'.repeat(9999) },
  ]);
  expect(error.toProblemDetails()).toEqual({
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: 'The input is invalid. Correct what "errors" lists.',
    errors: [
      { pointer: '#/a~1b~0/0/%C3%A9%0A%EF%BF%BD', detail: 'Wrong' },
      { pointer: '#', detail: `${'x'.repeat(500)}…` },
    ],
  });
  expect(error.message).not.toContain('\n');
});

it.each([Number, async (text) => Number(text)])(
  'runs before a handler that has no other stage: %#',
  async (transform) => {
    class Send extends commandOf(z.object({ n: z.string().transform(transform) })) {}
    @CommandHandler(Send)
    class Handler {
      handle({ n }) {
        return n;
      }
    }
    const mediator = createMediator({ handlers: [Handler] });
    expect(await mediator.send(new Send({ n: '2' }))).toBe(2);
    await expect(mediator.send(new Send({ n: 2 }))).rejects.toBeInstanceOf(ValidationError);
  },
);

it('leaves no unhandled rejection when two refinements of one value reject', async () => {
  const rejecting = (error) => () => Promise.reject(error);
  const Send = commandOf(
    z.object({
      a: z
        .string()
        .refine(() => tick().then(rejecting('first')))
        .refine(rejecting('second')),
    }),
  );
  expect(await failureOf(parsed(new Send({ a: '' })))).toBe('first');
  await tick();
});
