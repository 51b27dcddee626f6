// One application, written for each library: a route that sends a command, and 100 event types.
import 'reflect-metadata';
import * as mediant from '@mediant/core';
import { MediantModule, RequestMediator } from '@mediant/nestjs';
import {
  Body,
  Controller,
  type INestApplicationContext,
  Inject,
  Injectable,
  type ModuleMetadata,
  Post,
  Req,
  Scope,
} from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import * as cqrs from '@nestjs/cqrs';
import { HANDLERS_PER_EVENT, type Numbered, times } from '../work.js';

interface Request {
  readonly headers: Record<string, string>;
}

interface Application extends ModuleMetadata {
  publisher(app: INestApplicationContext): (event: object) => unknown;
}

/**
 * The lifetime of the route's handler. In `mixed` it is a singleton, but another handler is
 * request-scoped.
 */
export type Lifetime = 'singleton' | 'mixed' | 'scoped';

class Step {
  readonly size: number = 1;
}

@Injectable({ scope: Scope.REQUEST })
class RequestStep {
  readonly size: number;
  constructor(@Inject(REQUEST) { headers }: Request) {
    this.size = Number(headers.step);
  }
}

const stepFor = (lifetime: Lifetime) => (lifetime === 'scoped' ? RequestStep : Step);

export const eventTypes = times(
  100,
  () =>
    class {
      handled = 0;
    },
);

function eventHandlers(decoratorFor: (type: new () => object) => (handler: never) => unknown) {
  return eventTypes.flatMap((type) =>
    times(HANDLERS_PER_EVENT, () => {
      class Handler {
        async handle(event: { handled: number }): Promise<void> {
          event.handled++;
        }
      }
      decoratorFor(type)(Handler as never);
      return Handler;
    }),
  );
}

function onCqrs(lifetime: Lifetime): Application {
  class Add extends cqrs.Command<number> {
    constructor(readonly n: number) {
      super();
    }
  }
  @cqrs.CommandHandler(Add)
  class AddHandler {
    constructor(@Inject(stepFor(lifetime)) private readonly step: Step) {}
    async execute({ n }: Add): Promise<number> {
      return n + this.step.size;
    }
  }
  /** The object that @nestjs/cqrs gives to request-scoped handlers as REQUEST. */
  class RequestContext extends cqrs.AsyncContext {
    constructor(readonly headers: Request['headers']) {
      super();
    }
  }
  @Controller()
  class Routes {
    constructor(@Inject(cqrs.CommandBus) private readonly bus: cqrs.CommandBus) {}
    @Post()
    add(@Body() { n }: Numbered, @Req() { headers }: Request): Promise<number> {
      return lifetime === 'scoped'
        ? this.bus.execute(new Add(n), new RequestContext(headers))
        : this.bus.execute(new Add(n));
    }
  }
  return {
    imports: [cqrs.CqrsModule.forRoot()],
    controllers: [Routes],
    providers: [AddHandler, stepFor(lifetime), ...eventHandlers(cqrs.EventsHandler)],
    publisher(app) {
      const bus = app.get(cqrs.EventBus);
      return (event) => bus.publish(event);
    },
  };
}

function onMediant(lifetime: Lifetime, library: Library): Application {
  const [isIntegrated, isBound] = [library !== 'core', library === 'bound'];
  class Add extends mediant.Command<number> {
    constructor(readonly n: number) {
      super();
    }
  }
  @mediant.CommandHandler(Add)
  class AddHandler {
    constructor(@Inject(stepFor(lifetime)) private readonly step: Step) {}
    async handle({ n }: Add): Promise<number> {
      return n + this.step.size;
    }
  }
  @mediant.EventHandler(class Unused {})
  class ScopedHandler {
    constructor(@Inject(RequestStep) readonly step: Step) {}
    handle(): void {}
  }
  @Controller()
  class Routes {
    constructor(@Inject(mediant.IMediator) private readonly mediator: mediant.IMediator) {}
    // The request is unused. It is here so that Nest fills the same parameters as in the
    // @nestjs/cqrs route.
    @Post()
    add(@Body() { n }: Numbered, @Req() _: Request): Promise<number> {
      return this.mediator.send(new Add(n));
    }
  }
  @Controller()
  class BoundRoutes {
    @Post()
    add(@Body() { n }: Numbered, @RequestMediator() mediator: mediant.IMediator): Promise<number> {
      return mediator.send(new Add(n));
    }
  }
  const options = { unregistered: 'ignore', followRequests: isBound ? false : 'http' } as const;
  const handlers = [AddHandler, ...eventHandlers(mediant.EventHandler)];
  const coreAlone = {
    provide: mediant.IMediator,
    useFactory: (...instances: object[]) => mediant.createMediator({ handlers: instances }),
    inject: handlers,
  };
  return {
    imports: isIntegrated ? [MediantModule.forRoot(options)] : [],
    controllers: [isBound ? BoundRoutes : Routes],
    providers: [
      ...handlers,
      stepFor(lifetime),
      ...(lifetime === 'mixed' ? [ScopedHandler, RequestStep] : []),
      ...(isIntegrated ? [] : [coreAlone]),
    ],
    publisher(app) {
      const mediator = app.get(mediant.IMediator);
      return (event) => mediator.publish(event);
    },
  };
}

/**
 * `core` is Mediant without `@mediant/nestjs`, and so without an `AsyncLocalStorage`. `bound` is
 * Mediant with `followRequests: false` and `@RequestMediator()`.
 */
export type Library = 'cqrs' | 'mediant' | 'bound' | 'core';

export function applicationOn(library: Library, lifetime: Lifetime): Application {
  return library === 'cqrs' ? onCqrs(lifetime) : onMediant(lifetime, library);
}
