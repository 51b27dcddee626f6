import 'reflect-metadata';
import { Inject, Injectable, Module, type Provider, Scope } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  Command,
  CommandBus,
  CommandHandler,
  CqrsModule,
  EventBus,
  EventsHandler,
} from '@nestjs/cqrs';
import { authorize, type Order, OrderPlaced, placingOrders, Session } from '../use-case.js';
import {
  fiveFields,
  HANDLERS_PER_EVENT,
  inUse,
  type Numbered,
  publishing,
  type Scenario,
  sending,
  times,
} from '../work.js';

function start(providers: Provider[]) {
  @Module({ imports: [CqrsModule.forRoot()], providers })
  class AppModule {}
  return NestFactory.createApplicationContext(AppModule, { logger: false });
}

function commands(size: number, scope: Scope) {
  @Injectable({ scope })
  class Step {
    readonly size = 1;
  }
  const features = times(size, () => {
    class Add extends Command<number> {
      constructor(readonly n: number) {
        super();
      }
    }
    @CommandHandler(Add, { scope })
    class Handler {
      constructor(@Inject(Step) private readonly step: Step) {}
      async execute({ n }: Numbered): Promise<number> {
        return n + this.step.size;
      }
    }
    return { Add, Handler };
  });
  return {
    types: features.map(({ Add }) => Add),
    providers: [Step, ...features.map(({ Handler }) => Handler)],
  };
}

const send =
  (scope: Scope, rotate = false): Scenario =>
  async (size) => {
    const { types, providers } = commands(size, scope);
    const bus = (await start(providers)).get(CommandBus);
    return sending(inUse(types, rotate), (command) => bus.execute(command));
  };

/**
 * Nest's buses have no pipeline, so the handler validates, authorizes and opens the transaction
 * itself.
 */
const useCase: Scenario = async (size) => {
  class PlaceOrder extends Command<number> {
    constructor(readonly input: Order) {
      super();
    }
  }
  @CommandHandler(PlaceOrder, { scope: Scope.REQUEST })
  class Handler {
    constructor(
      @Inject(Session) private readonly session: Session,
      @Inject(EventBus) private readonly events: EventBus,
    ) {}
    async execute({ input }: PlaceOrder): Promise<number> {
      const order = fiveFields.parse(input);
      await authorize(order);
      const result = await this.session.inTransaction(() => this.session.insert(order));
      await this.events.publish(new OrderPlaced(this.session));
      return result;
    }
  }
  @EventsHandler(OrderPlaced)
  class Notify {
    handle(event: OrderPlaced): Promise<void> {
      return event.announce();
    }
  }
  const session = { provide: Session, useClass: Session, scope: Scope.REQUEST };
  const { providers } = commands(size - 1, Scope.DEFAULT);
  const bus = (await start([...providers, session, Handler, Notify])).get(CommandBus);
  return placingOrders((input) => bus.execute(new PlaceOrder(input)));
};

export const scenarios: Record<string, Scenario> = {
  'use-case': useCase,
  singleton: send(Scope.DEFAULT),
  rotating: send(Scope.DEFAULT, true),
  scoped: send(Scope.REQUEST),
  async publish(size) {
    const types = times(
      size,
      () =>
        class {
          handled = 0;
        },
    );
    const handlers = types.flatMap((Happened) =>
      times(HANDLERS_PER_EVENT, () => {
        @EventsHandler(Happened)
        class Handler {
          async handle(event: { handled: number }): Promise<void> {
            event.handled++;
          }
        }
        return Handler;
      }),
    );
    const bus = (await start(handlers)).get(EventBus);
    return publishing(inUse(types), (event) => bus.publish(event));
  },
};
