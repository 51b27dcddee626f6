import { Command, createMediator } from '@mediant/core';
import {
  commandOf,
  eventOf,
  queryOf,
  streamQueryOf,
  Validate,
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
