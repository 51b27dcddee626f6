import {
  attempt,
  Behavior,
  type Class,
  Command,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  type HandlerDecorator,
  type HandlerFailure,
  type IBehavior,
  type ICommandHandler,
  type ICommandPreHandler,
  IEvent,
  type IEventHandler,
  type IEventMediator,
  type IEventPreHandler,
  type IMediator,
  Implements,
  type IQueryPreHandler,
  type IRequestHandler,
  type IStreamQueryHandler,
  isMediatorError,
  itemsOf,
  type MediatorAggregateError,
  type MediatorContext,
  MediatorError,
  marker,
  type Next,
  PostHandler,
  PreHandler,
  Query,
  QueryHandler,
  type ResultOf,
  StreamQuery,
  StreamQueryHandler,
} from '@mediant/core';
import { expectTypeOf, test, vi } from 'vitest';

class Place extends Command<string> {
  sku = '';
}
class Rush extends Place {
  by = 0;
}
class Cancel extends Command {
  id = '';
}
class Find extends Query<number> {}
class Export extends StreamQuery<Date> {}
class Placed implements IEvent {
  orderId = '';
}
const IOwned = marker<{ owner: string }>('IOwned');
const mediator = createMediator();

test('results are inferred', () => {
  expectTypeOf(mediator.send(new Place())).toEqualTypeOf<Promise<string>>();
  expectTypeOf(mediator.send(new Cancel())).toEqualTypeOf<Promise<void>>();
  expectTypeOf(mediator.query(new Find())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(mediator.stream(new Export())).toEqualTypeOf<AsyncIterable<Date>>();
  expectTypeOf(mediator.publish(new Placed())).toEqualTypeOf<Promise<void>>();
  expectTypeOf<IMediator>().toExtend<IEventMediator>();
  mediator.subscribe([Placed, IOwned], (event) =>
    expectTypeOf(event).toEqualTypeOf<Placed | { owner: string }>(),
  );
  PreHandler(Place, { when: (command) => expectTypeOf(command).toEqualTypeOf<Place>() });
});

test('a message goes only to the method for its kind', () => {
  // @ts-expect-error a query
  mediator.send(new Find());
  // @ts-expect-error a command
  mediator.query(new Place());
  // @ts-expect-error a stream
  mediator.query(new Export());
  // @ts-expect-error a query
  mediator.stream(new Find());
  // @ts-expect-error a plain object
  mediator.send({ sku: '' });
  // @ts-expect-error a class
  mediator.send(Place);
  // @ts-expect-error a class
  mediator.publish(Placed);
  // @ts-expect-error a command
  mediator.publish(new Place());
  // @ts-expect-error a query
  CommandHandler(Find);
  // @ts-expect-error a command
  EventHandler(Place);
});

test('sound handlers compile', () => {
  @CommandHandler(Place)
  @Behavior(Place)
  class A implements ICommandHandler<Place>, IBehavior<Place> {
    async handle(command: Place, _: MediatorContext) {
      return command.sku;
    }
    around(_: Place, next: Next<string>) {
      return next();
    }
  }
  @StreamQueryHandler(Export)
  class B implements IStreamQueryHandler<Export> {
    async *handle() {
      yield new Date();
    }
  }
  @EventHandler(IEvent)
  @PreHandler(IEvent, { priority: 1 })
  class C implements IEventHandler, IEventPreHandler {
    handle(_: IEvent) {}
    preHandle(_: IEvent) {}
  }
  @PreHandler([Command, Query])
  class D implements ICommandPreHandler, IQueryPreHandler {
    preHandle(_: object) {}
  }
  class E {
    @QueryHandler(Find)
    find(_: Find) {
      return 1;
    }
    @Behavior({ priority: 1 })
    generic<R>(_: object, next: Next<R>) {
      return next();
    }
    @Behavior([Place, Export])
    async transaction<R>(_: object, next: Next<R>) {
      return await next();
    }
    @PreHandler(IOwned)
    protected own(_: { owner: string }) {}
    @PostHandler(Find)
    post(_: Find, result: number, context: MediatorContext<number>) {
      context.respond(result + 1);
    }
    @ErrorHandler()
    fail(_: object, __: unknown, context: MediatorContext) {
      context.recover(null);
    }
  }
  CommandHandler(Rush)(A);
  QueryHandler(Find)(E.prototype, 'find');
  createMediator({ handlers: [A, [B, new C()], { D, E }] });
});

test('a handler with the wrong message or result does not compile', () => {
  // @ts-expect-error the message
  @CommandHandler(Place)
  class _Message {
    handle(command: Cancel) {
      return command.id;
    }
  }
  // @ts-expect-error a subclass of the message
  @CommandHandler(Place)
  class _Narrower {
    handle(command: Rush) {
      return command.sku;
    }
  }
  // @ts-expect-error the result
  @CommandHandler(Place)
  class Result {
    async handle() {
      return 1;
    }
  }
  // @ts-expect-error no method
  @QueryHandler(Find)
  class _Missing {}
  // @ts-expect-error a plain call is checked too
  CommandHandler(Cancel)(Result);
  class _Methods {
    // @ts-expect-error the result
    @QueryHandler(Find)
    find() {
      return '';
    }
    // @ts-expect-error the message
    @EventHandler(Placed)
    placed(_: Cancel) {}
    // @ts-expect-error the item
    @StreamQueryHandler(Export)
    async *items() {
      yield 1;
    }
    // @ts-expect-error the result is dropped
    @Behavior(Place)
    async forgetful(_: Place, next: Next<string>) {
      await next();
    }
    // @ts-expect-error the result
    @PostHandler(Find)
    post(_: Find, __: string) {}
    // @ts-expect-error not every message is a Place
    @PreHandler()
    all(_: Place) {}
    // @ts-expect-error returning false refuses nothing
    @PreHandler(Place)
    guard() {
      return false;
    }
  }
});

test("a class must have its markers' members", () => {
  const IDated = marker<{ at: Date }>('IDated');
  const IShared = marker('IShared', IOwned);
  @Implements(IOwned, IDated, IShared)
  class _Both {
    owner = '';
    at = new Date();
  }
  // @ts-expect-error no `at`
  @Implements(IOwned, IDated)
  class _One {
    owner = '';
  }
  // @ts-expect-error no `owner`, which the parent marker needs
  @Implements(IShared)
  class _None {}
  // @ts-expect-error the shape lacks its parent's members
  marker<{ at: Date }>('IBad', IOwned);
});

test('a type guard in `when` narrows the message', () => {
  class Apple {
    variety = '';
  }
  class Received<Content> {
    constructor(readonly content: Content) {}
  }
  const isApple = (event: Received<unknown>): event is Received<Apple> =>
    event.content instanceof Apple;
  class _Handlers {
    @EventHandler(Received, { when: isApple })
    guarded(_: Received<Apple>) {}
    @EventHandler(Received, {
      when: (event): event is Received<Apple> => event.content instanceof Apple,
    })
    inline(_: Received<Apple>) {}
    @EventHandler(Received<Apple>, { when: ({ content }) => content instanceof Apple })
    instantiated(_: Received<Apple>) {}
    // @ts-expect-error nothing says that it is an apple
    @EventHandler(Received, { when: () => true })
    unguarded(_: Received<Apple>) {}
  }
  mediator.subscribe(Received, (event: Received<Apple>) => event.content.variety, {
    when: isApple,
  });
  // @ts-expect-error nothing says that it is an apple
  mediator.subscribe(Received, (event: Received<Apple>) => event.content.variety);
});

test('attempts keep the result type, and stream behaviors the item type', () => {
  class _Behaviors {
    @Behavior(Place)
    timeout(_: Place, next: Next<string>) {
      expectTypeOf(attempt(next, { newScope: true })).toEqualTypeOf<Promise<string>>();
      return attempt(next);
    }
    @Behavior(Export)
    async *recent(_: Export, next: Next<ResultOf<Export>>) {
      expectTypeOf(itemsOf(next)).toEqualTypeOf<AsyncIterable<Date>>();
      yield* itemsOf(() => attempt(next));
    }
    @Behavior(StreamQuery)
    async *any(_: object, next: Next) {
      expectTypeOf(itemsOf(next)).toEqualTypeOf<AsyncIterable<unknown>>();
      yield* itemsOf(next);
    }
    // @ts-expect-error the item
    @Behavior(Export)
    async *wrong(_: Export, next: Next<ResultOf<Export>>) {
      for await (const date of itemsOf(next)) yield date.getTime();
    }
    // @ts-expect-error a command has no items
    @Behavior(Place)
    async *command() {
      yield '';
    }
  }
  expectTypeOf(itemsOf(async () => [1])).toEqualTypeOf<AsyncIterable<number>>();
  expectTypeOf<Parameters<Next>>().toEqualTypeOf<[]>();
});

test('the types that explain mistakes leave correct programs alone', () => {
  class _NoFields extends Command {
    [key: string]: never;
  }
  expectTypeOf<keyof Place>().toEqualTypeOf<'sku'>();
  expectTypeOf<Parameters<IMediator['publish']>[0]>().toEqualTypeOf<IEvent>();
  const _publish = <Event extends object>(event: Event) => mediator.publish(event);
  const _double: IEventMediator = { publish: vi.fn<IMediator['publish']>() };

  const decorator: HandlerDecorator<IRequestHandler<Place>> = CommandHandler(Place);
  expectTypeOf<Parameters<typeof decorator>[0]>().toExtend<Class<ICommandHandler<Place>>>();
  const _onClass: ClassDecorator = decorator;
  const _own: typeof CommandHandler = () => (_: object, __?: unknown) => {};
});

declare module '@mediant/core' {
  interface MediatorErrorCodes {
    TENANT_MISSING: MediatorError;
  }
}

test('isMediatorError narrows the code and the class, and knows the codes of other packages', () => {
  const error: unknown = undefined;
  if (isMediatorError(error)) {
    expectTypeOf(error).toEqualTypeOf<MediatorError | MediatorAggregateError>();
  }
  if (isMediatorError(error, 'PUBLISH_FAILED')) {
    expectTypeOf(error.code).toEqualTypeOf<'PUBLISH_FAILED'>();
    expectTypeOf(error.failures).toEqualTypeOf<readonly HandlerFailure[]>();
  }
  isMediatorError(error, 'TENANT_MISSING');
  // @ts-expect-error A misspelt code.
  isMediatorError(error, 'NO_HANDLR');
});

test('an error that lacks one code is still a MediatorError', () => {
  const error = new MediatorError('ANY_STRING', 'message');
  if (!isMediatorError(error, 'NO_HANDLER')) expectTypeOf(error).toEqualTypeOf<MediatorError>();
});
