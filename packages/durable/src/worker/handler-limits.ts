import { requireOption, requireWholeNumbers } from '../checks.js';
import type { SupportedMessage } from '../delivery/supported-messages.js';

/**
 * Counts running deliveries against the `maxConcurrency` option. A worker's two consumers share one
 * instance. A handler is named as in that option: by an event handler's name, or by a command's
 * stored name.
 */
export class HandlerLimits {
  /** Only the handlers that have a limit are here. */
  readonly #freeSlots: Map<string, number>;
  readonly hasSeveralHandlers: boolean;
  onSlotFreed = (): void => {};

  constructor(limits: Readonly<Record<string, number>>, messages: Iterable<SupportedMessage>) {
    const names = new Set(
      [...messages].flatMap(({ handlers, definition }) =>
        [...handlers.keys()].map((handler) => handler ?? definition.name),
      ),
    );
    requireOption(Object(limits) === limits, 'maxConcurrency', 'an object of names and numbers');
    this.#freeSlots = new Map(Object.entries(limits));
    for (const [name, limit] of this.#freeSlots) {
      requireWholeNumbers({ [`maxConcurrency.${name}`]: limit }, 1);
      requireOption(
        names.has(name),
        'maxConcurrency',
        `keyed by the names of this worker's event handlers and commands (${[...names].join(', ')}), not "${name}"`,
      );
    }
    this.hasSeveralHandlers = names.size > 1;
  }

  freeSlotsFor(handler: string): number {
    return this.#freeSlots.get(handler) ?? Infinity;
  }

  takeSlot(handler: string): void {
    if (this.#freeSlots.has(handler)) this.#freeSlots.set(handler, this.freeSlotsFor(handler) - 1);
  }

  freeSlot(handler: string): void {
    if (!this.#freeSlots.has(handler)) return;
    this.#freeSlots.set(handler, this.freeSlotsFor(handler) + 1);
    this.onSlotFreed();
  }
}
