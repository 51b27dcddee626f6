import type { PGlite } from '@electric-sql/pglite';
import {
  Command,
  type IEvent,
  isMediatorError,
  type Mediator,
  type MediatorContext,
  Query,
} from '@mediant/core';
import {
  ContinuedBy,
  type createDurableMediator,
  type Delivery,
  type DurableMediator,
  DurableRuntime,
  type EmbeddedDatabase,
  type Failure,
  type ManagedDurableMediator,
  OnFailure,
  OnTimeout,
  RecordingDurableMediator,
  Saga,
  type SagaContext,
  SagaTest,
  StartedBy,
  type Transaction,
} from '@mediant/durable';
import { instrumentDurable } from '@mediant/opentelemetry';
import type { PoolClient } from 'pg';
import { expectTypeOf, test } from 'vitest';

declare const durable: Awaited<ReturnType<typeof createDurableMediator>>;

test('what was written against the first release still compiles', () => {
  class Fake implements DurableMediator {
    publish = async (_: IEvent) => 'id';
    send = async (_: Command<unknown>) => 'id';
    work = async (_: Mediator) => {};
    deadLetters = async () => [];
    replay = async (ids: readonly string[]) => ids.length;
    discard = async (ids: readonly string[]) => ids.length;
    stop = async () => {};
  }
  const delivery = {
    messageId: 'id',
    name: 'a',
    handler: undefined,
    attempt: 1,
    metadata: {},
    transaction: undefined,
  };
  expectTypeOf(delivery).toExtend<Delivery>();
  expectTypeOf(new Fake()).toExtend<DurableMediator>();
  expectTypeOf(durable).toExtend<DurableMediator>();
  instrumentDurable(durable);
});

test('only the package can make a DurableRuntime', () => {
  expectTypeOf(durable).toEqualTypeOf<DurableRuntime>();
  expectTypeOf(durable).toExtend<ManagedDurableMediator>();
  expectTypeOf(new RecordingDurableMediator()).toExtend<DurableRuntime>();

  type NamedMembers = Pick<DurableRuntime, Extract<keyof DurableRuntime, string>>;
  const WithNamedMembers = class {} as new () => NamedMembers;
  class _Managed extends WithNamedMembers implements ManagedDurableMediator {}
  // @ts-expect-error the member that has no name
  class _Implements extends WithNamedMembers implements DurableRuntime {}
  // @ts-expect-error the same member, which is the only one that this class lacks
  class _Extends extends DurableRuntime {
    queue = durable.queue;
    sagas = durable.sagas;
    publish = durable.publish;
    send = durable.send;
    storeAll = durable.storeAll;
    within = durable.within;
    cancel = durable.cancel;
    schedule = durable.schedule;
    unschedule = durable.unschedule;
    work = durable.work;
    status = durable.status;
    health = durable.health;
    deadLetters = durable.deadLetters;
    replay = durable.replay;
    discard = durable.discard;
    retire = durable.retire;
    reinstate = durable.reinstate;
    observe = durable.observe;
    drain = durable.drain;
    stop = durable.stop;
  }
});

test('storeAll takes a transaction for the list, and none for an entry', () => {
  const transaction = {} as Transaction;
  const entries = [{ message: new Placed(), orderKey: 'a' }, { message: new Charge() }];
  expectTypeOf(durable.storeAll(entries, { transaction })).resolves.toEqualTypeOf<string[]>();
  const entry = { message: new Placed(), transaction };
  // @ts-expect-error a transaction on an entry
  durable.storeAll([entry]);
  // @ts-expect-error a message that is not in an entry
  durable.storeAll([new Placed()]);
});

class Placed {
  orderId = '';
}
class Paid {
  reference = '';
}
class Charge extends Command {
  cents = 0;
}
class Ship extends Command {
  address = '';
}
class Find extends Query<number> {}
interface State {
  stage: 'new' | 'paid';
  lines: string[];
  since: Date;
  reference?: string;
}
const initial = (): State => ({ stage: 'new', lines: [], since: new Date() });

test('a sound saga compiles, and its state is known outside', async () => {
  @Saga('checkout', { initial: () => ({ stage: 'new', lines: [], since: new Date() }) })
  class Checkout {
    @StartedBy(Placed, (event) => event.orderId)
    start(_: Placed, saga: SagaContext<State>, __: MediatorContext) {
      saga.send(new Charge(), { ordered: false });
      saga.publish(new Paid());
    }
    @ContinuedBy(Paid, (event) => event.reference, { afterCompletion: true })
    async paid() {}
    @OnTimeout('payment')
    cancel(saga: SagaContext<State>) {
      saga.complete();
    }
    @OnFailure(Charge)
    declined({ command }: Failure<Charge>, saga: SagaContext<State>) {
      saga.state.lines.push(String(command.cents));
    }
  }
  StartedBy(Placed, (event) => event.orderId)(Checkout.prototype, 'start');
  Saga('checkout', { initial })(Checkout);
  expectTypeOf((await durable.sagas.get(Checkout, 'o1'))?.state).toEqualTypeOf<State | undefined>();
  expectTypeOf(new SagaTest(Checkout).get('o1')?.state).toEqualTypeOf<State | undefined>();
});

test('a wrong event, state or command does not compile', () => {
  // @ts-expect-error the initial state
  @Saga('a', { initial: () => ({ stage: 'shipped', lines: [], since: new Date() }) })
  class _Initial {
    @OnTimeout('t')
    step(_: SagaContext<State>) {}
  }
  // @ts-expect-error one step's state
  @Saga('b', { initial })
  class _OneStep {
    @OnTimeout('t')
    right(_: SagaContext<State>) {}
    @StartedBy(Placed, (event) => event.orderId)
    wrong(_: Placed, __: SagaContext<{ count: number }>) {}
  }
  class _Steps {
    // @ts-expect-error the event
    @StartedBy(Placed, (event) => event.orderId)
    event(_: Paid) {}
    // @ts-expect-error the key's field
    @ContinuedBy(Paid, (event) => event.orderId)
    key() {}
    // @ts-expect-error a command is no event
    @ContinuedBy(Charge, () => 'key')
    command() {}
    // @ts-expect-error the command
    @OnFailure(Charge)
    failure(_: Failure<Ship>) {}
    // @ts-expect-error an event cannot fail
    @OnFailure(Paid)
    notACommand() {}
    // @ts-expect-error a timeout has no event
    @OnTimeout('t')
    timeout(_: Placed, saga: SagaContext<State>) {
      // @ts-expect-error an event
      saga.send(new Paid());
      // @ts-expect-error a query
      saga.send(new Find());
      // @ts-expect-error a command
      saga.publish(new Charge());
    }
  }
});

test('a function can name the types of a transaction and of an embedded database', () => {
  const store = (event: IEvent, transaction: Transaction) =>
    durable.publish(event, { transaction });
  expectTypeOf<PoolClient>().toExtend<Parameters<typeof store>[1]>();
  expectTypeOf<PGlite>().toExtend<EmbeddedDatabase>();
});

test('isMediatorError knows the durable codes', () => {
  const error: unknown = new Error();
  if (isMediatorError(error, 'UNSTORABLE')) expectTypeOf(error.code).toEqualTypeOf<'UNSTORABLE'>();
  // @ts-expect-error a misspelt code
  isMediatorError(error, 'UNSTOREABLE');
});
