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
      async handle({ n }: Numbered): Promise<number> {
        return n + this.step.size;
      }
    }
    return { Add, Handler };
  });
}

async function start(features: object[], { scoped = false, others = [] as object[] } = {}) {
  const container = new Container();
  if (scoped) bindScoped(container, Step);
  else container.bind(Step).toSelf().inSingletonScope();
  return addMediator(container, { handlers: [features, others] });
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
    async preHandle(): Promise<void> {}
  }
  @PostHandler()
  class After {
    async postHandle(): Promise<void> {}
  }
  const behaviors = times(2, () => {
    @Behavior()
    class Around {
      async around(_: object, next: Next): Promise<unknown> {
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
          async handle(event: { handled: number }): Promise<void> {
            event.handled++;
          }
        }
        return Handler;
      }),
    );
    const mediator = await start(handlers);
    return publishing(inUse(types), (event) => mediator.publish(event, settings));
  };

export const scenarios: Record<string, Scenario> = {
  singleton: send('Singleton'),
  rotating: send('Singleton', { rotate: true }),
  transient: send('Transient'),
  scoped: send('Transient', { scoped: true }),
  pipeline: send('Singleton', { others: fourStages }),
  publish: publish(),
  filtered: publish({ handlerFilter: (handler) => handler.is(IKept) }),
  async context(size) {
    class Add extends Command<number> {
      constructor(readonly n: number) {
        super();
      }
    }
    @CommandHandler(Add)
    @injectable('Singleton')
    class Handler {
      async handle({ n }: Add, context: MediatorContext): Promise<number> {
        return n + 1 + context.tags.length;
      }
    }
    const mediator = await start(commands(size - 1, 'Singleton'), { others: [Handler] });
    return sending([Add], (command) => mediator.send(command));
  },
  async schema(size) {
    class Order extends commandOf(fiveFields)<number> {}
    @CommandHandler(Order)
    @injectable('Singleton')
    class Handler {
      async handle({ n }: Order): Promise<number> {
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
      handle({ n }: Count): AsyncIterable<number> {
        return countTo(n);
      }
    }
    const mediator = await start(commands(size - 1, 'Singleton'), { others: [Handler] });
    return reading((count) => mediator.stream(new Count(count)));
  },
};
