import { invalidOption, type MediatorError } from './errors.js';

/**
 * The signals that cancel a dispatch or an attempt: its own, and those of all around it.
 * `AbortSignal.any` is avoided because on Node 20 it leaves an entry on a long-lived signal for
 * every use.
 */
export class Cancellation {
  readonly #signals: readonly AbortSignal[];
  #isOver = false;
  #combined: AbortSignal | undefined;
  #unlisten: Set<() => void> | undefined;

  constructor(own: readonly AbortSignal[], outer?: Cancellation) {
    this.#signals = outer ? [...outer.#signals, ...own] : own;
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    return this.#signals.find((signal) => signal.aborted);
  }

  /** One signal that stands for them all. */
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

  /** Listens until `end`, or until the returned function is called. */
  onAbort(listener: () => void): () => void {
    if (this.aborted) listener();
    if (this.#isOver) return () => {};
    const ofSignals = this.#signals.map((signal) => listen(signal, listener));
    const unlisten = () => {
      if (this.#unlisten?.delete(unlisten)) for (const stop of ofSignals) stop();
    };
    this.#unlisten ??= new Set();
    this.#unlisten.add(unlisten);
    return unlisten;
  }

  end(): void {
    this.#isOver = true;
    for (const unlisten of this.#unlisten ?? []) unlisten();
  }
}

/** Guards callers that the compiler did not check, whose signal would otherwise go unheard. */
export function faultInSignal(
  holder: { readonly signal?: AbortSignal | undefined },
  name: string,
): MediatorError | undefined {
  if ('aborted' in holder) return invalidOption(name, '{ signal }, not the signal itself');
  const isValid = holder.signal === undefined || typeof holder.signal?.aborted === 'boolean';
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
