import type { Subscription } from '@mediant/core';
import type { Delivery } from './delivery.js';

/** A message that is being stored. */
export interface ObservedStore {
  readonly queue: string;
  readonly kind: 'command' | 'event';
  /** Its stored name. */
  readonly name: string;
}

/** A delivery that is being made. */
export interface ObservedDelivery extends Delivery {
  readonly queue: string;
  readonly correlationId: string;
}

/**
 * Wraps the storing and the delivery of every message, for tracing or metrics. Each method must
 * call `proceed` once, and resolve or reject as that does.
 */
export interface DurableObserver {
  /**
   * `proceed` resolves to the message's id. The active trace context is stored with the message.
   */
  aroundStore?(message: ObservedStore, proceed: () => Promise<string>): Promise<string>;
  /** Runs in the trace context that the message was stored with. */
  aroundDelivery?(delivery: ObservedDelivery, proceed: () => Promise<void>): Promise<void>;
}

/** The observers of one durable mediator. The first that was added is the outermost. */
export class Observers {
  #all: readonly DurableObserver[] = [];

  constructor(private readonly queue: string) {}

  add(observer: DurableObserver): Subscription {
    this.#all = [...this.#all, observer];
    const unsubscribe = () => {
      this.#all = this.#all.filter((other) => other !== observer);
    };
    return { unsubscribe, [Symbol.dispose]: unsubscribe };
  }

  aroundStore(
    kind: ObservedStore['kind'],
    name: string,
    work: () => Promise<string>,
  ): Promise<string> {
    const { queue } = this;
    return this.#all.reduceRight(
      (proceed, observer) => () =>
        observer.aroundStore?.({ queue, kind, name }, proceed) ?? proceed(),
      work,
    )();
  }

  aroundDelivery(
    delivery: Delivery,
    correlationId: string,
    work: () => Promise<void>,
  ): Promise<void> {
    const { queue } = this;
    return this.#all.reduceRight(
      (proceed, observer) => () =>
        observer.aroundDelivery?.({ ...delivery, queue, correlationId }, proceed) ?? proceed(),
      work,
    )();
  }
}
