import type { Class, MediatorScope } from '@mediant/core';
import { requireDelay } from '../checks.js';
import type { RetryDecision } from '../storage/job-lease.js';
import type { Delivery, ErrorReporter } from './delivery.js';

/** Options for `work`. */
export interface WorkOptions {
  /**
   * A worker runs up to `concurrency × batchSize` unordered deliveries at once, and the same number
   * of ordered ones. The default is 4.
   */
  readonly concurrency?: number | undefined;
  /**
   * Only its product with `concurrency` matters: it has the name of pg-boss's option, for those who
   * know that. Each delivery has its own timeout and outcome. The default is 1.
   */
  readonly batchSize?: number | undefined;
  /**
   * How often to look for delayed messages and retries. The default is 1, and the minimum is 0.5.
   */
  readonly pollingIntervalSeconds?: number | undefined;
  /**
   * `@Durable` classes that no handler names directly. List a class here if its handlers target a
   * base class or a marker, or if it is an event that has no handlers.
   */
  readonly messages?: readonly Class[] | undefined;
  /**
   * Return `true` for an error that is not worth a retry. The delivery becomes a dead letter at
   * once.
   */
  readonly isPermanent?: ((error: unknown) => boolean) | undefined;
  /** Return the seconds until the next attempt, or `undefined` for the usual wait. */
  readonly retryAfter?: ((error: unknown, delivery: Delivery) => number | undefined) | undefined;
  /**
   * Limits how many deliveries this worker runs at once, by event handler name or command stored
   * name.
   */
  readonly maxConcurrency?: Readonly<Record<string, number>> | undefined;
  /** Called with each delivery's fresh scope, so that you can `provide` values to it. */
  readonly configureScope?: ((scope: MediatorScope, delivery: Delivery) => unknown) | undefined;
}

/**
 * Asks the user's `isPermanent` and `retryAfter` callbacks about a failed attempt. If a callback
 * throws, we report its error and use the default.
 */
export function decideRetry(
  error: unknown,
  delivery: Delivery,
  options: WorkOptions,
  report: ErrorReporter,
): RetryDecision {
  function callSafely<Answer>(callback: () => Answer): Answer | undefined {
    try {
      return callback();
    } catch (callbackError) {
      report(callbackError);
      return undefined;
    }
  }
  // A saga's key function would give the same invalid key on every retry.
  if (Object(error).code === 'INVALID_SAGA_KEY') return { isPermanent: true };
  if (callSafely(() => options.isPermanent?.(error)) === true) return { isPermanent: true };
  const retryAfterSeconds = callSafely(() => {
    const seconds = options.retryAfter?.(error, delivery);
    if (seconds !== undefined) requireDelay(seconds, 'retryAfter');
    return seconds;
  });
  return { isPermanent: false, retryAfterSeconds };
}
