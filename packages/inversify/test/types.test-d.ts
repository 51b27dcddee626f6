import '@mediant/inversify';
import { isMediatorError, type MediatorError } from '@mediant/core';
import { expectTypeOf, test } from 'vitest';

declare const error: unknown;

test("isMediatorError accepts this package's codes", () => {
  if (isMediatorError(error, 'SCOPE_VALUE_MISSING')) {
    expectTypeOf(error).toExtend<MediatorError>();
    expectTypeOf(error.code).toEqualTypeOf<'SCOPE_VALUE_MISSING'>();
  }
  // @ts-expect-error a misspelt code
  isMediatorError(error, 'SCOPED_VALUE_MISSING');
});
