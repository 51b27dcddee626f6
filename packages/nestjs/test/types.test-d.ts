import { isMediatorError, type MediatorError } from '@mediant/core';
import { BodyOf, type MessageClass, problemDetailsOf } from '@mediant/nestjs';
import { commandOf, type ProblemDetails } from '@mediant/validation';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const error: unknown;

test("isMediatorError accepts this package's codes", () => {
  if (isMediatorError(error, 'NOT_READY')) {
    expectTypeOf(error).toExtend<MediatorError>();
    expectTypeOf(error.code).toEqualTypeOf<'NOT_READY'>();
  }
  // @ts-expect-error a misspelt code
  isMediatorError(error, 'NOT_REDAY');
});

test('a decorator that wraps BodyOf can name its parameter type', () => {
  class PlaceOrder extends commandOf(z.object({ sku: z.string() }))<string> {}
  const DocumentedBody = (type: MessageClass) => BodyOf(type);

  DocumentedBody(PlaceOrder);
  // @ts-expect-error a class without `from`
  DocumentedBody(class {});
});

test('problemDetailsOf gives the type that @mediant/validation exports', () => {
  expectTypeOf(problemDetailsOf(error)).toEqualTypeOf<ProblemDetails | undefined>();
});
