// class-transformer constructs a message with no arguments, and then assigns the body to it.
import 'reflect-metadata';
import { commandOf, Validate } from '@mediant/validation';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { plainToInstance } from 'class-transformer';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { parsed, pathsOf, refusalOf } from './fixtures.ts';

const fieldsOf = async (message) => ({ ...(await parsed(message)) });
const opaque = (schema) => ({ '~standard': { ...schema['~standard'], jsonSchema: undefined } });
const sku = z.object({ sku: z.string() });

describe.each([
  ['Zod', sku],
  ['Zod, refined and wrapped', sku.refine(async () => true).readonly()],
  ['Zod, preprocessed', z.preprocess((input) => input, sku)],
  ['Zod Mini', mini.object({ sku: mini.string() })],
  ['Zod 3', z3.object({ sku: z3.coerce.string() })],
  ['Valibot', v.object({ sku: v.string() })],
  ['Valibot with JSON Schema', toStandardJsonSchema(v.object({ sku: v.string() }))],
  ['ArkType', type({ '+': 'delete', sku: 'string' })],
  ['a schema that tells nothing', opaque(sku)],
])('with a required field in %s', (_, schema) => {
  class Join extends commandOf(schema) {
    role = 'member';
    tenant = undefined;
  }

  it.each([plainToInstance, (Type, body) => Object.assign(new Type(), body)])(
    "what is assigned is input, and the class's fields are the class's: %#",
    async (fill) => {
      const message = fill(Join, { sku: 'mug', admin: true, role: 'admin', tenant: 'other' });
      expect(await fieldsOf(message)).toEqual({ sku: 'mug', role: 'member' });
    },
  );
});

describe('a message that a tool has filled in', () => {
  const strict = z.strictObject({ sku: z.string() });

  it.each([strict, z.preprocess((input) => input, strict)])(
    'is refused by a strict schema, but not for the fields of its class: %#',
    async (schema) => {
      class Join extends commandOf(schema) {
        role = 'member';
      }
      const refusal = await refusalOf(plainToInstance(Join, { sku: 'mug', admin: true }));
      expect(refusal.message).toContain('admin');
      const allowed = plainToInstance(Join, { sku: 'mug' });
      expect(await fieldsOf(allowed)).toEqual({ sku: 'mug', role: 'member' });
    },
  );

  it("keeps a loose schema's other keys, except the class's", async () => {
    class Join extends commandOf(sku.loose()) {
      role = 'member';
    }
    const message = plainToInstance(Join, { sku: 'mug', note: 'hi', role: 'admin' });
    expect(await fieldsOf(message)).toEqual({ sku: 'mug', note: 'hi', role: 'member' });
  });

  it('takes input for a field that is only declared again, and none for one that is pinned', async () => {
    class Join extends commandOf(sku.extend({ role: z.string() })) {
      sku = undefined;
      role = 'member';
    }
    const message = plainToInstance(Join, { sku: 'mug', role: 'admin' });
    expect(await fieldsOf(message)).toEqual({ sku: 'mug', role: 'member' });
    expect(pathsOf(await refusalOf(plainToInstance(Join, { sku: 1 })))).toEqual(['sku']);
  });

  it('keeps a generated id, unless the request has overwritten it', async () => {
    class Join extends commandOf(sku) {
      id = crypto.randomUUID();
    }
    const message = plainToInstance(Join, { sku: 'mug' });
    const ids = [(await parsed(message)).id, (await parsed(message)).id];
    expect(ids).toEqual([message.id, message.id]);
    expect((await parsed(plainToInstance(Join, { sku: 'mug', id: 'forged' }))).id).toHaveLength(36);
  });

  it('cannot reach private state through a setter', async () => {
    class Join extends commandOf(sku) {
      #role = 'member';
      constructor(input) {
        super(input);
        this.source = 'web';
      }
      get role() {
        return this.#role;
      }
      set role(role) {
        this.#role = role;
      }
    }
    const join = await parsed(plainToInstance(Join, { sku: 'mug', role: 'admin', source: 'x' }));
    expect([join.role, join.source]).toEqual(['member', 'web']);
  });

  it("keeps what keep lists, a symbol, and what a subclass's schema names", async () => {
    const trace = Symbol('trace');
    @Validate(z.object({ code: z.string().trim() }), { keep: ['tenant'] })
    class Join extends commandOf(sku) {}
    const message = plainToInstance(Join, { sku: 'mug', code: ' c ', admin: true });
    Object.assign(message, { tenant: 'acme', [trace]: 1 });
    expect(await fieldsOf(message)).toEqual({ sku: 'mug', code: 'c', tenant: 'acme', [trace]: 1 });
    expect(message.admin).toBe(true);
  });
});

describe('a field that the program sets stays', () => {
  const page = z.object({ page: z.int().optional(), size: z.int().default(10).optional() });

  it.each([
    page,
    page.refine(({ page }) => page !== undefined),
    z3.object({ page: z3.number().optional().nullable().refine(Boolean) }),
    v.object({ page: v.pipe(v.optional(v.number()), v.readonly()) }),
    type({ 'page?': 'number', size: 'number = 10' }),
  ])('if every field is optional: %#', async (schema) => {
    class List extends commandOf(schema) {}
    const list = Object.assign(new List(), { page: 2, tenant: 'acme' });
    expect(await fieldsOf(list)).toMatchObject({ page: 2, tenant: 'acme' });
  });

  it('if a schema that tells nothing accepts no fields', async () => {
    class List extends commandOf(opaque(page)) {}
    const list = Object.assign(new List(), { tenant: 'acme' });
    expect(await fieldsOf(list)).toMatchObject({ tenant: 'acme' });
  });

  it('if the message was made with input, or by from()', async () => {
    class Join extends commandOf(sku) {
      role = 'member';
    }
    for (const message of [new Join({ sku: 'a' }), Join.from(undefined)]) {
      Object.assign(message, { sku: 'mug', role: 'admin' });
      expect(await fieldsOf(message)).toEqual({ sku: 'mug', role: 'admin' });
    }
  });
});
