import { setImmediate } from 'node:timers/promises';
import {
  Behavior,
  Command,
  CommandHandler,
  EventHandler,
  type EventMediationSettings,
  Implements,
  type MediatorContext,
  marker,
  type Next,
  PostHandler,
  PreHandler,
  StreamQuery,
  StreamQueryHandler,
} from '@mediant/core';
import { addMediator, bindScoped } from '@mediant/inversify';
import { commandOf } from '@mediant/validation';
import { Container, inject, injectable } from 'inversify';
import { badItems, nestedFilter, type Refusal, refusing } from '../refusals.js';
import { authorize, OrderPlaced, placingOrders, Session } from '../use-case.js';
import {
  countTo,
  fiveFields,
  HANDLERS_PER_EVENT,
  inUse,
  type Numbered,
  publishing,
  reading,
  type Scenario,
  sending,
  times,
  validating,
} from '../work.js';

class Step {
  readonly size = 1;
}

/** Every handler takes its context, so that the results include the cost of providing one. */
function requireContext(context: MediatorContext | undefined): void {
  if (!context) throw new Error('A handler got no context');
}

function commands(size: number, lifetime: 'Singleton' | 'Transient') {
  return times(size, () => {
    class Add extends Command<number> {
      constructor(readonly n: number) {
        super();
      }
    }
    @CommandHandler(Add)
    @injectable(lifetime)
    class Handler {
      constructor(@inject(Step) private readonly step: Step) {}
      async handle({ n }: Numbered, context: MediatorContext): Promise<number> {
        requireContext(context);
        return n + this.step.size;
      }
    }
    return { Add, Handler };
  });
}

async function start(
  features: object[],
  { scoped = false, ambient = false, others = [] as object[] } = {},
) {
  const container = new Container();
  bindScoped(container, Session);
  if (scoped) bindScoped(container, Step);
  else container.bind(Step).toSelf().inSingletonScope();
  return addMediator(container, { handlers: [features, others], ambient });
}

const send =
  (
    lifetime: 'Singleton' | 'Transient',
    { rotate = false, scoped = false, others = (): object[] => [] } = {},
  ): Scenario =>
  async (size) => {
    const features = commands(size, lifetime);
    const mediator = await start(features, { scoped, others: others() });
    return sending(
      inUse(
        features.map(({ Add }) => Add),
        rotate,
      ),
      (command) => mediator.send(command),
    );
  };

function fourStages(): object[] {
  @PreHandler()
  class Before {
    async preHandle(_: object, context: MediatorContext): Promise<void> {
      requireContext(context);
    }
  }
  @PostHandler()
  class After {
    async postHandle(_: object, __: unknown, context: MediatorContext): Promise<void> {
      requireContext(context);
    }
  }
  const behaviors = times(2, () => {
    @Behavior()
    class Around {
      async around(_: object, next: Next, context: MediatorContext): Promise<unknown> {
        requireContext(context);
        return await next();
      }
    }
    return Around;
  });
  const stages = [Before, ...behaviors, After];
  for (const stage of stages) injectable('Singleton')(stage);
  return stages;
}

const IKept = marker('IKept');

const publish =
  (settings?: EventMediationSettings): Scenario =>
  async (size) => {
    const types = times(
      size,
      () =>
        class {
          handled = 0;
        },
    );
    const handlers = types.map((Happened) =>
      times(HANDLERS_PER_EVENT, () => {
        @EventHandler(Happened)
        @Implements(IKept)
        @injectable('Singleton')
        class Handler {
          async handle(event: { handled: number }, context: MediatorContext): Promise<void> {
            requireContext(context);
            event.handled++;
          }
        }
        return Handler;
      }),
    );
    const mediator = await start(handlers);
    return publishing(inUse(types), (event) => mediator.publish(event, settings));
  };

const useCase =
  (ambient: boolean): Scenario =>
  async (size) => {
    class PlaceOrder extends commandOf(fiveFields)<number> {}
    @PreHandler(PlaceOrder)
    @injectable('Singleton')
    class Authorize {
      preHandle(order: PlaceOrder, context: MediatorContext): Promise<void> {
        requireContext(context);
        return authorize(order);
      }
    }
    @Behavior(PlaceOrder)
    class RunInTransaction {
      constructor(@inject(Session) private readonly session: Session) {}
      around(_: PlaceOrder, next: Next<number>, context: MediatorContext): Promise<number> {
        requireContext(context);
        return this.session.inTransaction(next);
      }
    }
    @CommandHandler(PlaceOrder)
    class Handler {
      constructor(@inject(Session) private readonly session: Session) {}
      handle(order: PlaceOrder, context: MediatorContext): Promise<number> {
        context.defer(new OrderPlaced(this.session));
        return this.session.insert(order);
      }
    }
    @EventHandler(OrderPlaced)
    @injectable('Singleton')
    class Notify {
      handle(event: OrderPlaced, context: MediatorContext): Promise<void> {
        requireContext(context);
        return event.announce();
      }
    }
    const others = [Authorize, RunInTransaction, Handler, Notify];
    const mediator = await start(commands(size - 1, 'Singleton'), { ambient, others });
    return placingOrders((input) => mediator.send(new PlaceOrder(input)));
  };

const refuse =
  (refusalOf: (size: number) => Refusal): Scenario =>
  async (size) => {
    const { schema, input } = refusalOf(size);
    class Search extends commandOf(schema) {}
    const mediator = await start([]);
    return refusing(() => mediator.send(Search.from(input)));
  };

/**
 * A handler starts children that it does not await. Each defers an event, and they end one by one.
 */
const deferring: Scenario = async (size) => {
  class Parent extends Command {}
  class Child extends Command {}
  class Done {}
  let children: Promise<void>[] = [];
  let published = 0;
  @injectable('Singleton')
  class Handlers {
    @CommandHandler(Parent)
    parent(_: Parent, { mediator }: MediatorContext): void {
      children = times(size, () => mediator.send(new Child()));
    }
    @CommandHandler(Child)
    child(_: Child, context: MediatorContext): Promise<void> {
      context.defer(new Done());
      return setImmediate();
    }
    @EventHandler(Done)
    done(): void {
      published++;
    }
  }
  const mediator = await start([], { others: [Handlers] });
  return async (count) => {
    published = 0;
    for (let n = 0; n < count; n++)
      await mediator.send(new Parent()).then(() => Promise.all(children));
    if (published !== count * size) throw new Error('An event was missed');
  };
};

export const scenarios: Record<string, Scenario> = {
  'use-case': useCase(false),
  'ambient-use-case': useCase(true),
  singleton: send('Singleton'),
  rotating: send('Singleton', { rotate: true }),
  transient: send('Transient'),
  scoped: send('Transient', { scoped: true }),
  pipeline: send('Singleton', { others: fourStages }),
  publish: publish(),
  filtered: publish({ handlerFilter: (handler) => handler.is(IKept) }),
  deferring,
  'nested-filter': refuse(nestedFilter),
  'bad-items': refuse(badItems),
  async schema(size) {
    class Order extends commandOf(fiveFields)<number> {}
    @CommandHandler(Order)
    @injectable('Singleton')
    class Handler {
      async handle({ n }: Order, context: MediatorContext): Promise<number> {
        requireContext(context);
        return n + 1;
      }
    }
    const mediator = await start(commands(size - 1, 'Singleton'), { others: [Handler] });
    return validating((input) => mediator.send(new Order(input)));
  },
  async stream(size) {
    class Count extends StreamQuery<number> {
      constructor(readonly n: number) {
        super();
      }
    }
    @StreamQueryHandler(Count)
    class Handler {
      handle({ n }: Count, context: MediatorContext): AsyncIterable<number> {
        requireContext(context);
        return countTo(n);
      }
    }
    const mediator = await start(commands(size - 1, 'Singleton'), { others: [Handler] });
    return reading((count) => mediator.stream(new Count(count)));
  },
};
