import {
  type Awaitable,
  type Class,
  type Command,
  EventHandler,
  type IEvent,
  Implements,
  type MediatorContext,
  MediatorError,
} from '@mediant/core';
import { isValidName } from '../checks.js';
import { IReadsCommitted, ITransactional } from '../delivery/delivery.js';
import { type Versioning, versioningProblem } from '../messages/durable.js';
import type { Failure, SagaContext, SagaKeyContext, StateUses } from './contracts.js';
import {
  declaredSteps,
  declareStep,
  ownSagaDefinitionOf,
  registerSaga,
  type SagaDefinition,
  SagaStep,
  type StepDeclaration,
} from './definition.js';
import { handleSagaEvent } from './handle-event.js';

/**
 * Options for {@link Saga}. `version` and `upcast` are for its state, as they are for a message.
 */
export interface SagaOptions<State extends object> extends Versioning {
  /** Makes the state of a new instance. */
  readonly initial: () => State;
}

/** Options for the steps whose events can arrive after their instance has completed. */
export interface StepOptions {
  /** Runs the step for a completed instance too. Otherwise the event is ignored, and counted. */
  readonly afterCompletion?: boolean | undefined;
}

/** Options for {@link ContinuedBy}. */
export interface ContinuedByOptions extends StepOptions {
  /**
   * What to do with an event whose instance has not started. The default is to `keep` it until
   * then.
   */
  readonly beforeStart?: 'keep' | 'ignore' | undefined;
}

/** Decorates a method that takes `Args`, then a `SagaContext`, and then a `MediatorContext`. */
interface StepDecorator<
  Args extends unknown[],
  Method = (...args: [...Args, SagaContext<never>, MediatorContext]) => Awaitable<unknown>,
> {
  (method: Method, context: ClassMethodDecoratorContext): void;
  (prototype: object, key: string | symbol, descriptor: { value?: Method }): void;
  <Key extends string | symbol>(prototype: Record<Key, Method>, key: Key): void;
}

/**
 * Removes the `readonly` that `const State` infers, and keeps the literal types, which must fit
 * unions.
 */
type Writable<Literal> = Literal extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Literal]: Writable<Literal[Key]> }
  : Literal;

/**
 * The class itself if the initial state fits all its steps. Otherwise, a type whose key explains
 * the error.
 */
type Fitting<Type extends Class, State> =
  StateUses<InstanceType<Type>> extends (state: Writable<State>) => void
    ? Type
    : { 'The initial state does not fit the SagaContext of every step': never };

/**
 * A timeout's stored name contains its saga's name and its own, and must stay within 200
 * characters.
 */
const MAX_NAME_LENGTH = 80;
const NAME_RULE = `up to ${MAX_NAME_LENGTH} letters, digits and _ . : / @ -`;

/**
 * The key of the method that `@Saga` adds to a class. It is the saga's handler for all its events.
 */
const HANDLE_EVENT = Symbol('receive');

/**
 * Makes a handler class a saga: a workflow whose state is stored, under a name that must never
 * change. Register it like any handler, and `work` runs it.
 *
 * @example
 * ```ts
 * @Saga('checkout', { initial: () => ({ isPaid: false }) })
 * class Checkout {
 *   @StartedBy(OrderPlaced, (event) => event.orderId)
 *   start(event: OrderPlaced, saga: SagaContext<{ isPaid: boolean }>) {
 *     saga.send(new ChargeCard(event.orderId));
 *     saga.setTimeout('payment', 900);
 *   }
 *
 *   @ContinuedBy(CardCharged, (event) => event.orderId)
 *   paid(_: CardCharged, saga: SagaContext<{ isPaid: boolean }>) {
 *     saga.state.isPaid = true;
 *     saga.complete();
 *   }
 * }
 * ```
 */
export function Saga<const State extends object>(
  name: string,
  options: SagaOptions<State>,
): <Type extends Class>(
  type: Type & Fitting<Type, State>,
  context?: ClassDecoratorContext,
) => void {
  const { initial, version = 1, upcast = {} } = Object(options) as SagaOptions<object>;
  return (type: Class, context) => {
    const problem =
      (isShortName(name) ? undefined : `give it a name of ${NAME_RULE}`) ??
      (typeof initial === 'function' ? undefined : 'give it { initial: () => state }.') ??
      versioningProblem(version, upcast);
    if (problem) throw new MediatorError('INVALID_SAGA', `@Saga on ${type.name}: ${problem}`);

    const saga: SagaDefinition = { name, type, initial, version, upcast, steps: [] };
    registerSaga(saga);
    Object.defineProperty(type.prototype, HANDLE_EVENT, {
      configurable: true,
      value(this: object, event: object, dispatch: MediatorContext) {
        return handleSagaEvent(saga, this, event, dispatch);
      },
    });
    Implements(ITransactional, IReadsCommitted)(type);
    EventHandler(SagaStep, { name })(type.prototype, HANDLE_EVENT);
    for (const step of declaredSteps(type, context?.metadata)) addStep(saga, step);
  };
}

/**
 * Marks the step that starts an instance. The step runs once for each key, and later events of this
 * class with that key are ignored, unless the class also has a `@ContinuedBy` step.
 *
 * `keyOf` gives the instance's key, from the event and its metadata. It is also called outside the
 * event's delivery, so it must depend on nothing else.
 *
 * @example
 * ```ts
 * class Checkout {
 *   @StartedBy(OrderPlaced, (event) => event.orderId)
 *   start(event: OrderPlaced, saga: SagaContext) {
 *     saga.send(new ChargeCard(event.orderId));
 *   }
 * }
 * ```
 */
export function StartedBy<Event extends IEvent>(
  event: Class<Event>,
  keyOf: (event: NoInfer<Event>, context: SagaKeyContext) => string | number,
): StepDecorator<[Event]> {
  return stepDecorator({ kind: 'start', event, keyOf, ignoresEarly: false });
}

/**
 * Marks a step that runs for every event of this class. `keyOf` gives the key of the instance, as
 * for {@link StartedBy}.
 *
 * @example
 * ```ts
 * class Checkout {
 *   @ContinuedBy(CardCharged, (event) => event.orderId)
 *   paid(_: CardCharged, saga: SagaContext) {
 *     saga.clearTimeout('payment');
 *   }
 * }
 * ```
 */
export function ContinuedBy<Event extends IEvent>(
  event: Class<Event>,
  keyOf: (event: NoInfer<Event>, context: SagaKeyContext) => string | number,
  { beforeStart = 'keep', afterCompletion }: ContinuedByOptions = {},
): StepDecorator<[Event]> {
  if (beforeStart !== 'keep' && beforeStart !== 'ignore') {
    throw new MediatorError(
      'INVALID_SAGA',
      '@ContinuedBy: "beforeStart" must be "keep" or "ignore".',
    );
  }
  const ignoresEarly = beforeStart === 'ignore';
  return stepDecorator({ kind: 'continue', event, keyOf, ignoresEarly }, afterCompletion);
}

/**
 * Marks the step that runs when the timeout of this name is due. The name is stored, so do not
 * change it.
 *
 * @example
 * ```ts
 * class Checkout {
 *   @OnTimeout('payment')
 *   gaveUp(saga: SagaContext) {
 *     saga.send(new CancelOrder(saga.key));
 *   }
 * }
 * ```
 */
export function OnTimeout(name: string): StepDecorator<[]> {
  if (isShortName(name)) return stepDecorator({ kind: 'timeout', name });
  throw new MediatorError('INVALID_SAGA', `@OnTimeout needs a name of ${NAME_RULE}`);
}

/**
 * Marks the step that runs when a command of this class, which the instance sent, has failed for
 * good.
 *
 * @example
 * ```ts
 * class Checkout {
 *   @OnFailure(ChargeCard)
 *   declined({ command }: Failure<ChargeCard>, saga: SagaContext) {
 *     saga.send(new CancelOrder(command.orderId));
 *   }
 * }
 * ```
 */
export function OnFailure<Failed extends Command<unknown>>(
  command: Class<Failed>,
  { afterCompletion }: StepOptions = {},
): StepDecorator<[Failure<Failed>]> {
  return stepDecorator({ kind: 'failure', command }, afterCompletion);
}

/** The part of a step's declaration that says when it runs. */
type Trigger<Each = StepDeclaration> = Each extends unknown
  ? Omit<Each, 'method' | 'afterCompletion'>
  : never;

function stepDecorator(trigger: Trigger, afterCompletion = false) {
  return (target: object, context: string | symbol | ClassMethodDecoratorContext): void => {
    // This also lets core refuse a decorator that is not on an instance method.
    (EventHandler(SagaStep) as (target: object, context: unknown) => void)(target, context);
    const isStandard = typeof context === 'object';
    const step = { ...trigger, afterCompletion, method: isStandard ? context.name : context };
    declareStep(isStandard ? (context.metadata as object) : target, step);
    // When decorators are applied as plain function calls, `Saga` may have been applied already.
    const saga = ownSagaDefinitionOf(target);
    if (saga) addStep(saga, step);
  };
}

function addStep(saga: SagaDefinition, declared: StepDeclaration): void {
  const step =
    'event' in declared
      ? declared
      : { ...declared, event: createInternalEventClass(saga, declared) };
  saga.steps.push(step);
  EventHandler(step.event, { name: saga.name })(saga.type.prototype, HANDLE_EVENT);
}

/** Makes the class of the internal event for a timeout step or a failure step. */
function createInternalEventClass({ type }: SagaDefinition, { method }: StepDeclaration): Class {
  return Object.defineProperty(class {}, 'name', { value: `${type.name}.${String(method)}` });
}

function isShortName(name: unknown): boolean {
  return isValidName(name) && name.length <= MAX_NAME_LENGTH;
}
