import { invalidOption, type MediatorError } from './errors.js';

/**
 * The signals that cancel an attempt: its own, and those of the attempts around it. We avoid
 * `AbortSignal.any`, because on Node 20 each use leaks an entry on a long-lived signal.
 */
export class Cancellation {
  readonly #signals: readonly AbortSignal[];
  #hasStoppedListening = false;
  #combined: AbortSignal | undefined;
  #removers: Set<() => void> | undefined;

  constructor(own: readonly AbortSignal[], outer?: Cancellation) {
    this.#signals = outer ? [...outer.#signals, ...own] : own;
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    return this.#signals.find((signal) => signal.aborted);
  }

  /** A single signal that aborts when any of the signals does. */
  get signal(): AbortSignal {
    if (this.#signals.length === 1) return this.#signals[0] as AbortSignal;
    if (!this.#combined) {
      const controller = new AbortController();
      this.#combined = controller.signal;
      this.onAbort(() => controller.abort(this.aborted?.reason));
    }
    return this.#combined;
  }

  throwIfAborted(): void {
    this.aborted?.throwIfAborted();
  }

  /** Adds a listener until `stopListening`, or until the returned function is called. */
  onAbort(listener: () => void): () => void {
    if (this.aborted) listener();
    if (this.#hasStoppedListening) return () => {};
    const signalRemovers = this.#signals.map((signal) => listen(signal, listener));
    const remove = () => {
      if (this.#removers?.delete(remove)) for (const each of signalRemovers) each();
    };
    this.#removers ??= new Set();
    this.#removers.add(remove);
    return remove;
  }

  stopListening(): void {
    this.#hasStoppedListening = true;
    for (const remove of this.#removers ?? []) remove();
  }
}

/**
 * Checks the `signal` of some options at run time. A misplaced signal would be silently ignored.
 */
export function validateSignal(
  options: { readonly signal?: AbortSignal | undefined },
  name: string,
): MediatorError | undefined {
  if ('aborted' in options) return invalidOption(name, '{ signal }, not the signal itself');
  const isValid = options.signal === undefined || typeof options.signal?.aborted === 'boolean';
  return isValid ? undefined : invalidOption('signal', 'an AbortSignal');
}

/** All dispatches share one listener on a signal, because Node warns of a leak at the eleventh. */
const listenersBySignal = new WeakMap<EventTarget, Set<() => void>>();

function notify(this: EventTarget): void {
  for (const listener of listenersBySignal.get(this) ?? []) listener();
}

function listen(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listenersBySignal.get(signal) ?? new Set();
  listenersBySignal.set(signal, listeners.add(listener));
  signal.addEventListener('abort', notify);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', notify);
  };
}
