import { Command, ConfigurationError, type Mediator, MediatorError } from '@mediant/core';
import { durableDefinitionOf } from '../messages/durable.js';
import {
  declaredSteps,
  type SagaDefinition,
  SagaStep,
  type Step,
  sagaDefinitionOf,
} from './definition.js';
import { makeInternalEventDurable } from './internal-events.js';

/** Finds a mediator's sagas, checks them, and gives their internal events stored names. */
export function prepareSagas(mediator: Mediator): SagaDefinition[] {
  const problems: string[] = [];
  const sagas = new Map<string, SagaDefinition>();
  const types = mediator
    .describe(SagaStep)
    .flatMap(({ target, type }) => (target === SagaStep && type) || []);
  for (const type of new Set(types)) {
    const saga = sagaDefinitionOf(type);
    const duplicate = saga && sagas.get(saga.name);
    if (!saga || declaredSteps(type).length > saga.steps.length) {
      problems.push(`${type.name} has steps but no @Saga. Put @Saga('name', { initial }) on it.`);
    } else if (duplicate) {
      problems.push(
        `${duplicate.type.name} and ${type.name} are both the saga "${saga.name}". Rename the newer one.`,
      );
    } else {
      sagas.set(saga.name, saga);
      problems.push(...problemsIn(saga));
    }
  }
  if (problems.length > 0) {
    throw new ConfigurationError(problems.map((each) => new MediatorError('INVALID_SAGA', each)));
  }
  for (const saga of sagas.values())
    for (const step of saga.steps) makeInternalEventDurable(saga, step);
  return [...sagas.values()];
}

function* problemsIn({ type, steps }: SagaDefinition): Iterable<string> {
  if (!steps.some(({ kind }) => kind === 'start')) {
    yield `${type.name} can never start. Put @StartedBy(Event, key) on one of its methods.`;
  }
  for (const step of steps) {
    const label = `${type.name}.${String(step.method)}`;
    const duplicate = steps.find(
      (each) => each.kind === step.kind && triggerOf(each) === triggerOf(step),
    );
    if (duplicate !== step) {
      yield `${label} and ${String(duplicate?.method)} are steps for the same thing. Join them in one method.`;
    }
    if (typeof type.prototype[step.method] !== 'function')
      yield `${label} is not a method. Make it one.`;
    if (step.kind === 'timeout') continue;

    const message = step.kind === 'failure' ? step.command : step.event;
    if (step.kind === 'failure' && !(message?.prototype instanceof Command)) {
      yield `${label} needs a command class. If it was given one, look for a circular import.`;
    } else if (!durableDefinitionOf(message.prototype)) {
      yield `${label} is for ${message.name}, which has no stored name. Put @Durable('a.stable.name') on that class.`;
    }
    if (step.kind !== 'failure' && typeof step.keyOf !== 'function') {
      yield `${label} needs a function that gives an event's key, such as (event) => event.orderId.`;
    }
  }
}

/** The timeout, command or event that runs a step. Two steps of one kind must not share it. */
function triggerOf(step: Step): unknown {
  if (step.kind === 'timeout') return step.name;
  return step.kind === 'failure' ? step.command : step.event;
}
