import { AggregateRoot, Applies, Command, type MediatorContext } from '@mediant/core';
import { expectTypeOf, it } from 'vitest';

class OrderPaid {
  readonly amount = 1;
}
class OrderShipped {
  readonly carrier = 'post';
}
class ShipOrder extends Command {}

it('checks an @Applies method against its event', () => {
  class Order extends AggregateRoot {
    @Applies(OrderPaid)
    paid(_: OrderPaid) {}

    @Applies([OrderPaid, OrderShipped])
    protected changed(_: OrderPaid | OrderShipped): void {}

    @Applies(OrderPaid)
    withoutParameter() {}

    // @ts-expect-error The parameter is another event.
    @Applies(OrderPaid)
    wrongEvent(_: OrderShipped) {}

    // @ts-expect-error The parameter covers only one of the events.
    @Applies([OrderPaid, OrderShipped])
    tooNarrow(_: OrderPaid) {}

    // @ts-expect-error Nothing would await the method.
    @Applies(OrderPaid)
    async slow(_: OrderPaid) {}

    // @ts-expect-error A command is not an event.
    @Applies(ShipOrder)
    command() {}
  }
  expectTypeOf(new Order().commit).toBeCallableWith({} as MediatorContext<string>);
});

it('takes only events, and only those of its type argument', () => {
  class Order extends AggregateRoot<OrderPaid> {}
  class Parcel extends AggregateRoot {}
  expectTypeOf(new Order().getUncommittedEvents()).toEqualTypeOf<OrderPaid[]>();
  // @ts-expect-error This aggregate has no such event.
  new Order().apply(new OrderShipped());
  // @ts-expect-error A command is not an event.
  new Parcel().apply(new ShipOrder());
  // @ts-expect-error The context is missing.
  new Parcel().commit();
});
