import { Command } from '@mediant/core';
import { ContinuedBy, Durable, OnFailure, OnTimeout, Saga, StartedBy } from '@mediant/durable';

/** Declares a durable event class with this name. */
export const eventClass = (name, versioning?) => {
  class Message {
    constructor(
      readonly key?: unknown,
      readonly value?: unknown,
    ) {}
  }
  Durable(
    `saga.${name.toLowerCase()}`,
    versioning,
  )(Object.defineProperty(Message, 'name', { value: name }));
  return Message;
};
export const [Opened, Joined, Added, Glanced, Closed, Late] = [
  ...['Opened', 'Joined', 'Added', 'Glanced', 'Closed', 'Late'],
].map(eventClass);

@Durable('saga.work')
export class Work extends Command {
  constructor(readonly value?: unknown) {
    super();
  }
}

const keyOf = ({ key }) => key;

/**
 * A saga that logs each step in its state. An event's `value` tells the step what else to do: send
 * commands, publish events, set or clear timeouts, or fail.
 */
@Saga('tab', { initial: () => ({ log: [] }) })
export class Tab {
  @StartedBy(Opened, keyOf)
  @StartedBy(Joined, keyOf)
  @ContinuedBy(Added, keyOf)
  @ContinuedBy(Glanced, keyOf, { beforeStart: 'ignore' })
  @ContinuedBy(Late, keyOf, { afterCompletion: true })
  step(message, saga) {
    const { note = '', send = [], publish = [], set = {}, clear, fail } = message.value ?? {};
    saga.state.log.push(`${message.constructor.name}${note}`);
    for (const value of send) saga.send(new Work(value));
    for (const each of publish) saga.publish(new Added(saga.key, { note: each }));
    for (const [name, seconds] of Object.entries(set)) saga.setTimeout(name, seconds);
    if (clear) saga.clearTimeout(clear);
    if (fail) throw new Error('The step failed');
  }

  @ContinuedBy(Closed, keyOf)
  close(_, { state, complete }) {
    state.log.push('Closed');
    complete();
  }

  @OnTimeout('remind')
  remind(saga) {
    saga.state.log.push('remind');
  }

  @OnTimeout('expire')
  expire(saga) {
    saga.state.log.push('expire');
    saga.send(new Work('expired'));
    saga.complete();
  }

  @OnFailure(Work)
  failed({ command, error }, saga) {
    saga.state.log.push(
      `${command instanceof Work} ${command.value}: ${error.code} ${error.message}`,
    );
  }
}

/**
 * Makes a saga class, calling `Saga` before the step decorators. A step is `[decorator, method]`.
 */
export function sagaOf(name, options, ...steps) {
  class Plain {}
  Saga(name, { initial: () => ({ log: [] }), ...options })(Plain);
  for (const [index, [decorator, method = () => {}]] of steps.entries()) {
    Plain.prototype[`step${index}`] = method;
    decorator(Plain.prototype, `step${index}`);
  }
  return Plain;
}
