/** A value, or a promise of it. */
export type Awaitable<Value> = Value | PromiseLike<Value>;

/** Whether a value needs awaiting. Asking first saves an `await` for each synchronous handler. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * True for a real promise from any realm, and false for an object that only has a `then` method.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && Object.prototype.toString.call(value) === '[object Promise]';
}

/** Returns the value once `pending` has resolved, or at once if there is nothing to wait for. */
export function resolveAfter<Value>(
  pending: Promise<void> | undefined,
  value: Value,
): Awaitable<Value> {
  return pending ? pending.then(() => value) : value;
}
