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
import {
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

const send =
  (scope: Scope, rotate = false): Scenario =>
  async (size) => {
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
    const bus = (await start([Step, ...features.map(({ Handler }) => Handler)])).get(CommandBus);
    return sending(
      inUse(
        features.map(({ Add }) => Add),
        rotate,
      ),
      (command) => bus.execute(command),
    );
  };

export const scenarios: Record<string, Scenario> = {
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
