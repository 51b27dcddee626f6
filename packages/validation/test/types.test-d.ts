import { Command, createMediator, isMediatorError, type MediatorError } from '@mediant/core';
import {
  commandOf,
  eventOf,
  type ObjectSchema,
  queryOf,
  streamQueryOf,
  Validate,
  ValidationError,
  Validator,
} from '@mediant/validation';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({ n: z.string().transform(Number), unit: z.string().default('kg') });
class Weigh extends commandOf(schema)<Date> {}
const mediator = createMediator();

test('the constructor takes the input and the fields are the output', () => {
  const command = new Weigh({ n: '1' });
  expectTypeOf(command.n).toEqualTypeOf<number>();
  expectTypeOf(command.unit).toEqualTypeOf<string>();
  expectTypeOf(Weigh.from(JSON.parse('{}'))).toEqualTypeOf<Weigh>();
  // @ts-expect-error the output's type
  new Weigh({ n: 1 });
  // @ts-expect-error the input is required
  new Weigh();
  // @ts-expect-error fields are read-only
  command.n = 2;
});

test('results are inferred for every kind and library', () => {
  class Void extends commandOf(z.object({ a: z.int().optional() })) {}
  class Find extends queryOf(v.object({ a: v.string() }))<number> {}
  class List extends streamQueryOf(type({ a: 'boolean' }))<string> {}
  class Done extends eventOf(schema) {}
  expectTypeOf(mediator.send(new Weigh({ n: '1' }))).toEqualTypeOf<Promise<Date>>();
  expectTypeOf(mediator.send(new Void())).toEqualTypeOf<Promise<void>>();
  expectTypeOf(mediator.query(new Find({ a: '' }))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(mediator.stream(new List({ a: true }))).toEqualTypeOf<AsyncIterable<string>>();
  expectTypeOf(mediator.publish(new Done({ n: '1' }))).toEqualTypeOf<Promise<void>>();
});

test('a union or an array must be nested in an object', () => {
  const union = z.discriminatedUnion('by', [
    z.object({ by: z.literal('a') }),
    z.object({ by: z.literal('b'), pan: z.string() }),
  ]);
  // @ts-expect-error a union
  commandOf(union);
  // @ts-expect-error an array
  commandOf(z.array(z.string()));
  // @ts-expect-error not an object
  commandOf(z.string());
  class Pay extends commandOf(z.object({ payment: union })) {}
  expectTypeOf<Pay['payment']['by']>().toEqualTypeOf<'a' | 'b'>();
});

test('a function can pass its schema on', () => {
  const ownCommandOf = <Input, Output extends object>(given: ObjectSchema<Input, Output>) =>
    commandOf<Input, Output>(given);
  class Own extends ownCommandOf(schema)<Date> {}
  expectTypeOf(new Own({ n: '1' }).n).toEqualTypeOf<number>();
  // @ts-expect-error an array
  ownCommandOf(z.array(z.string()));
});

test('a class must fit its schema, and a validator its message', () => {
  @Validate(z.looseObject({ sku: z.string(), note: z.string().optional() }))
  class _Fits extends Command {
    sku = '';
  }
  // @ts-expect-error the field's type
  @Validate(z.object({ sku: z.string() }))
  class _Misfit extends Command {
    sku = 1;
  }
  @Validator(Weigh)
  class _Sound {
    async validate(command: Weigh) {
      if (command.n > 1) return [{ path: ['n'], message: 'Heavy' }];
    }
  }
  // @ts-expect-error the result
  @Validator(Weigh)
  class _Unsound {
    validate() {
      return false;
    }
  }
});

test('keep names fields that the class has', () => {
  const sku = z.object({ sku: z.string() });
  class Base extends Command {
    sku = '';
    inherited = 1;
  }
  @Validate(sku, { keep: ['inherited', 'optional', 'guarded', 'secret', 'anything'] })
  class _Listed extends Base {
    optional?: string;
    anything: unknown;
    protected guarded = 1;
    constructor(private readonly secret: string) {
      super();
    }
    reveal() {
      return this.secret;
    }
  }
  @Validate(sku, { keep: [] })
  class _Empty extends Base {}
  @Validate(sku, { keep: ['inherited'] })
  abstract class _Abstract<Item> extends Base {
    abstract item: Item;
  }
  // @ts-expect-error a misspelled name
  @Validate(sku, { keep: ['inherited', 'tennant'] })
  class _Misspelled extends Base {
    tenant = '';
  }
  // @ts-expect-error names that the compiler cannot see
  @Validate(sku, { keep: ['inherited'] as string[] })
  class _Unknown extends Base {}
  // @ts-expect-error the field's type
  @Validate(sku, { keep: ['tenant'] })
  class _Misfit extends Command {
    sku = 1;
    tenant = '';
  }
});

test('an error narrows, and has its class', () => {
  const error: unknown = new ValidationError(Weigh, []);
  if (error instanceof ValidationError) expectTypeOf(error.messageType === Weigh).toBeBoolean();
});

test("isMediatorError knows this package's codes", () => {
  const error: unknown = new ValidationError(Weigh, []);
  if (isMediatorError(error, 'VALIDATION_FAILED')) expectTypeOf(error).toExtend<ValidationError>();
  for (const code of ['INVALID_SCHEMA', 'NO_JSON_SCHEMA', 'PRIVATE_MEMBER'] as const) {
    if (isMediatorError(error, code)) expectTypeOf(error).toExtend<MediatorError>();
  }
});
