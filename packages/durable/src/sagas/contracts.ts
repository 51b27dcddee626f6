// The public types of sagas.
import type { Class, Command, IEvent } from '@mediant/core';
import type { Delivery } from '../delivery/delivery.js';
import type { StoreOptions } from '../messages/store-options.js';
import type { DeadLetter } from '../storage/dead-letters.js';
import type { StoredError } from '../storage/stored-error.js';

/**
 * A step's access to its instance. Everything that a step does takes effect when it ends, or not at
 * all.
 */
export interface SagaContext<State = unknown> {
  /** Identifies this instance among the saga's instances. */
  readonly key: string;
  /** Change the state in place. It can hold whatever a durable message's fields can. */
  state: State;
  /** Stores a command, with the correlation id and the metadata of this step. */
  send(command: Command<unknown>, options?: SagaSendOptions): void;
  /** Stores an event, with the correlation id and the metadata of this step. */
  publish(event: IEvent, options?: SagaSendOptions): void;
  /** Runs the `@OnTimeout` step of this name later. It replaces any timeout of that name. */
  setTimeout(name: string, seconds: number): void;
  clearTimeout(name: string): void;
  /** Ends the instance, and clears its timeouts. */
  complete(): void;
}

/** The second argument of a step's key function. */
export interface SagaKeyContext {
  /** The metadata that the event was stored with, as in `deliveryOf(context).metadata`. */
  readonly metadata: Delivery['metadata'];
}

/** Options for a step's `send` and `publish`. */
export interface SagaSendOptions
  extends Pick<
    StoreOptions,
    'delaySeconds' | 'deliverAt' | 'priority' | 'idempotencyKey' | 'orderKey' | 'tags' | 'metadata'
  > {
  /**
   * With `false`, the message neither waits for the instance's earlier messages nor holds up later
   * ones.
   */
  readonly ordered?: boolean | undefined;
}

/** A command that a saga sent, and that has failed for good. */
export interface Failure<Failed extends Command<unknown> = Command<unknown>> {
  readonly command: Failed;
  readonly error: StoredError;
}

/** An instance is `unstarted` when events for its key have arrived, but none has started it. */
export type SagaStatus = 'unstarted' | 'running' | 'completed';

/** The dead letter of one of an instance's steps, or of a command that the instance sent. */
export interface SagaDeadLetter extends Pick<DeadLetter, 'id' | 'error' | 'attempts' | 'failedAt'> {
  /**
   * The stored name of the event or the command. For other steps it is `<saga>:timeout:<name>` or
   * `<saga>:failure:<command>`.
   */
  readonly name: string;
  readonly messageId: string;
}

/** One stored instance of a saga. */
export interface SagaInstance<State = unknown> {
  readonly key: string;
  readonly status: SagaStatus;
  /** While the instance is `unstarted`, this is the initial state. */
  readonly state: State;
  /**
   * `list` sets this if it cannot read the state, as when newer code has written it. The code is
   * then `UNKNOWN_VERSION`. `state` is as it was stored, and may not fit its type.
   */
  readonly stateError?: StoredError;
  /** The pending timeouts, soonest first. */
  readonly timeouts: readonly { readonly name: string; readonly dueAt: Date }[];
  /** The events that wait for the instance to start, oldest first. */
  readonly earlyEvents: readonly { readonly name: string; readonly messageId: string }[];
  /**
   * The instance's oldest 100 dead letters, if it has any. `replay` and `discard` take their ids.
   */
  readonly deadLetters?: readonly SagaDeadLetter[];
  /** How many events were ignored, as repeated starts or because the instance had completed. */
  readonly ignoredEvents: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

/** Options for `sagas.list`. */
export interface SagaListOptions {
  /** The default is both `running` and `completed`. */
  readonly status?: SagaStatus | undefined;
  /** The default is 100, and the maximum is 100,000. */
  readonly limit?: number | undefined;
  /** The last `key` of the previous page. */
  readonly after?: string | undefined;
}

/** Options for `sagas.purge`. */
export interface SagaPurgeOptions {
  /** The default is `completed`. With `unstarted`, the instances' early events are deleted too. */
  readonly status?: 'completed' | 'unstarted' | undefined;
  /** Deletes only the instances that have not changed for this long. */
  readonly olderThanSeconds?: number | undefined;
  /** Deletes only the instance with this key. */
  readonly key?: string | number | undefined;
}

/** Reads and deletes the stored instances of a queue's sagas. */
export interface Sagas {
  /** Resolves to the instance with this key, if it has started. Rejects if its state is newer. */
  get<Type extends object>(
    saga: Class<Type>,
    key: string | number,
  ): Promise<SagaInstance<StateOf<Type>> | undefined>;
  /** Resolves to one page of instances, in the order of their keys. */
  list<Type extends object>(
    saga: Class<Type>,
    options?: SagaListOptions,
  ): Promise<SagaInstance<StateOf<Type>>[]>;
  /**
   * Deletes instances for good, and resolves to how many. A later start event for such a key begins
   * anew. An instance is left for a later purge while events that it has accepted wait to be run.
   */
  purge(saga: Class, options?: SagaPurgeOptions): Promise<number>;
}

/** The `sagas` of a `DurableRuntime`. Later releases may add members, so do not implement it. */
export interface RuntimeSagas extends Sagas {
  /**
   * Completes a running instance and clears its timeouts, without running a step. Resolves to
   * whether there was such an instance. If one of its steps is running, this waits for that step.
   * Messages that the instance has already sent are still delivered.
   *
   * @example
   * ```ts
   * const wasRunning = await durable.sagas.abort(Checkout, 'o-1');
   * ```
   */
  abort(saga: Class, key: string | number): Promise<boolean>;
}

/**
 * A union with one function type for each step of a saga class, whose parameter is the state that
 * the step declares. Inferring from parameters then gives the intersection of those states.
 */
export type StateUses<Instance> = {
  [Key in keyof Instance]: Instance[Key] extends (...args: infer Args) => unknown
    ? Extract<Args[number], SagaContext> extends infer Context
      ? Context extends SagaContext<infer State>
        ? (state: State) => void
        : never
      : never
    : never;
}[keyof Instance];

/** The state of a saga class, as its steps declare it. */
export type StateOf<Instance> = [StateUses<Instance>] extends [never]
  ? unknown
  : StateUses<Instance> extends (state: infer State) => void
    ? State
    : unknown;
