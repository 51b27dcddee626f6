import {
  AggregateRoot,
  Applies,
  CommandHandler,
  EventHandler,
  IEvent,
  Implements,
  isHandler,
  marker,
} from '@mediant/core';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from '../../../tests/support.ts';
import { mediatorOf, on, Ping } from './fixtures.ts';

class OrderEvent {}
class OrderPaid extends OrderEvent {}
class OrderShipped extends OrderEvent {}

class Order extends AggregateRoot {
  status = 'new';

  @Applies(OrderShipped)
  shipped() {
    this.status = 'shipped';
  }
}

function shippedOrder(order = new Order()) {
  order.apply(new OrderPaid());
  order.apply(new OrderShipped());
  return order;
}

const BOTH_EVENTS = [new OrderPaid(), new OrderShipped()];

describe('recording', () => {
  it('changes the state and records every event, with or without a method', () => {
    const order = shippedOrder();
    expect(order.status).toBe('shipped');
    expect(order.getUncommittedEvents()).toStrictEqual(BOTH_EVENTS);
    expect(new Order().getUncommittedEvents()).toEqual([]);
    expect(isHandler(Order)).toBe(false);
  });

  it('forgets the events on uncommit, and leaves the state and an earlier list alone', () => {
    const order = shippedOrder();
    const earlier = order.getUncommittedEvents();
    order.uncommit();
    expect([order.status, order.getUncommittedEvents(), earlier.length]).toEqual([
      'shipped',
      [],
      2,
    ]);
  });

  it('hides the events from JSON, a spread, a clone and a loop over the keys', () => {
    const order = shippedOrder();
    const keys = [];
    for (const key in order) keys.push(key);
    expect(keys).toEqual(['status']);
    expect(JSON.stringify(order)).toBe('{"status":"shipped"}');
    expect(Reflect.ownKeys({ ...order })).toEqual(['status']);
    expect(Reflect.ownKeys(structuredClone(order))).toEqual(['status']);
    expect(Object.assign(new Order(), order).getUncommittedEvents()).toEqual([]);
  });

  it('works without the constructor, and behind a Proxy', () => {
    const order = shippedOrder(Object.create(Order.prototype));
    expect(order.status).toBe('shipped');
    expect(new Proxy(order, {}).getUncommittedEvents()).toStrictEqual(BOTH_EVENTS);
  });

  it.each([[{ id: 1 }], [OrderPaid], [new Ping()], [undefined], [[new OrderPaid()]]])(
    'refuses %o as an event',
    async (given) => {
      const order = new Order();
      expect(await failureOf(() => order.apply(given))).toMatchObject({ code: 'INVALID_MESSAGE' });
      expect(() => order.loadFromHistory([given])).toThrow(/^loadFromHistory\(\) was given/);
      expect(order.getUncommittedEvents()).toEqual([]);
    },
  );
});

describe('commit', () => {
  function setUp(handle) {
    const seen = [];
    const listener = on(EventHandler, OrderEvent, (event) => seen.push(event));
    return { seen, mediator: mediatorOf(listener, on(CommandHandler, Ping, handle)) };
  }

  it('defers each event once, in order', async () => {
    const { mediator, seen } = setUp((_, context) => {
      const order = shippedOrder();
      order.commit(context);
      order.commit(context);
      return [...seen, ...order.getUncommittedEvents()];
    });
    expect(await mediator.send(new Ping())).toEqual([]);
    expect(seen).toStrictEqual(BOTH_EVENTS);
  });

  it('publishes nothing if the handler then fails', async () => {
    const { mediator, seen } = setUp((_, context) => {
      shippedOrder().commit(context);
      throw new Error('failed');
    });
    await expect(mediator.send(new Ping())).rejects.toThrow('failed');
    expect(seen).toEqual([]);
  });

  it('asks for the context, even with no events, and keeps what it could not defer', () => {
    expect(() => new Order().commit()).toThrow(
      'Order.commit() was given undefined. Pass the context',
    );
    const order = shippedOrder();
    function defer(event) {
      if (event instanceof OrderShipped) throw new Error('refused');
    }
    expect(() => order.commit({ defer })).toThrow('refused');
    expect(order.getUncommittedEvents()).toStrictEqual([new OrderShipped()]);
  });
});

describe('@Applies', () => {
  it("runs each matching method once, a base aggregate's first", () => {
    const IUrgent = marker('IUrgent');
    @Implements(IUrgent)
    class ExpressShipped extends OrderShipped {}
    const calls = [];
    class Base extends AggregateRoot {
      @Applies(IEvent) every() {
        calls.push('every');
      }
      @Applies(OrderShipped) overridden() {
        calls.push('base');
      }
      @Applies(OrderShipped) redeclared() {
        calls.push('base');
      }
      @Applies(OrderShipped) retargeted() {
        calls.push('base');
      }
    }
    class Derived extends Base {
      @Applies([OrderEvent, OrderShipped]) @Applies(ExpressShipped) several() {
        calls.push('several');
      }
      @Applies(IUrgent) marked() {
        calls.push('marked');
      }
      overridden() {
        calls.push('overridden');
      }
      @Applies(OrderShipped) redeclared() {
        calls.push('redeclared');
      }
      @Applies(OrderPaid) retargeted() {
        calls.push('retargeted');
      }
    }
    new Derived().apply(new ExpressShipped());
    expect(calls.splice(0)).toEqual(['every', 'overridden', 'redeclared', 'several', 'marked']);
    new Base().apply(new ExpressShipped());
    expect(calls).toEqual(['every', 'base', 'base', 'base']);
  });

  class Prepaid extends AggregateRoot {
    shipments = 0;
    isBlocked = false;

    @Applies(OrderPaid)
    paid() {
      this.apply(new OrderShipped());
      if (this.isBlocked) throw new Error('blocked');
    }

    @Applies(OrderShipped)
    shipped() {
      this.shipments++;
    }
  }

  it('records an event before those that its method applies, and replays each once', () => {
    const [order, loaded] = [new Prepaid(), new Prepaid()];
    order.apply(new OrderPaid());
    expect(order.getUncommittedEvents()).toStrictEqual(BOTH_EVENTS);
    loaded.loadFromHistory(order.getUncommittedEvents());
    expect([loaded.shipments, loaded.getUncommittedEvents()]).toEqual([1, []]);
  });

  it('records nothing of an event whose method throws, and goes on recording', () => {
    const order = Object.assign(new Prepaid(), { isBlocked: true });
    expect(() => order.loadFromHistory([new OrderPaid()])).toThrow('blocked');
    order.apply(new OrderEvent());
    expect(() => order.apply(new OrderPaid())).toThrow('blocked');
    expect(order.getUncommittedEvents()).toStrictEqual([new OrderEvent()]);
  });

  it('names a method that @nestjs/cqrs would have found by its name', () => {
    class Moved extends Order {
      onOrderShipped() {}
      @Applies(OrderPaid) onOrderPaid() {}
    }
    const order = new Moved();
    const error = /^Moved.onOrderShipped would never run.*Add @Applies\(OrderShipped\)/;
    expect(() => shippedOrder(order)).toThrow(error);
    expect(() => order.loadFromHistory([new OrderShipped()])).toThrow(error);
    expect(order.status).toBe('new');
    expect(order.getUncommittedEvents()).toStrictEqual([new OrderPaid()]);
  });

  it('refuses an async method', () => {
    class Slow extends AggregateRoot {
      @Applies(OrderPaid) async paid() {}
    }
    expect(() => new Slow().apply(new OrderPaid())).toThrow('Slow.paid returned a promise');
  });

  it('refuses a target that is no event, and a place that is no instance method', () => {
    expect(() => Applies(undefined)).toThrow('Look for a circular import');
    for (const target of [Ping, [], 'OrderPaid', Order.prototype]) {
      expect(() => Applies(target)).toThrow('as in @Applies(OrderShipped)');
    }
    expect(() => Applies(OrderPaid)(Order)).toThrow('wrong place');
    expect(() => Applies(OrderPaid)(Order, 'create', {})).toThrow('wrong place');
  });

  it('works with the class and the decorator of different copies of core', async () => {
    vi.resetModules();
    const other = await import('@mediant/core');
    expect(other.Applies).not.toBe(Applies);
    class Mixed extends Order {
      @other.Applies(OrderPaid) paid() {
        this.isPaid = true;
      }
    }
    expect(shippedOrder(new Mixed())).toMatchObject({ isPaid: true, status: 'shipped' });
  });
});

it('records events after it has been sealed', () => {
  const order = shippedOrder(Object.seal(new Order()));

  expect(order.getUncommittedEvents()).toEqual([new OrderPaid(), new OrderShipped()]);
});
