import type { QueueOptions } from 'pg-boss';
import { MAX_INTEGER, requireWholeNumbers } from '../checks.js';

/**
 * Says how long a delivery may take, and how it is retried when it fails. All values are whole
 * numbers.
 */
export interface RetryPolicy {
  /** How many times a failed delivery is tried again. The default is 10. */
  readonly limit?: number | undefined;
  /**
   * The wait before the first retry. It doubles for each later one, with jitter. The default is 1.
   * With 0 there is no wait.
   */
  readonly delaySeconds?: number | undefined;
  /** The longest wait between attempts. The default is 3600. */
  readonly maxDelaySeconds?: number | undefined;
  /** How long one attempt may take before its signal aborts. The default is 900. */
  readonly timeoutSeconds?: number | undefined;
}

/** pg-boss's own limit. */
const MAX_TIMEOUT_SECONDS = 14 * 24 * 3600;

/** Checks a retry policy, and translates it into pg-boss's options for a queue. */
export function queueOptionsFor(retry: RetryPolicy = {}): QueueOptions {
  const { limit = 10, delaySeconds = 1, maxDelaySeconds = 3600, timeoutSeconds = 900 } = retry;
  requireWholeNumbers({ limit, delaySeconds, maxDelaySeconds }, 0, MAX_INTEGER);
  requireWholeNumbers({ timeoutSeconds }, 1, MAX_TIMEOUT_SECONDS);
  const backOff =
    delaySeconds > 0
      ? { retryBackoff: true, retryDelayMax: maxDelaySeconds }
      : { retryBackoff: false };
  return {
    retryLimit: limit,
    retryDelay: delaySeconds,
    expireInSeconds: timeoutSeconds,
    ...backOff,
  };
}
