import { Command, parseMessage } from '@mediant/core';
import { commandOf, Validate } from '@mediant/validation';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { parsed, pathsOf, refusalOf, warnings } from './fixtures.ts';

const sku = z.object({ sku: z.string().trim() });
const fieldsOf = async (message) => ({ ...(await parsed(message)) });

function assigning(schema, options?) {
  @Validate(schema, options)
  class Assigning extends Command {
    constructor(body) {
      super();
      Object.assign(this, body);
    }
  }
  return Assigning;
}

const strict = z.strictObject({ sku: z.string() });
const strict3 = z3.object({ sku: z3.string() }).strict();
const strictValibot = v.strictObject({ sku: v.string() });
const strictSchemas = Object.entries({
  readonly: strict.readonly(),
  'branded and refined': strict.refine(() => true).brand('Sku'),
  'with a default': strict.default({ sku: '' }),
  'readonly and transformed': strict.readonly().transform((fields) => fields),
  lazy: z.lazy(() => strict),
  preprocessed: z.preprocess((input) => input, strict),
  intersected: strict.and(z.strictObject({})),
  union: z.union([strict, z.strictObject({ id: z.int() })]),
  'Zod Mini': mini.readonly(mini.strictObject({ sku: mini.string() })),
  'Zod 3': strict3,
  'Zod 3, wrapped': strict3.readonly().brand('Sku').refine(Boolean),
  'Zod 3, piped': z3.lazy(() => strict3).pipe(z3.any()),
  'Zod 3, preprocessed': z3.preprocess((input) => input, strict3),
  Valibot: v.optional(v.pipe(strictValibot, v.readonly())),
  'Valibot with JSON Schema': toStandardJsonSchema(strictValibot),
  'ArkType with a morph': type({ '+': 'reject', sku: 'string' }).pipe((fields) => fields),
});

describe.each(strictSchemas)('a strict schema: %s', (_, schema) => {
  it("accepts a subclass's fields, and no others", async () => {
    @Validate(z.object({ code: z.string().trim() }))
    class Child extends commandOf(schema) {
      source = 'web';
    }
    const input = { sku: 'a', code: ' c ' };
    expect(await fieldsOf(new Child(input))).toEqual({ sku: 'a', code: 'c', source: 'web' });
    expect((await refusalOf(new Child({ ...input, admin: 1 }))).message).toContain('admin');
  });

  it('accepts the fields in keep, and no others', async () => {
    const Buy = assigning(schema, { keep: ['tenant'] });
    expect(await fieldsOf(new Buy({ sku: 'a', tenant: 't' }))).toEqual({ sku: 'a', tenant: 't' });
    expect((await refusalOf(new Buy({ sku: 'a', admin: 1 }))).message).toContain('admin');
  });
});

describe('keep', () => {
  it('passes what it names, infers nothing, and warns of nothing', async () => {
    const printed = warnings();
    @Validate(sku, { keep: ['user', 'absent'] })
    class Buy extends Command {
      sku = ' a ';
      unlisted = 1;
    }
    const user = new Map();
    const buy = await parsed(Object.assign(new Buy(), { user, admin: true }));
    expect(Object.keys(buy)).toEqual(['sku', 'user']);
    expect(buy.user).toBe(user);
    expect(printed).toEqual([]);
  });

  it('passes the value of a getter that it names', async () => {
    class Backed extends assigning(sku, { keep: ['tenant'] }) {
      get tenant() {
        return this._tenant;
      }
    }
    expect(await fieldsOf(new Backed({ sku: 'a', _tenant: 't' }))).toEqual({
      sku: 'a',
      tenant: 't',
    });
  });

  it('does not switch off the check of a field that a schema names', async () => {
    const Buy = assigning(sku, { keep: ['sku', 'tenant'] });
    @Validate(z.object({ tenant: z.string().optional() }), { keep: [] })
    class Child extends Buy {}
    expect(pathsOf(await refusalOf(new Child({ sku: 1, tenant: 1 })))).toEqual(['sku', 'tenant']);
  });

  it("adds to a parent's list, and to what is inferred for a parent or a child without one", async () => {
    @Validate(sku)
    class Inferred extends Command {
      sku = 'a';
      first = 1;
    }
    @Validate(sku, { keep: ['second'] })
    class Listed extends Inferred {
      second = 2;
      unlisted = 0;
    }
    @Validate(sku, { keep: ['third'] })
    class AlsoListed extends Listed {
      third = 3;
    }
    class Undecorated extends AlsoListed {
      fourth = 4;
    }
    warnings();
    expect(await fieldsOf(new Undecorated())).toEqual({
      sku: 'a',
      first: 1,
      second: 2,
      third: 3,
      fourth: 4,
    });
  });

  it.each([sku.loose(), z.preprocess((input) => input, sku.loose())])(
    "never takes a field from a generated constructor's input: %#",
    async (schema) => {
      @Validate(z.object({}), { keep: ['source', 'tenant'] })
      class Child extends commandOf(schema) {
        source = 'web';
      }
      for (const source of ['web', 'forged']) {
        const child = new Child({ sku: 'a', source, tenant: 'forged' });
        expect(await fieldsOf(child)).toEqual({ sku: 'a', source: 'web' });
      }
    },
  );

  it.each([{ keep: 'tenant' }, { keep: [undefined] }, { keeps: ['tenant'] }, ['tenant']])(
    'refuses the options %j',
    (options) => {
      expect(() => assigning(sku, options)).toThrow('@Validate on Assigning takes one option');
    },
  );
});

describe('without keep', () => {
  it('warns once for a class, with the keys and never their values', async () => {
    const printed = warnings();
    class Buy extends assigning(sku) {
      forTenant(tenant) {
        this.tenant = tenant;
      }
    }
    await parsed(new Buy({ sku: 'a', unset: undefined }));
    expect(printed).toEqual([]);
    for (const key of ['password', 'other']) await parsed(new Buy({ sku: 'a', [key]: 'hunter2' }));
    expect(printed).toEqual([expect.stringMatching(/"password" from Buy.*"tenant".*keep/)]);
    expect(printed[0]).not.toContain('hunter2');
  });

  it('keeps the warning short and on one line, whatever the keys', async () => {
    const printed = warnings();
    const keys = Array.from({ length: 1000 }, (_, n) => [`${n}\n${'x'.repeat(999)}`, 1]);
    await parsed(new (assigning(sku))({ sku: 'a', ...Object.fromEntries(keys) }));
    expect(printed[0]).toMatch(/^.{100,2500}$/);
    expect(printed[0]).toContain('and 980 more');
  });

  it('does not warn of what a schema keeps or renames, nor for a generated class', async () => {
    const printed = warnings();
    await parsed(new (assigning(sku.loose()))({ sku: 'a', other: 1 }));
    await parsed(new (assigning(sku.transform(({ sku }) => ({ id: sku }))))({ sku: 'a' }));
    await parsed(new (commandOf(sku))({ sku: 'a', other: 1 }));
    expect(printed).toEqual([]);
  });

  it.each([
    `{ a\n 'b' = 2\n static x\n static\n y = 1\n c = 1 +\n x\n get z() {} }`,
    `extends mix(class { x = 1 }, {\n y\n }) { a; b; m() { this.z = 1 } c }`,
    `{ constructor() { if (y) /'/.test(x); this.a = y / 2; this.b = (y) / 2; this['c'] ??= y++ / 2 } }`,
    `{ constructor() { const self = this; self.a = /[/"]/; /* this.x = 1 */ this.b = "this.y = 1" // '\n this.c = this.z === 1 } }`,
    `{ constructor({ x } = {}) { this.a = \`\${{ y: \`'\` }.y}"\`; this.b = () => /}/; this.a.length; this.c = x } z() { this.z = 1 } }`,
  ])('finds a, b and c, and nothing else, in class %s', async (body) => {
    warnings();
    const Type = new Function('x', 'y', 'mix', `return class ${body}`)(1, 1, () => class {});
    Validate(z.object({}))(Type);
    const message = Object.assign(new Type(), { a: 1, b: 1, c: 1, x: 1, y: 1, z0: 1 });
    expect(Object.keys(await message[parseMessage]()).sort()).toEqual(['a', 'b', 'c']);
  });

  it('finds a field that an older compiler defines for ES5', async () => {
    const Type = new Function(
      'Base',
      `function checked(self) { return self }
      function define(self, key, value) { self[key] = value }
      function Buy() {
        var _this = Reflect.construct(Base, [], Buy);
        define(checked(_this), 'tenant', 't');
        return _this;
      }
      Object.setPrototypeOf(Buy.prototype, Base.prototype);
      return Buy;`,
    )(Command);
    Validate(z.object({}))(Type);
    expect(await fieldsOf(new Type())).toEqual({ tenant: 't' });
  });

  it('lets a schema that rewrites its input see a declared field', async () => {
    @Validate(z.preprocess(({ legacy }) => ({ sku: legacy }), sku))
    class Buy extends Command {
      legacy = ' a ';
    }
    expect((await parsed(new Buy())).sku).toBe('a');
  });
});

it('reads no source for a generated class, or one with keep, that has no methods', async () => {
  class Generated extends commandOf(sku) {
    source = 'web';
  }
  const Kept = assigning(sku, { keep: [] });
  const read = vi.spyOn(Function.prototype, 'toString');
  onTestFinished(() => read.mockRestore());
  for (const Type of [Generated, Kept]) await parsed(new Type({ sku: 'a', other: 1 }));
  expect(read).not.toHaveBeenCalled();
});

it.each([commandOf, assigning])('keeps symbols and hidden properties: %#', async (classOf) => {
  const trace = Symbol('trace');
  class Buy extends classOf(sku) {
    [trace] = 1;
    constructor(input) {
      super(input);
      Object.defineProperty(this, 'token', { value: 't' });
    }
  }
  for (const buy of [await parsed(new Buy({ sku: 'a' })), await parsed(new Buy({ sku: 'a' }))]) {
    expect([buy[trace], buy.token, Object.keys(buy)]).toEqual([1, 't', ['sku']]);
  }
});

it.each([commandOf, assigning])(
  'gives each message what it has, whatever came first: %#',
  async (classOf) => {
    const tenant = Symbol('tenant');
    class Buy extends classOf(sku) {
      constructor(input, name?) {
        super(input);
        if (name === 'symbol') this[tenant] = name;
        if (name === 'hidden') Object.defineProperty(this, 'token', { value: name });
      }
    }
    const results = [];
    for (const name of [undefined, 'symbol', 'hidden']) {
      const buy = await parsed(new Buy({ sku: 'a' }, name));
      results.push(buy[tenant] ?? buy.token);
    }
    expect(results).toEqual([undefined, 'symbol', 'hidden']);
  },
);

it('checks a symbol that the schema names, and strips one that only the input has', async () => {
  const [named, other] = [Symbol('named'), Symbol('other')];
  class Buy extends commandOf(z.object({ [named]: z.coerce.number() })) {
    source = 'web';
  }
  for (let time = 0; time < 2; time++) {
    const buy = await parsed(new Buy({ [named]: '1', [other]: 1 }));
    expect([buy[named], buy[other]]).toEqual([1, undefined]);
  }
});

it.each([
  z3.object({ pin: z3.string().length(4).optional() }),
  z.object({ pin: z.string().length(4).optional() }).readonly(),
])('checks a getter that a wrapped schema names: %#', async (schema) => {
  @Validate(schema)
  class Unlock extends Command {
    get pin() {
      return '1';
    }
  }
  expect(pathsOf(await refusalOf(new Unlock()))).toEqual(['pin']);
});

it.each(['web', 'forged'])(
  "keeps a subclass's field beside a schema that hides its keys, when the input says %s",
  async (source) => {
    class Buy extends commandOf(toStandardJsonSchema(v.object({ sku: v.string() }))) {
      source = 'web';
    }
    const buy = new Buy({ sku: 'a', source, admin: true });
    expect(await fieldsOf(buy)).toEqual({ sku: 'a', source: 'web' });
  },
);

it('takes input that an object serves through a getter', async () => {
  class Form {
    sku = 'a';
    get note() {
      return ' hi ';
    }
  }
  const Buy = commandOf(sku.extend({ note: z.string().trim().optional() }));
  expect(await fieldsOf(new Buy(new Form()))).toEqual({ sku: 'a', note: 'hi' });
});

describe('a field of a generated class that is undefined, though the input had it', () => {
  const Base = commandOf(z.object({ userId: z.string().optional() }));

  it('is restored if a subclass declared it again', async () => {
    class Again extends Base {
      userId = undefined;
    }
    for (const userId of [undefined, 'a', 'b']) {
      expect((await parsed(new Again({ userId }))).userId).toBe(userId);
    }
  });

  it.each([{}, { other: 1 }])('stays so if the program cleared it: %j', async (extra) => {
    class Plain extends Base {}
    const message = Object.assign(new Plain({ userId: 'forged', ...extra }), { userId: undefined });
    expect((await parsed(message)).userId).toBeUndefined();
  });
});

describe('private state', () => {
  const Base = commandOf(z.object({ n: z.coerce.number() }));

  it('may be in a WeakMap', async () => {
    const secrets = new WeakMap();
    class Buy extends Base {
      remember(secret) {
        secrets.set(this, secret);
        return this;
      }
      get secret() {
        return secrets.get(this) + this.n;
      }
    }
    expect((await parsed(new Buy({ n: '1' }).remember(2))).secret).toBe(3);
  });

  describe('may be behind a helper that takes a key', () => {
    const secrets = new WeakMap();
    const write = (owner, key, value) =>
      secrets.set(owner, { ...secrets.get(owner), [key]: value });
    const read = (owner, key) => secrets.get(owner)[key];
    const peek = (owner, key) => secrets.get(owner)?.[key];

    @Validate(z.object({ n: z.coerce.number() }))
    class Written extends Command {
      n = '1';
      token() {
        return read(this, 'token') + this.n;
      }
      async later() {
        await null;
        return read(this, 'token');
      }
    }
    class InConstructor extends Written {
      constructor(token) {
        super();
        secrets.set(this, { token });
      }
      token() {
        return peek(this, 'token') + this.n;
      }
    }
    class InMethod extends Written {
      remember(value) {
        write(this, 'token', value);
        return this;
      }
      token() {
        return peek(this, 'token') + this.n;
      }
    }

    it.each([
      ['the constructor', () => new InConstructor(2)],
      ['a method', () => new InMethod().remember(2)],
      ['other code', (message = new Written()) => write(message, 'token', 2) && message],
    ])('when %s stores it', async (_, make) => {
      const message = await parsed(make());
      expect([message.token(), await message.later()]).toEqual([3, 2]);
    });

    it('and a method that fails for another reason runs only once', async () => {
      const log = vi.fn();
      class Buy extends Base {
        pay() {
          log(this, 'paying');
          throw new TypeError('fetch failed');
        }
      }
      const buy = await parsed(new Buy({ n: 1 }));
      expect(() => buy.pay()).toThrow('fetch failed');
      expect(log).toHaveBeenCalledOnce();
    });

    it('and a helper that only reads fields still gets the parsed message', async () => {
      const withLabel = (message, label) => [message, label];
      class Buy extends Base {
        labelled() {
          return withLabel(this, 'urgent');
        }
      }
      expect((await parsed(new Buy({ n: '1' }))).labelled()[0].n).toBe(1);
    });
  });

  it('is not suspected of a method that only looks as if it used some', async () => {
    const next = (message, step) => message.n + step;
    class Buy extends Base {
      static #step = 1;
      async later() {
        await null;
        return ['this.#n', next(this, Buy.#step)];
      }
    }
    expect(await (await parsed(new Buy({ n: '1' }))).later()).toEqual(['this.#n', 2]);
  });

  it('is named in the error when it is out of reach', async () => {
    class Buy extends Base {
      #price = 1;
      static priceOf = (buy) => buy.#price;
      get price() {
        return Buy.priceOf(this);
      }
    }
    const buy = await parsed(new Buy({ n: 1 }));
    expect(() => buy.price).toThrow('Buy.price reaches a #private member');
  });
});

describe('a declaration', () => {
  it('counts when a parent gets it after its subclass was dispatched', async () => {
    class Parent extends commandOf(sku) {}
    @Validate(z.object({}))
    class Child extends Parent {}
    await parsed(new Child({ sku: 'a' }));
    Validate(z.object({ code: z.string() }))(Parent);
    expect(pathsOf(await refusalOf(new Child({ sku: 'a' })))).toEqual(['code']);
  });

  it('is refused where it would hide another check', () => {
    class Checked extends Command {
      [parseMessage]() {
        return this;
      }
    }
    expect(() => Validate(sku)(class Child extends Checked {})).toThrow(
      '@Validate on Child would skip the [parseMessage] method of Checked',
    );
  });

  it('is refused on a member', () => {
    expect(() => {
      class _Buy {
        @Validate(sku) static create() {}
        sku = '';
      }
    }).toThrow('Put it on the class');
  });
});
