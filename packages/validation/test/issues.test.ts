import { Command, CommandHandler, createMediator } from '@mediant/core';
import { commandOf, ValidationError, Validator } from '@mediant/validation';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { failureOf } from '../../../tests/support.ts';
import { pathsOf, refusalOf } from './fixtures.ts';

const refusal = (schema, input) => refusalOf(new (commandOf(schema))(input));

describe.each([
  ['Zod', z],
  ['Zod Mini', mini],
  ['Zod 3', z3],
  ['Valibot', v],
])('a failed union in %s', (_, { object, union, array, literal, string, number, optional }) => {
  const pathsFor = async (branches, pay) => {
    const forward = await refusal(object({ pay: union(branches) }), { pay });
    const backward = await refusal(object({ pay: union(branches.toReversed()) }), { pay });
    expect(backward.issues).toEqual(forward.issues);
    expect(JSON.stringify(forward.issues)).not.toContain('hunter2');
    return pathsOf(forward);
  };
  const cash = object({ by: literal('cash') });
  const card = object({ by: literal('card'), pan: string(), cvc: number(), holder: string() });
  const email = object({ email: string() });
  const phone = object({ phone: string(), country: string(), area: string() });

  it.each([
    [[cash, card], { by: 'card', pan: '1', cvc: 'hunter2', holder: 'h' }, ['pay.cvc']],
    [[cash, card], { by: 'card' }, ['pay.pan', 'pay.cvc', 'pay.holder']],
    [[cash, card], { by: 'hunter2', pan: '1', cvc: 1, holder: 'h' }, ['pay.by']],
    [[email, phone], { phone: 1, country: 'c', area: 'a' }, ['pay.phone']],
    [[email, phone], { phone: '1' }, ['pay.country', 'pay.area']],
    [[email, phone], { email: 1 }, ['pay.email']],
    [[string(), phone], { phone: '1' }, ['pay.country', 'pay.area']],
    [[union([cash, email]), phone], { email: 1 }, ['pay.email']],
    [[string(), array(union([email, cash]))], [{ by: 'cash' }, { email: 1 }], ['pay.1.email']],
    [
      [cash, object({ to: optional(union([email, phone])) })],
      { to: { email: 1 } },
      ['pay.to.email'],
    ],
  ])('names the field of the nearest branch: %#', async (branches, pay, paths) => {
    expect(await pathsFor(branches, pay)).toEqual(paths);
  });

  it('is reported itself when the value has the type of no branch', async () => {
    expect(pathsOf(await refusal(object({ pay: union([cash, string()]) }), { pay: 1 }))).toEqual([
      'pay',
    ]);
  });

  it('counts towards the cap', async () => {
    const schema = object({ to: array(union([email, phone])) });
    const error = await refusal(schema, { to: Array(500).fill({ phone: '1' }) });
    expect([error.issues.length, error.omitted]).toEqual([100, 900]);
  });
});

describe('a failed union', () => {
  it.each([
    type({ pay: type({ email: 'string' }).or({ phone: 'string' }) }),
    toStandardJsonSchema(
      v.object({
        pay: v.union([v.object({ email: v.string() }), v.object({ phone: v.string() })]),
      }),
    ),
    z.object({ pay: z.xor([z.object({ email: z.string() }), z.object({ phone: z.string() })]) }),
    z.object({
      pay: z.union([
        z.object({ email: z.string().refine(async () => true) }),
        z.object({ phone: z.string() }),
      ]),
    }),
  ])('names the field elsewhere too: %#', async (schema) => {
    expect(pathsOf(await refusal(schema, { pay: { phone: 1 } }))).toEqual(['pay.phone']);
  });

  it('keeps a message that it was given', async () => {
    const pay = z.union([z.object({ iban: z.string() }), z.null()], 'Give an account');
    expect((await refusal(z.object({ pay }), { pay: {} })).issues).toEqual([
      { path: ['pay'], message: 'Give an account' },
      { path: ['pay', 'iban'], message: expect.stringContaining('expected string') },
    ]);
  });

  it('is followed through a recursive schema, up to a limit', async () => {
    const Rule = z.lazy(() => z.union([z.object({ not: Rule }), z.object({ is: z.string() })]));
    const pathsAt = async (depth) => {
      let rule = { is: 1 };
      for (let level = 0; level < depth; level++) rule = { not: rule };
      return pathsOf(await refusal(z.object({ rule: Rule }), { rule }));
    };
    expect(await pathsAt(100)).toEqual([`rule${'.not'.repeat(100)}.is`]);
    expect(await pathsAt(400)).toEqual([`rule${'.not'.repeat(201)}`]);
  });
});

describe('a large refusal', () => {
  it('names a misspelt tag at the bottom of a deep filter', async () => {
    const Filter = z.discriminatedUnion('op', [
      z.object({ op: z.literal('and'), of: z.array(z.lazy(() => Filter)) }),
      z.object({ op: z.literal('or'), of: z.array(z.lazy(() => Filter)) }),
      z.object({ op: z.literal('eq'), value: z.union([z.object({ id: z.int() }), z.null()]) }),
    ]);
    const pathsFor = async (leaf) => {
      let filter = leaf;
      for (let level = 0; level < 90; level++) filter = { op: 'and', of: [filter] };
      return pathsOf(await refusal(z.object({ filter: Filter }), { filter }));
    };
    const bottom = `filter${'.of.0'.repeat(90)}`;
    expect(await pathsFor({ op: 'qe' })).toEqual([`${bottom}.op`]);
    expect(await pathsFor({ op: 'eq', value: { id: 'a' } })).toEqual([`${bottom}.value.id`]);
  });

  it('ends the search in a schema that doubles at each level', async () => {
    const endless = () =>
      z.lazy(() =>
        z.discriminatedUnion('op', [
          z.object({ op: z.literal('a'), next: endless() }),
          z.object({ op: z.literal('b'), next: endless() }),
          z.object({ op: z.literal('end'), to: z.union([z.object({ id: z.int() }), z.null()]) }),
        ]),
      );
    let rule = { op: 'end', to: { id: 'a' } };
    for (let level = 0; level < 40; level++) rule = { op: 'a', next: rule };
    expect(pathsOf(await refusal(z.object({ rule: endless() }), { rule }))).toEqual([
      `rule${'.next'.repeat(40)}.to.id`,
    ]);
  });

  it('explains the items that it keeps, and only counts those far behind them', async () => {
    const item = z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]);
    const readsOfLast = async (check) => {
      let reads = 0;
      const last = new Proxy({ phone: 1 }, { get: (target, key) => ++reads && target[key] });
      const outcome = await check({ to: [...Array(4999).fill({ phone: 1 }), last] });
      return { reads, outcome };
    };
    const schema = z.object({ to: z.array(item) });
    const ours = await readsOfLast((input) => refusal(schema, input));
    expect(ours.reads).toBe((await readsOfLast((input) => schema.safeParse(input))).reads);
    expect([pathsOf(ours.outcome).at(-1), ours.outcome.omitted]).toEqual(['to.99.phone', 4900]);
  });
});

describe('a rejected value', () => {
  const secret = "hunter2', received 'hunter2";
  it.each([
    z3.object({ a: z3.enum(['x', 'y']) }),
    z3.object({ a: z3.nativeEnum({ X: 'x' }) }),
    z3.object({ a: z3.enum(['x']).refine(async () => true) }),
    z3.object({ a: z3.literal('x') }),
    z3.object({ a: z3.union([z3.enum(['x']), z3.number()]) }),
    v.object({ a: v.picklist(['x']) }),
    v.object({ a: v.pipe(v.string(), v.parseJson()) }),
    v.config(v.object({ a: v.number() }), {
      lang: 'de',
      message: ({ received }) => `${received} erhalten`,
    }),
    type({ a: "'x' | 'y'" }),
  ])('is in no error: %#', async (schema) => {
    const error = await refusal(schema, { a: secret });
    expect(pathsOf(error)).toEqual(['a']);
    expect(JSON.stringify([error, error.stack, error.toProblemDetails()])).not.toContain('hunter2');
  });

  it('leaves the choices of a Zod 3 enum in its message', async () => {
    const { issues } = await refusal(z3.object({ a: z3.enum(['x', 'y']) }), { a: 'z' });
    expect(issues[0].message).toBe("Invalid enum value. Expected 'x' | 'y'");
  });
});

describe('messageType', () => {
  class Reserve extends commandOf(z.object({ n: z.int() })) {}
  class Rush extends Reserve {}
  class Place extends commandOf(z.object({ n: z.number() })) {}

  it("tells a child's failure from the request's own", async () => {
    @CommandHandler(Place)
    class PlaceHandler {
      handle({ n }) {
        return mediator.send(new Rush({ n }));
      }
    }
    @CommandHandler(Reserve)
    class ReserveHandler {
      handle() {}
    }
    const mediator = createMediator({ handlers: [PlaceHandler, ReserveHandler] });
    expect((await failureOf(mediator.send(new Place({ n: 'x' })))).messageType).toBe(Place);
    expect((await failureOf(mediator.send(new Place({ n: 0.5 })))).messageType).toBe(Rush);
  });

  it('is set by a validator, and by hand when the class is given', async () => {
    class Plain extends Command {}
    @Validator(Command)
    class Never {
      validate() {
        return [{ path: [], message: 'No' }];
      }
    }
    const error = await failureOf(createMediator({ handlers: [Never] }).send(new Plain()));
    expect([error.messageType, error.message]).toEqual([Plain, 'Plain is invalid: No']);
    expect(new ValidationError(Plain, []).messageType).toBe(Plain);
    expect(new ValidationError('Plain', []).messageType).toBeUndefined();
  });
});
