import { isMediatorError, type MediatorError } from '@mediant/core';
import { BodyOf, type MessageClass, type ProblemDetails, problemDetailsOf } from '@mediant/nestjs';
import { commandOf, type ProblemDetails as ValidationProblemDetails } from '@mediant/validation';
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

test('ProblemDetails is the same type as in @mediant/validation', () => {
  expectTypeOf<ProblemDetails>().toEqualTypeOf<ValidationProblemDetails>();
  expectTypeOf(problemDetailsOf(error)).toEqualTypeOf<ProblemDetails | undefined>();
});
