import { Command } from '@mediant/core';
import { commandOf, jsonSchemaOf, Validate } from '@mediant/validation';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { parsed, pathsOf, refusalOf } from './fixtures.ts';

const double = (n) => n * 2;

describe('a subclass', () => {
  class Parent extends commandOf(z.strictObject({ n: z.number().transform(double) })) {}

  it("keeps its parent's schema and its own fields", async () => {
    class Child extends Parent {
      source = 'web';
      constructor(
        input,
        readonly by,
      ) {
        super(input);
        this.note = input.note;
      }
    }
    const child = await parsed(new Child({ n: 1, note: 'hi', source: 'forged' }, 'me'));
    expect(child).toBeInstanceOf(Child);
    expect({ ...child }).toEqual({ n: 2, source: 'web', by: 'me', note: 'hi' });
    expect((await refusalOf(new Child({ n: 1, unknown: 1 }))).message).toContain('unknown');
  });

  it.each([
    z.strictObject({ code: z.string().trim() }),
    v.strictObject({ code: v.pipe(v.string(), v.trim()) }),
    type({ code: 'string.trim' }),
  ])('adds a schema of its own, which does not touch the parent: %#', async (schema) => {
    @Validate(schema)
    class Child extends Parent {}
    expect({ ...(await parsed(new Child({ n: 1, code: ' x ' }))) }).toEqual({ n: 2, code: 'x' });
    expect(pathsOf(await refusalOf(new Child({})))).toEqual(['n', 'code']);
    expect({ ...(await parsed(new Parent({ n: 1 }))) }).toEqual({ n: 2 });
  });

  it("may narrow a parent's field, which is still transformed once and reported once", async () => {
    @Validate(z.object({ n: z.number().max(3) }))
    class Child extends Parent {}
    expect((await parsed(new Child({ n: 3 }))).n).toBe(6);
    expect(pathsOf(await refusalOf(new Child({ n: 4 })))).toEqual(['n']);
    expect(await refusalOf(new Child({ n: 'x' }))).toMatchObject({
      issues: { length: 1 },
      omitted: 0,
    });
  });
});

describe('a class written by hand', () => {
  let built = 0;
  @Validate(z.object({ quantity: z.coerce.number(), unit: z.string().default('kg') }))
  class Order extends Command {
    #price: number;
    #serial = ++built;
    constructor(
      readonly quantity,
      price,
      private readonly currency,
    ) {
      super();
      this.#price = price;
    }
    get total() {
      return `${this.quantity + this.#price} ${this.currency}`;
    }
    get serial() {
      return this.#serial;
    }
    discount(by) {
      this.#price -= by;
      return this;
    }
    async describe() {
      await null;
      return `${this.quantity + 1} ${this.unit}, ${this.total}`;
    }
  }

  it('keeps its methods, getters and private fields, and they see the parsed values', async () => {
    const original = new Order('2', 10, 'EUR');
    const order = await parsed(original);
    expect([order.quantity, order.total, order.serial]).toEqual([2, '12 EUR', original.serial]);
    expect(await order.describe()).toBe('3 kg, 12 EUR');
    expect(order.discount(1).total).toBe('11 EUR');
    expect({ ...original }).toEqual({ quantity: '2', currency: 'EUR' });
    expect(Object.keys(order)).toEqual(['quantity', 'unit', 'currency']);
  });

  it('keeps them in a subclass that calls super', async () => {
    class Gift extends Order {
      override discount() {
        return super.discount(10);
      }
    }
    expect((await parsed(new Gift('2', 10, 'EUR'))).discount().total).toBe('2 EUR');
  });

  it('has a getter checked like a field', async () => {
    @Validate(z.object({ pin: z.string().trim().length(4) }))
    class Unlock extends Command {
      #pin: string;
      constructor(pin) {
        super();
        this.#pin = pin;
      }
      get pin() {
        return this.#pin;
      }
    }
    expect((await parsed(new Unlock(' 1234 '))).pin).toBe('1234');
    expect(pathsOf(await refusalOf(new Unlock('1')))).toEqual(['pin']);
  });

  it('leaves keys that it does not declare to the schema', async () => {
    @Validate(z.object({ a: z.number() }))
    class Assigning extends Command {
      constructor(body) {
        super();
        Object.assign(this, body);
      }
    }
    expect({ ...(await parsed(new Assigning({ a: 1, admin: true, body: 1 }))) }).toEqual({ a: 1 });
  });
});

describe('jsonSchemaOf', () => {
  class Parent extends commandOf(
    z.strictObject({ n: z.string().transform(Number), unit: z.string().default('kg') }),
  ) {}

  it('describes the input', () => {
    expect(jsonSchemaOf(Parent)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: { n: { type: 'string' }, unit: { type: 'string', default: 'kg' } },
      required: ['n'],
      additionalProperties: false,
    });
    expect(jsonSchemaOf(Parent, { target: 'draft-07' }).$schema).toContain('draft-07');
  });

  it("merges a subclass's schema with its parent's", () => {
    @Validate(type({ code: 'number', n: 'string <= 3' }))
    class Child extends Parent {}
    expect(jsonSchemaOf(Child)).toMatchObject({
      properties: {
        n: { allOf: [{ type: 'string' }, { maxLength: 3 }] },
        code: { type: 'number' },
      },
      required: ['n', 'code'],
      additionalProperties: false,
    });
  });

  it.each([
    [class Bare extends Command {}, 'Declare a schema'],
    [commandOf(v.object({})), 'toStandardJsonSchema'],
    [commandOf(z.object({ at: z.date() })), 'Use an input type that JSON has'],
  ])('says why there is none: %#', (message, fix) => {
    expect(() => jsonSchemaOf(message)).toThrow(fix);
  });
});

describe('a key that only shares a name with something in the class', () => {
  const body = { name: 'a', role: 'admin', level: 9 };
  const withMethods = (Base) =>
    class extends Base {
      describe(role) {
        const { level } = this;
        return `${this.name} as ${role} #${level}`;
      }
      promote() {
        this.level = 1;
      }
      changes() {
        return JSON.parse(JSON.stringify(this));
      }
    };
  const byHand = (schema) => {
    @Validate(schema)
    class Assigning extends Command {
      constructor(input) {
        super();
        Object.assign(this, input);
      }
    }
    return Assigning;
  };

  it.each([commandOf, byHand])("is still the schema's to strip or refuse: %#", async (classOf) => {
    const stripped = await parsed(new (withMethods(classOf(z.object({ name: z.string() }))))(body));
    expect([{ ...stripped }, stripped.changes()]).toEqual([{ name: 'a' }, { name: 'a' }]);
    const Strict = withMethods(classOf(z.strictObject({ name: z.string() })));
    expect((await refusalOf(new Strict(body))).message).toContain('"role", "level"');
  });

  it('is hidden from a method that uses private state', async () => {
    class Secretive extends byHand(z.object({ name: z.string() })) {
      #pin = 1;
      dump() {
        return { ...this, pin: this.#pin };
      }
    }
    const original = new Secretive(body);
    expect((await parsed(original)).dump()).toEqual({ name: 'a', pin: 1 });
    expect(Object.entries(original)).toEqual(Object.entries(body));
  });
});

it("does not lose input to a subclass's field declaration, nor a field set from outside", async () => {
  @Validate(z.object({ role: z.enum(['a', 'b']), note: z.string().optional() }))
  class Child extends commandOf(z.object({ email: z.string() })) {
    role = undefined;
  }
  const child = Object.assign(new Child({ email: 'e', role: 'a', note: 'hi', userId: 'forged' }), {
    userId: 'u1',
  });
  expect(child.note).toBe('hi');
  expect({ ...(await parsed(child)) }).toEqual({ email: 'e', role: 'a', note: 'hi', userId: 'u1' });
});

it("keeps a subclass's fields beside a schema that does not tell its keys", async () => {
  class Child extends commandOf(
    z.preprocess((input) => input, z.object({ n: z.coerce.number() })),
  ) {
    source = 'web';
  }
  expect({ ...(await parsed(new Child({ n: '1', admin: true }))) }).toEqual({
    n: 1,
    source: 'web',
  });
});

it("keeps a parent's parsed arrays and objects when a subclass narrows them", async () => {
  @Validate(
    z.object({ tags: z.array(z.string()).max(3), to: z.object({ zip: z.string().trim() }) }),
  )
  class Child extends commandOf(
    z.object({ tags: z.array(z.string().toLowerCase()), to: z.object({ street: z.string() }) }),
  ) {}
  const child = await parsed(
    new Child({ tags: ['AB'], to: { street: 's', zip: ' 1 ', extra: 1 } }),
  );
  expect({ ...child }).toEqual({ tags: ['ab'], to: { street: 's', zip: '1' } });
});
