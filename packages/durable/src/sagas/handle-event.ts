// This folder runs sagas. To the rest of the package a saga is one transactional event handler,
// which `decorators.ts` registers and which calls `handleSagaEvent`, below, for every event. That
// function locks the instance, decides what the event means for it, runs the user's step with a
// `StepContext`, and saves the result. It reads and writes through a `SagaStore`, so the same rules
// run in a worker and in a test.
//
// A due timeout and a failed command also reach a saga as events, which `internal-events.ts`
// defines. The tasks of `saga-poller.ts` store them, and `timeout-holds.ts` says which timeouts
// must still wait. `instances.ts` lets users read, abort and purge instances.
//
// Each instance has an inbox, which is an order key of its own. It carries the instance's internal
// events and, once the instance has started, the events that arrived before that.
import { randomUUID } from 'node:crypto';
import { type MediatorContext, MediatorError } from '@mediant/core';
import { DECODED_MESSAGE, type DecodedMessage } from '../delivery/decoded-message.js';
import { deliveryOf } from '../delivery/delivery.js';
import { deserialize } from '../messages/deserialize.js';
import { type DurableDefinition, durableDefinitionOf } from '../messages/durable.js';
import type { OutboxWriter } from '../outbox/outbox-writer.js';
import { type SagaDefinition, type Step, stepsFor } from './definition.js';
import type { FailureEvent, TimeoutEvent } from './internal-events.js';
import { instanceKeyOf } from './key.js';
import {
  type LockedInstance,
  SAGA_BACKEND,
  type SagaBackend,
  type SagaStore,
} from './saga-store.js';
import { readState, writeState } from './state.js';
import { StepContext } from './step-context.js';

/** One event on its way to one saga, with everything that is needed to handle it. */
interface SagaDelivery {
  readonly saga: SagaDefinition;
  /**
   * The object of the user's saga class, whose methods are the steps. An "instance" is a stored
   * row.
   */
  readonly sagaObject: object;
  readonly event: object;
  readonly context: MediatorContext;
  readonly decoded: DecodedMessage;
  readonly store: SagaStore;
  readonly writer: OutboxWriter;
}

export async function handleSagaEvent(
  saga: SagaDefinition,
  sagaObject: object,
  event: object,
  context: MediatorContext,
): Promise<void> {
  const delivery = deliveryOf(context);
  const backend = context.items.get(SAGA_BACKEND) as SagaBackend | undefined;
  if (!delivery || !backend) throw notDurable(saga, event);
  const decoded = context.items.get(DECODED_MESSAGE) as DecodedMessage;
  const store = backend.storeFor(delivery);
  const sagaDelivery = { saga, sagaObject, event, context, decoded, store, writer: backend.writer };

  // An event can have both a start step and a continue step, but at most one of them runs.
  const steps = stepsFor(saga, event);
  for (const step of steps) {
    const mayCreate = step.kind === 'start' || keepsEarlyEvents(step);
    const key = instanceKeyOf(saga, step, event, decoded.headers);
    decoded.sagaKey = key;
    const instance = await store.lock(saga.name, key, mayCreate);
    if (!instance) return;
    // We pass over a start that has already run, if there is a continue step to take the event.
    if (step !== steps.at(-1) && isRepeatedStart(step, instance)) continue;
    await applyEvent(sagaDelivery, step, instance);
    return store.save(instance);
  }
}

function keepsEarlyEvents(step: Step): boolean {
  return step.kind === 'continue' && !step.ignoresEarly;
}

function isRepeatedStart(step: Step, { status, started }: LockedInstance): boolean {
  return step.kind === 'start' && (status === 'completed' || started.includes(eventNameOf(step)));
}

/**
 * Runs the step, or keeps the event for later, or ignores it, depending on the state of the
 * instance.
 */
async function applyEvent(
  delivery: SagaDelivery,
  step: Step,
  instance: LockedInstance,
): Promise<void> {
  const { decoded, event, store } = delivery;
  // The stored key `isInLine` means "waiting in line", that is, in the inbox.
  const isFromInbox = decoded.envelope.isInLine;
  // `inboxSize` counts only the user's events, not timeouts and failures.
  if (isFromInbox && (step.kind === 'start' || step.kind === 'continue'))
    instance.inboxSize = Math.max(0, instance.inboxSize - 1);
  const copyForInbox = { ...decoded.envelope, handler: instance.saga, isInLine: true };

  if (instance.status === 'unstarted' && step.kind !== 'start') {
    if (keepsEarlyEvents(step)) await store.keepEarlyEvent(instance, copyForInbox);
    return;
  }
  if (instance.inboxSize > 0 && !isFromInbox) {
    // Older events are still waiting in the inbox, and this one must not overtake them.
    instance.inboxSize++;
    return store.addToInbox(instance, copyForInbox);
  }
  if (step.kind === 'timeout') return runTimeoutStep(delivery, step, instance);
  // The command of a purged instance is no concern of this one, so it stays a dead letter.
  if (
    step.kind === 'failure' &&
    (await store.wasSentByPurgedInstance(instance, event as FailureEvent, decoded.envelope.id))
  )
    return;
  if (
    isRepeatedStart(step, instance) ||
    (instance.status === 'completed' && !step.afterCompletion)
  ) {
    instance.ignored++;
    return;
  }
  if (step.kind === 'failure') return runFailureStep(delivery, step, instance);
  if (step.kind === 'start') return runStartStep(delivery, step, instance);
  return runStep(delivery, step, instance, [event]);
}

async function runStartStep(
  delivery: SagaDelivery,
  step: Step,
  instance: LockedInstance,
): Promise<void> {
  // Before its start, an instance has a row only if an early event created it.
  const hasEarlyEvents = instance.status === 'unstarted' && !instance.isNew;
  instance.status = 'running';
  instance.started.push(eventNameOf(step));
  await runStep(delivery, step, instance, [delivery.event]);
  if (hasEarlyEvents) instance.inboxSize += await delivery.store.releaseEarlyEvents(instance);
}

async function runTimeoutStep(
  delivery: SagaDelivery,
  step: Step,
  instance: LockedInstance,
): Promise<void> {
  const { timeoutId } = delivery.event as TimeoutEvent;
  // Another step may have cleared or replaced the timeout after its event was stored.
  const timeout = instance.timeouts.find(({ id }) => id === timeoutId);
  if (!timeout) return;
  // An earlier release queues a timeout even while an earlier event is postponed, which can happen
  // once the state has had two versions. We make such a timeout pending again, so that it waits.
  if (!timeout.hasWaited && instance.version > 1) {
    timeout.isQueued = false;
    timeout.id = randomUUID();
    return;
  }
  instance.timeouts = instance.timeouts.filter(({ id }) => id !== timeoutId);
  await runStep(delivery, step, instance, []);
}

/**
 * The step deals with the failure, so the command's dead letter is deleted in the same transaction.
 */
async function runFailureStep(
  delivery: SagaDelivery,
  step: Step & { kind: 'failure' },
  instance: LockedInstance,
): Promise<void> {
  const { store, writer } = delivery;
  const failure = delivery.event as FailureEvent;
  // If someone has replayed the command meanwhile, it may yet succeed, and must not be compensated
  // for.
  if (await store.wasReplayed(failure)) return;
  const definition = durableDefinitionOf(step.command.prototype) as DurableDefinition;
  const command = deserialize(failure.command, definition, writer.codec);
  await runStep(delivery, step, instance, [{ command, error: failure.error }]);
  await store.discardDeadLetter(failure.letterId);
}

/**
 * Calls the user's method. Its messages are written only once it has ended and all of them are
 * storable.
 */
async function runStep(
  { saga, sagaObject, context, decoded, store, writer }: SagaDelivery,
  step: Step,
  instance: LockedInstance,
  args: unknown[],
): Promise<void> {
  if (instance.state !== null && instance.version > saga.version) {
    decoded.postponedBecause = stateTooNew(saga, instance);
    throw decoded.postponedBecause;
  }
  const state = readState(saga, instance, writer.codec);
  const stepContext = new StepContext(state, saga, instance, writer, context);
  try {
    await Reflect.apply(Reflect.get(sagaObject, step.method), sagaObject, [
      ...args,
      stepContext,
      context,
    ]);
  } catch (error) {
    stepContext.end().catch(() => {});
    throw error;
  }
  const messages = await stepContext.end();
  instance.state = writeState(saga, stepContext.state, writer);
  instance.version = saga.version;
  if (instance.status === 'completed') instance.timeouts = [];

  const sentBy = { saga: saga.name, key: instance.key };
  for (const message of messages) {
    const envelope =
      message.kind === 'command' ? { ...message.envelope, sentBy } : message.envelope;
    await store.send({ ...message, envelope });
  }
}

/**
 * An instance remembers a start by the event's stored name, so that users can rename the method.
 */
function eventNameOf({ event }: Step): string {
  return (durableDefinitionOf(event.prototype) as DurableDefinition).name;
}

function notDurable({ name }: SagaDefinition, event: object): MediatorError {
  return new MediatorError(
    'SAGA_NOT_DURABLE',
    `${Object.getPrototypeOf(event).constructor.name} reached the saga "${name}" through a plain publish or defer, which cannot store its state. Publish it durably, with DurableMediator.publish or outboxOf(context).publish.`,
  );
}

function stateTooNew({ name, version }: SagaDefinition, instance: LockedInstance): MediatorError {
  return new MediatorError(
    'AWAITING_WORKER',
    `An instance of the saga "${name}" has state of version ${instance.version}, and this worker has ${version}. Its step waits for a newer worker.`,
  );
}
