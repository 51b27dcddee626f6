import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { EventHandler } from '@mediant/core';
import { createDurableMediator, Durable, deliveryOf, storable } from '@mediant/durable';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, project, run } from '../../../tests/support.ts';
import { db, Noted, on, open, throwing } from './harness.ts';

class Money {
  readonly #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
class Box {
  constructor(public content) {}
}
class Day extends Date {}

const values = [
  storable(Money, 'money', { encode: (money) => money.cents, decode: (cents) => new Money(cents) }),
  storable(Box, 'box', { encode: (box) => box.content, decode: (content) => new Box(content) }),
  storable(Day, 'Date', { encode: (day) => day.getTime(), decode: (time) => new Day(time) }),
];

/** A worker, and a way to have values stored and delivered. */
async function setUp(options?) {
  const harness = await open({ values, ...options });
  const arrived = new Map();
  const note = ({ value }, context) => {
    const { messageId, metadata } = deliveryOf(context);
    arrived.set(messageId, { value, metadata });
  };
  await harness.work([on(EventHandler, Noted, note, { name: 'note' })], { batchSize: 20 });
  return {
    ...harness,
    arrived,
    async roundTrip(value, storeOptions?) {
      const id = await harness.durable.publish(new Noted(value), storeOptions);
      await harness.drained();
      return arrived.get(id);
    },
  };
}

const nest = (depth, wrap) => Array.from({ length: depth }).reduce((inner) => wrap(inner), 'core');

it('gives back whatever it accepts as what it was', { tags: ['slow'] }, async () => {
  const withExtra = (arbitrary) => arbitrary.map((value) => Object.assign(value, { extra: 1 }));
  const { value: anything } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.anything({
        maxDepth: 1,
        stringUnit: 'binary',
        withBigInt: true,
        withBoxedValues: true,
        withDate: true,
        withNullPrototype: true,
        withSparseArray: true,
        withTypedArray: true,
      }),
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      fc.int16Array({ minLength: 2 }).map((numbers) => numbers.subarray(1)),
      fc.uint8Array({ minLength: 2 }).map(({ buffer }) => new DataView(buffer, 1)),
      fc.webUrl().map((url) => new URL(url)),
      fc.date({ noInvalidDate: true }).map((date) => new Day(date)),
      tie('value').map((content) => new Box(content)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.string(), tie('value'), { maxKeys: 3 }),
      fc.array(tie('value'), { maxLength: 3 }).map((all) => new Set(all)),
      fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 }).map((all) => new Map(all)),
      fc.oneof(
        ...[Array, Set, Map, Date, Uint8Array, Box].map((Base) =>
          fc.nat(3).map(() => new (class extends Base {})()),
        ),
        withExtra(fc.array(fc.nat())),
        withExtra(fc.date()),
        withExtra(fc.uint8Array()),
      ),
    ),
  }));

  const { durable, drained, arrived } = await setUp();
  const [accepted, refusals] = [new Map(), []];
  for (const value of fc.sample(anything, { seed: 20_261_220, numRuns: 400 })) {
    await durable.publish(new Noted(value)).then(
      (id) => accepted.set(id, value),
      (error) => refusals.push(error.code),
    );
  }
  await drained();
  // Before Node 24, one invalid date does not equal another.
  const isSame = (a, b) => isDeepStrictEqual(a, b) || expect(a).toStrictEqual(b) === undefined;
  for (const [id, value] of accepted) expect(isSame(arrived.get(id).value, value)).toBe(true);
  expect([...new Set(refusals)]).toEqual(['UNSTORABLE']);
  expect(Math.min(accepted.size, refusals.length)).toBeGreaterThan(40);
});

describe('a storable', () => {
  it('works at any depth, in fields and in metadata, whatever it encodes to', async () => {
    const { roundTrip } = await setUp();
    const price = new Money(0);
    const boxes = [undefined, null, '', Number.NaN, price].map((content) => new Box(content));
    const { value, metadata } = await roundTrip(
      { lines: new Map([[price, [price]]]), boxes, plain: new Date(1), day: new Day(1) },
      { metadata: { limit: new Money(5n) }, orderKey: 'key' },
    );
    const [[key, [item]]] = value.lines;
    expect([key instanceof Money, key.cents, item === key, metadata.limit.cents]).toEqual([
      true,
      0,
      true,
      5n,
    ]);
    expect(value).toMatchObject({ boxes, plain: new Date(1), day: expect.any(Day) });
  });

  it('is retried on a worker that lacks it, and shown in its dead letter', async () => {
    const { durable, queue, drained } = await open({ values });
    const worker = await open({ queue });
    await worker.work([on(EventHandler, Noted, () => {}, { name: 'note' })]);
    await durable.publish(new Noted(new Money(5)));
    await drained();
    expect(await worker.durable.deadLetters()).toMatchObject([
      {
        attempts: 3,
        error: { code: 'UNKNOWN_VALUE' },
        fields: { value: { storable: 'money', encoded: 5 } },
      },
    ]);
    expect((await durable.deadLetters())[0].fields.value.cents).toBe(5);
  });

  it('is checked when it is declared and listed', async () => {
    const coding = { encode: String, decode: String };
    expect(() => storable(undefined, 'a', coding)).toThrow('a class');
    expect(() => storable(Object, 'a', coding)).toThrow('as they are');
    expect(() => storable(Money, 'a b', coding)).toThrow('a name');
    expect(() => storable(Money, 'a', { encode: String })).toThrow('"decode"');
    for (const wrong of [
      [Money],
      {},
      [...values, storable(Error, 'money', coding)],
      [...values, storable(Money, 'cash', coding)],
    ]) {
      await expect(
        createDurableMediator({ database: db.database, values: wrong }),
      ).rejects.toMatchObject({
        code: 'INVALID_OPTION',
      });
    }
  });
});

describe('envelope format 2', () => {
  // Never regenerate this file: it stands for what is already in users' databases.
  const envelope = JSON.parse(
    readFileSync(new URL('./fixtures/envelope-format-2.json', import.meta.url), 'utf8'),
  );
  const value = { box: new Box([new Day(5)]), bytes: Buffer.from([0, 255]) };

  it('is read', async () => {
    const { queue, drained, arrived } = await setUp();
    await db.query('INSERT INTO pgboss.job (name, data) VALUES ($1, $2::text::jsonb)', [
      queue,
      JSON.stringify(envelope),
    ]);
    await drained();
    expect(arrived.get(envelope.id)).toStrictEqual({ value, metadata: { box: new Box(7) } });
  });

  it('is written for storables, and for nothing else', async () => {
    const { durable, queue } = await open({ values });
    await durable.publish(new Noted(value), {
      metadata: { box: new Box(7) },
      idempotencyKey: 'fixture',
    });
    await durable.publish(new Noted(value.bytes));
    const { rows } = await db.query(
      `SELECT data FROM pgboss.job WHERE name = $1 ORDER BY data->'format'`,
      [queue],
    );
    expect(rows).toEqual([{ data: expect.objectContaining({ format: 1 }) }, { data: envelope }]);
  });
});

it('stores only the bytes that a view shows, and gives a Buffer back as one', async () => {
  const { roundTrip } = await setUp({ maxBytes: 1000 });
  const { buffer } = new Uint8Array(100_000).fill(7);
  const views = [
    new Float64Array(buffer, 8, 2),
    new DataView(buffer, 3, 2),
    Buffer.from(buffer, 0, 3),
    Buffer.alloc(0),
    new Uint8Array(buffer, 0, 3),
  ];
  const { value } = await roundTrip(views);
  expect(isDeepStrictEqual(value, views)).toBe(true);
  expect(value.map((view) => view.buffer.byteLength)).toEqual([16, 2, 3, 0, 3]);
});

it("accepts another realm's plain values, as Jest makes them", async () => {
  const { roundTrip } = await setUp();
  const { value } = await roundTrip(
    runInNewContext('({ all: [new Date(1), new Set([new Uint8Array(1)])] })'),
  );
  expect(value).toStrictEqual({ all: [new Date(1), new Set([new Uint8Array(1)])] });
});

it.each([
  ['arrays', 1000, (inner) => [inner]],
  ['maps', 1000, (inner) => new Map([[1, inner]])],
  ['storables', 500, (inner) => new Box(inner)],
])('reads %s back %i deep, and refuses them deeper', async (_, depth, wrap) => {
  const { durable, roundTrip } = await setUp();
  expect((await roundTrip(nest(depth, wrap))).value).toBeTypeOf('object');
  await expect(durable.publish(new Noted(nest(depth + 1, wrap)))).rejects.toMatchObject({
    code: 'UNSTORABLE',
    message: expect.stringContaining('more than 1000 deep'),
  });
});

it('refuses a value that is far too large before it has gone through it', async () => {
  const { durable } = await open({ maxBytes: 1000 });
  const list = Array(2000).fill(() => {});
  await expect(durable.publish(new Noted(list))).rejects.toMatchObject({
    code: 'MESSAGE_TOO_LARGE',
  });
  await durable.publish(new Noted(Object.assign([], { 1000000000: 'sparse' })));
});

it('names what would not come back', async () => {
  const broken = storable(Error, 'error', { encode: throwing(new Error()), decode: Error });
  const { durable, stored } = await open({ values: [...values, broken] });
  const parent = { child: new Box(undefined) };
  parent.child.content = parent;
  const refusals = [
    [
      [new (class Moment extends Date {})()],
      'value[0] cannot be stored: it is an instance of Moment',
    ],
    [new (class Tags extends Set {})(), 'Tags'],
    [new (class List extends Array {})(), 'List'],
    [new (class Euros extends Money {})(1), 'Euros'],
    [Object.create({ inherited: 1 }), 'instance of'],
    ['abc'.match(/b/), '"index" would be lost'],
    [Object.assign(/a/g, { lastIndex: 1 }), '"lastIndex"'],
    [runInNewContext('Object.assign(/a/g, { lastIndex: 1 })'), '"lastIndex"'],
    [Object.assign(Buffer.alloc(1), { note: 1 }), '"note"'],
    [Object.defineProperty({}, 'hidden', { value: 1 }), '"hidden"'],
    [{ [Symbol('mark')]: 1 }, 'Symbol(mark)'],
    [JSON.parse('{"__proto__": 1}'), '"__proto__"'],
    [parent, 'refers back through a storable'],
    [new Error(), '"encode" of "error" threw'],
  ];
  for (const [value, text] of refusals) {
    expect(await failureOf(durable.publish(new Noted(value)))).toMatchObject({
      code: 'UNSTORABLE',
      message: expect.stringContaining(text),
    });
  }
  expect(await stored()).toBe(0);
});

describe('#private members are refused below ES2022', () => {
  const sources = {
    field: 'export class Secret { #pin = 1; }',
    method: 'export class Secret { #check() {} run() { this.#check(); } }',
    inherited:
      'class Base { #pin; constructor() { this.#pin = 1; } } export class Secret extends Base {}',
  };
  const load = (commonJs) => {
    const module = { exports: {} };
    new Function('module', 'exports', commonJs)(module, module.exports);
    return module.exports.Secret;
  };

  it.each(Object.entries(sources))('a %s, by esbuild', (_, source) => {
    const { code } = transformSync(source, { target: 'es2020', format: 'cjs' });
    expect(() => Durable('a')(load(code))).toThrow('#private');
  });

  it("by Babel's loose mode, once there is an instance", async () => {
    const { durable } = await open();
    const message = Object.defineProperty(new Noted(), '__private_0_pin', { value: 1 });
    await expect(durable.publish(message)).rejects.toThrow('#private');
  });

  it('by TypeScript', async () => {
    const folder = project({
      'package.json': '{}',
      'tsconfig.json':
        '{"compilerOptions": {"target": "es2020", "module": "node16", "strict": false, "types": []}}',
      ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`${name}.ts`, text])),
    });
    expect(await run('tsc', [], folder)).toMatchObject({ code: 0 });
    for (const name of Object.keys(sources)) {
      const type = load(readFileSync(`${folder}/${name}.js`, 'utf8'));
      expect(() => Durable('a')(type)).toThrow('#private');
    }
  });
});
