import { randomUUID } from 'node:crypto';
import { type Command, type IEvent, type MediatorContext, MediatorError } from '@mediant/core';
import { requireDelay } from '../checks.js';
import { deliveryOf } from '../delivery/delivery.js';
import { formatFor } from '../messages/envelope.js';
import type { MessageKind } from '../messages/serialize.js';
import { headersFor } from '../messages/serialize.js';
import type { StoreOptions } from '../messages/store-options.js';
import { type Outbox, withDefaults } from '../outbox/outbox.js';
import type { OutboxWriter, SerializedMessage } from '../outbox/outbox-writer.js';
import type { SagaContext, SagaSendOptions } from './contracts.js';
import type { SagaDefinition } from './definition.js';
import { outgoingOrderKey } from './key.js';
import type { LockedInstance } from './saga-store.js';

/**
 * Collects what one step does. Its methods are arrow functions, so that a step can destructure
 * them.
 */
export class StepContext implements SagaContext<object> {
  readonly key: string;
  readonly #saga: SagaDefinition;
  readonly #instance: LockedInstance;
  readonly #writer: OutboxWriter;
  readonly #inheritedOptions: Pick<StoreOptions, 'causedBy' | 'metadata'>;
  readonly #outbox: Outbox;
  /**
   * The step's messages, in order. Each is serialized when it is sent, so later changes do not
   * affect it.
   */
  readonly #messages: Promise<SerializedMessage>[] = [];
  #hasEnded = false;

  constructor(
    public state: object,
    saga: SagaDefinition,
    instance: LockedInstance,
    writer: OutboxWriter,
    context: MediatorContext,
  ) {
    this.key = instance.key;
    this.#saga = saga;
    this.#instance = instance;
    this.#writer = writer;
    this.#inheritedOptions = { causedBy: context, metadata: deliveryOf(context)?.metadata };
    this.#outbox = withDefaults(
      {
        send: (command, options = {}) => this.#collect('command', command, options),
        publish: (event, options = {}) => this.#collect('event', event, options),
      },
      this.#inheritedOptions,
    );
  }

  readonly send = (command: Command<unknown>, options?: SagaSendOptions): void => {
    this.#requireRunning();
    this.#requireOwnFailureStep(command);
    void this.#outbox.send(command, this.#withOrderKey(options));
  };

  readonly publish = (event: IEvent, options?: SagaSendOptions): void => {
    this.#requireRunning();
    void this.#outbox.publish(event, this.#withOrderKey(options));
  };

  readonly setTimeout = (name: string, seconds: number): void => {
    requireDelay(seconds, 'seconds');
    this.clearTimeout(name);
    const { text, hasStorables } = this.#writer.codec.write(
      headersFor(this.#inheritedOptions),
      name,
    );
    this.#instance.timeouts.push({
      name,
      id: randomUUID(),
      dueAt: Math.ceil(this.#instance.now + seconds * 1000),
      headers: text,
      format: formatFor(hasStorables),
    });
  };

  readonly clearTimeout = (name: string): void => {
    this.#requireRunning();
    const { timeouts } = this.#instance;
    const others = timeouts.filter((timeout) => timeout.name !== name);
    const hasStep = this.#saga.steps.some((step) => step.kind === 'timeout' && step.name === name);
    if (!hasStep && others.length === timeouts.length) {
      throw this.#misuse(`has no timeout "${name}". Put @OnTimeout('${name}') on a method.`);
    }
    this.#instance.timeouts = others;
  };

  readonly complete = (): void => {
    this.#requireRunning();
    this.#instance.status = 'completed';
  };

  /** Ends the step, and resolves to its messages. It rejects if any of them cannot be stored. */
  end(): Promise<SerializedMessage[]> {
    this.#hasEnded = true;
    return Promise.all(this.#messages);
  }

  #collect(kind: MessageKind, message: object, options: StoreOptions): Promise<string> {
    const serialized = new Promise<SerializedMessage>((resolve, reject) => {
      this.#writer.enqueue(kind, message, options, resolve).catch(reject);
    });
    this.#messages.push(serialized);
    // `send` and `publish` ignore this promise, so it must not reject. `end` reports the error
    // instead.
    return serialized.then(({ envelope }) => envelope.id).catch(() => '');
  }

  #withOrderKey({ ordered = true, ...options }: SagaSendOptions = {}): StoreOptions {
    const orderKey =
      options.orderKey ?? (ordered ? outgoingOrderKey(this.#saga.name, this.key) : undefined);
    return { ...options, orderKey };
  }

  /**
   * An `@OnFailure` step matches a command by its stored name, which a subclass does not share. We
   * refuse to send such a subclass, because the step would silently not run for it.
   */
  #requireOwnFailureStep(command: object): void {
    const commandsWithStep = this.#saga.steps.flatMap((step) =>
      step.kind === 'failure' && command instanceof step.command ? step.command : [],
    );
    const type = commandsWithStep[0] && Object.getPrototypeOf(command).constructor;
    if (type && !commandsWithStep.includes(type)) {
      throw this.#misuse(`would not hear of a failed ${type.name}. Add @OnFailure(${type.name}).`);
    }
  }

  #requireRunning(): void {
    if (this.#hasEnded) throw this.#misuse('was used after its step had ended. Await that work.');
  }

  #misuse(problem: string): MediatorError {
    return new MediatorError('INVALID_SAGA', `The saga "${this.#saga.name}" ${problem}`);
  }
}
