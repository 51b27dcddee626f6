import {
  Command,
  type IEventMediator,
  isMediatorError,
  type MediatorContext,
  type MediatorError,
  Query,
  StreamQuery,
} from '@mediant/core';
import { createTestContext, RecordingMediator } from '@mediant/testing';
import { expectTypeOf, test } from 'vitest';

class Place extends Command<string> {
  sku = '';
}
class Find extends Query<number> {}
class List extends StreamQuery<Date> {}
const mediator = new RecordingMediator();

test('stubs are typed', () => {
  mediator
    .stub(Place, async ({ sku }) => sku)
    .stub(Find, 1)
    .stub(List, [new Date()]);
  // @ts-expect-error the result
  mediator.stub(Place, 1);
  // @ts-expect-error the item
  mediator.stub(List, () => [1]);
});

test('expectations are typed', () => {
  expectTypeOf(mediator.recording.expectDispatched(Place, { sku: 'a' })).toEqualTypeOf<Place>();
  // @ts-expect-error no such field
  mediator.recording.expectDispatched(Place, { price: 1 });
});

test('the stand-ins fit where the real things go', () => {
  expectTypeOf(mediator).toExtend<IEventMediator>();
  expectTypeOf(createTestContext()).toExtend<MediatorContext<string>>();
});

test("isMediatorError knows this package's codes", () => {
  const error: unknown = new Error();
  for (const code of ['EXPECTATION_FAILED', 'NO_STUB'] as const) {
    if (isMediatorError(error, code)) expectTypeOf(error).toExtend<MediatorError>();
  }
});
