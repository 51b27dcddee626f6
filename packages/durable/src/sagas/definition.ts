// What the saga decorators have recorded about each class.
import { type Class, MediatorError } from '@mediant/core';
import type { Versioning } from '../messages/durable.js';
import type { SagaKeyContext } from './contracts.js';

interface StepBase {
  readonly method: PropertyKey;
  readonly afterCompletion: boolean;
}

/** What a decorator such as `@StartedBy` says about one method. */
export type StepDeclaration = StepBase &
  (
    | {
        readonly kind: 'start' | 'continue';
        readonly event: Class;
        readonly keyOf: (event: never, context: SagaKeyContext) => unknown;
        /**
         * Whether an event that arrives before its instance has started is dropped, and not kept.
         */
        readonly ignoresEarly: boolean;
      }
    | { readonly kind: 'timeout'; readonly name: string }
    | { readonly kind: 'failure'; readonly command: Class }
  );

/**
 * A step, with the class of the event that runs it. For a timeout or a failure, that is an internal
 * event.
 */
export type Step = StepDeclaration & { readonly event: Class };

export interface SagaDefinition {
  readonly name: string;
  readonly type: Class;
  readonly initial: () => object;
  readonly version: number;
  readonly upcast: NonNullable<Versioning['upcast']>;
  readonly steps: Step[];
}

/**
 * An event that nobody publishes. Every step is also declared as a handler of it. That makes
 * discovery find a class that has steps, even if it lacks `@Saga`, and lets us ask a mediator which
 * sagas it has.
 */
export class SagaStep {}

/** By prototype. */
const definitions = new WeakMap<object, SagaDefinition>();
/** By prototype or, for standard decorators, by metadata object. */
const declarations = new WeakMap<object, StepDeclaration[]>();

export function registerSaga(saga: SagaDefinition): void {
  definitions.set(saga.type.prototype, saga);
}

export function ownSagaDefinitionOf(prototype: object): SagaDefinition | undefined {
  return definitions.get(prototype);
}

/**
 * Returns the saga of a class or of its nearest base, so that a subclass can replace a saga in a
 * test.
 */
export function sagaDefinitionOf(type: Class | undefined): SagaDefinition | undefined {
  if (!type?.prototype) return undefined;
  return definitions.get(type.prototype) ?? sagaDefinitionOf(Object.getPrototypeOf(type));
}

export function requireSagaDefinition(type: Class): SagaDefinition {
  const saga = sagaDefinitionOf(type);
  if (saga) return saga;
  throw new MediatorError('INVALID_SAGA', 'This is not a saga. Pass a class that has @Saga.');
}

/**
 * Returns the steps for the most specific class that the event belongs to, with the start step
 * first.
 */
export function stepsFor({ steps }: SagaDefinition, event: object): Step[] {
  const matching = steps.filter((step) => event instanceof step.event);
  return matching
    .filter((step) => !matching.some((other) => other.event.prototype instanceof step.event))
    .sort((a, b) => Number(b.kind === 'start') - Number(a.kind === 'start'));
}

export function declareStep(owner: object, step: StepDeclaration): void {
  declarations.set(owner, [...(declarations.get(owner) ?? []), step]);
}

/** Returns a class's own steps, and the inherited ones whose methods it has not decorated again. */
export function declaredSteps(type: Class, metadata = metadataOf(type)): StepDeclaration[] {
  const own = [metadata, type.prototype].flatMap((owner) => declarations.get(owner) ?? []);
  const base = Object.getPrototypeOf(type);
  const inherited = base?.prototype ? declaredSteps(base) : [];
  return [...inherited.filter(({ method }) => !own.some((step) => step.method === method)), ...own];
}

function metadataOf(type: Class): object | undefined {
  // Core defines `Symbol.metadata` if the runtime lacks it.
  const key = (Symbol as { metadata?: symbol }).metadata as symbol;
  return Object.hasOwn(type, key) ? Reflect.get(type, key) : undefined;
}
