import type { MediatorObserver } from '../mediator/observer.js';
import type { AmbientStorage, MediatorOptions } from '../mediator/options.js';
import type { EventPolicy } from '../mediator/settings.js';
import type { HandlerContainer } from '../registry/container.js';
import { noContainer } from '../registry/owners.js';
import { Registry } from '../registry/registry.js';
import type { Dispatch } from './dispatch.js';

/** What all the dispatches of one mediator share. */
export class Runtime {
  readonly registry = new Registry();
  readonly container: HandlerContainer;
  readonly events: EventPolicy;
  readonly maxDepth: number;
  readonly ambient: AmbientStorage | undefined;
  readonly #onUnhandledError: MediatorOptions['onUnhandledError'];
  observers: readonly MediatorObserver[] = [];
  /** The dispatch whose handler is on the call stack right now, up to its first `await`. */
  onStack: Dispatch | undefined;
  isInShortcut = false;

  constructor(options: MediatorOptions) {
    this.container = options.container ?? noContainer;
    this.events = { ...options.events };
    this.maxDepth = options.maxDepth ?? 100;
    this.ambient = options.ambient;
    this.#onUnhandledError = options.onUnhandledError;
  }

  /** Hands over an error that no caller can get. Never rejects. */
  async report(error: unknown, message: object): Promise<void> {
    try {
      if (this.#onUnhandledError) await this.#onUnhandledError(error, message);
      else console.error(error);
    } catch (failure) {
      console.error(error, failure);
    }
  }
}
